#include "solve/lagrangian.hpp"

#include <algorithm>
#include <cmath>

#include "solve/linear_algebra.hpp"

namespace dispatch {
namespace {

constexpr double settled_residual = 1e-13;
constexpr int sweeps_per_round = 12;
constexpr int most_rounds = 60;

// Sets each unit to its best output given the others. Returns the largest relative change of price that this took.
double sweep(const Lagrangian& lagrangian, double lambda, Vector& power, Side side) {
  const auto& [units, losses, box] = lagrangian;
  double worst = 0;
  for (std::size_t i = 0; i < units.size(); ++i) {
    const Curve& cost = units[i].cost;
    const double share = 1 - losses.linear(i) - 2 * losses.coupling(i, power);
    const double own = losses.b(i, i);
    Interval range = box[i];
    // A negative price would reward running past the point where more output delivers less.
    if (lambda < 0 && own > 0) range.high = range.clamp(share / (2 * own));

    const double before = power[i];
    power[i] = cost.best_output(lambda * share, lambda * own, range, side);
    if (losses.is_dense() && power[i] != before) {
      const double slope = cost.slope(before, power[i] > before ? Side::high : Side::low);
      const double residual = std::abs(slope + lambda * (2 * own * before - share));
      const double scale = cost.slope_scale(before) + std::abs(lambda) * (1 + std::abs(share));
      if (scale > 0) worst = std::max(worst, residual / scale);
    }
  }
  return worst;
}

double value(const Lagrangian& lagrangian, double lambda, const Vector& power) {
  double sum = -lambda * lagrangian.losses.delivered(power);
  for (std::size_t i = 0; i < power.size(); ++i) sum += lagrangian.units[i].cost_at(power[i]);
  return sum;
}

// One Newton step over the units that are on a smooth stretch, cut short at the first limit or corner.
// Returns whether it was cut short, so that another step with one unit fewer is worth taking.
bool newton_step(const Lagrangian& lagrangian, double lambda, Vector& power) {
  const auto& [units, losses, box] = lagrangian;
  const Vector incremental_loss = losses.incremental(power);
  std::vector<std::size_t> free;
  Vector curvature;
  Vector downhill;
  Box pieces;
  bool quadratic = true;
  for (std::size_t i = 0; i < units.size(); ++i) {
    const Curve& cost = units[i].cost;
    const Interval piece = cost.piece(power[i], box[i]);
    if (!piece.surrounds(power[i]) || cost.curvature(power[i]) + 2 * lambda * losses.b(i, i) <= 0) continue;
    free.push_back(i);
    pieces.push_back(piece);
    curvature.push_back(cost.curvature(power[i]));
    downhill.push_back(lambda * (1 - incremental_loss[i]) - cost.slope(power[i]));
    quadratic = quadratic && cost.polynomial().degree() <= 2 && cost.is_simple();
  }
  const std::optional<Vector> step = Hessian{free, curvature, losses, lambda}.solve(downhill);
  if (!step) return false;

  double length = 1;
  std::optional<std::size_t> blocker;
  const auto wall = [&](std::size_t k) { return (*step)[k] > 0 ? pieces[k].high : pieces[k].low; };
  for (std::size_t k = 0; k < free.size(); ++k) {
    const double reach = (*step)[k] == 0 ? infinity : (wall(k) - power[free[k]]) / (*step)[k];
    if (reach < length) {
      length = reach;
      blocker = k;
    }
  }
  Vector moved = power;
  for (std::size_t k = 0; k < free.size(); ++k) moved[free[k]] = pieces[k].clamp(power[free[k]] + length * (*step)[k]);
  if (blocker) moved[free[*blocker]] = wall(*blocker);

  if (!quadratic) {
    const double before = value(lagrangian, lambda, power);
    if (value(lagrangian, lambda, moved) > before + 1e-12 * std::abs(before)) return false;
  }
  power = moved;
  return blocker.has_value();
}

}  // namespace

// Coordinate descent settles quickly when the costs dominate B. Newton steps take over where it would crawl.
void Lagrangian::minimise(double lambda, Vector& power, Side side) const {
  if (!losses.exist()) {
    for (std::size_t i = 0; i < units.size(); ++i) power[i] = units[i].cost.best_output(lambda, 0, box[i], side);
    return;
  }
  for (int round = 0; round < most_rounds; ++round) {
    for (int count = 0; count < sweeps_per_round; ++count) {
      if (sweep(*this, lambda, power, side) <= settled_residual) return;
    }
    while (newton_step(*this, lambda, power)) {
    }
  }
}

Box finite_box(const Problem& problem) {
  Box box = problem.ranges();
  if (std::all_of(box.begin(), box.end(), [](const Interval& range) { return std::isfinite(range.high); })) return box;
  // Without losses, no output can rise more than twice the scale above its minimum.
  const double reach = !problem.demand ? limits::magnitude : problem.power_scale() * (problem.losses.exist() ? 1e4 : 3);
  for (std::size_t i = 0; i < box.size(); ++i) {
    if (std::isfinite(box[i].high)) continue;
    // The peak of delivered power lies near 1/2B_ii, however small the demand is.
    const double own = problem.losses.b(i, i);
    box[i].high = box[i].low + std::max(reach, own > 0 ? std::min(100 / own, limits::magnitude) : 0);
  }
  return box;
}

Vector lowest_outputs(const Box& box) {
  Vector power(box.size());
  std::transform(box.begin(), box.end(), power.begin(), [](const Interval& range) { return range.low; });
  return power;
}

Vector highest_outputs(const Box& box) {
  Vector power(box.size());
  std::transform(box.begin(), box.end(), power.begin(), [](const Interval& range) { return range.high; });
  return power;
}

}  // namespace dispatch
