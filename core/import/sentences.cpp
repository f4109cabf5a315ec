#include "import/sentences.hpp"

#include <algorithm>

#include "import/fuel_units.hpp"

namespace dispatch {
namespace {

constexpr std::string_view currencies = "$ € £ ₹ r rs rupees dollars usd inr eur euros";
// No sentence is this long. It bounds the work on text that has no full stops.
constexpr std::size_t longest_sentence = 300;

// "the second unit", or "and the second between …".
int ordinal_at(const ScannedLine& line, std::size_t k) {
  const std::string next = line.word(k + 1);
  const bool stands_alone = line.word(k - 1) == "the" && is_one_of(next, "between from is has can one");
  if (!stands_alone && !is_one_of(next, unit_nouns)) return 0;
  return std::max(place_among(line.word(k), "first second third fourth fifth sixth"),
                  place_among(line.word(k), "former latter"));
}

// Reads the word at token k, and leaves k on its last token.
Word word_at(ScannedLine& line, std::size_t& k) {
  Word word{&line, k, line.word(k), {line.token(k).from, 0}, {}, false};
  const bool is_plural = is_one_of(word.text, plural_unit_nouns);
  if (line.is_a(k, TokenKind::variable) && line.token(k).index > 0) {
    word.units = {line.token(k).index};
  } else if (is_plural || is_one_of(word.text, unit_nouns) || word.text == "g") {
    std::size_t next = k + 1;
    while (is_one_of(line.word(next), "no . # -")) ++next;
    while (const std::optional<int> unit = line.unit_label(next)) {
      word.units.push_back(*unit);
      k = next++;
      if (line.word(k).ends_with('.')) break;
      while (is_plural && is_one_of(line.word(next), ", and &")) ++next;
      if (next == k + 1) break;
    }
  } else if (const int place = ordinal_at(line, k); place > 0) {
    word.units = {place};
    if (is_one_of(line.word(k + 1), unit_nouns)) ++k;
  } else if (line.is_a(k, TokenKind::number)) {
    // The 11 of B11 is part of a name.
    word.is_number = word.span.from == 0 || !is_letter(line.text[word.span.from - 1]) || line.word(k - 1) == "rs";
    if (line.is_thousands(k)) ++k;
  }
  word.span.to = line.token(k).to;
  return word;
}

bool is_connective(const std::string& word) { return is_one_of(word, ", and & to -"); }

class ListReader {
 public:
  explicit ListReader(const std::vector<Word>& words) : words_(words) {}

  std::vector<Amounts> run() {
    std::vector<Amounts> lists(1);
    while (at_ < words_.size()) {
      if (words_[at_].is_number) {
        read_list(lists.back());
        lists.emplace_back();
      } else {
        lists.back().lead.push_back(words_[at_++]);
      }
    }
    return lists;
  }

 private:
  std::string text(std::size_t k) const { return k < words_.size() ? words_[k].text : ""; }

  std::size_t past(std::size_t k, std::string_view any_of) const {
    while (is_one_of(text(k), any_of)) ++k;
    return k;
  }

  // The number at k, with its unit. Leaves k after them.
  Amounts amount_at(std::size_t& k) const {
    Amounts amount{{}, {words_[k++]}, Dimension::none, "", false};
    std::size_t end = text(k) == "-" ? k + 1 : k;
    if (is_one_of(text(end), "mw megawatts kw gw mva")) {
      // MW/min is a ramp, and no output.
      const bool is_rate = is_one_of(text(end + 1), "/ per") && !is_one_of(text(end + 2), unit_nouns);
      amount.dimension = text(end) == "mva"                         ? Dimension::apparent_power
                         : is_rate || is_one_of(text(end), "kw gw") ? Dimension::other_power
                                                                    : Dimension::power;
    } else if (end = past(k, currencies); is_one_of(text(end), "/ per")) {
      const bool is_million = text(++end) == "million";
      amount.fuel = is_million ? "million" + text(++end) : text(end);
      amount.dimension = is_one_of(amount.fuel, "mwh mwhr") ? Dimension::energy_price
                         : fuel_unit(amount.fuel)           ? Dimension::fuel_price
                                                            : Dimension::none;
    }
    if (amount.dimension != Dimension::none) k = end + 1;
    return amount;
  }

  void read_list(Amounts& list) {
    std::size_t ranges = !list.lead.empty() && list.lead.back().text == "between" ? 1 : 0;
    for (std::size_t next = at_; next < words_.size() && words_[next].is_number;) {
      const bool spans = is_one_of(text(at_), "to -");
      const std::size_t number = next;
      Amounts amount = amount_at(next);
      if (list.dimension != Dimension::none && amount.dimension != Dimension::none &&
          amount.dimension != list.dimension)
        break;
      // In "200 MW and 3 units" the list has ended.
      if (list.dimension != Dimension::none && amount.dimension == Dimension::none && !is_connective(text(next))) break;
      ranges += spans ? 1 : 0;
      list.numbers.push_back(words_[number]);
      if (amount.dimension != Dimension::none) {
        list.dimension = amount.dimension;
        list.fuel = amount.fuel;
      }
      at_ = next;
      if (!is_connective(text(next))) break;
      next = past(past(past(next + 1, "and"), currencies), ".");
    }
    list.is_range = list.numbers.size() == 2 * ranges;
  }

  const std::vector<Word>& words_;
  std::size_t at_ = 0;
};

bool ends_sentence(const Word& word, const std::vector<Word>& before) {
  if (word.text == "." && !before.empty() && is_one_of(before.back().text, "rs max min no approx fig eq i e g"))
    return false;
  // A number takes the full stop with it, also in "plant 2."
  return is_one_of(word.text, "; ? !") || word.line->text[word.span.to - 1] == '.';
}

// A page's edge cuts a sentence anywhere, so a line that starts like the middle of one goes on with it.
bool goes_on(const ScannedLine& line, const std::vector<Word>& above) {
  if (above.empty() || line.is_used(0) || above.back().span.to < above.back().line->text.size()) return false;
  const char32_t first = line.text[0];
  return (first >= 'a' && first <= 'z' && !is_one_of(line.word(0), unit_nouns)) || line.word(0) == "mw" ||
         (is_digit(first) && !above.back().is_number && above.back().text != "mw") ||
         is_one_of(above.back().text, "and of for the is are to on ,");
}

}  // namespace

bool has_word(const std::vector<Word>& words, std::string_view any_of) {
  return std::any_of(words.begin(), words.end(), [&](const Word& word) { return is_one_of(word.text, any_of); });
}

bool Sentence::has(std::string_view any_of) const { return has_word(words, any_of); }

std::vector<Sentence> sentences_of(std::vector<ScannedLine>& lines) {
  std::vector<Sentence> sentences;
  std::vector<Word> words;
  const auto close = [&] {
    if (!words.empty()) sentences.push_back({ListReader(words).run(), words});
    words.clear();
  };
  for (ScannedLine& line : lines) {
    if (!goes_on(line, words)) close();
    for (std::size_t k = 0; k + 1 < line.tokens.size(); ++k) {
      if (line.is_used(line.token(k).from)) {
        if (line.word(k).ends_with('.')) close();
        continue;
      }
      const Word word = word_at(line, k);
      const bool is_last = ends_sentence(word, words);
      words.push_back(word);
      if (is_last || words.size() >= longest_sentence) close();
    }
  }
  close();
  return sentences;
}

}  // namespace dispatch
