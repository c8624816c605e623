#include "packing/strong/list_floor.hpp"

#include <algorithm>

namespace hazroute {
namespace {

// An insertion sort's step: the lists are nearly in order already.
template <typename Value, typename Key>
void add_in_order(std::vector<Value>& values, const Value& value, Key key) {
  values.push_back(value);
  auto place = values.end() - 1;
  for (; place != values.begin() && key(*(place - 1)) > key(value); --place) *place = *(place - 1);
  *place = value;
}

}  // namespace

void ListFloor::put(std::int32_t piece, Spot spot) {
  add_in_order(standing_, {piece, spot}, [](const Standing& one) { return one.spot.y; });
}

std::int64_t ListFloor::find(std::int32_t piece, bool turned, Contact& best) {
  const Piece& sizes = (*lot_)[piece];
  const Shape shape{across(sizes, turned), along(sizes, turned), turned, sizes.tier == lot_->top_tier()};
  list_obstacles(piece, shape);
  const std::int32_t last = lot_->grid().width() - shape.width;
  columns_.assign({0, last});
  for (const Obstacle& obstacle : obstacles_) {
    if (obstacle.left > 0 && obstacle.left < last) columns_.push_back(obstacle.left);
    if (obstacle.right > 0 && obstacle.right < last) columns_.push_back(obstacle.right);
  }
  std::sort(columns_.begin(), columns_.end());
  columns_.erase(std::unique(columns_.begin(), columns_.end()), columns_.end());
  ticks_ = 100 + std::int64_t{count_of(obstacles_)} * (20 + 3 * count_of(columns_));
  for (const std::int32_t x : columns_) search_column(x, shape, best);
  return ticks_;
}

void ListFloor::list_obstacles(std::int32_t piece, const Shape& shape) {
  obstacles_.clear();
  const auto add = [this](const Obstacle& obstacle) {
    add_in_order(obstacles_, obstacle, [](const Obstacle& one) { return one.front; });
  };
  for (const Standing& other : standing_) {
    const Piece& sizes = (*lot_)[other.piece];
    const Obstacle bare{other.spot.x - shape.width, other.spot.x + across(sizes, other.spot.turned),
                        other.spot.y - shape.length, other.spot.y + along(sizes, other.spot.turned)};
    const std::int32_t gap = lot_->gap(piece, other.piece);
    add({bare.left - gap, bare.right + gap, bare.front - gap, bare.back + gap});
    const std::int32_t tier = (*lot_)[piece].tier;
    if (tier > sizes.tier) add({bare.left, bare.right, -1, bare.back, false});
    if (tier < sizes.tier) add({bare.left, bare.right, bare.front, lot_->grid().length(), false});
  }
}

void ListFloor::search_column(std::int32_t x, const Shape& shape, Contact& best) {
  near_.clear();
  for (const Obstacle& obstacle : obstacles_) {
    if (obstacle.left <= x && x <= obstacle.right) near_.push_back(obstacle);
  }
  const std::int32_t last = lot_->grid().length() - shape.length;
  const auto try_stretch = [&](std::int32_t from, std::int32_t to) {
    if (from > to) return;
    judge({x, from, shape.turned}, shape, best);
    if (from < to && shape.leans_on_door) judge({x, to, shape.turned}, shape, best);
  };
  std::int32_t free_from = 0;
  for (const Obstacle& obstacle : near_) {
    if (obstacle.left == x || obstacle.right == x) continue;
    try_stretch(free_from, std::min(obstacle.front, last));
    free_from = std::max(free_from, obstacle.back);
  }
  try_stretch(free_from, last);
}

void ListFloor::judge(Spot spot, const Shape& shape, Contact& best) {
  const Grid& grid = lot_->grid();
  std::int64_t sides = 0;
  std::int64_t ends = 0;
  if (spot.x == 0) sides += shape.length;
  if (spot.x + shape.width == grid.width()) sides += shape.length;
  if (spot.y == 0) ends += shape.width;
  if (spot.y + shape.length == grid.length() && shape.leans_on_door) ends += shape.width;
  const auto depth = [](std::int64_t at, std::int64_t start, std::int64_t end, std::int64_t size) {
    return std::min({at - start, end - at, size, end - start - size});
  };
  for (const Obstacle& obstacle : near_) {
    if (!obstacle.solid) continue;
    const std::int64_t in_x = depth(spot.x, obstacle.left, obstacle.right, shape.width);
    const std::int64_t in_y = depth(spot.y, obstacle.front, obstacle.back, shape.length);
    if (in_x == 0 && in_y > 0) sides += in_y;
    if (in_y == 0 && in_x > 0) ends += in_x;
  }
  ticks_ += 3 * std::int64_t{count_of(near_)};
  // Zones overlap, so they can count a stretch many times.
  sides = std::min(sides, 2 * std::int64_t{shape.length});
  ends = std::min(ends, 2 * std::int64_t{shape.width});
  keep_better(best, contact_score(grid, sides, ends), spot);
}

}  // namespace hazroute
