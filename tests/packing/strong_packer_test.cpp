#include <algorithm>

#include <gmock/gmock.h>

#include "check/checker.hpp"
#include "packing/cache/cached_packer.hpp"
#include "packing/strong/bounds.hpp"
#include "packing/strong/exact_search.hpp"
#include "packing/strong/finish.hpp"
#include "packing/strong/order_search.hpp"
#include "packing/strong/rows.hpp"
#include "packing/strong/skyline.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

bool is_valid(const Instance& instance, const Tour& customers, const Layout& layout) {
  return check_route(instance, {customers, layout}, 0).empty();
}

// One item for each customer, of up to `most` thousandths of each side. The seed also chooses the rules.
Instance drawn_load(std::uint32_t seed, std::int32_t count, std::int32_t width, std::int32_t length,
                    std::int32_t most) {
  Random random(seed);
  std::vector<Item> items;
  for (std::int32_t item = 0; item < count; ++item) {
    const bool twin = item > 0 && random.below(5) == 0;
    items.push_back(twin ? items.back()
                         : sized(random.between(1, width * most / 1000),
                                 random.between(1, length * most / 1000), {random.below(4)}));
  }
  Instance instance = floor_with(width, length, items);
  instance.vehicles.front().capacity = whole_load(count);
  instance.rotation = seed % 2 == 0;
  instance.unloading_order = seed % 3 == 0;
  instance.service = seed % 6 == 0 ? Service::collection : Service::delivery;
  if (seed % 5 != 0) {
    keep_apart(instance, 0, 1, 1 + width / 6);
    keep_apart(instance, 2, 2, 1);
  }
  return instance;
}

// Every whole position of every item, judged by the checker alone.
bool fits_by_trial(const Instance& instance, Route& route) {
  const CustomerIndex next = count_of(route.customers);
  if (next == count_of(instance.customers)) return true;
  route.customers.push_back(next);
  route.placements.emplace_back();
  const Item& item = instance.customers[next].items[0];
  for (const bool turned : {false, true}) {
    if (turned && (!instance.rotation || item.width == item.length)) break;
    for (Length x; x + (turned ? item.length : item.width) <= instance.vehicles.front().width;
         x += whole_length(1)) {
      for (Length y; y + (turned ? item.width : item.length) <= instance.vehicles.front().length;
           y += whole_length(1)) {
        route.placements.back() = {next, 0, x, y, turned};
        if (check_route(instance, route, 0).empty() && fits_by_trial(instance, route)) return true;
      }
    }
  }
  route.customers.pop_back();
  route.placements.pop_back();
  return false;
}

Verdict verdict_on(const Instance& instance, std::int64_t work = 300'000) {
  const LoadVerdict answer = decide_load(instance, Cargo(instance), all_customers(instance), work);
  if (answer.verdict == Verdict::packed) {
    EXPECT_TRUE(is_valid(instance, all_customers(instance), answer.layout));
  }
  return answer.verdict;
}

Instance pallets(std::int32_t count, std::int64_t pallet_width, std::int64_t width, std::int64_t length) {
  Instance instance = floor_with(width, length, std::vector(count, sized(pallet_width, 1200)));
  instance.rotation = true;
  return instance;
}

