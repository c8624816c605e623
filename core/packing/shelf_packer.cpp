#include "packing/shelf_packer.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "packing/box_geometry.hpp"
#include "packing/class_order.hpp"

namespace hazroute {

ShelfPacker::ShelfPacker(const Instance& instance, const Cargo& cargo, TypeIndex type)
    : instance_(instance),
      cargo_(cargo),
      shelves_(instance.vehicles[type].width, instance.vehicles[type].length),
      class_ranks_(instance.classes.size()) {}

bool ShelfPacker::pack(std::span<const CustomerIndex> customers, LoadingStory* story) {
  line_up(customers, story);
  shelves_.clear();
  for (placed_ = 0; placed_ < count_of(pieces_); ++placed_) {
    LoadingStep* step = story != nullptr ? &story->steps.emplace_back() : nullptr;
    const bool placed = place_next(step);
    if (step != nullptr) {
      const Piece& piece = pieces_[placed_];
      step->placement = {piece.item->customer, piece.item->item, piece.box.x, piece.box.y, false};
      step->placed = placed;
      step->zones = zones_;
      step->fixed_shelf_lines = shelves_.fixed_lines();
      if (placed) step->temporary_shelf_line = shelves_.temporary_line();
    }
    if (!placed) return false;
  }
  return true;
}

Layout ShelfPacker::layout() const {
  Layout layout;
  layout.reserve(placed_);
  for (const Piece& piece : std::span(pieces_).first(placed_)) {
    layout.push_back({piece.item->customer, piece.item->item, piece.box.x, piece.box.y, false});
  }
  return layout;
}

void ShelfPacker::line_up(std::span<const CustomerIndex> customers, LoadingStory* story) {
  pieces_.clear();
  std::vector<ClassIndex> order;
  for (const CustomerIndex customer : customers) {
    for (const CargoItem& item : cargo_.items_of(customer)) {
      pieces_.push_back({&item, 0, {}});
      for (const ClassIndex own : classes_of(item)) order.push_back(own);
    }
  }
  order = class_order(cargo_.conflicts(), std::move(order));
  for (std::int32_t rank = 0; rank < count_of(order); ++rank) class_ranks_[order[rank]] = rank;
  // An item goes with the earliest of its classes; one without a class goes last.
  for (Piece& piece : pieces_) {
    piece.class_rank = count_of(order);
    for (const ClassIndex own : classes_of(*piece.item)) {
      piece.class_rank = std::min(piece.class_rank, class_ranks_[own]);
    }
  }
  // The items lie in one array, so their addresses follow their numbers.
  std::sort(pieces_.begin(), pieces_.end(), [](const Piece& a, const Piece& b) {
    return std::tie(a.class_rank, b.item->length, b.item->width, a.item) <
           std::tie(b.class_rank, a.item->length, a.item->width, b.item);
  });
  ticks_ = 50 + 50 * std::int64_t{count_of(pieces_)} + 10 * std::int64_t{count_of(order)} * count_of(order);
  if (story != nullptr) *story = {true, std::move(order), {}};
}

bool ShelfPacker::place_next(LoadingStep* step) {
  const CargoItem& item = *pieces_[placed_].item;
  const std::int32_t usable = shelves_.usable();
  ticks_ += 30 + 5 * usable;
  if (!find_zones(item)) return false;
  if (step != nullptr) {
    step->available.assign(shelves_.available().begin(), shelves_.available().begin() + usable);
  }
  for (std::int32_t rectangle = 0; rectangle < usable; ++rectangle) {
    if (place_within(rectangle, step)) return true;
  }

  shelves_.open_shelf();
  if (step != nullptr) {
    step->opens_shelf = true;
    // The first `usable` rectangles survive the clipping, so the new shelf has the next index.
    if (!boxes::is_empty(shelves_.available().back())) step->available.push_back(shelves_.available().back());
  }
  return place_within(usable, step);
}

bool ShelfPacker::find_zones(const CargoItem& item) {
  zones_.clear();
  if (item.hazard == 0) return true;
  ticks_ += 3 * std::int64_t{placed_};
  for (std::int32_t earlier = 0; earlier < placed_; ++earlier) {
    const Separation rule = cargo_.between(item, *pieces_[earlier].item);
    if (rule.total) return false;
    if (is_conflict(rule))
      zones_.push_back({earlier, rule.gap, boxes::grown(pieces_[earlier].box, rule.gap)});
  }
  return true;
}

// Sweeps a row from the left, jumping past each zone in the way. Those zones bar every later row too until
// the first of them ends, so that is the next row to try.
bool ShelfPacker::place_within(std::int32_t rectangle, LoadingStep* step) {
  const Box within = shelves_.available()[rectangle];
  Piece& piece = pieces_[placed_];
  Box box{within.x, within.y, piece.item->width, piece.item->length};
  Length next_row = boxes::y_end(within);
  while (boxes::contains(within, box)) {
    ticks_ += 2 * std::int64_t{count_of(zones_)};
    const auto zone = std::find_if(zones_.begin(), zones_.end(),
                                   [&](const ConflictZone& one) { return boxes::overlap(one.box, box); });
    if (zone == zones_.end()) {
      piece.box = box;
      shelves_.use(rectangle, box);
      if (step != nullptr) step->chosen = rectangle;
      return true;
    }
    if (step != nullptr) step->refusals.push_back(refusal(box, *zone));
    next_row = std::min(next_row, boxes::y_end(zone->box));
    box.x = boxes::x_end(zone->box);
    if (boxes::x_end(box) > boxes::x_end(within)) {
      box.x = within.x;
      box.y = std::exchange(next_row, boxes::y_end(within));
    }
  }
  return false;
}

Refusal ShelfPacker::refusal(const Box& box, const ConflictZone& zone) const {
  const Piece& other = pieces_[zone.around_step];
  Refusal refusal{box, zone.around_step, 0, 0, zone.gap, boxes::gap_between(box, other.box)};
  for (const ClassIndex own_class : classes_of(*pieces_[placed_].item)) {
    for (const ClassIndex other_class : classes_of(*other.item)) {
      if (cargo_.conflicts().between(own_class, other_class).gap != zone.gap) continue;
      refusal.own_class = own_class;
      refusal.other_class = other_class;
      return refusal;
    }
  }
  return refusal;
}

const std::vector<ClassIndex>& ShelfPacker::classes_of(const CargoItem& item) const {
  return instance_.customers[item.customer].items[item.item].classes;
}

}  // namespace hazroute
