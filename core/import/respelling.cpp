#include "import/respelling.hpp"

#include <algorithm>

#include "text/glyphs.hpp"

namespace dispatch {
namespace {

constexpr std::string_view digits = "0123456789";

bool is_letter_at(const std::string& text, std::size_t at) {
  return at < text.size() && is_letter(static_cast<char32_t>(text[at]));
}

// The name before the letter at `at`, if that letter ends a word: the "P" of "PA", "P_A" or "P_{A}".
std::string stem_before(const std::string& text, std::size_t at) {
  if (at == 0 || is_letter_at(text, at + 1) || digits.find(text[at + 1]) != std::string_view::npos) return "";
  const std::size_t end = text.find_last_not_of("_{", at - 1) + 1;
  std::size_t start = end;
  while (start > 0 && end - start < 4 && is_letter_at(text, start - 1)) --start;
  return text.substr(start, end - start);
}

bool is_curve_stem(const std::string& stem) { return is_one_of(stem, "C F H IC MC dC dF"); }
bool is_output_stem(const std::string& stem) { return is_one_of(stem, "P PG Pg dP dPG"); }

// Whether a formula has this unit's output. The PD of "PD = 850" is the demand.
bool has_output_of(const std::vector<SourceLine>& lines, char letter) {
  for (const auto& [number, text, meaning] : lines) {
    if (text.find('+') == std::string::npos) continue;
    for (std::size_t at = text.find(letter); at != std::string::npos; at = text.find(letter, at + 1)) {
      const std::string stem = stem_before(text, at);
      if (!is_output_stem(stem)) continue;
      const std::size_t start = text.rfind(stem, at);
      const std::size_t factor = start == 0 ? std::string::npos : text.find_last_not_of(" *", start - 1);
      const bool is_defined = text.substr(at + 1, 2).find('=') != std::string::npos;
      if (factor != std::string::npos && digits.find(text[factor]) != std::string_view::npos && !is_defined)
        return true;
    }
  }
  return false;
}

// A comma between digits may be a decimal one, so such a row is left alone.
bool is_bare_row(const std::string& text) {
  for (std::size_t at = text.find(','); at != std::string::npos; at = text.find(',', at + 1)) {
    if (text[at + 1] != ' ') return false;
  }
  return text.find_first_not_of("0123456789.,eE+- \t−") == std::string::npos && text.find('.') != std::string::npos;
}

// A factor in the caption would be lost, so such a matrix is left alone.
bool introduces_matrix(const std::string& text) {
  const std::vector<std::string> words = letter_runs(lower_case(text));
  const auto has = [&](std::string_view any_of) {
    return std::any_of(words.begin(), words.end(), [&](const std::string& word) { return is_one_of(word, any_of); });
  };
  const auto holds = [&](std::string_view part) { return text.find(part) != std::string::npos; };
  if (words.size() == 1) return words[0] == "b" && holds("B") && text.find_first_of(digits) == std::string::npos;
  return has("b loss") && has("matrix coefficients") && !has("e linear") && !holds("10") && !holds("0.0") &&
         !holds("B0");
}

}  // namespace

bool join_stacked(std::string& above, const std::string& line) {
  if (above.size() > 2 && above.ends_with('-') && is_letter_at(above, above.size() - 2) && line[0] >= 'a' &&
      line[0] <= 'z') {
    above.replace(above.size() - 1, 1, line);
    return true;
  }
  const bool is_short = above.size() <= 12 && above.find_first_of(" =") == std::string::npos;
  if (is_short && above.starts_with('d') && line.starts_with("dP") && above.find('/') == std::string::npos) {
    above += "/" + line;
    return true;
  }
  if (is_short && line.starts_with('=')) {
    above += " " + line;
    return true;
  }
  const std::size_t index = std::min(line.find_first_not_of(digits), line.size());
  if (!above.ends_with("P 2") || index == 0 || index > 2 || (index < line.size() && line[index] != ' ')) return false;
  above.replace(above.size() - 2, 2, line.substr(0, index) + "^2" + line.substr(index));
  return true;
}

void number_lettered_units(std::vector<SourceLine>& lines) {
  char end = 'A';
  while (end <= 'F' && has_output_of(lines, end)) ++end;
  if (end < 'C') return;
  for (SourceLine& line : lines) {
    for (std::size_t at = 0; at < line.text.size(); ++at) {
      char& letter = line.text[at];
      if (letter < 'A' || letter >= end) continue;
      const std::string stem = stem_before(line.text, at);
      if (is_curve_stem(stem) || is_output_stem(stem)) letter = static_cast<char>(letter - 'A' + '1');
    }
  }
}

std::vector<SourceLine> with_bracketed_matrices(std::vector<SourceLine> lines) {
  std::vector<SourceLine> joined;
  bool is_open = false;
  for (SourceLine& line : lines) {
    const std::size_t equals = line.text.find('=');
    if (is_open && is_bare_row(line.text)) {
      joined.back().text.pop_back();
      joined.back().text += concat("\n", line.text, "]");
      continue;
    }
    const bool is_named = equals != std::string::npos && introduces_matrix(line.text.substr(0, equals));
    const std::string row = line.text.substr(is_named ? equals + 1 : 0);
    is_open = is_bare_row(row) && (is_named || (!joined.empty() && introduces_matrix(joined.back().text)));
    if (is_open) line.text = concat("B = [", row, "]");
    joined.push_back(std::move(line));
  }
  return joined;
}

}  // namespace dispatch
