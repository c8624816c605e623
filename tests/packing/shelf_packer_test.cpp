#include "packing/shelf_packer.hpp"

#include <algorithm>
#include <array>

#include <gtest/gtest.h>

#include "check/checker.hpp"
#include "model/random.hpp"
#include "packing/class_order.hpp"
#include "packing/shelf_cache.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

// Customer, x and y, in the order of placement.
using Corners = std::vector<std::array<double, 3>>;

std::optional<Corners> shelved(const Instance& instance) {
  const Cargo cargo(instance);
  ShelfPacker packer(instance, cargo);
  if (!packer.pack(all_customers(instance))) return std::nullopt;
  Corners corners;
  for (const Placement& one : packer.layout()) {
    corners.push_back({static_cast<double>(one.customer), to_units(one.x), to_units(one.y)});
  }
  return corners;
}

Box box(std::int64_t x, std::int64_t y, std::int64_t width, std::int64_t length) {
  return {whole_length(x), whole_length(y), whole_length(width), whole_length(length)};
}

// Any cut from wall to wall that crosses no item may be made first.
bool is_guillotine(const std::vector<Box>& boxes) {
  if (boxes.size() < 2) return true;
  for (const auto& [start, size] : {std::pair(&Box::x, &Box::width), std::pair(&Box::y, &Box::length)}) {
    for (const Box& at : boxes) {
      std::vector<Box> before;
      std::vector<Box> after;
      for (const Box& one : boxes) {
        if (one.*start + one.*size <= at.*start) before.push_back(one);
        if (one.*start >= at.*start) after.push_back(one);
      }
      if (!before.empty() && before.size() + after.size() == boxes.size()) {
        return is_guillotine(before) && is_guillotine(after);
      }
    }
  }
  return false;
}

ConflictTable four_conflicts() {
  Instance instance = floor_with(1, 1, {});
  for (const auto& [a, b] : {std::pair(0, 1), {0, 2}, {0, 3}, {1, 2}}) keep_apart(instance, a, b, 1);
  return ConflictTable(instance);
}

TEST(ClassOrder, StartsWithMostConflictsAndThenAvoidsTheLastClass) {
  // Degrees 3, 2, 2, 1, 0. Only 4 may follow 0; 2 may not follow 1.
  std::vector<ClassPick> picks;
  EXPECT_EQ(class_order(four_conflicts(), {4, 3, 2, 1, 0, 2}, &picks), (std::vector{0, 4, 1, 3, 2}));
  EXPECT_EQ(picks[0].degree, 3);
  EXPECT_EQ(picks[1].skipped, (std::vector{1, 2, 3}));
}

TEST(ClassOrder, CountsOnlyConflictsWithinTheLoad) {
  // Class 3 conflicts with the absent class 0, so it ties with 4 at none and does not lead 1 and 2.
  EXPECT_EQ(class_order(four_conflicts(), {1, 2, 3, 4}), (std::vector{1, 3, 2, 4}));
}

TEST(ClassOrder, TakesAConflictingClassWhenNoOtherIsLeft) {
  std::vector<ClassPick> picks;
  EXPECT_EQ(class_order(four_conflicts(), {2, 1, 0}, &picks), (std::vector{0, 1, 2}));
  EXPECT_FALSE(picks[1].compatible);
}

TEST(ShelfPacker, StacksWithinAShelfBeforeItOpensTheNext) {
  const Instance instance = floor_with(10, 10, {sized(10, 2), sized(5, 3), sized(4, 6), sized(5, 3)});
  EXPECT_EQ(shelved(instance), (Corners{{2, 0, 0}, {1, 4, 0}, {3, 4, 3}, {0, 0, 6}}));
}

TEST(ShelfPacker, LetsTheOpenShelfGrowPastItsFirstItem) {
  // With the shelf fixed at 6, the second 6 × 4 would leave no room for the 10 × 2.
  const Instance instance = floor_with(10, 10, {sized(4, 6), sized(6, 4), sized(6, 4), sized(10, 2)});
  EXPECT_EQ(shelved(instance), (Corners{{0, 0, 0}, {1, 4, 0}, {2, 4, 4}, {3, 0, 8}}));
}

TEST(ShelfPacker, GoesBackToAFixedShelfButNotAcrossItsLine) {
  // The 3 × 4 would stand above the 4 × 5 if the first shelf's rectangles were not clipped at 6.
  const Instance instance =
      floor_with(10, 20, {sized(6, 6), sized(4, 5), sized(7, 4), sized(3, 4), sized(4, 1)});
  EXPECT_EQ(shelved(instance), (Corners{{0, 0, 0}, {1, 6, 0}, {2, 0, 6}, {3, 7, 6}, {4, 6, 5}}));
}

TEST(ShelfPacker, AThinItemBetweenTwoConflictingOnesMakesNoGap) {
  Instance instance = floor_with(12, 4, {sized(3, 4, {0}), sized(3, 4, {1}), sized(1, 4, {2}), sized(4, 4)});
  keep_apart(instance, 0, 1, 2);
  EXPECT_EQ(shelved(instance), (Corners{{0, 0, 0}, {2, 3, 0}, {1, 5, 0}, {3, 8, 0}}));
}

TEST(ShelfPacker, KeepsTheDistanceAlongTheLengthWhenThereIsNoRoomAbreast) {
  Instance instance = floor_with(10, 10, {sized(5, 4, {0}), sized(5, 4, {1})});
  keep_apart(instance, 0, 1, 2);
  EXPECT_EQ(shelved(instance), (Corners{{0, 0, 0}, {1, 5, 6}}));
}

