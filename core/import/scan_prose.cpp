// Gives each list of numbers in a sentence its meaning, from the words around it. A power or a price that fits no
// meaning is named in a warning, since a guess would give a confident wrong answer.
#include <algorithm>
#include <utility>

#include "import/burners.hpp"
#include "import/cues.hpp"
#include "import/remarks.hpp"

namespace dispatch {
namespace {

using Kind = Fact::Kind;

constexpr std::string_view sending_words = "transmitted transmitting transferred transfer sent";
constexpr std::string_view unit_words =
    "unit units generator generators plants machine machines output outputs limits operating";

class SentenceReader {
 public:
  SentenceReader(Sentence& sentence, const Burners& burners, bool has_equations)
      : sentence_(sentence), burners_(burners), has_equations_(has_equations) {}

  void run() {
    for (std::size_t k = 0; k + 1 < sentence_.lists.size(); ++k) {
      const Amounts& list = sentence_.lists[k];
      std::vector<Word>& after = sentence_.lists[k + 1].lead;
      follow_subject(list.lead, after);
      if (!read(list, after) && may_be_data(list, after)) unplaced_.push_back(&list);
    }
    read_sent_power();
    for (const Amounts* list : unplaced_)
      warn(*list, "unused-number", "is not used. If it matters, enter it yourself.");
  }

 private:
  // The units that the sentence is now about: "unit 1 is rated 200 MW", or "200 MW for unit 1".
  void follow_subject(const std::vector<Word>& lead, std::vector<Word>& after) {
    std::vector<int> named;
    for (const Word& word : lead) {
      if (is_one_of(word.text, every_words) || is_one_of(word.text, "other remaining")) named.clear();
      named.insert(named.end(), word.units.begin(), word.units.end());
    }
    if (after.size() > 1 && is_one_of(after[0].text, "for on of at from in")) {
      const auto last = after.begin() + (after.size() > 2 && after[1].text == "the" ? 2 : 1);
      named.insert(named.end(), last->units.begin(), last->units.end());
      if (!last->units.empty()) after.erase(after.begin(), last + 1);
    }
    if (!named.empty() || has_word(lead, every_words) || has_word(lead, "other remaining")) subject_ = named;
  }

  bool read(const Amounts& list, std::vector<Word>& after) {
    switch (list.dimension) {
      case Dimension::fuel_price: return read_price(list, after);
      case Dimension::energy_price:
        if (is_lambda(list)) return add_each(list, Kind::lambda);
        return is_constant_cost(list) && add_by_unit(list, {Kind::curve});
      case Dimension::apparent_power: return sentence_.has("base") && add_each(list, Kind::base);
      case Dimension::other_power: return false;
      case Dimension::none:
        // "minimum 150, maximum 600 MW"
        return !list.lead.empty() && end_named(list.lead, list.lead.size() - 1) && sentence_.has("mw") &&
               !after.empty() && is_one_of(after[0].text, ", and") && read_power(list, after);
      case Dimension::power: return read_power(list, after);
    }
    return false;
  }

  bool read_price(const Amounts& list, std::vector<Word>& after) {
    std::vector<Word> naming = list.lead;
    if (after.size() > 1 && after[0].text == "for" && is_one_of(after[1].text, fuel_names)) {
      naming = {after[1]};
      after.erase(after.begin(), after.begin() + 2);
    }
    if (has_named_unit(list.lead) || !has_word(naming, fuel_names)) return add_by_unit(list, {Kind::fuel_price});
    subject_.clear();
    for (const Word& word : naming) {
      for (const auto& [fuel, unit] : burners_) {
        if (fuel == word.text) subject_.push_back(unit);
      }
    }
    // Where nothing says which unit burns it, the order of the text is no guide.
    const bool is_for_all = std::erase(subject_, 0) > 0;
    return (is_for_all || !subject_.empty() || own_unit(list) > 0) && add_by_unit(list, {Kind::fuel_price});
  }

