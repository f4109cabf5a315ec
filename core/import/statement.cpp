// Puts a statement's facts together into a problem.
#include <algorithm>
#include <utility>

#include "document/write.hpp"
#include "import/facts.hpp"
#include "import/fuel_units.hpp"

namespace dispatch {
namespace {

using Kind = Fact::Kind;

class Assembler {
 public:
  Assembler(std::vector<Fact> facts, std::size_t units, std::string lower_text, DecimalStyle style, Imported& imported)
      : facts_(std::move(facts)),
        count_(units),
        lower_text_(std::move(lower_text)),
        style_(style),
        imported_(imported) {}

  void run() {
    read_units();
    read_load();
    read_losses();
    std::stable_sort(imported_.understood.begin(), imported_.understood.end(),
                     [](const auto& a, const auto& b) { return a.line < b.line; });
  }

 private:
  std::vector<const Fact*> all(Kind kind) const {
    std::vector<const Fact*> found;
    for (const Fact& fact : facts_) {
      if (fact.kind == kind) found.push_back(&fact);
    }
    return found;
  }
  bool says(std::string_view words) const { return lower_text_.find(words) != std::string::npos; }
  void understood(const Fact& fact, const std::string& meaning) {
    imported_.understood.push_back({fact.source.line, excerpt(fact.source.text), meaning});
  }
  void unused(const Fact& fact) { imported_.unused.push_back({fact.source.line, excerpt(fact.source.text), ""}); }
  void conflict(const Fact& fact, const Fact& earlier, const std::string& what) {
    imported_.error(
        "conflict", fact.source.line,
        concat(what, " is given again, differently from line ", earlier.source.line, ". Paste one problem at a time."));
  }

  // A cost is preferred to the fuel curve or the derivative that a solution prints beside it.
  static int rank(const Fact& fact) {
    const Quantity quantity = fact.curve.quantity;
    return quantity == Quantity::cost ? 0 : quantity == Quantity::fuel ? 1 : 2;
  }

  std::vector<const Fact*> chosen_curves() {
    std::vector<const Fact*> curves;
    for (const Fact* fact : all(Kind::curve)) {
      const std::size_t unit = fact->unit > 0 ? static_cast<std::size_t>(fact->unit) : curves.size() + 1;
      if (unit > limits::dense_units) {
        imported_.error("too-large", fact->source.line,
                        concat("a statement is limited to ", limits::dense_units, " units."));
        break;
      }
      curves.resize(std::max(curves.size(), unit));
      const Fact*& slot = curves[unit - 1];
      if (slot != nullptr && rank(*slot) == rank(*fact) &&
          slot->curve.polynomial.coefficients() != fact->curve.polynomial.coefficients()) {
        conflict(*fact, *slot, concat("unit ", unit, "'s curve"));
      } else if (slot != nullptr) {
        unused(*(rank(*fact) < rank(*slot) ? std::exchange(slot, fact) : fact));
      } else {
        slot = fact;
      }
    }
    const auto gap = std::find(curves.begin(), curves.end(), nullptr);
    if (gap == curves.end()) return curves;
    imported_.error(
        "missing", 0,
        concat("There is a curve for unit ", curves.size(), ", but none for unit ", gap - curves.begin() + 1, "."));
    return {};
  }