TEST(ExactSearch, AgreesWithTryingEveryPositionAndNoBoundRefusesWhatFits) {
  std::int32_t fitting = 0;
  constexpr std::int32_t loads = 150;
  for (std::uint32_t seed = 1; seed <= loads; ++seed) {
    const Instance instance = drawn_load(seed, 4, 4, 5, 800);
    const Cargo cargo(instance);
    const Grid grid(instance, cargo);
    Lot lot(grid);
    lot.assign(all_customers(instance));
    Route route;
    const bool fits = fits_by_trial(instance, route);
    Work work;
    Spots spots;
    ASSERT_EQ(exact_search(lot, 1'000'000'000, work, spots), fits ? Verdict::packed : Verdict::impossible)
        << seed;
    if (!fits) continue;
    ++fitting;
    EXPECT_TRUE(is_valid(instance, route.customers, finished_layout(lot, spots))) << seed;
    EXPECT_FALSE(exceeds_a_bound(lot) || has_impossible_pair(lot)) << seed;
  }
  EXPECT_THAT(fitting, testing::AllOf(testing::Gt(loads / 5), testing::Lt(loads * 4 / 5)));
}

TEST(Bounds, NeverRefuseAFloorCutIntoPieces) {
  for (std::uint32_t seed = 1; seed <= 100; ++seed) {
    Random random(seed);
    const std::int32_t width = random.between(5, 60);
    std::vector<Item> items;
    for (std::int32_t x = width, strip = 0; x > 0; x -= strip) {
      strip = random.between(1, x);
      for (std::int32_t y = 37, piece = 0; y > 0; y -= piece)
        items.push_back(sized(strip, piece = random.between(1, y)));
    }
    const Instance instance = floor_with(width, 37, items);
    const Cargo cargo(instance);
    const Grid grid(instance, cargo);
    Lot lot(grid);
    lot.assign(all_customers(instance));
    EXPECT_FALSE(exceeds_a_bound(lot)) << seed;
  }
}

TEST(Bounds, RefuseItemsThatMustQueueThoughTheirAreaIsSmall) {
  // 30 items too wide to stand abreast are 60 long in line, and too many for exact search.
  EXPECT_EQ(verdict_on(floor_with(20, 59, std::vector(30, sized(11, 2))), 1), Verdict::impossible);
  EXPECT_EQ(verdict_on(floor_with(20, 60, std::vector(30, sized(11, 2))), 1), Verdict::packed);
}

// The sizes and counts reach each kind of floor: bytes and shorts in 16 and 32 lanes, and lists.
TEST(OrderSearch, GivesValidLayoutsOnEveryKindOfFloorAsRowsDo) {
  struct Case {
    std::int32_t count, width, length, most;
  };
  for (const Case& one : {Case{10, 20, 40, 450}, Case{24, 20, 40, 260}, Case{10, 2450, 13600, 450},
                          Case{24, 2450, 13600, 260}, Case{10, 24500, 136000, 450}, Case{40, 50, 90, 190}}) {
    std::int32_t searched = 0;
    std::int32_t in_rows = 0;
    for (std::uint32_t seed = 1; seed <= 30; ++seed) {
      const Instance instance = drawn_load(seed, one.count, one.width, one.length, one.most);
      const Tour route = all_customers(instance);
      const Cargo cargo(instance);
      const Grid grid(instance, cargo);
      Lot lot(grid);
      lot.assign(route);
      Random random(seed);
      Work work;
      OrderSearch search(grid, random, work);
      search.begin(lot, seed % 4 != 0);
      if (search.search(300'000)) {
        ++searched;
        EXPECT_TRUE(is_valid(instance, route, finished_layout(lot, search.spots())))
            << one.width << " " << seed;
      }
      if (Spots spots; RowPacker().pack(lot, spots)) {
        ++in_rows;
        EXPECT_TRUE(is_valid(instance, route, finished_layout(lot, spots))) << one.width << " " << seed;
      }
    }
    EXPECT_GE(searched, 20) << one.count << " on " << one.width;
    EXPECT_GT(in_rows, 0) << one.count << " on " << one.width;
  }
}

TEST(Skyline, GivesValidLayoutsOfHundredsOfItemsUnderEveryRule) {
  std::int32_t packed = 0;
  for (std::uint32_t seed = 1; seed <= 60; ++seed) {
    const Instance instance = drawn_load(seed, seed < 30 ? 40 : 250, 170, 4300, seed < 30 ? 90 : 25);
    const Tour route = all_customers(instance);
    const Cargo cargo(instance);
    const Grid grid(instance, cargo);
    Lot lot(grid);
    lot.assign(route);
    Random random(seed);
    Work work;
    if (Spots spots; SkylinePacker(random, work).pack(lot, seed % 7 < 2 ? 1 : 3, spots)) {
      ++packed;
      EXPECT_TRUE(is_valid(instance, route, finished_layout(lot, spots))) << seed;
    }
  }
  EXPECT_GE(packed, 50);
}

TEST(Rows, HoldAsManyItemsAsTheyPromise) {
  for (std::uint32_t seed = 1; seed <= 30; ++seed) {
    const Instance instance = drawn_load(seed, 60, 60, 100, 120);
    const Cargo cargo(instance);
    const Grid grid(instance, cargo);
    Tour route = all_customers(instance);
    route.resize(items_that_rows_hold(grid));
    Lot lot(grid);
    lot.assign(route);
    Spots spots;
    ASSERT_GT(route.size(), 5U);
    ASSERT_TRUE(RowPacker().pack(lot, spots)) << seed;
    EXPECT_TRUE(is_valid(instance, route, finished_layout(lot, spots))) << seed;
  }
}

TEST(DecideLoad, FindsTheKnownPalletCounts) {
  EXPECT_EQ(verdict_on(pallets(34, 800, 2450, 13600)), Verdict::packed);
  EXPECT_EQ(verdict_on(pallets(33, 800, 2450, 13500)), Verdict::packed);
  EXPECT_EQ(verdict_on(pallets(34, 800, 2450, 13500)), Verdict::impossible);
  EXPECT_EQ(verdict_on(pallets(11, 800, 2352, 5898)), Verdict::packed);
  EXPECT_EQ(verdict_on(pallets(10, 1000, 2352, 5898)), Verdict::packed);
}

TEST(DecideLoad, TwoConflictingPalletsStandAbreastUpToTheLastMillimetre) {
  for (const std::int64_t distance : {850, 851}) {
    Instance instance = floor_with(2450, 1200, {sized(800, 1200, {0}), sized(800, 1200, {1})});
    keep_apart(instance, 0, 1, distance);
    EXPECT_EQ(verdict_on(instance), distance == 850 ? Verdict::packed : Verdict::impossible);
  }
}

TEST(DecideLoad, LetsNeutralGoodsFillTheGap) {
  Instance instance = floor_with(4, 12, {sized(4, 4, {0}), sized(4, 4, {1}), sized(4, 4)});
  keep_apart(instance, 0, 1, 4);
  EXPECT_EQ(verdict_on(instance), Verdict::packed);
  // The neutral item must stand in the middle, but is the last to leave.
  instance.unloading_order = true;
  EXPECT_EQ(verdict_on(instance), Verdict::impossible);
}

TEST(DecideLoad, PacksHundredsOfItemsInConflict) {
  // Ten rows of each class and four of gap fill the floor exactly.
  std::vector<Item> items;
  for (std::int32_t item = 0; item < 400; ++item) items.push_back(sized(1, 1, {item % 2}));
  Instance instance = floor_with(20, 24, items);
  instance.vehicles.front().capacity = whole_load(400);
  keep_apart(instance, 0, 1, 4);
  EXPECT_EQ(verdict_on(instance), Verdict::packed);
}

class CachedPackerTest : public testing::Test {
 protected:
  Random random{1};
  Work work;
};

TEST_F(CachedPackerTest, PacksEqualGoodsOfOtherCustomersWithoutSearching) {
  const Problem problem(pallets(20, 1000, 2352, 5898));
  CachedPacker packer(problem, random, work);
  const Tour first{0, 1, 2, 3, 4, 5, 6, 7, 8};
  const Tour second{19, 18, 17, 16, 15, 14, 13, 12, 11};
  ASSERT_TRUE(packer.fits(first));
  const std::int64_t before = work.ticks();
  ASSERT_TRUE(packer.fits(second));
  EXPECT_LT(work.ticks() - before, 400);
  EXPECT_TRUE(is_valid(problem.instance(), second, packer.layout(second)));
}

TEST_F(CachedPackerTest, HandsALayoutDownToPartsOfALoadAndMirrorsItForTheWayBack) {
  std::int32_t packed = 0;
  for (std::uint32_t seed = 3; seed <= 60; seed += 3) {
    const Problem problem(drawn_load(seed, 9, 20, 40, 500));
    CachedPacker packer(problem, random, work);
    Tour whole = all_customers(problem.instance());
    if (!packer.fits(whole)) continue;
    ++packed;
    Tour part{0, 1, 3, 4, 5, 7, 8};
    LoadSummary of_whole;
    LoadSummary of_part;
    packer.gauge().summarise(whole, of_whole);
    packer.gauge().summarise(part, of_part);
    packer.inherit(part, of_part, of_whole);
    EXPECT_EQ(packer.promise(of_part), CachedPacker::packed);
    EXPECT_TRUE(is_valid(problem.instance(), part, packer.layout(part))) << seed;
    std::reverse(part.begin(), part.end());
    EXPECT_TRUE(is_valid(problem.instance(), part, packer.layout(part))) << seed;
  }
  EXPECT_GE(packed, 8);
}

TEST(LoadCache, StaysWithinItsCapacityAndKeepsWhatIsInUse) {
  LoadCache cache(1000);
  const std::uint64_t in_use = scatter(1'000'000);
  cache.use(in_use).promise = -3;
  for (std::uint64_t load = 1; load <= 20'000; ++load) {
    cache.use(scatter(load));
    cache.use(in_use);
    cache.tidy();
    ASSERT_LE(cache.size(), 1000);
  }
  EXPECT_EQ(cache.find(in_use)->promise, -3);
  EXPECT_EQ(cache.find(scatter(1)), nullptr);
}

TEST(LoadCache, KeepsEachLayoutWithItsLoadWhileOthersAreForgotten) {
  const Instance instance = floor_with(9, 9, {sized(1, 2), sized(3, 4)});
  const Cargo cargo(instance);
  const Grid grid(instance, cargo);
  Lot lot(grid);
  lot.assign(all_customers(instance));
  LoadCache cache(100);
  for (std::int32_t load = 1; load <= 2000; ++load) {
    LoadCache::Entry& entry = cache.use(scatter(load));
    if (load % 3 != 0) cache.store(entry, lot, {{load, 0}, {0, load}});
    cache.tidy();
  }
  std::int32_t recalled = 0;
  Spots spots;
  for (std::int32_t load = 1; load <= 2000; ++load) {
    const LoadCache::Entry* entry = cache.find(scatter(load));
    if (entry == nullptr || load % 3 == 0) continue;
    cache.recall(*entry, lot, spots);
    EXPECT_EQ(spots.at(0).x, load);
    EXPECT_EQ(spots.at(1).y, load);
    ++recalled;
  }
  EXPECT_GT(recalled, 5);
  EXPECT_LE(recalled, 100);
}

TEST(Odds, LearnAtWhichFillLoadsStopPacking) {
  Odds odds(100);
  Random random(1);
  const auto filled = [](std::int32_t area) { return LoadSummary{.area = area}; };
  EXPECT_GT(odds.promise(filled(70), {}), -0.5);
  for (std::int32_t trial = 0; trial < 2000; ++trial) {
    const std::int32_t area = random.between(40, 90);
    odds.learn(filled(area), {}, area <= 60);
  }
  EXPECT_GT(odds.promise(filled(50), {}), -0.3);
  EXPECT_LT(odds.promise(filled(70), {}), -2);
}

}  // namespace
}  // namespace hazroute::test
