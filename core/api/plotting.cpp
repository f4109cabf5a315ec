#include "api/request.hpp"
#include "document/write.hpp"
#include "studies/plots.hpp"

namespace dispatch::calls {
namespace {

std::optional<Vector> read_outputs(const Node& node, const Problem& problem) {
  if (node.value().size() == problem.size()) return node.numbers();
  node.expected(concat("a list of ", problem.size(), " numbers, one for each unit"));
  return std::nullopt;
}

}  // namespace

Object outputs_at(Request& request) {
  const std::optional<Problem> problem = request.valid_problem();
  const Vector lambdas = request.argument("lambdas").numbers().value_or(Vector());
  if (problem && lambdas.size() > limits::table_cells / problem->size()) {
    request.argument("lambdas").error("too-large", concat("A table is limited to ", limits::table_cells, " outputs."));
  }
  if (request.failed()) return request.reply();
  return request.reply({{"rows", list_of(lambdas, [&](double lambda) {
                           const Step row = row_at(*problem, lambda);
                           Object entry = *written(row).object();
                           entry.push_back({"delivered", problem->losses.delivered(row.power)});
                           entry.push_back({"cutOff", list_of(cut_off_units(*problem, row.power))});
                           return entry;
                         })}});
}

Object curves(Request& request) {
  const std::optional<Problem> problem = request.valid_problem();
  const std::optional<Vector> power = problem ? read_outputs(request.argument("power"), *problem) : std::nullopt;
  const Node given = request.argument("penaltyFactors");
  const Vector factors = power && given.exists() ? read_outputs(given, *problem).value_or(Vector()) : Vector();
  if (!power || request.failed()) return request.reply();
  return request.reply({{"isConvex", problem->is_convex()},
                        {"curves", list_of(incremental_curves(*problem, *power, factors), [&](const UnitCurve& curve) {
                           return Object{{"unit", curve.unit},
                                         {"power", curve.power},
                                         {"cost", curve.cost},
                                         {"zones", written_list(problem->units[curve.unit].zones)},
                                         {"incrementalCost", curve.incremental_cost},
                                         {"deliveredCost", curve.delivered_cost},
                                         {"endsAtMaximum", curve.ends_at_maximum}};
                         })}});
}

Object cost_surface(Request& request) {
  const std::optional<Problem> problem = request.valid_problem();
  const std::size_t balancing = request.argument("dependent").whole_number(0, limits::units).value_or(0);
  std::vector<Vector> path;
  const Node dispatches = request.argument("path");
  if (problem && dispatches.is_list()) {
    dispatches.for_each(
        [&](std::size_t, const Node& node) { path.push_back(read_outputs(node, *problem).value_or(Vector())); });
  }
  const std::optional<CostSurface> surface =
      request.failed() ? std::nullopt : dispatch::cost_surface(*problem, path, balancing);
  if (!surface) return request.reply();
  return request.reply({{"surface", Object{{"units", list_of(surface->units)},
                                           {"across", written(surface->across)},
                                           {"up", written(surface->up)},
                                           {"size", surface->size},
                                           {"cost", surface->cost},
                                           {"limits", list_of(surface->limits)}}}});
}

}  // namespace dispatch::calls
