// One stable sort for all types, since each instance of std::stable_sort adds 2 KB to the page.
#pragma once

#include <utility>
#include <vector>

#include "model/interval.hpp"

namespace dispatch {

// The indices of the keys, from the least up. Equal keys keep their order.
std::vector<std::size_t> ascending_order(const Vector& keys);

template <typename Item, typename Key>
void sort_by(std::vector<Item>& items, Key key) {
  Vector keys;
  for (const Item& item : items) keys.push_back(static_cast<double>(key(item)));
  std::vector<Item> sorted;
  for (const std::size_t k : ascending_order(keys)) sorted.push_back(std::move(items[k]));
  items = std::move(sorted);
}

}  // namespace dispatch
