// MATPOWER case files. The columns are those of its caseformat.
#include <algorithm>
#include <cmath>
#include <set>

#include "import/imported.hpp"
#include "model/curve.hpp"

namespace dispatch {
namespace {

namespace bus {
enum Column { id, type, load_p, load_q, shunt_g, shunt_b, area, voltage, angle, count };
constexpr double isolated = 4;
}  // namespace bus
namespace gen {
enum Column { at_bus, power, reactive, q_max, q_min, voltage, base, status, p_max, p_min, count };
}
namespace branch {
enum Column { from, to, resistance, reactance, charging, rate_a, rate_b, rate_c, tap, shift, status, count };
}
namespace gencost {
enum Column { model, start_up, shut_down, size, count };
}

// Drops each point that stands above the line through its neighbours by no more than rounding.
bool straighten(std::vector<Point>& points) {
  std::vector<Point> kept;
  bool bent = false;
  for (const Point& next : points) {
    while (kept.size() >= 2) {
      const Point& middle = kept.back();
      const double height = middle.cost - Curve({kept[kept.size() - 2], next})(middle.power);
      if (!(height > 1e-12 * std::abs(middle.cost) && height <= 1e-4 * std::abs(middle.cost) + 0.005)) break;
      kept.pop_back();
      bent = true;
    }
    if (kept.empty() || next.power != kept.back().power || next.cost != kept.back().cost) kept.push_back(next);
  }
  points = std::move(kept);
  return bent;
}

class Case {
 public:
  Case(Data data, Imported& imported) : data_(std::move(data)), imported_(imported) {}

  void read() {
    if (!has_columns("bus", bus::count) || !has_columns("gen", gen::count)) return;
    for (const Vector& row : table("bus")) {
      if (row[bus::type] == bus::isolated) isolated_.insert(row[bus::id]);
    }
    if (!table("branch").empty() && has_columns("branch", branch::count)) read_network();
    if (table("gencost").empty()) {
      imported_.messages.warning("no-costs", "",
                                 "The case has no gencost, so it gives a network but nothing to dispatch.");
    } else if (has_columns("gencost", gencost::count)) {
      read_units();
      read_demand();
    }
  }

 private:
  const Matrix& table(const std::string& name) { return data_.values[name]; }

  bool has_columns(const std::string& name, std::size_t columns) {
    const Matrix& rows = table(name);
    // Only cost rows may differ in length.
    const auto odd = std::find_if(rows.begin(), rows.end(), [&](const Vector& row) {
      return row.size() < columns || (name != "gencost" && row.size() != rows[0].size());
    });
    if (rows.empty()) {
      imported_.error("missing", 0, concat("The case has no ", name, " matrix."));
    } else if (odd != rows.end()) {
      imported_.error("wrong-size", data_.lines[name],
                      concat("row ", odd - rows.begin() + 1, " of ", name, " has ", odd->size(), " columns, but needs ",
                             std::max(columns, name == "gencost" ? 0 : rows[0].size()), "."));
    }
    return !imported_.messages.has_error();
  }

  bool is_online(const Vector& generator) const {
    return generator[gen::status] > 0 && isolated_.count(generator[gen::at_bus]) == 0;
  }

  std::optional<Member> read_cost(const Vector& row, std::size_t index) {
    const bool is_piecewise = row[gencost::model] == 1;
    const double wanted = row[gencost::size] * (is_piecewise ? 2 : 1);
    if ((!is_piecewise && row[gencost::model] != 2) ||
        !(wanted >= (is_piecewise ? 2 : 0) && wanted <= static_cast<double>(row.size() - gencost::count)) ||
        row[gencost::size] != std::floor(row[gencost::size])) {
      imported_.error(
          "wrong-size", data_.lines["gencost"],
          concat("row ", index + 1, " of gencost must have model 1 or 2, and as many numbers as its fourth column, ",
                 row[gencost::size], ", calls for."));
      return std::nullopt;
    }
    Vector numbers(row.begin() + gencost::count, row.begin() + gencost::count + static_cast<std::ptrdiff_t>(wanted));
    if (std::any_of(row.begin() + gencost::count + static_cast<std::ptrdiff_t>(wanted), row.end(),
                    [](double x) { return x != 0; })) {
      imported_.messages.warning(
          "unused-number", "",
          concat(
              "Row ", index + 1,
              " of gencost has more numbers than its fourth column calls for. As in MATPOWER, the last are not used."));
    }
    if (!is_piecewise) {
      std::reverse(numbers.begin(), numbers.end());
      while (!numbers.empty() && numbers.back() == 0) numbers.pop_back();
      numbers.resize(std::max<std::size_t>(numbers.size(), 2));
      return Member{"cost", numbers};
    }
    std::vector<Point> points;
    for (std::size_t k = 0; k < numbers.size(); k += 2) points.push_back({numbers[k], numbers[k + 1]});
    straightened_ += straighten(points) ? 1 : 0;
    if (points.size() == 1) return Member{"cost", Vector{points[0].cost, 0}};
    return Member{"points", list_of(points, [](const Point& point) { return Vector{point.power, point.cost}; })};
  }