TEST(ShelfPacker, AGapOfExactlyTheDistanceIsEnough) {
  Instance instance = floor_with(2450, 1200, {sized(800, 1200, {0}), sized(800, 1200, {1})});
  keep_apart(instance, 0, 1, 850);
  EXPECT_EQ(shelved(instance), (Corners{{0, 0, 0}, {1, 1650, 0}}));
  keep_apart(instance, 0, 1, 851);
  EXPECT_EQ(shelved(instance), std::nullopt);
}

TEST(ShelfPacker, NeverLoadsATotalConflict) {
  Instance instance = floor_with(100, 100, {sized(1, 1, {0}), sized(1, 1, {1})});
  instance.conflicts.push_back({0, 1, ConflictKind::total});
  EXPECT_EQ(shelved(instance), std::nullopt);
}

TEST(ShelfPacker, EveryLayoutIsValidGuillotineAndIndependentOfTheOrderOfVisits) {
  const std::vector<Box> pinwheel{box(0, 0, 2, 1), box(2, 0, 1, 2), box(1, 2, 2, 1), box(0, 1, 1, 2)};
  ASSERT_FALSE(is_guillotine(pinwheel));

  std::int32_t packed = 0;
  for (std::uint32_t seed = 0; seed < 2000; ++seed) {
    Instance instance = drawn_instance(seed, 2 + static_cast<std::int32_t>(seed % 7), seed % 2 == 0);
    instance.vehicles.front().capacity = whole_load(1000);
    const Cargo cargo(instance);
    Work work;
    ShelfCache cache(instance, cargo, work);
    ShelfPacker packer(instance, cargo);
    Tour shuffled = all_customers(instance);
    Random(seed).shuffle(shuffled);
    const bool fits = packer.pack(all_customers(instance));
    ASSERT_EQ(cache.fits(shuffled), fits) << seed;
    ASSERT_EQ(cache.fits(all_customers(instance)), fits) << seed;
    if (!fits) continue;

    ++packed;
    ASSERT_EQ(cache.layout(shuffled), packer.layout()) << seed;
    ASSERT_EQ(violations_of(instance, {{{shuffled, packer.layout()}}}), "") << seed;
    std::vector<Box> boxes;
    for (const Placement& placement : packer.layout()) boxes.push_back(box_of(instance, placement));
    ASSERT_TRUE(is_guillotine(boxes)) << seed;
  }
  EXPECT_GT(packed, 1000);
  EXPECT_LT(packed, 1900);
}

TEST(LoadingStory, TellsOfZonesRefusalsAndShelves) {
  Instance instance = floor_with(10, 10, {sized(3, 4, {0}), sized(3, 4, {1}), sized(10, 3)});
  keep_apart(instance, 0, 1, 2);
  const LoadingStory story = shelf_story(instance, Cargo(instance), {2, 1, 0});
  EXPECT_EQ(story.class_order, (std::vector{0, 1}));
  ASSERT_EQ(story.steps.size(), 3);

  const LoadingStep& second = story.steps[1];
  EXPECT_EQ(second.available, std::vector{box(3, 0, 7, 10)});
  ASSERT_EQ(second.zones.size(), 1);
  EXPECT_EQ(second.zones[0].box, box(-2, -2, 7, 8));
  ASSERT_EQ(second.refusals.size(), 1);
  EXPECT_EQ(second.refusals[0].box, box(3, 0, 3, 4));
  EXPECT_EQ(second.refusals[0].own_class, 1);
  EXPECT_EQ(second.refusals[0].needed, whole_length(2));
  EXPECT_EQ(second.refusals[0].found, Length());
  EXPECT_FALSE(second.opens_shelf);

  const LoadingStep& third = story.steps[2];
  EXPECT_TRUE(third.opens_shelf);
  EXPECT_EQ(third.available, (std::vector{box(8, 0, 2, 10), box(0, 4, 10, 6)}));
  EXPECT_EQ(third.chosen, 1);
  EXPECT_EQ(third.fixed_shelf_lines, std::vector{whole_length(4)});
  EXPECT_EQ(third.temporary_shelf_line, whole_length(7));
}

TEST(LoadingStory, EndsWithTheItemThatFails) {
  const Instance instance = floor_with(10, 10, {sized(6, 6), sized(5, 5), sized(1, 1)});
  const LoadingStory story = shelf_story(instance, Cargo(instance), {0, 1, 2});
  ASSERT_EQ(story.steps.size(), 2);
  EXPECT_FALSE(story.steps[1].placed);
  EXPECT_EQ(story.steps[1].placement.customer, 1);
}

TEST(LoadingStory, ReplaysOtherLayoutsWithTheMaximalFreeRectangles) {
  Instance instance = floor_with(10, 10, {sized(2, 4, {0}), sized(2, 2, {1})});
  keep_apart(instance, 0, 1, 1);
  const Cargo cargo(instance);
  const Route route{
      {0, 1}, {{0, 0, whole_length(3), whole_length(4), true}, {1, 0, whole_length(8), whole_length(8)}}};
  const LoadingStory story = loading_story(instance, cargo, route);
  EXPECT_FALSE(story.by_shelves);
  ASSERT_EQ(story.steps.size(), 2);
  EXPECT_EQ(story.steps[1].available,
            (std::vector{box(0, 0, 3, 10), box(0, 0, 10, 4), box(7, 0, 3, 10), box(0, 6, 10, 4)}));
  EXPECT_EQ(story.steps[1].chosen, 2);
  ASSERT_EQ(story.steps[1].zones.size(), 1);
  EXPECT_EQ(story.steps[1].zones[0].box, box(2, 3, 6, 4));

  EXPECT_TRUE(loading_story(instance, cargo, {{0, 1}, {{0, 0}, {1, 0, whole_length(3)}}}).by_shelves);
}

}  // namespace
}  // namespace hazroute::test
