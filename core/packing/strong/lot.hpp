// The items of one vehicle as the strong packer sees them: whole numbers of the cargo's common divisor.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "hazards/cargo.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

struct Piece {
  std::int32_t width = 0;
  std::int32_t length = 0;
  std::int32_t hazard = 0;
  // With an unloading order, no piece stands between the door and one of a higher tier. Else all are 0.
  std::int32_t tier = 0;
  bool turnable = false;
  std::int32_t item = 0;  // Index into Cargo::items.
  // Items of one kind can take each other's place in any load. With an unloading order each is its own kind.
  std::int32_t kind = 0;
};

inline std::int64_t area_of(const Piece& piece) { return std::int64_t{piece.width} * piece.length; }
inline std::int32_t across(const Piece& piece, bool turned) { return turned ? piece.length : piece.width; }
inline std::int32_t along(const Piece& piece, bool turned) { return turned ? piece.width : piece.length; }
// Swapping two such pieces changes nothing.
inline bool alike(const Piece& a, const Piece& b) {
  return a.width == b.width && a.length == b.length && a.hazard == b.hazard && a.tier == b.tier &&
         a.turnable == b.turnable;
}

struct Spot {
  std::int32_t x = 0;
  std::int32_t y = 0;
  bool turned = false;
};

// One for each piece of a lot, in its order.
using Spots = std::vector<Spot>;

// Every position is a sum of sizes and gaps, so dividing them by their common divisor loses nothing, and a
// floor in millimetres costs no more than the same floor in decimetres.
class Grid {
 public:
  // A packer that breaks ties by item number may pack one load and fail on its equal.
  enum class Kinds : std::uint8_t { by_shape, one_for_each_item };

  // The cargo must outlive it.
  Grid(const Instance& instance, const Cargo& cargo, TypeIndex type = 0, Kinds kinds = Kinds::by_shape);

  [[nodiscard]] TypeIndex type() const { return type_; }
  [[nodiscard]] std::int32_t width() const { return width_; }
  [[nodiscard]] std::int32_t length() const { return length_; }
  [[nodiscard]] std::int64_t area() const { return std::int64_t{width_} * length_; }
  [[nodiscard]] bool ordered() const { return ordered_; }
  [[nodiscard]] const Cargo& cargo() const { return *cargo_; }

  // At most the floor's longer side; a total conflict is a gap of that size.
  [[nodiscard]] std::int32_t gap(std::int32_t hazard, std::int32_t other) const {
    return gaps_[hazard * cargo_->hazard_count() + other];
  }
  [[nodiscard]] std::span<const Piece> pieces() const { return pieces_; }
  [[nodiscard]] std::span<const Piece> pieces_of(CustomerIndex customer) const {
    return std::span(pieces_).subspan(cargo_->first_item(customer), cargo_->items_of(customer).size());
  }
  [[nodiscard]] bool can_stand(const Piece& piece, bool turned) const {
    return (!turned || piece.turnable) && across(piece, turned) <= width_ && along(piece, turned) <= length_;
  }
  [[nodiscard]] bool can_stand(const Piece& piece) const {
    return can_stand(piece, false) || can_stand(piece, true);
  }
  // The tier of a route's stop, both counted from 0.
  [[nodiscard]] std::int32_t tier(std::int32_t stop, std::int32_t stops) const {
    if (!ordered_) return 0;
    return collects_ ? stop : stops - 1 - stop;
  }

  [[nodiscard]] Placement placement(const Piece& piece, Spot spot) const;
  // Rounds towards the origin, which keeps a valid load valid.
  [[nodiscard]] Spot spot(const Placement& placement) const;

 private:
  const Cargo* cargo_;
  TypeIndex type_;
  std::int64_t step_ = 0;
  std::int32_t width_ = 0;
  std::int32_t length_ = 0;
  bool ordered_;
  bool collects_;
  std::vector<Piece> pieces_;
  std::vector<std::int32_t> gaps_;
};

class Lot {
 public:
  explicit Lot(const Grid& grid) : grid_(&grid) {}

  // The pieces come sorted by kind, so routes with the same goods make the same lot.
  void assign(std::span<const CustomerIndex> route);
  // The lot of the route driven backwards, whose layouts are the mirror images.
  void reverse_tiers();
  // Only the pieces that cannot stand otherwise stay turnable.
  void forbid_turning();

  [[nodiscard]] const Grid& grid() const { return *grid_; }
  [[nodiscard]] std::int32_t size() const { return count_of(pieces_); }
  [[nodiscard]] const Piece& operator[](std::int32_t index) const { return pieces_[index]; }
  [[nodiscard]] std::span<const Piece> pieces() const { return pieces_; }
  [[nodiscard]] std::int32_t gap(std::int32_t a, std::int32_t b) const {
    return grid_->gap(pieces_[a].hazard, pieces_[b].hazard);
  }
  [[nodiscard]] std::int32_t widest_gap() const { return widest_gap_; }
  [[nodiscard]] std::int32_t top_tier() const { return top_tier_; }
  [[nodiscard]] bool can_stand(std::int32_t index, bool turned) const {
    return grid_->can_stand(pieces_[index], turned);
  }

 private:
  void find_widest_gap();

  const Grid* grid_;
  std::vector<Piece> pieces_;
  std::vector<std::int32_t> hazards_;
  std::int32_t widest_gap_ = 0;
  std::int32_t top_tier_ = 0;
};

}  // namespace hazroute
