// The first two items of an instance on one floor, to be moved by hand and measured in several ways.
#pragma once

#include <array>
#include <memory>

#include "drawing/floor_frame.hpp"
#include "model/box.hpp"

namespace hazroute::web::lessons {

struct TwoItemsView {
  std::array<Length, 4> corners{};  // x and y of the first item, then of the second.
  bool euclidean = false;           // Draws the Euclidean zone within the square one.
  bool corner_line = false;         // Draws the distance between the corners.
  bool operator==(const TwoItemsView&) const = default;
};

bool has_two_items(const Instance& instance);

class TwoItems {
 public:
  // The instance must have two items.
  TwoItems(std::shared_ptr<const Instance> instance, const TwoItemsView& view);

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] const Route& route() const { return route_; }
  [[nodiscard]] Box box(std::int32_t which) const { return box_of(*instance_, route_.placements[which]); }
  [[nodiscard]] TwoItemsView view() const;

  // Items stand on a grid of this pitch, and within the floor.
  [[nodiscard]] Length pitch() const;
  void move(std::int32_t which, drawing::FloorPoint corner);

  [[nodiscard]] Length needed() const { return needed_; }
  // Between the edges; 0 where the items overlap in that direction.
  [[nodiscard]] Length gap_across() const;
  [[nodiscard]] Length gap_along() const;
  [[nodiscard]] Length gap() const;  // d∞
  [[nodiscard]] double euclidean_gap() const;
  // d∞ between the corners nearest the origin.
  [[nodiscard]] Length corner_distance() const;
  [[nodiscard]] bool overlap() const;
  // The plan checker's verdict on these two.
  [[nodiscard]] bool allowed() const;

  bool euclidean = false;
  bool corner_line = false;
  bool held = false;  // One is being dragged.

 private:
  void put(std::int32_t which, drawing::FloorPoint corner);

  std::shared_ptr<const Instance> instance_;
  Route route_;
  Length needed_;
};

}  // namespace hazroute::web::lessons
