#include "studies/plots.hpp"

#include <algorithm>
#include <cmath>

#include "methods/coordination.hpp"
#include "solve/lagrangian.hpp"

namespace dispatch {
namespace {

UnitCurve sampled_curve(const Problem& problem, std::size_t i, Interval range, const Vector& around) {
  const Curve& cost = problem.units[i].cost;
  const double own = problem.losses.b(i, i);
  const double share_at_zero = 1 - problem.losses.linear(i) - 2 * problem.losses.coupling(i, around);
  // The curve has a pole where the unit loses all of its next MW.
  const double least_share = std::min(0.25, (share_at_zero - 2 * own * around[i]) / 2);
  if (own > 0 && least_share > 0) range.high = range.clamp((share_at_zero - least_share) / (2 * own));

  UnitCurve curve{i, {}, {}, {}, {}, range.high == problem.units[i].range().high};
  const auto add = [&](double power, Side side) {
    curve.power.push_back(power);
    curve.cost.push_back(cost(power));
    curve.incremental_cost.push_back(cost.slope(power, side));
    curve.delivered_cost.push_back(cost.slope(power, side) / (share_at_zero - 2 * own * power));
  };
  const int segments = own == 0 && cost.is_straight() ? 1 : 16;
  Vector ends = cost.corners(range);
  ends.push_back(range.high);
  double from = range.low;
  for (const double to : ends) {
    for (int k = 0; k < segments; ++k) add(from + (to - from) * k / segments, Side::high);
    add(to, Side::low);
    from = to;
  }
  return curve;
}

Interval framed(const std::vector<Vector>& path, std::size_t i, double margin) {
  Interval frame{infinity, -infinity};
  for (const Vector& power : path)
    frame = {std::min(frame.low, power[i] - margin), std::max(frame.high, power[i] + margin)};
  return frame;
}

}  // namespace

std::vector<UnitCurve> incremental_curves(const Problem& problem, const Vector& around, const Vector& held_factors) {
  const double largest = std::max(*std::max_element(around.begin(), around.end()), problem.power_scale() / 100);
  std::vector<UnitCurve> curves;
  for (std::size_t i = 0; i < problem.size(); ++i) {
    if (!problem.units[i].online) continue;
    Interval range = problem.units[i].range();
    range.high = range.clamp(largest * (std::isinf(range.high) ? 1.4 : 20));
    UnitCurve& curve = curves.emplace_back(sampled_curve(problem, i, range, around));
    for (std::size_t k = 0; k < curve.power.size() && !held_factors.empty(); ++k)
      curve.delivered_cost[k] = curve.incremental_cost[k] * held_factors[i];
  }
  return curves;
}

Step row_at(const Problem& problem, double lambda) {
  Step row;
  row.lambda = lambda;
  row.power = outputs_at(problem, lambda);
  row.loss = problem.losses.total(row.power);
  row.cost = problem.cost(row.power);
  if (problem.demand) row.mismatch = *problem.demand - problem.losses.delivered(row.power);
  return row;
}

std::vector<std::size_t> cut_off_units(const Problem& problem, const Vector& power) {
  const Box box = finite_box(problem);
  std::vector<std::size_t> units;
  for (std::size_t i = 0; i < problem.size(); ++i) {
    if (std::isinf(problem.units[i].range().high) && power[i] >= box[i].high) units.push_back(i);
  }
  return units;
}

std::optional<CostSurface> cost_surface(const Problem& problem, const std::vector<Vector>& path,
                                        std::size_t balancing) {
  std::vector<std::size_t> others;
  for (std::size_t i = 0; i < problem.size(); ++i) {
    if (i != balancing && problem.units[i].is_movable()) others.push_back(i);
  }
  if (others.size() != 2 || balancing >= problem.size() || path.empty() || problem.losses.exist()) return std::nullopt;
  const double extent =
      std::max({framed(path, others[0], 0).width(), framed(path, others[1], 0).width(), problem.power_scale() / 200});
  CostSurface surface{{others[0], others[1], balancing},
                      framed(path, others[0], extent / 3),
                      framed(path, others[1], extent / 3),
                      48,
                      {},
                      {}};
  const auto centre = [&](Interval range, std::size_t k) {
    return range.low + range.width() * (static_cast<double>(k) + 0.5) / static_cast<double>(surface.size);
  };
  Vector power = path.front();
  const double total = power[others[0]] + power[others[1]] + power[balancing];
  for (std::size_t cell = 0; cell < surface.size * surface.size; ++cell) {
    power[others[0]] = centre(surface.across, cell % surface.size);
    power[others[1]] = centre(surface.up, cell / surface.size);
    power[balancing] = total - power[others[0]] - power[others[1]];
    surface.cost.push_back(problem.cost(power));
  }
  const auto [left, right] = surface.across;
  const auto [bottom, top] = surface.up;
  for (const double Interval::*end : {&Interval::low, &Interval::high}) {
    const auto limit = [&](std::size_t k) { return problem.units[surface.units[k]].range().*end; };
    const double rest = total - limit(2);
    if (surface.across.contains(limit(0))) surface.limits.push_back({limit(0), bottom, limit(0), top});
    if (surface.up.contains(limit(1))) surface.limits.push_back({left, limit(1), right, limit(1)});
    if (rest > left + bottom && rest < right + top) surface.limits.push_back({left, rest - left, right, rest - right});
  }
  return surface;
}

}  // namespace dispatch
