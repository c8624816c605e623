// How one vehicle came to be loaded, item by item, for the packing view.
#pragma once

#include <optional>
#include <vector>

#include "hazards/cargo.hpp"
#include "model/box.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

// The ground that the item of this step must keep off, because of an item placed earlier.
struct ConflictZone {
  std::int32_t around_step = 0;
  Length gap{};
  Box box{};  // The earlier item grown by the gap; it may reach past the walls.
};

// A position that was free but too near a conflicting item.
struct Refusal {
  Box box{};
  std::int32_t because_of_step = 0;
  ClassIndex own_class = 0;  // The pair of classes whose rule decides.
  ClassIndex other_class = 0;
  Length needed{};
  Length found{};
};

// The floor as the item of this step meets it, and where the item ends up.
struct LoadingStep {
  Placement placement{};
  bool placed = true;                    // False in the last step of a load that fails.
  std::vector<Box> available{};          // The available rectangles, in the order in which they are tried.
  std::optional<std::int32_t> chosen{};  // Index into `available`.
  std::vector<ConflictZone> zones{};
  std::vector<Refusal> refusals{};
  // Shelf packer only, as they are once the item stands.
  std::vector<Length> fixed_shelf_lines{};
  std::optional<Length> temporary_shelf_line{};
  bool opens_shelf = false;
};

struct LoadingStory {
  bool by_shelves = false;
  std::vector<ClassIndex> class_order{};  // Shelf packer only.
  std::vector<LoadingStep> steps{};
};

// Runs the real shelf packer on these customers and records what it does, whether or not it succeeds.
LoadingStory shelf_story(const Instance& instance, const Cargo& cargo, const Tour& customers,
                         TypeIndex type = 0);

// The shelf packer's story, if that ends in this very layout.
std::optional<LoadingStory> shelf_story_of(const Instance& instance, const Cargo& cargo, const Route& route);

// The story of any valid load: the shelf packer's if that gives this very layout, else a replay of the
// placements in their order, with the maximal free rectangles as `available`. It needs no search.
LoadingStory loading_story(const Instance& instance, const Cargo& cargo, const Route& route);

// How far each shelf reaches from the front wall after so many steps; the last is still open.
std::vector<Length> shelf_ends(const LoadingStory& story, std::int32_t steps);

// The item at which the loading fails, or null.
inline const Placement* left_out(const LoadingStory& story) {
  return story.steps.empty() || story.steps.back().placed ? nullptr : &story.steps.back().placement;
}

}  // namespace hazroute
