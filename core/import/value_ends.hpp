// Where the value of an equation ends, and the sentence around it goes on.
#pragma once

#include "import/scanned_line.hpp"

namespace dispatch {

// Latest first.
std::vector<std::size_t> possible_ends(const Glyphs& text, Span value);

// Ends the value at the last place where it can be read. Reports the failure of the shortest.
template <typename Parse>
auto longest_reading(const Glyphs& text, Span& value, Parse parse) {
  const std::vector<std::size_t> ends = possible_ends(text, value);
  for (std::size_t k = 0;; ++k) {
    value.to = ends[k];
    auto parsed = parse(value);
    if (!parsed.error || k + 1 == ends.size()) return parsed;
  }
}

// The first unit of a loss coefficient or a base in the value. Empty, at its end, if there is none.
Span unit_in(const Glyphs& text, Span value);

// A loss coefficient or a base, without its unit. The value is ended there, unless a factor follows.
std::string without_unit(const Glyphs& text, Span& value);

}  // namespace dispatch
