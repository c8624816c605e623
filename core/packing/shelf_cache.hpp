// The shelf packer as routing sees it: its verdicts, remembered by customer set.
#pragma once

#include <vector>

#include "model/work.hpp"
#include "packing/packer.hpp"
#include "packing/shelf_packer.hpp"

namespace hazroute {

class ShelfCache final : public Packer {
 public:
  // All three must outlive it. There must be one type of vehicle.
  ShelfCache(const Instance& instance, const Cargo& cargo, Work& work);

  bool fits(std::span<const CustomerIndex> route) override;
  Layout layout(std::span<const CustomerIndex> route) override;

 private:
  ShelfPacker packer_;
  Work& work_;
  std::int64_t floor_area_;
  std::vector<std::int64_t> areas_;  // Per customer, capped just above the floor's.
  // A set's hash chooses its slot, which keeps that hash with the verdict in its lowest bit.
  std::vector<std::uint64_t> verdicts_;
};

}  // namespace hazroute
