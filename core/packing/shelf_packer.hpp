// The modified Shelf Heuristic Fill-Dynamic (SHF-D) of the paper's section 3.5.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "packing/loading_story.hpp"
#include "packing/shelves.hpp"

namespace hazroute {

// It never turns an item and knows no unloading order. The result depends on the set of customers alone.
class ShelfPacker {
 public:
  // Both must outlive it.
  ShelfPacker(const Instance& instance, const Cargo& cargo, TypeIndex type = 0);

  // With a story, it also writes down every step.
  bool pack(std::span<const CustomerIndex> customers, LoadingStory* story = nullptr);

  // Of the last `pack`: what it placed, and its work.
  [[nodiscard]] Layout layout() const;
  [[nodiscard]] std::int64_t ticks() const { return ticks_; }

 private:
  struct Piece {
    const CargoItem* item = nullptr;
    std::int32_t class_rank = 0;
    Box box{};
  };

  void line_up(std::span<const CustomerIndex> customers, LoadingStory* story);
  bool place_next(LoadingStep* step);
  // False if a placed item is in total conflict with this one.
  bool find_zones(const CargoItem& item);
  bool place_within(std::int32_t rectangle, LoadingStep* step);
  [[nodiscard]] Refusal refusal(const Box& box, const ConflictZone& zone) const;
  [[nodiscard]] const std::vector<ClassIndex>& classes_of(const CargoItem& item) const;

  const Instance& instance_;
  const Cargo& cargo_;
  Shelves shelves_;
  std::vector<Piece> pieces_;  // In the order of placement.
  std::int32_t placed_ = 0;
  std::vector<ConflictZone> zones_;
  std::vector<std::int32_t> class_ranks_;
  std::int64_t ticks_ = 0;
};

}  // namespace hazroute
