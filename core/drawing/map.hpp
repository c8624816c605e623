// The map of a plan: routes, places, labels and a scale bar.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "check/checker.hpp"
#include "drawing/map_frame.hpp"
#include "drawing/picture.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {

// What to show. Everything is optional, and plans need not be valid.
struct MapScene {
  const Plan* plan = nullptr;
  // Legs that only one of the two plans has fade out or in as `change` goes from 0 to 1.
  const Plan* previous = nullptr;
  float change = 1;
  // Legs that this other plan lacks are marked.
  const Plan* compared = nullptr;
  // The routes are still being merged: single trips are faint, and none has a number yet.
  bool merging = false;
  std::optional<std::int32_t> chosen_route{};
  float other_routes = 0.5F;  // Their opacity beside a chosen one.
  std::optional<std::int32_t> hovered_route{};
  std::optional<CustomerIndex> hovered_place{};
  std::span<const CustomerIndex> marked{};  // Ringed in the accent colour.
  std::span<const Violation> violations{};
  bool label_other_routes = true;
  std::span<const Rect> reserved{};  // Kept free of labels, for controls that lie over the map.
  Units units{};
};

Shapes draw_map(const Instance& instance, const MapLayout& layout, const MapFrame& frame,
                const MapScene& scene, const Palette& palette);

}  // namespace hazroute::drawing
