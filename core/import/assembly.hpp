// A statement's facts while they are put together into a problem.
#pragma once

#include "import/facts.hpp"
#include "import/fuel_units.hpp"

namespace dispatch {

struct Assembly {
  std::vector<Fact> facts;
  std::size_t units = 0;         // 0 while it is not known
  bool is_beside_table = false;  // which holds the costs
  std::string lower_text;
  DecimalStyle style;
  Imported& imported;
  std::optional<FuelUnit> hourly_fuel = hourly_fuel_unit(lower_text);

  std::vector<const Fact*> all(Fact::Kind kind) const;
  bool says(std::string_view words) const { return lower_text.find(words) != std::string::npos; }

  void understood(const Fact& fact, const std::string& meaning) const;
  void unused(const Fact& fact) const;
  void warn(const char* code, const std::string& text) const { imported.messages.warning(code, "", text); }
  void conflict(const Fact& fact, const Fact& earlier, const std::string& what) const;
};

// Each adds its fields to the imported problem. The units come first, since they settle their number.
void assemble_units(Assembly& assembly);
void assemble_losses(const Assembly& assembly);

}  // namespace dispatch
