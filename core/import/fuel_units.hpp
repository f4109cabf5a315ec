// The amounts in which fuel is measured and priced.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace dispatch {

struct FuelUnit {
  std::string_view name;
  std::string_view base;  // units with the same base differ by a power of ten
  double size = 1;        // in the base
};

// From a word in lower case.
std::optional<FuelUnit> fuel_unit(std::string_view word);
// The last one that a text names.
std::optional<FuelUnit> fuel_unit_in(const std::string& text);
// The first that the text gives per hour, as a fuel curve is.
std::optional<FuelUnit> hourly_fuel_unit(const std::string& text);

}  // namespace dispatch
