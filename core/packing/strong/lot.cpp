#include "packing/strong/lot.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

namespace hazroute {
namespace {

std::int64_t common_divisor(const Cargo& cargo) {
  std::int64_t divisor = 0;
  for (const CargoItem& item : cargo.items()) {
    divisor = std::gcd(divisor, std::gcd(item.width.raw(), item.length.raw()));
  }
  for (std::int32_t a = 0; a < cargo.hazard_count(); ++a) {
    for (std::int32_t b = 0; b <= a; ++b) {
      const Separation separation = cargo.between_hazards(a, b);
      if (!separation.total) divisor = std::gcd(divisor, separation.gap.raw());
    }
  }
  return std::max<std::int64_t>(divisor, 1);
}

}  // namespace

Grid::Grid(const Instance& instance, const Cargo& cargo, TypeIndex type, Kinds kinds)
    : cargo_(&cargo),
      type_(type),
      step_(common_divisor(cargo)),
      ordered_(instance.unloading_order && !cargo.items().empty()),
      collects_(instance.service == Service::collection) {
  const auto steps = [this](Length length) { return static_cast<std::int32_t>(length.raw() / step_); };
  width_ = steps(instance.vehicles[type].width);
  length_ = steps(instance.vehicles[type].length);
  std::map<std::tuple<std::int32_t, std::int32_t, std::int32_t, bool>, std::int32_t> kind_of;
  for (const CargoItem& item : cargo.items()) {
    Piece piece{steps(item.width), steps(item.length), item.hazard, 0, item.turnable, count_of(pieces_)};
    const std::tuple shape(piece.width, piece.length, piece.hazard, piece.turnable);
    piece.kind = ordered_ || kinds == Kinds::one_for_each_item
                     ? piece.item
                     : kind_of.emplace(shape, piece.item).first->second;
    pieces_.push_back(piece);
  }
  const std::int32_t side = std::max({width_, length_, 1});
  for (std::int32_t a = 0; a < cargo.hazard_count(); ++a) {
    for (std::int32_t b = 0; b < cargo.hazard_count(); ++b) {
      const Separation separation = cargo.between_hazards(a, b);
      gaps_.push_back(separation.total ? side : std::min(side, steps(separation.gap)));
    }
  }
}

Placement Grid::placement(const Piece& piece, Spot spot) const {
  const CargoItem& item = cargo_->items()[piece.item];
  return {item.customer, item.item, Length(spot.x * step_), Length(spot.y * step_), spot.turned};
}

Spot Grid::spot(const Placement& placement) const {
  const bool turnable = cargo_->items_of(placement.customer)[placement.item].turnable;
  return {static_cast<std::int32_t>(placement.x.raw() / step_),
          static_cast<std::int32_t>(placement.y.raw() / step_), placement.rotated && turnable};
}

void Lot::assign(std::span<const CustomerIndex> route) {
  pieces_.clear();
  const std::int32_t stops = count_of(route);
  for (std::int32_t stop = 0; stop < stops; ++stop) {
    for (const Piece& piece : grid_->pieces_of(route[stop])) {
      pieces_.push_back(piece);
      pieces_.back().tier = grid_->tier(stop, stops);
    }
  }
  std::sort(pieces_.begin(), pieces_.end(), [](const Piece& a, const Piece& b) {
    return std::tie(a.kind, a.item) < std::tie(b.kind, b.item);
  });
  top_tier_ = grid_->ordered() ? std::max(stops - 1, 0) : 0;
  find_widest_gap();
}

void Lot::reverse_tiers() {
  for (Piece& piece : pieces_) piece.tier = top_tier_ - piece.tier;
}

void Lot::forbid_turning() {
  for (Piece& piece : pieces_) piece.turnable = !grid_->can_stand(piece, false);
}

void Lot::find_widest_gap() {
  widest_gap_ = 0;
  hazards_.clear();
  for (const Piece& piece : pieces_) {
    if (piece.hazard == 0) continue;
    bool known = false;
    for (const std::int32_t hazard : hazards_) {
      widest_gap_ = std::max(widest_gap_, grid_->gap(piece.hazard, hazard));
      known = known || hazard == piece.hazard;
    }
    if (!known) hazards_.push_back(piece.hazard);
  }
}

}  // namespace hazroute
