#include "packing/cache/load_summary.hpp"

#include <algorithm>

namespace hazroute {
namespace {

using Bounds = std::array<std::int32_t, LoadSummary::bound_count>;
using Areas = std::array<std::int32_t, dual_feasible_bounds>;

// Random loads that nearly fill the floor, measured by every bound. Loads of many items pass them all.
std::vector<Areas> sample_loads(const Grid& grid, std::int32_t customers) {
  const std::int32_t samples = std::min(96, 8 * customers);
  constexpr std::int32_t most_pieces = 40;
  Random random(0);
  std::vector<Areas> loads;
  std::vector<Piece> pieces;
  for (std::int32_t sample = 0; sample < samples; ++sample) {
    pieces.clear();
    std::int64_t area = 0;
    for (std::int32_t draw = 0; draw < most_pieces && area < grid.area() / 5 * 4; ++draw) {
      for (const Piece& piece : grid.pieces_of(random.below(customers))) {
        if (area + area_of(piece) > grid.area() || !grid.can_stand(piece)) break;
        area += area_of(piece);
        pieces.push_back(piece);
      }
    }
    if (2 * area < grid.area() || count_of(pieces) > most_pieces) continue;
    Areas& areas = loads.emplace_back();
    for (const Piece& piece : pieces) {
      const RescaledPiece rescaled(grid, piece);
      for (std::int32_t bound = 0; bound < dual_feasible_bounds; ++bound)
        areas[bound] += rescaled.area(bound);
    }
  }
  return loads;
}

// One after another, the bound that adds most to what the chosen ones say of the samples.
Bounds sharpest_bounds(const std::vector<Areas>& loads) {
  Bounds chosen{};
  std::vector<std::int32_t> greatest(loads.size());
  for (std::int32_t& choice : chosen) {
    Areas gains{};
    for (std::int32_t load = 0; load < count_of(loads); ++load) {
      for (std::int32_t bound = 0; bound < dual_feasible_bounds; ++bound) {
        gains[bound] += std::max(0, std::min(loads[load][bound], whole_floor * 11 / 10) - greatest[load]);
      }
    }
    choice = static_cast<std::int32_t>(std::max_element(gains.begin(), gains.end()) - gains.begin());
    for (std::int32_t load = 0; load < count_of(loads); ++load) {
      greatest[load] = std::max(greatest[load], loads[load][choice]);
    }
  }
  return chosen;
}

float share(std::int32_t size, std::int32_t side) {
  return static_cast<float>(size) / static_cast<float>(std::max(side, 1));
}

void add_traits(const Grid& grid, const Piece& piece, LoadSummary& load) {
  const bool turned = piece.turnable && piece.width > piece.length;
  const float width = share(across(piece, turned), grid.width());
  const float length = share(along(piece, turned), grid.length());
  const float area = width * length;
  load.traits[LoadSummary::items] += 1;
  load.traits[LoadSummary::widths] += width;
  load.traits[LoadSummary::lengths] += length;
  load.traits[LoadSummary::squared_widths] += width * width;
  load.traits[LoadSummary::squared_lengths] += length * length;
  load.traits[LoadSummary::squared_areas] += area * area;
  load.traits[LoadSummary::small_areas] += std::max(0.0F, std::min(area, 0.06F - area));
}

void add_hazard(const Grid& grid, const Piece& piece, LoadSummary& load) {
  if (piece.hazard == 0) return;
  const std::int32_t hazards = grid.cargo().hazard_count();
  const std::int32_t per_group = (hazards - 2) / LoadSummary::hazard_groups + 1;
  const float size = 0.3F + share(piece.width, grid.width()) + share(piece.length, grid.length());
  if (piece.hazard < 64) load.hazards |= std::uint64_t{1} << piece.hazard;
  load.exposure[(piece.hazard - 1) % LoadSummary::hazard_groups] += size;
  for (std::int32_t other = 1; other < hazards; ++other) {
    if (grid.cargo().between_hazards(piece.hazard, other).total) {
      if (other < 64) load.excluded |= std::uint64_t{1} << other;
    } else {
      const float gap = std::min(1.0F, share(grid.gap(piece.hazard, other), grid.width()));
      load.threat[(other - 1) % LoadSummary::hazard_groups] += size * gap / static_cast<float>(per_group);
    }
  }
}

}  // namespace

LoadGauge::LoadGauge(const Grid& grid, std::int32_t customers)
    : grid_(&grid), customers_(customers), floor_area_(grid.area()), ordered_(grid.ordered()) {
  const Bounds bounds = grid.pieces().empty() ? Bounds{} : sharpest_bounds(sample_loads(grid, customers));
  if (ordered_ && grid.cargo().hazard_count() > 1) leading_hazards_.resize(customers + 1);
  for (CustomerIndex customer = 0; customer < customers; ++customer) {
    LoadSummary& load = customers_[customer];
    load.traits[LoadSummary::stops] = grid.pieces_of(customer).empty() ? 0 : 1;
    for (const Piece& piece : grid.pieces_of(customer)) {
      load.key += scatter(0x9e3779b97f4a7c15ULL * static_cast<std::uint64_t>(piece.kind + 1));
      load.area =
          grid.can_stand(piece) ? std::min(load.area + area_of(piece), floor_area_ + 1) : floor_area_ + 1;
      if (load.area > floor_area_) break;
      const RescaledPiece rescaled(grid, piece);
      for (std::int32_t lane = 0; lane < LoadSummary::bound_count; ++lane) {
        load.bounds[lane] = static_cast<std::uint16_t>(
            std::min(load.bounds[lane] + rescaled.area(bounds[lane]), whole_floor + 1));
      }
      add_traits(grid, piece, load);
      add_hazard(grid, piece, load);
      if (!leading_hazards_.empty() && leading_hazards_[customer] == 0)
        leading_hazards_[customer] = piece.hazard;
    }
  }
}

bool LoadGauge::summarise(std::span<const CustomerIndex> route, LoadSummary& load) const {
  load = {};
  const CustomerIndex depot = count_of(customers_);
  CustomerIndex before = depot;
  for (const CustomerIndex customer : route) {
    if (!add(load, before, customer, depot)) return false;
    before = customer;
  }
  return true;
}

}  // namespace hazroute