  static bool is_lambda(const Amounts& list) {
    return list.numbers.size() == 1 &&
           (has_word(list.lead, "lambda") ||
            (has_word(list.lead, "market pool spot system") && has_word(list.lead, "price")) ||
            (has_word(list.lead, "incremental") && has_word(list.lead, "received delivered system")));
  }

  // Beside cost equations, such a price is that of one operating point.
  bool is_constant_cost(const Amounts& list) const {
    return !has_equations_ && sentence_.has("constant marginal variable") && sentence_.has("cost costs") &&
           (!subject_.empty() || list.numbers.size() > 1) && !has_word(list.lead, "+");
  }

  // Also from the words just after the list, which it then takes away, and from the list before.
  Cue cue_around(const Amounts& list, std::vector<Word>& after) {
    Cue cue = cue_of(list.lead);
    const std::string next = after.empty() ? "" : after[0].text;
    const bool names_load = is_one_of(next, load_words) || (is_one_of(next, "total system of") && after.size() > 1 &&
                                                            is_one_of(after[1].text, load_words));
    if (!after.empty() && end_named(after, 0) && cue.ends.empty()) {
      cue = {Topic::limits, {*end_named(after, 0)}, cue.is_of_system};
      after.erase(after.begin());
    } else if (is_one_of(next, "unit units generator generators machine machines") && after[0].units.empty()) {
      cue = {Topic::limits, {Kind::max}, false};
    } else if (names_load && cue.topic != Topic::change && cue.ends.empty()) {
      cue = {Topic::load, {}, false};
      after.erase(after.begin(), after.begin() + (is_one_of(next, load_words) ? 1 : 2));
    } else if (cue.topic == Topic::none && list.lead.size() <= 6 && !cue.is_of_system &&
               (cue_.topic == Topic::limits ? has_new_subject(list) : cue_.topic == Topic::load && subject_.empty())) {
      cue = cue_;
    } else if (cue.topic == Topic::limits && cue_.topic == Topic::limits && !has_new_subject(list)) {
      cue.is_of_system = cue.is_of_system || cue_.is_of_system;
    }
    return cue_ = cue;
  }

  bool has_new_subject(const Amounts& list) const { return subject_ != limited_ || has_word(list.lead, every_words); }

  bool read_power(const Amounts& list, std::vector<Word>& after) {
    const bool is_sent = sentence_.has(sending_words) && sentence_.has("loss losses");
    const Cue cue = cue_around(list, after);
    if (is_sent) {
      (cue.topic == Topic::loss ? lost_ : sent_) = &list;
      return false;
    }
    const bool is_of_units = !cue.is_of_system && (!subject_.empty() || sentence_.has(unit_words) ||
                                                   sentence_.has(every_words) || own_unit(list) > 0 || is_label(list));
    const bool is_per_unit_load = cue.topic == Topic::load && (!subject_.empty() || has_word(list.lead, "each"));
    if (list.is_range && is_of_units &&
        (cue.topic == Topic::limits || cue.topic == Topic::none ||
         (is_per_unit_load && !has_word(list.lead, system_words))))
      return !has_word(list.lead, "not cannot never") && add_limits(list, after, {Kind::min, Kind::max});
    if (list.is_range && cue.topic == Topic::load) {
      warn(list, "load-range", "is a range of loads. Give one demand, or see them all in the load sweep.");
      return true;
    }
    if (cue.topic == Topic::limits && is_of_units) {
      const bool is_for_each = has_word(list.lead, "each") && !sentence_.has("respectively");
      const bool says_both = list.numbers.size() == 2 && has_word(list.lead, "limits") &&
                             (cue.ends.empty() || (is_for_each && has_word(list.lead, "capacity")));
      if (says_both) return add_limits(list, after, {Kind::min, Kind::max});
      if (cue.ends.empty()) return has_word(list.lead, "each") && add_limits(list, after, {Kind::max});
      return add_limits(list, after, cue.ends);
    }
    // Loads at several places would have to be added up.
    if (sentence_.has("local") || (!after.empty() && after[0].text == "each")) return false;
    // "Unit 1 supplies 100 MW" is a dispatch, and no demand.
    const bool is_of_one = subject_.size() == 1 && !has_word(list.lead, system_words) && has_named_unit(list.lead);
    return cue.topic == Topic::load && !is_of_one && !is_of_each(list.lead) && add_each(list, Kind::demand);
  }

