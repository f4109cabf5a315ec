#include "text/numeral.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "model/wording.hpp"
#include "text/glyphs.hpp"

namespace dispatch {
namespace {

constexpr std::size_t none = std::string::npos;

// Like 1,250 or 1.250: the separator may mark decimals or thousands.
bool is_ambiguous(const Numeral& numeral) {
  const std::string& digits = numeral.digits;
  const std::size_t mark = digits.find_first_of("., ");
  return !numeral.exponent && mark != none && mark >= 1 && mark <= 3 && digits[mark] != ' ' && digits[0] != '0' &&
         digits.size() == mark + 4 && digits.find_last_of("., ") == mark;
}

// The last separator marks the decimals, unless it also stands earlier.
std::size_t decimal_mark(const std::string& digits) {
  const std::size_t last = digits.find_last_of(".,");
  return last != none && digits.find(digits[last]) == last ? last : none;
}

// Groups of three, or India's groups of two before the last.
bool is_well_grouped(std::string_view whole) {
  std::size_t mark = whole.find_first_of("., ");
  if (mark == none) return true;
  if (mark == 0 || mark > 3 || whole[0] == '0') return false;
  while (true) {
    const std::size_t next = whole.find_first_of("., ", mark + 1);
    if (next == none) return whole.size() - mark == 4;
    if (whole[next] != whole[mark] || (next - mark != 4 && (next - mark != 3 || whole[mark] != ','))) return false;
    mark = next;
  }
}

std::string only_digits(std::string text) {
  std::erase_if(text, [](char sign) { return !is_digit(static_cast<char32_t>(sign)); });
  return text;
}

double scaled(const std::string& digits, int exponent) {
  // Up to 15 digits and 10²² are both exact, so one operation rounds correctly. In WebAssembly strtod is slow.
  if (digits.size() <= 15 && std::abs(exponent) <= 22 && !digits.starts_with('-')) {
    double whole = 0;
    for (const char digit : digits) whole = 10 * whole + (digit - '0');
    double power = 1;
    for (int k = 0; k < std::abs(exponent); ++k) power *= 10;
    return exponent < 0 ? whole / power : whole * power;
  }
  // Without a decimal mark, so that the host's locale cannot matter.
  return std::strtod(concat(digits, "e", exponent).c_str(), nullptr);
}

}  // namespace

DecimalStyle Numeral::evidence() const {
  const std::size_t last = digits.find_last_of(".,");
  if (last == none || is_ambiguous(*this)) return {};
  const bool point = (digits[last] == '.') == (decimal_mark(digits) == last);
  return {point, !point};
}

NumeralValue evaluate(const Numeral& numeral, DecimalStyle style) {
  const std::string& digits = numeral.digits;
  NumeralValue result;
  std::size_t mark = decimal_mark(digits);
  if (is_ambiguous(numeral)) {
    const bool comma = digits[mark] == ',';
    if (comma && style.point == style.comma) {
      const std::string as_decimal = concat(digits.substr(0, mark), ".", digits.substr(mark + 1));
      result.error = concat("“", digits, "” could mean ", only_digits(digits), " or ", as_decimal,
                            ": the comma may mark thousands or decimals. Write it as one of those");
      return result;
    }
    result.inferred = comma ? style.point : style.comma && !style.point;
    if (result.inferred) mark = none;
  }
  if (!is_well_grouped(std::string_view(digits).substr(0, mark))) {
    result.error = concat("“", digits, "” is not one number. Check its points, commas and spaces");
    return result;
  }
  const int decimals = mark == none ? 0 : static_cast<int>(only_digits(digits.substr(mark)).size());
  const int exponent = numeral.exponent.value_or(0) - decimals;
  result.value = scaled(only_digits(digits), exponent);
  result.resolution = std::pow(10.0, exponent);
  if (!std::isfinite(result.value)) result.error = "This number is too large";
  return result;
}

double tidy(double value) {
  if (value == 0 || !std::isfinite(value)) return value;
  const int exponent = static_cast<int>(std::floor(std::log10(std::abs(value)))) - 14;
  if (std::abs(exponent) > 200) return value;
  return scaled(fixed(value * std::pow(10.0, -exponent), 0), exponent);
}

}  // namespace dispatch
