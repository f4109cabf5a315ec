#include "model/ordering.hpp"

#include <algorithm>
#include <numeric>

namespace dispatch {

std::vector<std::size_t> ascending_order(const Vector& keys) {
  std::vector<std::size_t> order(keys.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return keys[a] < keys[b]; });
  return order;
}

}  // namespace dispatch
