#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/interval.hpp"
#include "model/polynomial.hpp"

namespace dispatch {

struct Point {
  double power = 0;
  double cost = 0;
};

// Which end to take where a whole stretch of outputs is equally good.
enum class Side { low, high };

// |height·sin(frequency·(origin − P))|, with both positive.
struct Ripple {
  double height = 0;
  double frequency = 0;
  double origin = 0;
};

// factor·exp(rate·P)
struct Exponential {
  double factor = 0;
  double rate = 0;
};

// A unit's cost or emission per hour against its output: the sum of a polynomial, straight lines through points,
// a valve-point ripple and an exponential. Most have only one of the first two.
class Curve {
 public:
  Curve() = default;
  explicit Curve(const Polynomial& polynomial) : polynomial_(polynomial) {}
  // Two or more points, in order of rising output. The first and last lines go on beyond them.
  explicit Curve(std::vector<Point> points) : points_(std::move(points)) {}

  Ripple ripple;
  Exponential exponential;

  bool is_piecewise() const { return !points_.empty(); }
  bool has_ripple() const { return ripple.height > 0; }
  bool is_polynomial() const { return !is_piecewise() && !has_ripple() && exponential.factor == 0; }
  bool is_straight() const { return polynomial_.degree() < 2 && !has_ripple() && exponential.factor == 0; }
  // Whether `best_output` is sure of the global minimum even where the curve is not convex.
  bool is_simple() const { return is_polynomial() || is_straight(); }
  const Polynomial& polynomial() const { return polynomial_; }
  const std::vector<Point>& points() const { return points_; }

  // This curve plus weight × another, which has no points or ripple. Only one of the two may have an exponential.
  Curve plus(const Curve& other, double weight) const;

  double operator()(double power) const;
  // The incremental cost just below or above an output. The two differ only at a corner.
  double slope(double power, Side side = Side::high) const {
    return is_polynomial() ? polynomial_.slope(power) : slope_of_sum(power, side);
  }
  // The size of the terms that add up to the slope, which sets its rounding error.
  double slope_scale(double power) const;
  double curvature(double power) const;
  // A bound from below over a finite range. Minus infinity where a corner bends downwards.
  double least_curvature(Interval range) const;
  // A bound from above over a range with no corner inside.
  double most_curvature(Interval piece) const;

  // The corners and valve points strictly inside a finite range, ascending.
  Vector corners(Interval range) const;
  // The smooth stretch of the range that holds an output. At a corner, the one on the given side.
  Interval piece(double power, Interval range, Side side = Side::high) const;

  // The minimiser of F(P) + bend·P² − price·P over a finite range.
  double best_output(double price, double bend, Interval range, Side side = Side::low) const {
    const bool is_parabola = polynomial_.degree() <= 2 && polynomial_[2] + bend > 0 && is_polynomial();
    return is_parabola ? range.clamp((price - polynomial_[1]) / (2 * (polynomial_[2] + bend)))
                       : search(price, bend, range, side);
  }

 private:
  std::size_t line_at(double power, Side side) const;
  double line_slope(std::size_t line) const;
  double valve_point(double count) const;
  double arch_at(double power, Side side) const;
  double growth(double power) const;
  double slope_of_sum(double power, Side side) const;
  double search(double price, double bend, Interval range, Side side) const;
  double best_on_lines(double price, double bend, Interval range, Side side) const;
  double best_on_pieces(double price, double bend, Interval range) const;

  Polynomial polynomial_;
  std::vector<Point> points_;
};

}  // namespace dispatch
