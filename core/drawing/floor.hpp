// One vehicle's floor: the truck, its items with their zones and gaps, its shelves, and a step of its
// loading.
#pragma once

#include <optional>
#include <span>

#include "check/checker.hpp"
#include "drawing/floor_frame.hpp"
#include "drawing/picture.hpp"
#include "hazards/conflicts.hpp"
#include "packing/loading_story.hpp"

namespace hazroute::drawing {

// Items are lit if they match every field that is set; none is if no field is.
struct ItemFilter {
  std::optional<CustomerIndex> customer{};
  std::optional<std::int32_t> item{};
  std::optional<ClassIndex> hazard_class{};
};

// What to show. Everything is optional, and the route need not be valid or complete.
struct FloorScene {
  const Route* route = nullptr;
  std::int32_t vehicle = 0;  // Its index in the plan: the cab's colour and number.
  bool numbered = true;      // False: it is no vehicle of a plan, and the cab is plain.
  // With a story, the items of its first `step` steps stand in place of the route's. At `progress` 0 the last
  // of them is explained (free rectangles, zones, refusals); above 0 the next one is on its way in.
  const LoadingStory* story = nullptr;
  std::int32_t step = 0;
  float progress = 0;
  bool explain_last = true;  // False: a story that is complete shows as a plain load.
  ItemFilter lit{};          // With a class, the only zones are the ground which that class may not use.
  // The zones that this item must keep off are shaded, and the others outlined. It need not be on the floor.
  std::optional<Placement> zones_for{};
  std::span<const Violation> violations{};  // Those of other vehicles are passed over.
  std::int32_t most_gaps = 3;               // Dimension arrows, the tightest gaps first.
  bool item_numbers = false;                // Names items as the printed sheet does: "3b".
};

Shapes draw_floor(const Instance& instance, const FloorFrame& frame, const FloorScene& scene,
                  const Palette& palette);

// A vehicle of a plan at rest, with its shelves if the shelf packer loaded it.
Shapes draw_loaded_floor(const Instance& instance, const Cargo& cargo, const FloorFrame& frame,
                         FloorScene scene, const Palette& palette);

// Outline, items and zones only.
Shapes draw_thumbnail(const Instance& instance, const ConflictTable& conflicts, const FloorFrame& frame,
                      const Route& route, const Palette& palette);

}  // namespace hazroute::drawing