  // A fact for each unit, or null. Those that name no unit apply to all if there is one, or in order if there is one
  // each.
  std::vector<const Fact*> by_unit(Kind kind, const std::string& name, std::size_t units) {
    std::vector<const Fact*> given(units);
    std::vector<const Fact*> unnamed;
    for (const Fact* fact : all(kind)) {
      const auto unit = static_cast<std::size_t>(fact->unit);
      if (unit == 0) {
        unnamed.push_back(fact);
      } else if (unit > units) {
        imported_.error("missing", fact->source.line,
                        concat("unit ", unit, " has a ", name, ", but no cost was found for it."));
      } else if (given[unit - 1] != nullptr && given[unit - 1]->value != fact->value) {
        conflict(*fact, *given[unit - 1], concat("unit ", unit, "'s ", name));
      } else {
        given[unit - 1] = fact;
      }
    }
    if (unnamed.size() > 1 && unnamed.size() != units) {
      imported_.error("conflict", unnamed[0]->source.line,
                      concat("it is not clear which unit each ", name, " belongs to. Number them, as in P1 or Pmax1."));
    }
    for (std::size_t i = 0; i < units; ++i) {
      if (given[i] == nullptr && !unnamed.empty()) given[i] = unnamed[i % unnamed.size()];
      if (given[i] != nullptr) understood(*given[i], concat("unit ", i + 1, "'s ", name, ": ", given[i]->value));
    }
    return given;
  }

  // The factor that puts a fuel curve into the unit that its price is for: Btu/h beside $/MBtu.
  double fuel_scale(const Fact& curve, const Fact* price) {
    const std::optional<FuelUnit> burnt = fuel_unit_in(curve.source.text);
    const std::optional<FuelUnit> priced = price != nullptr ? fuel_unit(price->fuel) : std::nullopt;
    if (!burnt || !priced) return 1;
    if (burnt->base != priced->base) {
      imported_.error("unit", price->source.line,
                      concat("the fuel is priced in ", priced->base, ", but the curve on line ", curve.source.line,
                             " is in ", burnt->base, ". Convert one of them."));
    }
    return burnt->size / priced->size;
  }

  void read_units() {
    const std::vector<const Fact*> curves = chosen_curves();
    if (curves.empty()) {
      for (const Fact& fact : facts_) {
        if (fact.kind != Kind::curve && fact.kind <= Kind::fuel_price) unused(fact);
      }
      const auto stray =
          std::find_if(facts_.begin(), facts_.end(), [](const Fact& fact) { return fact.kind <= Kind::fuel_price; });
      if (count_ > 0 && stray != facts_.end()) {
        imported_.messages.warning("unused-number", "",
                                   concat("Line ", stray->source.line,
                                          " gives a limit or a fuel price, which is read only beside cost equations or "
                                          "from a table's own columns. Enter it yourself."));
      }
      return;
    }
    count_ = curves.size();
    const auto is_fuel = [](const Fact* fact) {
      return fact->curve.quantity == Quantity::fuel || fact->curve.quantity == Quantity::incremental_fuel;
    };
    const auto minimums = by_unit(Kind::min, "minimum", count_);
    const auto maximums = by_unit(Kind::max, "maximum", count_);
    const bool needs_prices = std::any_of(curves.begin(), curves.end(), is_fuel);
    const auto prices =
        needs_prices ? by_unit(Kind::fuel_price, "fuel price", count_) : std::vector<const Fact*>(count_);
    for (const Fact* price : needs_prices ? std::vector<const Fact*>() : all(Kind::fuel_price)) unused(*price);
    List units;
    for (std::size_t i = 0; i < count_; ++i) {
      const auto& [polynomial, quantity] = curves[i]->curve;
      const char* field = is_fuel(curves[i])                       ? "fuelInput"
                          : quantity == Quantity::incremental_cost ? "incrementalCost"
                                                                   : "cost";
      Vector coefficients =
          (quantity == Quantity::incremental_fuel ? polynomial.integral() : polynomial).coefficients();
      const double scale = is_fuel(curves[i]) ? fuel_scale(*curves[i], prices[i]) : 1;
      for (double& coefficient : coefficients) coefficient = scale == 1 ? coefficient : tidy(coefficient * scale);
      Object unit{{field, coefficients}};
      understood(*curves[i], concat("unit ", i + 1, "'s ",
                                    is_fuel(curves[i])           ? "fuel curve"
                                    : quantity == Quantity::cost ? "cost"
                                                                 : "incremental cost"));
      if (is_fuel(curves[i])) unit.push_back({"fuelPrice", prices[i] != nullptr ? prices[i]->value : 1});
      if (is_fuel(curves[i]) && prices[i] == nullptr) {
        imported_.messages.warning("fuel-without-price", unit_path(i, "fuelPrice"),
                                   concat("No fuel price was found for unit ", i + 1, ", so it is set to 1."));
      }
      if (minimums[i] != nullptr) unit.push_back({"min", minimums[i]->value});
      if (maximums[i] != nullptr) unit.push_back({"max", maximums[i]->value});
      units.emplace_back(std::move(unit));
    }
    imported_.problem.push_back({"units", std::move(units)});
    for (const auto& [written, currency] : {std::pair{"rs/", "Rs"},
                                            {"rs./", "Rs"},
                                            {" rs ", "Rs"},
                                            {" rs.", "Rs"},
                                            {"rupee", "Rs"},
                                            {"₹", "₹"},
                                            {"€", "€"},
                                            {"£", "£"}}) {
      if (says(written)) return imported_.problem.push_back({"currency", currency});
    }
  }

