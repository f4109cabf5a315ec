#include "import/value_ends.hpp"

#include <algorithm>

namespace dispatch {
namespace {

bool starts_factor(const Glyphs& text, Span span) {
  const std::string rest = text.compact(span.from, span.to);
  return rest.starts_with('*') || rest.starts_with("x1") || rest.starts_with("times") || rest.starts_with("cdot");
}

// Whether the span starts with " (7.3)", " (4-11a)" or " [2]", which would otherwise multiply the last term.
bool numbers_equation(const Glyphs& text, Span span) {
  if (!is_space(text[span.from]) || (text[span.from + 1] != '(' && text[span.from + 1] != '[')) return false;
  std::size_t at = span.from + 2;
  if (!is_digit(text[at])) return false;
  while (at < span.from + 9 && (is_digit(text[at]) || text[at] == '.' || text[at] == '-')) ++at;
  if (text[at] >= 'a' && text[at] <= 'f') ++at;
  if (text[at] != ')' && text[at] != ']') return false;
  for (++at; is_space(text[at]);) ++at;
  const char32_t next = text[at];
  return at >= span.to || next == ',' || next == '.' || next == ';' || (is_letter(next) && next != 'P' && next != 'x');
}

}  // namespace

std::vector<std::size_t> possible_ends(const Glyphs& text, Span value) {
  std::vector<std::size_t> ends{value.to};
  for (std::size_t at = value.to; at-- > value.from + 1 && ends.size() < 40;) {
    const std::string next = lower_case(text.typed(at + 1, at + 8));
    const bool goes_on =
        is_space(text[at]) && is_one_of(next.substr(0, next.find(' ')), "and where for with on if when while is in at");
    const bool pauses =
        text[at] == ';' || ((text[at] == ',' || text[at] == '.') && (at + 1 == value.to || is_space(text[at + 1])));
    std::size_t after = at + 1;
    while (is_space(text[after])) ++after;
    const bool cuts_sum = text[after] == '+' || text[after] == '-';
    if (numbers_equation(text, {at, value.to})) ends.assign(1, at);
    if ((goes_on || pauses) && !cuts_sum) ends.push_back(at);
  }
  return ends;
}

Span unit_in(const Glyphs& text, Span value) {
  constexpr std::size_t longest_number = 60;
  constexpr std::size_t longest_unit = 16;
  for (std::size_t from = value.from; from < std::min(value.to, value.from + longest_number); ++from) {
    const char32_t first = text[from];
    // The 1 of "1/MW" stands apart. In "0.001/MW" it is a digit of the number.
    if (first == '1' ? !is_space(text[from - 1]) : !is_letter(first) && first != '/' && first != '(') continue;
    for (std::size_t to = std::min(value.to, from + longest_unit); to > from; --to) {
      if (is_letter(text[to]) || is_digit(text[to]) || is_space(text[to - 1])) continue;
      std::string word = lower_case(text.compact(from, to));
      std::erase_if(word, [](char sign) { return std::string_view("()^.").find(sign) != std::string_view::npos; });
      if (is_one_of(word.starts_with("in") ? word.substr(2) : word, "1/mw /mw permw mw-1 mw⁻¹ pu perunit per-unit mva"))
        return {from, to};
    }
  }
  return {value.to, value.to};
}

std::string without_unit(const Glyphs& text, Span& value) {
  const Span unit = unit_in(text, value);
  if (!starts_factor(text, {unit.to, value.to})) value.to = unit.to;
  return text.typed(value.from, unit.from) + text.typed(unit.to, value.to);
}

}  // namespace dispatch