  static bool has_named_unit(const std::vector<Word>& lead) {
    return std::any_of(lead.begin(), lead.end(), [](const Word& word) { return !word.units.empty(); });
  }

  // "each supplying 100 MW", but not "the output of each for a load of 100 MW".
  static bool is_of_each(const std::vector<Word>& lead) {
    return has_word(lead, "each") && !has_word(lead, load_words);
  }

  // "Maximum: 600 MW", on a line of its own.
  static bool is_label(const Amounts& list) {
    return !list.lead.empty() && list.lead.size() <= 4 && list.lead[0].token == 0 && end_named(list.lead, 0) &&
           !has_word(list.lead, load_words);
  }

  int own_unit(const Amounts& list) const {
    const bool is_general = sentence_.has(every_words) || sentence_.has("units plants generators");
    return is_general ? 0 : list.numbers[0].line->sole_unit;
  }

  // Only where it is certain whose limits they are.
  bool add_limits(const Amounts& list, const std::vector<Word>& after, const std::vector<Kind>& kinds) {
    if (gives_no_limits(sentence_) || (!after.empty() && is_one_of(after[0].text, "together combined"))) return false;
    const bool is_unnamed = subject_.empty() && own_unit(list) == 0 && list.numbers.size() == kinds.size();
    is_about_some_ =
        is_unnamed && !has_word(list.lead, every_words) && (is_about_some_ || picks_unnumbered_units(list.lead));
    // "The units supply a maximum load of 600 MW"
    const bool is_shared = is_unnamed && !sentence_.has(every_words) && has_word(list.lead, load_words) &&
                           sentence_.has("supply serve meet share");
    // "The other units" are those that lack this very limit.
    const std::vector<Fact>& earlier = list.numbers[0].line->facts;
    const auto count =
        std::count_if(earlier.begin(), earlier.end(), [&](const Fact& fact) { return fact.kind == kinds[0]; });
    const bool is_rest_unknown = count == 0 && has_word(list.lead, "other remaining");
    // "Unit 1 is rated 450 MW, unit 2 350 MW, and the minimum is 50 MW"
    const bool may_be_of_all = count == 0 && subjects_ > 1 && !has_new_subject(list);
    if (is_about_some_ || is_shared || is_rest_unknown || may_be_of_all) return false;
    subjects_ += has_new_subject(list) ? 1 : 0;
    return add_by_unit(list, kinds);
  }

  // One kind: a number for each unit named, or one for all. Two kinds: both limits of the units named.
  bool add_by_unit(const Amounts& list, const std::vector<Kind>& kinds) {
    const std::size_t count = list.numbers.size();
    const bool is_pair = kinds.size() == 2;
    const bool is_one_each = !is_pair && count > 1;
    // "(b) Repeat if unit 1 is limited to 350 MW" is another problem.
    if (sentence_.has("repeat instead rises increased raised reduced derated")) return false;
    if (is_pair && list.is_range && count > 2 && subject_.empty()) {
      for (std::size_t k = 0; k < count; ++k) add(list, k, {kinds[k % 2]});
      return true;
    }
    if ((is_pair && count != 2) || (is_one_each && (list.is_range || (!subject_.empty() && subject_.size() != count))))
      return false;
    std::vector<int> units = subject_;
    if (units.empty()) units.assign(is_one_each ? count : 1, is_one_each ? 0 : own_unit(list));
    for (std::size_t k = 0; k < count; ++k) {
      // A minimum is the smaller, in whichever order the words came.
      const Kind kind = !is_pair ? kinds[0]
                        : value(list, k) < value(list, 1 - k) || (k == 0 && value(list, 0) == value(list, 1))
                            ? Kind::min
                            : Kind::max;
      for (const int unit : is_one_each ? std::vector{units[k]} : units) add(list, k, {kind, unit});
    }
    limited_ = subject_;
    return true;
  }

