#include "drawing/label_space.hpp"

namespace hazroute::drawing {
namespace {

constexpr float cell_size = 2;

std::int32_t cells_along(float pixels) {
  return static_cast<std::int32_t>(std::max(pixels, 0.0F) / cell_size) + 1;
}

std::int32_t cell_at(float pixels, std::int32_t count) {
  return static_cast<std::int32_t>(std::clamp(pixels / cell_size, 0.0F, static_cast<float>(count - 1)));
}

}  // namespace

LabelSpace::LabelSpace(Rect area)
    : area_(area),
      columns_(cells_along(width(area))),
      rows_(cells_along(height(area))),
      cells_(static_cast<std::size_t>(columns_) * rows_, Cell::free) {}

std::int32_t LabelSpace::column(float x) const { return cell_at(x - area_.min.x, columns_); }
std::int32_t LabelSpace::row(float y) const { return cell_at(y - area_.min.y, rows_); }

void LabelSpace::take(Rect rect) {
  if (is_empty(intersection(rect, area_))) return;
  const std::int32_t left = column(rect.min.x);
  const std::int32_t count = column(rect.max.x) - left + 1;
  for (std::int32_t y = row(rect.min.y); y <= row(rect.max.y); ++y) {
    std::fill_n(&cells_[y * columns_ + left], count, Cell::taken);
  }
}

void LabelSpace::avoid(Vec from, Vec to) {
  const auto visible = clip_line(from, to, area_);
  if (!visible) return;
  const std::int32_t steps = cells_along(norm(visible->second - visible->first));
  for (std::int32_t step = 0; step <= steps; ++step) {
    const Vec at =
        between(visible->first, visible->second, static_cast<float>(step) / static_cast<float>(steps));
    Cell& cell = cells_[row(at.y) * columns_ + column(at.x)];
    cell = std::max(cell, Cell::crossed);
  }
}

std::optional<std::int32_t> LabelSpace::crossings(Rect rect) const {
  if (!contains(area_, rect.min) || !contains(area_, rect.max)) return std::nullopt;
  const std::int32_t left = column(rect.min.x);
  const std::int32_t right = column(rect.max.x);
  std::int32_t crossed = 0;
  for (std::int32_t y = row(rect.min.y); y <= row(rect.max.y); ++y) {
    for (std::int32_t x = left; x <= right; ++x) {
      const Cell cell = cells_[y * columns_ + x];
      if (cell == Cell::taken) return std::nullopt;
      if (cell == Cell::crossed) ++crossed;
    }
  }
  return crossed;
}

std::optional<Rect> LabelSpace::claim(std::span<const Rect> candidates) {
  std::optional<Rect> best;
  std::int32_t least = 0;
  for (const Rect& candidate : candidates) {
    const std::optional<std::int32_t> crossed = crossings(candidate);
    if (!crossed || (best && *crossed >= least)) continue;
    best = candidate;
    least = *crossed;
    if (least == 0) break;
  }
  if (best) take(*best);
  return best;
}

}  // namespace hazroute::drawing
