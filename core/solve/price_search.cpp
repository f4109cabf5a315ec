#include "solve/price_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace dispatch {
namespace {

struct Trial {
  double lambda = 0;
  Vector power;
  double surplus = 0;  // delivered power less the demand
};

// Delivered power rises with λ, so the answer always lies between a trial that falls short and one that does not.
class PriceSearch {
 public:
  PriceSearch(const Lagrangian& lagrangian, double demand, const Vector& peak, double scale)
      : lagrangian_(lagrangian),
        demand_(demand),
        tolerance_(1e-13 * scale),
        short_(measured(-infinity, lowest_outputs(lagrangian.box))),
        ample_(measured(infinity, peak)),
        outputs_(short_.power) {}

  PricedOutputs run() {
    Vector prices = breakpoints();
    if (prices.empty()) return {0, short_.power};
    if (short_.surplus >= -tolerance_) return {*std::min_element(prices.begin(), prices.end()), short_.power};
    // A demand that exceeds the peak by a rounding error is served at the peak.
    if (ample_.surplus < 0) aim_lower(-ample_.surplus);

    if (lagrangian_.losses.exist()) {
      try_price(typical_price());
    } else {
      search_breakpoints(std::move(prices));
    }
    widen_until_bracketed();
    close_bracket(1000);
    return blend();
  }

 private:
  Trial measured(double lambda, Vector power) const {
    const double surplus = lagrangian_.losses.delivered(power) - demand_;
    return {lambda, std::move(power), surplus};
  }

  void aim_lower(double amount) {
    demand_ -= amount;
    short_.surplus += amount;
    ample_.surplus += amount;
  }

  // Returns whether the trial fell short.
  bool try_price(double lambda, Side side = Side::low) {
    lagrangian_.minimise(lambda, outputs_, side);
    Trial trial = measured(lambda, outputs_);
    const bool falls_short = trial.surplus < -tolerance_;
    (falls_short ? short_ : ample_) = std::move(trial);
    return falls_short;
  }

  bool is_balanced() const { return std::isfinite(ample_.lambda) && ample_.surplus <= tolerance_; }
  bool is_bracketed() const { return std::isfinite(short_.lambda) && std::isfinite(ample_.lambda); }

  // The incremental costs at which a unit reaches a limit or a corner.
  Vector breakpoints() const {
    Vector prices;
    prices.reserve(2 * outputs_.size());
    for (std::size_t i = 0; i < outputs_.size(); ++i) {
      const Curve& cost = lagrangian_.units[i].cost;
      const Interval range = lagrangian_.box[i];
      if (range.width() <= 0) continue;
      prices.push_back(cost.slope(range.low));
      for (const double corner : cost.corners(range)) prices.push_back(cost.slope(corner));
      if (!cost.is_straight()) prices.push_back(cost.slope(range.high));
    }
    return prices;
  }

  double typical_price() const {
    const auto count = static_cast<double>(outputs_.size());
    double sum = 0;
    for (std::size_t i = 0; i < outputs_.size(); ++i) {
      sum += lagrangian_.units[i].cost.slope_scale(lagrangian_.box[i].clamp(demand_ / count));
    }
    return sum > 0 ? sum / count : 1;
  }

  // Among many breakpoints the delivered power is nearly smooth, so a few secant steps do the work of many halvings.
  void thin_out(Vector& prices) {
    constexpr std::size_t many = 200;
    const auto keep_bracketed = [&] {
      std::erase_if(prices, [&](double price) { return price < short_.lambda || price > ample_.lambda; });
    };
    for (int count = 0; count < 4 && prices.size() > many && !is_bracketed() && !is_balanced(); ++count) {
      try_price(std::accumulate(prices.begin(), prices.end(), 0.0) / static_cast<double>(prices.size()));
      keep_bracketed();
    }
    if (prices.size() <= many) return;
    close_bracket(10);
    keep_bracketed();
  }

  void search_breakpoints(Vector prices) {
    thin_out(prices);
    auto first = prices.begin();
    auto last = prices.end();
    while (first != last && !is_balanced()) {
      const auto median = first + (last - first) / 2;
      std::nth_element(first, median, last);
      if (try_price(*median, Side::high)) {
        first = median + 1;
      } else {
        last = median;
      }
    }
    // Straight costs make the output jump at a breakpoint. The demand may lie within the jump.
    if (!is_balanced() && std::isfinite(ample_.lambda)) try_price(ample_.lambda, Side::low);
  }

  void widen_until_bracketed() {
    if (is_bracketed() || is_balanced()) return;
    double step = typical_price() / 8;
    for (int count = 0; count < 200 && !is_bracketed() && !is_balanced(); ++count) {
      try_price(std::isfinite(short_.lambda) ? short_.lambda + step : ample_.lambda - step);
      step *= 2;
    }
  }

  // Newton's method with the slope of the last two trials, which is exact between the breakpoints of quadratic
  // costs. A step that leaves the bracket, or follows steps that did not halve it, gives way to bisection.
  void close_bracket(int most_trials) {
    if (!is_bracketed() || is_balanced()) return;
    const double least_width = 1e-22 * typical_price();
    std::pair previous{short_.lambda, short_.surplus};
    std::pair latest{ample_.lambda, ample_.surplus};
    double earlier_width = ample_.lambda - short_.lambda;
    for (int count = 1; count < most_trials && !is_balanced(); ++count) {
      const Interval bracket{short_.lambda, ample_.lambda};
      if (bracket.width() <= std::max(least_width, 1e-14 * std::abs(bracket.high))) return;
      double next = latest.first - latest.second * (latest.first - previous.first) / (latest.second - previous.second);
      const bool slow = count % 5 == 0 && bracket.width() > std::exchange(earlier_width, bracket.width()) / 2;
      if (slow || !bracket.surrounds(next)) next = bracket.middle();
      const Trial& trial = try_price(next) ? short_ : ample_;
      previous = std::exchange(latest, {trial.lambda, trial.surplus});
    }
  }

  // The point between the two trials that delivers the demand. Tied units move the same fraction of their range.
  PricedOutputs blend() const {
    if (is_balanced()) return {ample_.lambda, ample_.power};
    const Losses& losses = lagrangian_.losses;
    const Vector incremental_loss = losses.incremental(short_.power);
    Vector direction(outputs_.size());
    double gain = 0;
    for (std::size_t i = 0; i < direction.size(); ++i) {
      direction[i] = ample_.power[i] - short_.power[i];
      gain += direction[i] * (1 - incremental_loss[i]);
    }
    // surplus + gain·t − dᵀBd·t² = 0
    const double root = std::sqrt(std::max(0.0, gain * gain + 4 * losses.quadratic(direction) * short_.surplus));
    const double t = gain + root > 0 ? Interval{0, 1}.clamp(-2 * short_.surplus / (gain + root)) : 1;
    Vector power = short_.power;
    for (std::size_t i = 0; i < power.size(); ++i) power[i] = lagrangian_.box[i].clamp(power[i] + t * direction[i]);
    return {std::isfinite(ample_.lambda) ? ample_.lambda : short_.lambda, power};
  }

  const Lagrangian& lagrangian_;
  double demand_;
  double tolerance_;
  Trial short_;
  Trial ample_;
  Vector outputs_;  // of the latest trial, from which the next one starts
};

}  // namespace

PricedOutputs search_price(const Lagrangian& lagrangian, double demand, const Vector& peak, double scale) {
  return PriceSearch(lagrangian, demand, peak, scale).run();
}

}  // namespace dispatch
