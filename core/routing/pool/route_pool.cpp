#include "routing/pool/route_pool.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "model/random.hpp"

namespace hazroute {

void RoutePool::add(std::span<const CustomerIndex> route, Cost cost, double plan_value, TypeIndex type) {
  if (count_of(customers_) > most_customers_) forget_the_worse_half();
  if (2 * entries_.size() >= slots_.size()) index();
  std::uint64_t key = 0x9e3779b97f4a7c15ULL * static_cast<std::uint64_t>(type);
  for (const CustomerIndex customer : route) key += scatter(static_cast<std::uint64_t>(customer) + 1);
  std::int32_t& slot = slot_of(key);
  if (slot < 0) {
    slot = count_of(entries_);
    entries_.push_back({key, cost, plan_value, count_of(customers_), count_of(route), type});
    customers_.insert(customers_.end(), route.begin(), route.end());
    return;
  }
  Entry& entry = entries_[slot];
  entry.plan_value = std::min(entry.plan_value, plan_value);
  if (cost >= entry.cost) return;
  entry.cost = cost;
  std::copy(route.begin(), route.end(), customers_.begin() + entry.first);
}

std::int32_t& RoutePool::slot_of(std::uint64_t key) {
  const std::size_t mask = slots_.size() - 1;
  auto slot = static_cast<std::size_t>(key >> 32U) & mask;
  while (slots_[slot] >= 0 && entries_[slots_[slot]].key != key) slot = (slot + 1) & mask;
  return slots_[slot];
}

void RoutePool::index() {
  std::size_t size = 64;
  while (size < 3 * entries_.size()) size *= 2;
  slots_.assign(size, -1);
  for (std::int32_t entry = 0; entry < count_of(entries_); ++entry) slot_of(entries_[entry].key) = entry;
}

void RoutePool::forget_the_worse_half() {
  std::sort(entries_.begin(), entries_.end(), [](const Entry& a, const Entry& b) {
    return std::tie(a.plan_value, a.first) < std::tie(b.plan_value, b.first);
  });
  entries_.resize(entries_.size() / 2);
  Tour kept;
  for (Entry& entry : entries_) {
    const std::span<const CustomerIndex> customers = route(entry);
    entry.first = count_of(kept);
    kept.insert(kept.end(), customers.begin(), customers.end());
  }
  customers_ = std::move(kept);
  index();
}

}  // namespace hazroute
