// The numbers behind the charts.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "model/problem.hpp"
#include "model/step.hpp"

namespace dispatch {

struct UnitCurve {
  std::size_t unit = 0;
  Vector power;
  Vector cost;
  Vector incremental_cost;
  Vector delivered_cost;  // times the penalty factor, with the other units where they are
  bool ends_at_maximum = false;
};

// Each online unit's incremental cost over its range. A unit with no maximum is drawn to a little past `around`.
// With `held_factors`, the penalty factors are those, at every output.
std::vector<UnitCurve> incremental_curves(const Problem& problem, const Vector& around,
                                          const Vector& held_factors = {});

// The graphical method: the outputs, losses and mismatch at a λ of one's choice.
Step row_at(const Problem& problem, double lambda);

// The units that have no maximum, and that such a row has had to cut off far above the demand.
std::vector<std::size_t> cut_off_units(const Problem& problem, const Vector& power);

// The cost over the outputs of two units, while the third balances them.
struct CostSurface {
  std::array<std::size_t, 3> units{};  // across, up, and the one that balances
  Interval across;
  Interval up;
  std::size_t size = 0;
  Vector cost;  // size × size cell centres, row by row from the bottom
  std::vector<Vector>
      limits;  // lines on which a unit is at a limit, each as across and up of one end, then of the other
};

// Framed around the dispatches in `path`. Empty unless exactly three units can move, without losses.
std::optional<CostSurface> cost_surface(const Problem& problem, const std::vector<Vector>& path, std::size_t balancing);

}  // namespace dispatch
