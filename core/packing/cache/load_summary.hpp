// What can be said of a load by adding up numbers of its customers, in constant time for each.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "model/random.hpp"
#include "packing/strong/dual_feasible.hpp"
#include "packing/strong/lot.hpp"

namespace hazroute {

struct LoadSummary {
  static constexpr std::int32_t bound_count = 16;
  static constexpr std::int32_t hazard_groups = 8;
  // Sums over the items. Sizes are shares of the floor's.
  enum Trait : std::uint8_t {
    items,
    stops,
    widths,
    lengths,
    squared_widths,
    squared_lengths,
    squared_areas,
    small_areas,
    trait_count
  };

  std::uint64_t key = 0;  // Loads with one key have the same layouts.
  std::int64_t area = 0;
  std::uint64_t hazards = 0;                        // One bit for each of the first 64.
  std::uint64_t excluded = 0;                       // The hazards in total conflict with those.
  std::array<std::uint16_t, bound_count> bounds{};  // In parts of `whole_floor`.
  std::array<float, trait_count> traits{};
  // By group of hazards: how much of it there is, and how much room the load's items deny it.
  std::array<float, hazard_groups> exposure{};
  std::array<float, hazard_groups> threat{};
  // With an unloading order: the safety distances between the goods of consecutive stops, in lengths of the
  // floor.
  float gaps_in_order = 0;
};

class LoadGauge {
 public:
  // The grid must outlive it.
  LoadGauge(const Grid& grid, std::int32_t customers);

  [[nodiscard]] const LoadSummary& of(CustomerIndex customer) const { return customers_[customer]; }
  [[nodiscard]] std::int64_t floor_area() const { return floor_area_; }
  [[nodiscard]] bool ordered() const { return ordered_; }

  // Adds a stop between two others, or the depot, to a load that is not impossible. False proves that the new
  // load is, and leaves its summary meaningless.
  bool add(LoadSummary& load, CustomerIndex before, CustomerIndex customer, CustomerIndex after) const {
    const LoadSummary& part = customers_[customer];
    load.area += part.area;
    if (load.area > floor_area_ || (load.hazards & part.excluded) != 0) return false;
    load.hazards |= part.hazards;
    load.excluded |= part.excluded;
    load.key += ordered_ ? link(before, customer) + link(customer, after) - link(before, after) : part.key;
    if (!leading_hazards_.empty())
      load.gaps_in_order += gap(before, customer) + gap(customer, after) - gap(before, after);
    add_lanes(load.bounds, part.bounds);
    add_lanes(load.traits, part.traits);
    add_lanes(load.exposure, part.exposure);
    add_lanes(load.threat, part.threat);
    return greatest_bound(load) <= whole_floor;
  }
  // False proves the load impossible.
  bool summarise(std::span<const CustomerIndex> route, LoadSummary& load) const;

  static std::uint16_t greatest_bound(const LoadSummary& load) {
    std::uint16_t greatest = 0;
    for (const std::uint16_t bound : load.bounds) greatest = bound > greatest ? bound : greatest;
    return greatest;
  }

 private:
  template <typename Lanes>
  static void add_lanes(Lanes& sum, const Lanes& part) {
    for (std::size_t lane = 0; lane < sum.size(); ++lane) sum[lane] += part[lane];
  }
  // With an unloading order, the key is made of the pairs of neighbours: the same for a route driven
  // backwards.
  static std::uint64_t link(CustomerIndex a, CustomerIndex b) {
    return a == b ? 0
                  : scatter(static_cast<std::uint64_t>(a + 1) * static_cast<std::uint64_t>(b + 1) << 32U |
                            static_cast<std::uint64_t>(a + b));
  }

  [[nodiscard]] float gap(CustomerIndex a, CustomerIndex b) const {
    return static_cast<float>(grid_->gap(leading_hazards_[a], leading_hazards_[b])) /
           static_cast<float>(std::max(grid_->length(), 1));
  }

  const Grid* grid_;
  std::vector<LoadSummary> customers_;
  // Of each place's first hazardous piece; empty without an unloading order or without hazards.
  std::vector<std::int32_t> leading_hazards_;
  std::int64_t floor_area_;
  bool ordered_;
};

}  // namespace hazroute
