#include "solve/capability.hpp"

#include <cmath>

#include "solve/verify.hpp"

namespace dispatch {
namespace {

// With no costs and λ = 1, the Lagrangian is minus the delivered power.
std::vector<Unit> costless_units(const Problem& problem) { return std::vector<Unit>(problem.size()); }

// Rounded towards the inside, so that typing a stated end back in gives a demand that can be served.
std::string end_text(double value, Side end) {
  if (value == 0) return "0";
  const double grain = std::pow(10, std::floor(std::log10(std::abs(value))) - 6);
  const double grains = end == Side::high ? std::floor(value / grain + 1e-5) : std::ceil(value / grain - 1e-5);
  return significant(grains * grain, 8);
}

std::string range_text(const Problem& problem, Interval deliverable) {
  const std::string after_losses = problem.losses.exist() ? " after losses" : "";
  if (deliverable.high < 0) return "The losses exceed all that the units generate";
  if (deliverable.width() == 0) return concat("The units deliver exactly ", deliverable.low, " MW", after_losses);
  const std::string low = end_text(deliverable.low, Side::low);
  if (std::isinf(deliverable.high)) return concat("The units deliver ", low, " MW or more", after_losses);
  return concat("The units can deliver ", low, " to ", end_text(deliverable.high, Side::high), " MW", after_losses);
}

}  // namespace

Capability find_capability(const Problem& problem, const Box& box) {
  const Losses& losses = problem.losses;
  const Vector lowest = lowest_outputs(box);
  Capability capability{{}, losses.exist() ? lowest : highest_outputs(box)};
  if (losses.exist()) Lagrangian{costless_units(problem), losses, box}.minimise(1, capability.peak);
  capability.deliverable = {losses.delivered(lowest), losses.delivered(capability.peak)};
  for (std::size_t i = 0; i < problem.size(); ++i) {
    if (std::isinf(problem.units[i].range().high) && capability.peak[i] == box[i].high) {
      capability.deliverable.high = infinity;
    }
  }
  return capability;
}

bool refuse_unreachable(const Problem& problem, const Box& box, const Capability& capability, Result& result) {
  const double demand = problem.demand.value_or(0);
  const double slack = 1e-10 * problem.power_scale();
  const Interval deliverable = capability.deliverable;
  const bool too_low = demand < deliverable.low - slack;
  if (!too_low && demand <= deliverable.high + slack) return false;

  const std::string facts =
      concat(range_text(problem, deliverable), ", but the demand is ", significant(demand, 12), " MW. ");
  result.status = Status::infeasible;
  if (too_low) {
    result.messages.error("demand-too-low", "demand",
                          facts + "Raise the demand, lower a minimum or take a unit offline.");
    return true;
  }
  if (problem.losses.is_dense() &&
      demand <= deliverable.high + lagrangian_gap({costless_units(problem), problem.losses, box}, capability.peak, 1)) {
    result.status = Status::unsupported;
    result.messages.error(
        "peak-not-proved", "demand",
        facts + "B is not positive semidefinite, so a higher peak cannot be ruled out. Check its entries.");
    return true;
  }
  if (deliverable.high < 0) {
    result.messages.error("demand-too-high", "demand", facts + "Check the loss coefficients.");
    return true;
  }
  const bool peaks_early = capability.peak != highest_outputs(box);
  result.messages.error(
      "demand-too-high", "demand",
      facts + (peaks_early
                   ? "Beyond that, losses grow faster than output. Lower the demand or check the loss coefficients."
                   : "Lower the demand, raise a maximum or add a unit."));
  return true;
}

}  // namespace dispatch
