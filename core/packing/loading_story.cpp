#include "packing/loading_story.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "model/fleet.hpp"
#include "packing/box_geometry.hpp"
#include "packing/shelf_packer.hpp"

namespace hazroute {
namespace {

// What is left of a free rectangle on each side of an item.
std::array<Box, 4> remains(const Box& free, const Box& item) {
  using boxes::x_end;
  using boxes::y_end;
  return {{{free.x, free.y, item.x - free.x, free.length},
           {x_end(item), free.y, x_end(free) - x_end(item), free.length},
           {free.x, free.y, free.width, item.y - free.y},
           {free.x, y_end(item), free.width, y_end(free) - y_end(item)}}};
}

std::vector<Box> maximal_rectangles_after(const std::vector<Box>& free, const Box& item) {
  std::vector<Box> kept;
  std::vector<Box> parts;
  for (const Box& rectangle : free) {
    if (!boxes::overlap(rectangle, item)) {
      kept.push_back(rectangle);
      continue;
    }
    for (const Box& part : remains(rectangle, item)) {
      if (!boxes::is_empty(part)) parts.push_back(part);
    }
  }
  while (!parts.empty()) {
    const Box part = parts.back();
    parts.pop_back();
    const auto covers = [&](const Box& other) { return boxes::contains(other, part); };
    if (std::none_of(kept.begin(), kept.end(), covers) && std::none_of(parts.begin(), parts.end(), covers)) {
      kept.push_back(part);
    }
  }
  std::sort(kept.begin(), kept.end(), boxes::starts_before);
  return kept;
}

std::vector<ConflictZone> zones_at(const Instance& instance, const Cargo& cargo, const Layout& layout,
                                   std::int32_t step) {
  const auto cargo_item = [&](std::int32_t at) -> const CargoItem& {
    return cargo.items_of(layout[at].customer)[layout[at].item];
  };
  std::vector<ConflictZone> zones;
  for (std::int32_t earlier = 0; earlier < step; ++earlier) {
    const Length gap = cargo.between(cargo_item(step), cargo_item(earlier)).gap;
    if (gap > Length()) zones.push_back({earlier, gap, boxes::grown(box_of(instance, layout[earlier]), gap)});
  }
  return zones;
}

LoadingStory replay(const Instance& instance, const Cargo& cargo, const Route& route) {
  const Layout& layout = route.placements;
  const Vehicle& vehicle = vehicle_of(instance, route);
  LoadingStory story;
  std::vector<Box> free{{Length(), Length(), vehicle.width, vehicle.length}};
  for (std::int32_t at = 0; at < count_of(layout); ++at) {
    const Box box = box_of(instance, layout[at]);
    LoadingStep step;
    step.placement = layout[at];
    step.zones = zones_at(instance, cargo, layout, at);
    const auto chosen =
        std::find_if(free.begin(), free.end(), [&](const Box& one) { return boxes::contains(one, box); });
    if (chosen != free.end()) step.chosen = static_cast<std::int32_t>(chosen - free.begin());
    step.available = std::exchange(free, maximal_rectangles_after(free, box));
    story.steps.push_back(std::move(step));
  }
  return story;
}

}  // namespace

LoadingStory shelf_story(const Instance& instance, const Cargo& cargo, const Tour& customers,
                         TypeIndex type) {
  LoadingStory story;
  ShelfPacker(instance, cargo, type).pack(customers, &story);
  return story;
}

std::optional<LoadingStory> shelf_story_of(const Instance& instance, const Cargo& cargo, const Route& route) {
  if (route.type < 0 || route.type >= count_of(instance.vehicles)) return std::nullopt;
  ShelfPacker packer(instance, cargo, route.type);
  if (!packer.pack(route.customers)) return std::nullopt;
  // A plan read from a file may list the same placements in another order.
  const Layout layout = packer.layout();
  if (!std::is_permutation(layout.begin(), layout.end(), route.placements.begin(), route.placements.end()))
    return std::nullopt;
  return shelf_story(instance, cargo, route.customers, route.type);
}

LoadingStory loading_story(const Instance& instance, const Cargo& cargo, const Route& route) {
  std::optional<LoadingStory> story = shelf_story_of(instance, cargo, route);
  return story ? std::move(*story) : replay(instance, cargo, route);
}

std::vector<Length> shelf_ends(const LoadingStory& story, std::int32_t steps) {
  steps = std::min(steps, count_of(story.steps) - (left_out(story) != nullptr ? 1 : 0));
  if (steps <= 0) return {};
  const LoadingStep& last = story.steps[steps - 1];
  std::vector<Length> ends = last.fixed_shelf_lines;
  if (last.temporary_shelf_line) ends.push_back(*last.temporary_shelf_line);
  return ends;
}

}  // namespace hazroute