  void read_load() {
    std::vector<const Fact*> loads = all(Kind::demand);
    std::stable_partition(loads.begin(), loads.end(), [](const Fact* fact) { return !fact->in_prose; });
    // Beside a demand, λ is the first guess of an iteration.
    const bool is_guess = loads.empty() && (says("initial") || says("guess") || says("start with") || says("starting"));
    for (const Fact* lambda : all(Kind::lambda)) is_guess ? unused(*lambda) : loads.push_back(lambda);
    if (loads.empty()) return;
    const Fact& first = *loads.front();
    imported_.problem.push_back({first.kind == Kind::demand ? "demand" : "lambda", first.value});
    understood(first, first.kind == Kind::demand ? concat("the demand: ", first.value, " MW")
                                                 : concat("a given λ of ", first.value));
    for (const Fact* other : loads) {
      if (other->kind == first.kind && other->value == first.value) continue;
      unused(*other);
      if (other->kind == first.kind)
        imported_.messages.warning(
            "several-loads", "demand",
            concat("The text also names ", other->value, ". The first, ", first.value, ", is used."));
    }
  }

  Object losses_from_entries(const std::vector<const Fact*>& entries) {
    std::size_t size = count_;
    for (const Fact* entry : entries)
      size = std::max({size, static_cast<std::size_t>(entry->unit), static_cast<std::size_t>(entry->other)});
    if ((count_ > 0 && size > count_) || size > limits::dense_units) {
      imported_.error("wrong-size", entries[0]->source.line,
                      concat("a loss coefficient names unit ", size, ", but there are ", count_, " units."));
      return {};
    }
    // Index 0 is the border: B0 and B00.
    std::vector<std::vector<const Fact*>> given(size + 1, std::vector<const Fact*>(size + 1));
    for (const Fact* entry : entries) {
      const Fact*& slot = given[static_cast<std::size_t>(entry->unit)][static_cast<std::size_t>(entry->other)];
      if (slot != nullptr && slot->value != entry->value) conflict(*entry, *slot, "this loss coefficient");
      slot = entry;
      understood(*entry,
                 concat("loss coefficient B", entry->unit, size > 9 ? "," : "", entry->other, ": ", entry->value));
    }
    const auto at = [&](std::size_t i, std::size_t j) {
      return given[i][j] != nullptr ? given[i][j]->value : given[j][i] != nullptr ? given[j][i]->value : 0;
    };
    Matrix b(size, Vector(size));
    Vector b0(size);
    for (std::size_t i = 0; i < size; ++i) {
      b0[i] = at(0, i + 1);
      for (std::size_t j = 0; j < size; ++j) b[i][j] = at(i + 1, j + 1);
    }
    return {{"B", list_of(b)}, {"B0", b0}, {"B00", at(0, 0)}};
  }

  static void set(Object& object, Member member) {
    std::erase_if(object, [&](const Member& other) { return other.key == member.key; });
    object.push_back(std::move(member));
  }

