#include "import/fuel_units.hpp"

#include <array>

#include "text/glyphs.hpp"

namespace dispatch {
namespace {

// Power-systems books write MBtu for a million Btu.
constexpr std::array<FuelUnit, 16> known{{{"btu", "Btu", 1},
                                          {"mbtu", "Btu", 1e6},
                                          {"mmbtu", "Btu", 1e6},
                                          {"millionbtu", "Btu", 1e6},
                                          {"kcal", "kcal", 1},
                                          {"mcal", "kcal", 1e3},
                                          {"gcal", "kcal", 1e6},
                                          {"mkcal", "kcal", 1e6},
                                          {"millionkcal", "kcal", 1e6},
                                          {"kj", "kJ", 1},
                                          {"mj", "kJ", 1e3},
                                          {"gj", "kJ", 1e6},
                                          {"kg", "kg", 1},
                                          {"ton", "kg", 1e3},
                                          {"tons", "kg", 1e3},
                                          {"tonne", "kg", 1e3}}};

}  // namespace

std::optional<FuelUnit> fuel_unit(std::string_view word) {
  for (const FuelUnit& unit : known) {
    if (unit.name == word) return unit;
  }
  return std::nullopt;
}

std::optional<FuelUnit> fuel_unit_in(const std::string& text) {
  std::optional<FuelUnit> last;
  std::string word;
  for (const char sign : lower_case(text) + ".") {
    if (is_letter(static_cast<char32_t>(sign))) {
      word += sign;
    } else if (word != "million") {
      if (const std::optional<FuelUnit> unit = fuel_unit(word)) last = unit;
      word.clear();
    }
  }
  return last;
}

}  // namespace dispatch