  bool add_each(const Amounts& list, Kind kind) {
    for (std::size_t k = 0; k < list.numbers.size(); ++k) add(list, k, {kind});
    return true;
  }

  // "If 100 MW is transmitted from plant 1 to the load, 10 MW is the loss": P_L = B11·P1².
  void read_sent_power() {
    const auto source = std::find_if(sentence_.words.begin(), sentence_.words.end(),
                                     [](const Word& word) { return !word.units.empty(); });
    if (sent_ == nullptr || lost_ == nullptr || source == sentence_.words.end() || source == sentence_.words.begin() ||
        (source - 1)->text != "from" || unplaced_.size() != 2 || sent_->numbers.size() + lost_->numbers.size() != 2)
      return;
    const int unit = source->units[0];
    const double power = value(*sent_, 0);
    const double loss = value(*lost_, 0);
    if (!(power > loss)) return;
    const Word& number = lost_->numbers[0];
    number.line->add({Kind::b_entry, unit, unit, tidy(loss / (power * power))}, number.span);
    sent_->numbers[0].line->use(sent_->numbers[0].span);
    number.line->imported.messages.info("loss-from-transfer", "",
                                        concat("B", unit, unit, " is taken as ", loss, " / ", power,
                                               "². The other plants are taken to be at the load, with no losses."));
    unplaced_.clear();
  }

  static double value(const Amounts& list, std::size_t k) {
    const Word& number = list.numbers[k];
    return parse_number(number.line->typed(number.span), number.line->style).value.value;
  }

  static void add(const Amounts& list, std::size_t k, Fact fact) {
    const Word& number = list.numbers[k];
    fact.value = number.line->number_in(number.span);
    if (fact.kind == Kind::curve) fact.curve = {Polynomial{0, fact.value}, Quantity::cost};
    fact.in_prose = true;
    fact.fuel = list.fuel;
    Span span = number.span;
    if (number.line->word(number.token + 1) == "mw") span.to = number.line->token(number.token + 1).to;
    number.line->add(std::move(fact), span);
  }

  static void warn(const Amounts& list, const char* code, const char* finding) {
    const Word& first = list.numbers.front();
    const Word& last = list.numbers.back().line == first.line ? list.numbers.back() : first;
    const ScannedLine& line = *first.line;
    const std::size_t from = line.token(first.token - std::min<std::size_t>(first.token, 4)).from;
    const std::size_t to = line.token(last.token + (list.fuel.empty() ? 1 : 3)).to;
    line.warn(code, concat("“", from > 0 ? "… " : "", excerpt(line.typed({from, to})), "” ", finding));
  }

  Sentence& sentence_;
  const Burners& burners_;
  bool has_equations_;  // for the costs
  Cue cue_;
  std::vector<int> subject_;  // empty for all units, or for none in particular
  std::vector<int> limited_;  // the subject of the last limit
  int subjects_ = 0;          // that have had limits
  bool is_about_some_ = false;
  const Amounts* sent_ = nullptr;
  const Amounts* lost_ = nullptr;
  std::vector<const Amounts*> unplaced_;
};

}  // namespace

void scan_prose(std::vector<ScannedLine>& lines) {
  std::vector<Sentence> sentences = sentences_of(lines);
  const Burners burners = burners_in(sentences);
  const bool has_equations = states(lines, Kind::curve, Kind::curve);
  for (Sentence& sentence : sentences) {
    SentenceReader(sentence, burners, has_equations).run();
    if (lines.front().imported.messages.has_error()) return;
  }
  for (const Sentence& sentence : sentences) warn_of_remark(sentence, lines);
}

}  // namespace dispatch