  Object loss_coefficients() {
    const std::vector<const Fact*> entries = all(Kind::b_entry);
    Object losses = entries.empty() ? Object() : losses_from_entries(entries);
    const std::vector<const Fact*> matrices = all(Kind::b_matrix);
    if (matrices.size() > 1) conflict(*matrices[1], *matrices[0], "B");
    for (const Fact* matrix : matrices) {
      for (Member& member : shape_losses(matrix->matrix, count_, imported_.messages)) set(losses, std::move(member));
      understood(*matrix, "the loss matrix B");
    }
    for (const Fact* vector : all(Kind::b0_vector)) {
      Vector b0;
      for (const Vector& row : vector->matrix) b0.insert(b0.end(), row.begin(), row.end());
      set(losses, {"B0", b0});
      understood(*vector, "the linear loss coefficients B0");
    }
    return losses;
  }

  Object loss_formula(const Fact& fact) {
    const Parsed<LossFormula> parsed =
        parse_losses(fact.source.text, count_ > 0 ? count_ : limits::dense_units / 10, style_);
    if (parsed.error)
      imported_.error("formula", fact.source.line,
                      concat("in “", excerpt(fact.source.text), "”: ", parsed.error->text, "."));
    understood(fact, "the loss formula");
    if (count_ == 0 || parsed.error) return {{"formula", fact.source.text}};
    return {{"B", written_b(parsed.value.b, count_)}, {"B0", parsed.value.b0}, {"B00", parsed.value.b00}};
  }

  void read_losses() {
    Object losses = loss_coefficients();
    const std::vector<const Fact*> formulas = all(Kind::loss_formula);
    for (const Fact* formula : formulas) {
      if (losses.empty()) {
        losses = loss_formula(*formula);
      } else {
        unused(*formula);
      }
    }
    const std::vector<const Fact*> bases = all(Kind::base);
    const std::string source = formulas.empty() ? "" : lower_case(formulas[0]->source.text);
    const bool says_per_unit =
        says("per unit") || says("per-unit") || says("p.u") || says(" pu") || says("(pu") || says("{pu");
    const bool says_megawatts = says("mw⁻") || says("mw^-") || says("mw^{-") || source.ends_with("mw");
    if (losses.empty() || says_megawatts || (bases.empty() && !says_per_unit)) {
      for (const Fact* base : bases) unused(*base);
    } else {
      losses.push_back({"baseMVA", bases.empty() ? 100 : bases[0]->value});
      if (!bases.empty()) understood(*bases[0], "the base of the loss coefficients, which are per unit");
      if (bases.empty())
        imported_.messages.warning("base-assumed", "losses.baseMVA",
                                   "The losses seem to be per unit, but no base was found. 100 MVA is assumed.");
    }
    if (!losses.empty()) imported_.problem.push_back({"losses", std::move(losses)});
  }

  std::vector<Fact> facts_;
  std::size_t count_;
  std::string lower_text_;
  DecimalStyle style_;
  Imported& imported_;
};

}  // namespace

void import_statement(std::string_view text, std::size_t units, DecimalStyle style, Imported& imported) {
  imported.format = "statement";
  if (text.size() > limits::statement_length) {
    return imported.error("too-large", 0,
                          concat("This is no table or case file that can be read, and a statement is limited to ",
                                 limits::statement_length, " characters."));
  }
  const std::vector<SourceLine> lines = statement_lines(text);
  DecimalStyle own;
  for (const SourceLine& line : lines) {
    if (line.text.find('=') != std::string::npos && line.text.find('[') == std::string::npos)
      own.add(decimal_style(line.text));
  }
  if (!style.point && !style.comma) style = own;
  std::vector<Fact> facts = scan_statement(lines, style, imported);
  if (imported.messages.has_error()) return;
  Assembler(std::move(facts), units, lower_case(std::string(text)), style, imported).run();
}

}  // namespace dispatch
