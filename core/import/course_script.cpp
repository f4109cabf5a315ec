// Scripts for the toolbox of Saadat's Power System Analysis.
#include <algorithm>
#include <cmath>

#include "import/imported.hpp"
#include "text/glyphs.hpp"

namespace dispatch {
namespace {

Vector flattened(const Matrix& matrix) {
  Vector all;
  for (const Vector& row : matrix) all.insert(all.end(), row.begin(), row.end());
  return all;
}

class Script {
 public:
  Script(Data data, Imported& imported) : data_(std::move(data)), imported_(imported) {}

  void read() {
    read_units();
    if (const std::optional<double> demand = number("Pdt", "the demand"))
      imported_.problem.push_back({"demand", *demand});
    read_losses();
  }

 private:
  const Matrix* find(const std::string& name, const std::string& meaning) {
    const auto found = data_.values.find(name);
    if (found == data_.values.end()) return nullptr;
    imported_.understood.push_back({data_.lines[name], name, meaning});
    return &found->second;
  }

  bool has_shape(const std::string& name, std::size_t rows, std::size_t least, std::size_t most,
                 const std::string& wanted) {
    const Matrix& matrix = data_.values[name];
    const auto fits = [&](const Vector& row) {
      return row.size() == matrix[0].size() && row.size() >= least && row.size() <= most;
    };
    if (matrix.size() == rows && rows > 0 && std::all_of(matrix.begin(), matrix.end(), fits)) return true;
    imported_.error("wrong-size", data_.lines[name],
                    concat(name, " must be ", wanted, ". If its numbers have decimal commas, write them with points."));
    return false;
  }

  std::optional<double> number(const std::string& name, const std::string& meaning) {
    const Matrix* matrix = find(name, meaning);
    return matrix != nullptr && has_shape(name, 1, 1, 1, "one number") ? std::optional((*matrix)[0][0]) : std::nullopt;
  }

  void read_units() {
    const Matrix& costs = *find("cost", "each unit's α + βP + γP²");
    units_ = costs.size();
    if (!has_shape("cost", units_, 3, 3, "a row of three numbers, α β γ, for each unit")) return;
    const Matrix* limits = find("mwlimits", "each unit's minimum and maximum");
    if (limits != nullptr &&
        !has_shape("mwlimits", units_, 2, 2, concat("a row of two numbers for each of the ", units_, " units")))
      return;
    List units;
    for (std::size_t i = 0; i < units_; ++i) {
      Object unit{{"cost", costs[i]}};
      if (limits != nullptr) unit.push_back({"min", (*limits)[i][0]});
      if (limits != nullptr && (*limits)[i][1] != infinity) unit.push_back({"max", (*limits)[i][1]});
      units.emplace_back(std::move(unit));
    }
    imported_.problem.push_back({"units", std::move(units)});
    warn_of_order(costs);
  }

  void warn_of_order(const Matrix& costs) {
    const auto is_reversed = [](const Vector& row) { return row[0] > 0 && row[0] < 1 && (row[2] > 5 || row[2] == 0); };
    const bool is_transposed =
        units_ == 3 && *std::max_element(costs[2].begin(), costs[2].end()) < 1 && costs[0][2] > 5;
    if (!is_transposed && !std::all_of(costs.begin(), costs.end(), is_reversed)) return;
    imported_.messages.warning("coefficient-order", "units",
                               "The toolbox takes a row of cost for each unit, with the constant first, and so it is "
                               "read. Its sizes suggest another order: check it.");
  }

  void warn_of_b(const Matrix& b, double base, bool is_bordered) {
    // Per unit on 100 MVA, a unit's own coefficient is about 0.01. In 1/MW it is a hundredth of that.
    double largest = 0;
    for (const double entry : flattened(b)) largest = std::max(largest, entry);
    if (base > 1 && largest > 0 && largest < 1e-5 * base) {
      imported_.messages.warning(
          "losses-small", "",
          "The toolbox takes B as per unit, and so it is read, but its size suggests 1/MW. If so, set P to MW.");
    }
    if (is_bordered) {
      imported_.messages.warning(
          "wrong-size", "",
          "The toolbox's B has a row for each unit, and this has one more. Check that no unit is missing from cost.");
    }
  }

  void read_losses() {
    Object losses;
    const Matrix* b = find("B", "the loss coefficients");
    if (b != nullptr) losses = shape_losses(*b, units_, imported_.messages);
    const bool is_bordered = losses.size() > 1;
    if (const Matrix* b0 = find("B0", "the linear loss coefficients")) losses.push_back({"B0", flattened(*b0)});
    if (const std::optional<double> b00 = number("B00", "the constant loss")) losses.push_back({"B00", *b00});
    if (is_bordered && losses.size() > 3)
      imported_.error("conflict", data_.lines["B"],
                      "B has a row more than there are units, and B0 or B00 is given as well.");
    const std::optional<double> base = number("basemva", "the base of the loss coefficients");
    if (losses.empty()) return;
    if (!base) {
      imported_.messages.warning("base-assumed", "losses.baseMVA",
                                 "The script sets no basemva. The toolbox then takes the losses as per unit on 100 "
                                 "MVA, and so they are read. If they are in MW, change that.");
    }
    if (b != nullptr) warn_of_b(*b, base.value_or(100), is_bordered);
    losses.push_back({"baseMVA", base.value_or(100)});
    imported_.problem.push_back({"losses", std::move(losses)});
  }

  Data data_;
  Imported& imported_;
  std::size_t units_ = 0;
};

}  // namespace

bool import_course_script(const std::vector<Statement>& statements, Imported& imported) {
  const auto sets_cost = [](const Statement& statement) {
    return statement.targets.size() == 1 && lower_case(statement.targets[0]) == "cost" &&
           statement.text.find('[') != std::string::npos;
  };
  if (std::none_of(statements.begin(), statements.end(), sets_cost)) return false;
  imported.format = "course-script";
  // Students' copies vary in letter case, though MATLAB would not forgive it.
  std::vector<Statement> spelled = statements;
  for (Statement& statement : spelled) {
    for (std::string& target : statement.targets) {
      for (const char* name : {"cost", "mwlimits", "Pdt", "basemva"})
        target = lower_case(target) == lower_case(name) ? name : target;
    }
  }
  Data data = collect_data(spelled, "cost mwlimits Pdt B B0 B00 basemva", true, imported);
  if (data.values.count("cost") != 0 && !imported.messages.has_error()) Script(std::move(data), imported).read();
  return true;
}

}  // namespace dispatch
