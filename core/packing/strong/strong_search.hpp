// The strong packer's means, from cheap to dear: rows, bounds, the skyline, shelves, the search over orders,
// exact search.
#pragma once

#include "packing/load_search.hpp"
#include "packing/shelf_packer.hpp"
#include "packing/strong/order_search.hpp"
#include "packing/strong/rows.hpp"
#include "packing/strong/skyline.hpp"

namespace hazroute {

class StrongSearch final : public LoadSearch {
 public:
  // All must outlive it.
  StrongSearch(const Instance& instance, const Grid& grid, Random& random, Work& work);

  void begin(std::span<const CustomerIndex> route, const Lot& lot) override;
  Verdict attempt(std::int32_t number, Spots& spots) override;
  [[nodiscard]] float least_left_out() const override {
    return std::min(left_out_by_skyline_, searching_ ? orders_.least_left_out() : 1);
  }

  Layout layout(std::span<const CustomerIndex> route, const Lot& lot, Spots spots) override;
  [[nodiscard]] bool takes_any_layout() const override { return true; }
  [[nodiscard]] std::int32_t sure_items() const override { return sure_items_; }

 private:
  Verdict first_look(Spots& spots);
  bool fits_unturned(std::int32_t attempt, Spots& spots);
  bool fits_skyline(std::int32_t tries, Spots& spots);

  Work* work_;
  OrderSearch orders_;
  RowPacker rows_;
  SkylinePacker skyline_;
  ShelfPacker shelves_;
  std::int32_t sure_items_;
  const Lot* lot_ = nullptr;
  std::span<const CustomerIndex> route_;
  bool searching_ = false;
  float left_out_by_skyline_ = 1;
};

}  // namespace hazroute
