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

// Also "million kcal" and "millions of kcal".
std::optional<FuelUnit> unit_at(const std::vector<std::string>& words, std::size_t k) {
  const std::size_t before = k > 1 && words[k - 1] == "of" ? 2 : 1;
  return fuel_unit(k > 0 && words[k - before].starts_with("million") ? "million" + words[k] : words[k]);
}

}  // namespace

std::optional<FuelUnit> fuel_unit(std::string_view word) {
  for (const FuelUnit& unit : known) {
    if (unit.name == word) return unit;
  }
  return std::nullopt;
}

std::optional<FuelUnit> fuel_unit_in(const std::string& text) {
  const std::vector<std::string> words = letter_runs(lower_case(text));
  for (std::size_t k = words.size(); k-- > 0;) {
    if (const std::optional<FuelUnit> unit = unit_at(words, k)) return unit;
  }
  return std::nullopt;
}

std::optional<FuelUnit> hourly_fuel_unit(const std::string& text) {
  const std::vector<std::string> words = letter_runs(lower_case(text));
  for (std::size_t k = 2; k < words.size(); ++k) {
    if (!is_one_of(words[k], "h hr hour")) continue;
    if (const std::optional<FuelUnit> unit = unit_at(words, k - (words[k - 1] == "per" ? 2 : 1))) return unit;
  }
  return std::nullopt;
}

}  // namespace dispatch
