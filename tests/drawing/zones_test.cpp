// Zones, shelves and placards on the floor.
#include <gmock/gmock.h>

#include "check/checker.hpp"
#include "drawing/floor.hpp"
#include "drawing/floor_zones.hpp"
#include "drawing/legend.hpp"
#include "drawing/placard.hpp"
#include "shape_queries.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::drawing {
namespace {

constexpr Rect picture_area{{0, 0}, {800, 400}};

Route loaded_by_shelves(const Instance& instance) {
  const Cargo cargo(instance);
  Route route;
  for (const CustomerIndex next : test::all_customers(instance)) {
    Route more{route.customers};
    more.customers.push_back(next);
    const LoadingStory story = shelf_story(instance, cargo, more.customers);
    if (story.steps.empty() || left_out(story) != nullptr) continue;
    for (const LoadingStep& step : story.steps) more.placements.push_back(step.placement);
    route = more;
  }
  return route;
}

// The see-through rectangles that the floor has with this class chosen.
std::vector<Rect> shaded_for(const Instance& instance, const FloorFrame& frame, const Route& route,
                             ClassIndex chosen) {
  std::vector<Rect> shaded;
  const FloorScene scene{.route = &route, .lit = {.hazard_class = chosen}, .most_gaps = 0};
  for (const Rectangle& one : all<Rectangle>(draw_floor(instance, frame, scene, light_palette()))) {
    if (one.fill.alpha > 0 && one.fill.alpha < 40 && contains(grown(frame.floor, 0.01F), centre(one.rect)))
      shaded.push_back(one.rect);
  }
  return shaded;
}

// The last customer is a probe: one item of 1 × 1.
bool checker_refuses(const Instance& instance, Route route, const Placement& probe) {
  route.customers.push_back(probe.customer);
  route.placements.push_back(probe);
  const std::vector<Violation> violations = check_route(instance, route, 0);
  return std::any_of(violations.begin(), violations.end(), [](const Violation& one) {
    return one.kind == ViolationKind::too_close || one.kind == ViolationKind::total_conflict;
  });
}

TEST(Zones, TheDrawnGroundIsExactlyWhatTheCheckerRefuses) {
  std::int32_t refused = 0;
  std::int32_t allowed = 0;
  for (std::uint32_t seed = 1; seed <= 12; ++seed) {
    Instance instance = test::drawn_instance(seed, 6, true);
    const Route route = loaded_by_shelves(instance);
    const FloorFrame frame = fit_floor(instance, picture_area);
    const CustomerIndex probe = count_of(instance.customers);
    instance.customers.push_back({.id = "probe"});
    for (ClassIndex chosen = 0; chosen < count_of(instance.classes); ++chosen) {
      instance.customers.back().items = {test::sized(1, 1, {chosen})};
      const std::vector<Rect> shaded = shaded_for(instance, frame, route, chosen);
      for (std::int32_t cell = 0; cell < 20 * 40; ++cell) {
        const Placement at{probe, 0, whole_length(cell % 20), whole_length(cell / 20)};
        const Vec pixel = centre(to_rect(frame, box_of(instance, at)));
        const auto under_item = [&](const Placement& one) {
          return contains(to_rect(frame, box_of(instance, one)), pixel);
        };
        if (std::any_of(route.placements.begin(), route.placements.end(), under_item)) continue;
        const bool drawn =
            std::any_of(shaded.begin(), shaded.end(), [pixel](Rect one) { return contains(one, pixel); });
        ASSERT_EQ(drawn, checker_refuses(instance, route, at))
            << "seed " << seed << ", class " << chosen << ", cell " << cell;
        ++(drawn ? refused : allowed);
      }
    }
  }
  EXPECT_GT(std::min(refused, allowed), 2000);
}

TEST(Zones, OnlyAClassWithAnOpponentOnBoardHasOne) {
  Instance instance =
      test::floor_with(20, 40, {test::sized(4, 4, {0}), test::sized(4, 4, {1}), test::sized(4, 4, {2})});
  test::keep_apart(instance, 0, 1, 3);
  test::keep_apart(instance, 2, 3, 5);
  const Layout load{
      {0, 0, whole_length(5), whole_length(5)}, {1, 0, {}, whole_length(20)}, {2, 0, {}, whole_length(30)}};
  const Zones zones = zones_of_load(instance, ConflictTable(instance), load, load);
  ASSERT_EQ(zones.size(), 2U);
  EXPECT_EQ(zones[1].hazard_class, 1);
  const FloorFrame frame{picture_area, picture_area, 1};
  EXPECT_EQ(to_rect(frame, zones[0].boxes.at(0)), (Rect{{2, 2}, {12, 12}}));
}

TEST(Zones, OverlappingGroundHasOneOutline) {
  const Patch patch = patch_of({{{0, 0}, {4, 4}}, {{2, 2}, {6, 6}}});
  float ground = 0;
  float outline = 0;
  for (const Rect piece : patch.pieces) ground += width(piece) * height(piece);
  for (const auto& [from, to] : patch.outline) outline += norm(to - from);
  EXPECT_EQ(ground, 28);
  EXPECT_EQ(outline, 24);
}

TEST(Shelves, StayNumberedOnTheFinishedFloor) {
  const Instance instance =
      test::floor_with(20, 40, {test::sized(20, 12), test::sized(20, 10), test::sized(20, 8)});
  const Route route = loaded_by_shelves(instance);
  const Shapes shapes = draw_loaded_floor(instance, Cargo(instance), fit_floor(instance, picture_area),
                                          {.route = &route}, light_palette());
  EXPECT_THAT(texts_of(shapes), testing::IsSupersetOf({"shelf 1", "shelf 2", "shelf 3"}));
}

TEST(Placards, ARealClassHasItsColourWhereverItIsListed) {
  Instance one = test::floor_with(20, 40, {});
  Instance other = one;
  one.classes = {"3", "5.1"};
  other.classes = {"5.1 oxidisers", "8", "3 flammable liquids"};
  const Colour red = class_colour(one, 0, light_palette());
  const Colour yellow = class_colour(one, 1, light_palette());
  EXPECT_GT(red.red, 2 * std::max(red.green, red.blue));
  EXPECT_GT(std::min(yellow.red, yellow.green), 2 * yellow.blue);
  EXPECT_EQ(class_colour(other, 2, light_palette()), red);
  EXPECT_EQ(class_colour(other, 0, light_palette()), yellow);
  Shapes diamond;
  add_class_diamond(diamond, other, 0, {}, full_diamond, print_palette());
  EXPECT_THAT(texts_of(diamond), testing::Contains("5.1"));
}

TEST(Placards, WithoutAConflictThereIsNoMatrix) {
  Instance instance = test::floor_with(20, 40, {test::sized(4, 4, {0}), test::sized(4, 4, {1})});
  EXPECT_TRUE(fit_legend(instance, nullptr, picture_area).classes.empty());
  test::keep_apart(instance, 0, 1, 3);
  EXPECT_EQ(fit_legend(instance, nullptr, picture_area).classes.size(), 2U);
}

}  // namespace
}  // namespace hazroute::drawing
