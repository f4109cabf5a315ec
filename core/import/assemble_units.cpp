#include <algorithm>
#include <utility>

#include "import/assembly.hpp"
#include "import/fuel_units.hpp"
#include "text/glyphs.hpp"

namespace dispatch {
namespace {

using Kind = Fact::Kind;

// A cost is preferred to the fuel curve or the derivative that a solution prints beside it.
int rank(const Fact& fact) {
  const Quantity quantity = fact.curve.quantity;
  return quantity == Quantity::cost ? 0 : quantity == Quantity::fuel ? 1 : 2;
}

std::vector<const Fact*> chosen_curves(const Assembly& assembly) {
  std::vector<const Fact*> curves;
  for (const Fact* fact : assembly.all(Kind::curve)) {
    const std::size_t unit = fact->unit > 0 ? static_cast<std::size_t>(fact->unit) : curves.size() + 1;
    if (unit > limits::dense_units) {
      assembly.imported.error("too-large", fact->source.line,
                              concat("a statement is limited to ", limits::dense_units, " units."));
      break;
    }
    curves.resize(std::max(curves.size(), unit));
    const Fact*& slot = curves[unit - 1];
    if (slot != nullptr && rank(*slot) == rank(*fact) &&
        slot->curve.polynomial.coefficients() != fact->curve.polynomial.coefficients()) {
      assembly.conflict(*fact, *slot, concat("unit ", unit, "'s curve"));
    } else if (slot != nullptr) {
      assembly.unused(*(rank(*fact) < rank(*slot) ? std::exchange(slot, fact) : fact));
    } else {
      slot = fact;
    }
  }
  const auto gap = std::find(curves.begin(), curves.end(), nullptr);
  if (gap == curves.end()) return curves;
  assembly.imported.error(
      "missing", 0,
      concat("There is a curve for unit ", curves.size(), ", but none for unit ", gap - curves.begin() + 1, "."));
  return {};
}

// An equation between two units' curves may be about the first alone.
bool stands_among_curves(const Assembly& assembly, const Fact& fact) {
  const std::vector<const Fact*> curves = assembly.all(Kind::curve);
  return !fact.in_prose && !curves.empty() && curves.front()->source.line < fact.source.line &&
         fact.source.line < curves.back()->source.line;
}

// A fact for each unit, or null. Those that name no unit apply to all if there is one, or in order if there is one
// each.
std::vector<const Fact*> by_unit(const Assembly& assembly, Kind kind, const std::string& name) {
  const std::size_t units = assembly.units;
  std::vector<const Fact*> given(units);
  std::vector<const Fact*> unnamed;
  for (const Fact* fact : assembly.all(kind)) {
    const auto unit = static_cast<std::size_t>(fact->unit);
    if (unit == 0) {
      unnamed.push_back(fact);
    } else if (unit > units) {
      assembly.imported.error("missing", fact->source.line,
                              concat("unit ", unit, " has a ", name, ", but no cost was found for it."));
    } else if (given[unit - 1] != nullptr && given[unit - 1]->value != fact->value) {
      assembly.conflict(*fact, *given[unit - 1], concat("unit ", unit, "'s ", name));
    } else {
      given[unit - 1] = fact;
    }
  }
  if (unnamed.size() != units &&
      (unnamed.size() > 1 || (!unnamed.empty() && stands_among_curves(assembly, *unnamed[0])))) {
    assembly.imported.error(
        "conflict", unnamed[0]->source.line,
        concat("it is not clear which unit each ", name, " belongs to. Number them, as in P1 or Pmax1."));
  }
  for (std::size_t i = 0; i < units; ++i) {
    if (given[i] == nullptr && !unnamed.empty()) given[i] = unnamed[i % unnamed.size()];
    if (given[i] != nullptr) assembly.understood(*given[i], concat("unit ", i + 1, "'s ", name, ": ", given[i]->value));
  }
  return given;
}

bool is_fuel(const Fact* curve) {
  return curve->curve.quantity == Quantity::fuel || curve->curve.quantity == Quantity::incremental_fuel;
}

// Some books say only in a sentence that their F is in Btu or kcal per hour, or that their C is incremental.
void follow_caption(Assembly& assembly) {
  const std::vector<const Fact*> curves = assembly.all(Kind::curve);
  bool may_be_fuel = !assembly.all(Kind::fuel_price).empty() && assembly.hourly_fuel;
  // After the curves, the word is more likely part of the question.
  const std::string caption = assembly.lower_text.substr(0, assembly.lower_text.find('='));
  bool may_be_incremental =
      caption.find("incremental") != std::string::npos || caption.find("marginal") != std::string::npos;
  for (const Fact* curve : curves) {
    const std::string text = lower_case(curve->source.text);
    const bool has_unit = text.find("/h") != std::string::npos || text.find("per") != std::string::npos;
    if (curve->in_prose || curve->curve.quantity != Quantity::cost || has_unit) return;
    may_be_fuel = may_be_fuel && text.starts_with('f');
    may_be_incremental = may_be_incremental && curve->curve.polynomial.degree() == 1;
  }
  if (curves.empty() || !(may_be_fuel || may_be_incremental)) return;
  if (!may_be_fuel) {
    assembly.warn("read-as-incremental",
                  "The curves are taken as incremental costs, as the words before them say. If they are costs, write "
                  "$/h after them.");
  }
  for (Fact& fact : assembly.facts) fact.curve.quantity = may_be_fuel ? Quantity::fuel : Quantity::incremental_cost;
}

void warn_of_other_measure(const Assembly& assembly) {
  const bool is_per_unit =
      !assembly.says("in mw") && (assembly.says("p in per unit") || assembly.says("p is in per unit") ||
                                  assembly.says("p in pu") || assembly.says("p is in pu"));
  if (is_per_unit || assembly.says(" in kw") || assembly.says(" in gw"))
    assembly.warn("unit",
                  "The text gives powers in kW, GW or per unit, but the costs are read with P in MW. Convert them if "
                  "they are not.");
}

// The factor that puts a fuel curve into the unit that its price is for: Btu/h beside $/MBtu.
double fuel_scale(const Assembly& assembly, const Fact& curve, const Fact* price) {
  const std::optional<FuelUnit> burnt = fuel_unit_in(curve.source.text);
  const std::optional<FuelUnit> priced = price != nullptr ? fuel_unit(price->fuel) : std::nullopt;
  if (!priced) return 1;
  if (!burnt) {
    // A sentence's unit may carry a factor, or be that of another curve, so it is not followed.
    const std::optional<FuelUnit> said = assembly.hourly_fuel;
    if (said && (said->base != priced->base || said->size != priced->size)) {
      assembly.warn("fuel-unit", concat("Line ", curve.source.line,
                                        ": the curve is taken to be in the unit that its fuel is priced in, but ",
                                        "the text names another. Write the unit after the curve."));
    }
    return 1;
  }
  if (burnt->base != priced->base) {
    assembly.imported.error("unit", price->source.line,
                            concat("the fuel is priced in ", priced->base, ", but the curve on line ",
                                   curve.source.line, " is in ", burnt->base, ". Convert one of them."));
  }
  return burnt->size / priced->size;
}

// A fuel price for each unit, or null.
std::vector<const Fact*> fuel_prices(const Assembly& assembly, const std::vector<const Fact*>& curves) {
  if (std::any_of(curves.begin(), curves.end(), is_fuel)) return by_unit(assembly, Kind::fuel_price, "fuel price");
  const std::vector<const Fact*> prices = assembly.all(Kind::fuel_price);
  for (const Fact* price : prices) assembly.unused(*price);
  // A worked solution prints the fuel curves and then the costs that their prices give.
  const std::vector<const Fact*> printed = assembly.all(Kind::curve);
  if (!prices.empty() && assembly.units > 0 && std::none_of(printed.begin(), printed.end(), is_fuel)) {
    assembly.warn("unused-number", concat("Line ", prices[0]->source.line,
                                          " gives a fuel price, which is not applied. If the curves are in fuel, ",
                                          curves.empty() ? "add a column “fuel price”."
                                                         : "write their unit after them, such as MBtu/h."));
  }
  return std::vector<const Fact*>(assembly.units);
}

Object curve_fields(const Assembly& assembly, std::size_t i, const Fact& fact, const Fact* price) {
  const auto& [polynomial, quantity] = fact.curve;
  const bool is_cost = quantity == Quantity::cost;
  assembly.understood(fact, concat("unit ", i + 1, "'s ",
                                   is_fuel(&fact) ? "fuel curve"
                                   : is_cost      ? "cost"
                                                  : "incremental cost"));
  Vector coefficients = (quantity == Quantity::incremental_fuel ? polynomial.integral() : polynomial).coefficients();
  if (!is_fuel(&fact)) return {{is_cost ? "cost" : "incrementalCost", coefficients}};
  const double scale = fuel_scale(assembly, fact, price);
  for (double& coefficient : coefficients) coefficient = scale == 1 ? coefficient : tidy(coefficient * scale);
  if (price == nullptr) {
    assembly.imported.messages.warning("fuel-without-price", unit_path(i, "fuelPrice"),
                                       concat("No fuel price was found for unit ", i + 1, ", so it is set to 1."));
  }
  return {{"fuelInput", coefficients}, {"fuelPrice", price != nullptr ? price->value : 1}};
}

void leave_unit_facts(const Assembly& assembly) {
  const Fact* first = nullptr;
  for (const Fact& fact : assembly.facts) {
    if (fact.kind == Kind::curve || fact.kind > Kind::fuel_price) continue;
    assembly.unused(fact);
    if (first == nullptr) first = &fact;
  }
  if (assembly.units == 0 || first == nullptr) return;
  assembly.warn("unused-number",
                concat("Line ", first->source.line,
                       " gives a limit or a fuel price, which is read only beside costs. Enter it yourself."));
}

void assemble_currency(const Assembly& assembly) {
  for (const auto& [written, currency] : {std::pair{"rs/", "Rs"},
                                          {"rs./", "Rs"},
                                          {" rs ", "Rs"},
                                          {" rs.", "Rs"},
                                          {"rupee", "Rs"},
                                          {"₹", "₹"},
                                          {"€", "€"},
                                          {"£", "£"}}) {
    if (assembly.says(written)) return assembly.imported.problem.push_back({"currency", currency});
  }
}

}  // namespace

void assemble_units(Assembly& assembly) {
  follow_caption(assembly);
  const std::vector<const Fact*> curves = chosen_curves(assembly);
  if (!curves.empty()) assembly.units = curves.size();
  if (curves.empty() && !assembly.is_beside_table) return leave_unit_facts(assembly);
  const std::vector<const Fact*> minimums = by_unit(assembly, Kind::min, "minimum");
  const std::vector<const Fact*> maximums = by_unit(assembly, Kind::max, "maximum");
  const std::vector<const Fact*> prices = fuel_prices(assembly, curves);
  List units;
  for (std::size_t i = 0; i < assembly.units; ++i) {
    Object unit = curves.empty() ? Object() : curve_fields(assembly, i, *curves[i], prices[i]);
    if (minimums[i] != nullptr) unit.push_back({"min", minimums[i]->value});
    if (maximums[i] != nullptr) unit.push_back({"max", maximums[i]->value});
    units.emplace_back(std::move(unit));
  }
  assembly.imported.problem.push_back({"units", std::move(units)});
  warn_of_other_measure(assembly);
  assemble_currency(assembly);
}

}  // namespace dispatch
