#include "network/sparse.hpp"

#include <Eigen/SparseCore>
#include <sstream>
#include <type_traits>

#ifdef __EMSCRIPTEN__
// SparseLU words one error, which nothing here reads, with an ostringstream. That alone would add the whole of
// iostreams and locales to the download.
struct UnreadText {
  void operator<<(Eigen::Index) const {}
  static const char* str() { return ""; }
};
#define ostringstream type_identity_t<UnreadText>
#endif
#include <Eigen/SparseLU>
#undef ostringstream

namespace dispatch {

std::optional<std::vector<Vector>> solve_sparse(const std::vector<SparseEntry<double>>& matrix,
                                                std::vector<Vector> right_sides) {
  const auto size = static_cast<Eigen::Index>(right_sides.front().size());
  if (size == 0) return right_sides;
  std::vector<Eigen::Triplet<double>> triplets;
  triplets.reserve(matrix.size());
  for (const auto& [row, column, value] : matrix)
    triplets.emplace_back(static_cast<int>(row), static_cast<int>(column), value);
  Eigen::SparseMatrix<double> sparse(size, size);
  sparse.setFromTriplets(triplets.begin(), triplets.end());
  if (sparse.nonZeros() < size || !sparse.coeffs().allFinite()) return std::nullopt;
  const Eigen::SparseLU<Eigen::SparseMatrix<double>> factors(sparse);
  if (factors.info() != Eigen::Success) return std::nullopt;
  for (Vector& side : right_sides) {
    Eigen::Map<Eigen::VectorXd> view(side.data(), size);
    const Eigen::VectorXd solution = factors.solve(Eigen::VectorXd(view));
    if (!solution.allFinite()) return std::nullopt;
    view = solution;
  }
  return right_sides;
}

// As a real system of twice the size, so that the download carries one factorisation.
std::optional<std::vector<Phasors>> solve_sparse(const std::vector<SparseEntry<Complex>>& matrix,
                                                 std::vector<Phasors> right_sides) {
  std::vector<SparseEntry<double>> real;
  for (const auto& [row, column, value] : matrix) {
    real.insert(real.end(), {{2 * row, 2 * column, value.real()},
                             {2 * row, 2 * column + 1, -value.imag()},
                             {2 * row + 1, 2 * column, value.imag()},
                             {2 * row + 1, 2 * column + 1, value.real()}});
  }
  std::vector<Vector> sides;
  for (const Phasors& side : right_sides) {
    Vector& parts = sides.emplace_back();
    for (const Complex value : side) parts.insert(parts.end(), {value.real(), value.imag()});
  }
  const std::optional<std::vector<Vector>> solved = solve_sparse(real, std::move(sides));
  if (!solved) return std::nullopt;
  for (std::size_t s = 0; s < right_sides.size(); ++s) {
    for (std::size_t k = 0; k < right_sides[s].size(); ++k)
      right_sides[s][k] = {(*solved)[s][2 * k], (*solved)[s][2 * k + 1]};
  }
  return right_sides;
}

std::vector<std::size_t> cut_off_from(std::size_t start, std::size_t nodes,
                                      const std::vector<std::pair<std::size_t, std::size_t>>& links) {
  std::vector<std::vector<std::size_t>> neighbours(nodes);
  for (const auto& [from, to] : links) {
    neighbours[from].push_back(to);
    neighbours[to].push_back(from);
  }
  std::vector<bool> reached(nodes);
  for (std::vector<std::size_t> open{start}; !open.empty();) {
    const std::size_t node = open.back();
    open.pop_back();
    if (!reached[node]) open.insert(open.end(), neighbours[node].begin(), neighbours[node].end());
    reached[node] = true;
  }
  std::vector<std::size_t> rest;
  for (std::size_t node = 0; node < nodes; ++node) {
    if (!reached[node]) rest.push_back(node);
  }
  return rest;
}

}  // namespace dispatch
