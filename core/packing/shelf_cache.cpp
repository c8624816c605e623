#include "packing/shelf_cache.hpp"

#include <algorithm>
#include <cassert>

#include "model/random.hpp"

namespace hazroute {
namespace {

constexpr std::uint64_t slot_bits = 17;

}  // namespace

ShelfCache::ShelfCache(const Instance& instance, const Cargo& cargo, Work& work)
    : packer_(instance, cargo),
      work_(work),
      floor_area_(instance.vehicles.front().width.raw() * instance.vehicles.front().length.raw()),
      verdicts_(std::size_t{1} << slot_bits) {
  for (const Customer& customer : instance.customers) {
    std::int64_t area = 0;
    for (const Item& item : customer.items) {
      area = std::min(area + item.width.raw() * item.length.raw(), floor_area_ + 1);
    }
    areas_.push_back(area);
  }
}

bool ShelfCache::fits(std::span<const CustomerIndex> route) {
  work_.charge(20 + 3 * std::int64_t{count_of(route)});
  std::int64_t area = 0;
  std::uint64_t hash = 0;
  for (const CustomerIndex customer : route) {
    area += areas_[customer];
    if (area > floor_area_) return false;
    hash += scatter(static_cast<std::uint64_t>(customer) + 1);
  }
  if (area == 0) return true;

  std::uint64_t& slot = verdicts_[static_cast<std::size_t>(hash >> (64 - slot_bits))];
  if ((slot ^ hash) > 1) {
    slot = (hash & ~std::uint64_t{1}) | (packer_.pack(route) ? 1U : 0U);
    work_.charge(packer_.ticks());
  }
  return (slot & 1U) != 0;
}

Layout ShelfCache::layout(std::span<const CustomerIndex> route) {
  [[maybe_unused]] const bool packed = packer_.pack(route);
  assert(packed);
  work_.charge(packer_.ticks());
  return packer_.layout();
}

}  // namespace hazroute