  void read_units() {
    const Matrix& generators = table("gen");
    const Matrix& costs = table("gencost");
    if (costs.size() != generators.size() && costs.size() != 2 * generators.size()) {
      return imported_.error(
          "wrong-size", data_.lines["gencost"],
          concat("gencost has ", costs.size(), " rows, but there are ", generators.size(), " generators."));
    }
    List units;
    for (std::size_t i = 0; i < generators.size(); ++i) {
      const Vector& row = generators[i];
      std::optional<Member> cost = read_cost(costs[i], i);
      if (!cost) return;
      Object unit{
          {"name", concat("G", i + 1, " (bus ", row[gen::at_bus], ")")}, std::move(*cost), {"min", row[gen::p_min]}};
      if (row[gen::p_max] != infinity) unit.push_back({"max", row[gen::p_max]});
      if (!is_online(row)) unit.push_back({"online", false});
      if (costs[i][gencost::start_up] != 0) unit.push_back({"startCost", costs[i][gencost::start_up]});
      units.emplace_back(std::move(unit));
    }
    imported_.problem.push_back({"units", std::move(units)});
    const auto online =
        std::count_if(generators.begin(), generators.end(), [&](const Vector& row) { return is_online(row); });
    imported_.understood.push_back(
        {data_.lines["gen"], "gen", concat(generators.size(), " units, ", online, " of them in service")});
    imported_.messages.warning(
        "left-out", "",
        concat("Line limits, voltages, network losses",
               costs.size() > generators.size() ? ", the costs of reactive power" : "",
               " and any DC lines are left out: this dispatches the total load as if on one bus."));
    if (straightened_ > 0) {
      imported_.messages.info(
          "straightened", "",
          concat(straightened_,
                 " of the piecewise-linear costs bent the wrong way by a rounding error. Those points are left out."));
    }
  }

  // As in a DC power flow, a shunt conductance is a load at nominal voltage.
  void read_demand() {
    double demand = 0;
    for (const Vector& row : table("bus"))
      demand += row[bus::type] == bus::isolated ? 0 : row[bus::load_p] + row[bus::shunt_g];
    demand = std::round(demand * 1e8) / 1e8;
    imported_.problem.push_back({"demand", demand});
    imported_.understood.push_back(
        {data_.lines["bus"], "bus",
         concat("a demand of ", significant(demand, 10), " MW, on ", table("bus").size(), " buses")});
  }

  void read_network() {
    const Matrix& base = table("baseMVA");
    if (base.empty() || base[0].empty()) return imported_.error("missing", 0, "The case has no baseMVA.");
    imported_.network =
        Object{{"baseMVA", base[0][0]},
               {"buses", list_of(table("bus"),
                                 [](const Vector& row) {
                                   const char* type = row[bus::type] == 3               ? "slack"
                                                      : row[bus::type] == 2             ? "pv"
                                                      : row[bus::type] == bus::isolated ? "isolated"
                                                                                        : "pq";
                                   return Object{{"id", row[bus::id]},
                                                 {"type", type},
                                                 {"load", Vector{row[bus::load_p], row[bus::load_q]}},
                                                 {"shunt", Vector{row[bus::shunt_g], row[bus::shunt_b]}},
                                                 {"voltage", row[bus::voltage]},
                                                 {"angleDeg", row[bus::angle]}};
                                 })},
               {"generators", list_of(table("gen"),
                                      [&](const Vector& row) {
                                        return Object{{"bus", row[gen::at_bus]},
                                                      {"power", row[gen::power]},
                                                      {"reactive", row[gen::reactive]},
                                                      {"voltage", row[gen::voltage]},
                                                      {"online", is_online(row)}};
                                      })},
               {"lines", list_of(table("branch"), [](const Vector& row) {
                  return Object{{"from", row[branch::from]},
                                {"to", row[branch::to]},
                                {"impedance", Vector{row[branch::resistance], row[branch::reactance]}},
                                {"charging", row[branch::charging]},
                                {"tap", row[branch::tap] == 0 ? 1 : row[branch::tap]},
                                {"shiftDeg", row[branch::shift]},
                                {"online", row[branch::status] > 0}};
                })}};
  }

  Data data_;
  Imported& imported_;
  std::set<double> isolated_;
  std::size_t straightened_ = 0;
};

}  // namespace

bool import_matpower(const std::vector<Statement>& statements, Imported& imported) {
  const auto sets_table = [](const Statement& statement) {
    return std::any_of(statement.targets.begin(), statement.targets.end(),
                       [](const std::string& name) {
                         return name == "bus" || name.ends_with(".bus") || name.ends_with(".gen");
                       }) &&
           statement.text.find('[') != std::string::npos;
  };
  if (std::none_of(statements.begin(), statements.end(), sets_table)) return false;
  imported.format = "matpower";
  Data data = collect_data(statements, "baseMVA bus gen branch gencost", false, imported);
  std::erase_if(imported.unused, [](const SourceLine& line) {
    return line.text.starts_with("function") || line.text.find(".version") != std::string::npos;
  });
  if (!imported.messages.has_error()) Case(std::move(data), imported).read();
  return true;
}

}  // namespace dispatch
