#include <algorithm>
#include <bit>
#include <utility>

#include <gmock/gmock.h>

#include "memetic/route_exchange.hpp"
#include "routing/loaded_route.hpp"
#include "routing/packing_aware_split.hpp"
#include "routing/pool/recombination.hpp"
#include "routing/ruin/sisr.hpp"
#include "routing/ruin/tail_swap.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

struct RuinWorkshop {
  Problem problem;
  Random random{1};
  Work work{};
  Trace trace{};
  CachedPacker packer{problem, random, work};
};

Plan plan_of(RuinWorkshop& shop, const std::vector<Tour>& tours) {
  Plan plan;
  for (const Tour& tour : tours) plan.routes.push_back(loaded_route(shop.problem, shop.packer, tour).value());
  return plan;
}

// Two customers at each of four places on a line through the depot, and two to a vehicle.
Instance pairs_on_a_line() {
  return customers_at({{-20, 0}, {-20, 0}, {-10, 0}, {-10, 0}, {10, 0}, {10, 0}, {20, 0}, {20, 0}}, 2);
}

TEST(Neighbours, ListTheCustomerAndThenTheNearest) {
  const Problem problem(customers_at({{1, 0}, {9, 0}, {2, 0}, {5, 0}}, 4));
  EXPECT_THAT(Neighbours(problem).of(1), ElementsAre(1, 3, 2, 0));
}

TEST(Sisr, KeepsTheCostTrueAndLeavesARefusedPlanAsItWas) {
  RuinWorkshop shop{Problem(with_one_way_streets(drawn_instance(3, 25, true), 3))};
  const Neighbours neighbours(shop.problem);
  Sisr sisr(shop.problem, shop.packer, neighbours, shop.random, shop.work);
  std::vector<Tour> singles;
  for (CustomerIndex customer = 0; customer < 25; ++customer) {
    singles.push_back(route_alone(shop.problem, shop.packer, customer).customers);
  }
  sisr.begin(singles, all_customers(shop.problem.instance()));
  while (sisr.working().vehicles() > 8) sisr.unserve_smallest_route();
  sisr.serve_all();
  std::array<std::int32_t, 4> outcomes{};
  for (std::int32_t iteration = 0; iteration < 1500; ++iteration) {
    const std::vector<Tour> before = sisr.working().tours();
    const RuinOutcome outcome = sisr.iterate({25, neighbours.near_leg(), 1e12, -3, 0}, nullptr);
    ++outcomes[static_cast<std::size_t>(outcome)];
    const std::vector<Tour> after = sisr.working().tours();
    ASSERT_TRUE(outcome == RuinOutcome::accepted || after == before);
    if (iteration % 50 != 0) continue;
    const Plan plan = plan_of(shop, after);
    ASSERT_EQ(shop.problem.fitness(plan).cost.raw(), sisr.working().cost());
    ASSERT_EQ(violations_of(shop.problem.instance(), plan), "");
  }
  EXPECT_GT(outcomes[static_cast<std::size_t>(RuinOutcome::too_long)], 100);
  EXPECT_GT(outcomes[static_cast<std::size_t>(RuinOutcome::accepted)], 100);
}

TEST(Sisr, OverloadsARouteOnlyWhileThatIsCheap) {
  RuinWorkshop shop{Problem(pairs_on_a_line())};
  const Neighbours neighbours(shop.problem);
  Sisr sisr(shop.problem, shop.packer, neighbours, shop.random, shop.work);
  sisr.begin(std::vector<Tour>{{0, 1}, {2, 3}, {4, 5}, {6, 7}}, all_customers(shop.problem.instance()));
  const auto run_at = [&](double price) {
    const SisrSettings settings{4, 1, 1e15, 0, 0, OverloadPrice(shop.problem, price)};
    for (std::int32_t iteration = 0; iteration < 300; ++iteration) sisr.iterate(settings, nullptr);
  };
  run_at(1);
  EXPECT_FALSE(sisr.is_valid());
  EXPECT_EQ(shop.problem.to_distance(Cost(sisr.working().cost())), 80);
  run_at(1e12);
  EXPECT_TRUE(sisr.is_valid());
  EXPECT_EQ(shop.problem.to_distance(Cost(sisr.working().cost())), 120);
}

TEST(Sisr, NeverChangesAClosedRoute) {
  RuinWorkshop shop{Problem(pairs_on_a_line())};
  const Neighbours neighbours(shop.problem);
  Sisr sisr(shop.problem, shop.packer, neighbours, shop.random, shop.work);
  sisr.begin(std::vector<Tour>{{0, 6}, {1, 7}, {2, 4}, {3, 5}}, {2, 3, 4, 5}, {}, 2);
  const SisrSettings settings{4, 1, 1e15, 0, 0, OverloadPrice(shop.problem, 1e12)};
  for (std::int32_t iteration = 0; iteration < 300; ++iteration) sisr.iterate(settings, nullptr);
  EXPECT_THAT(sisr.working().tours(), UnorderedElementsAre(Tour{0, 6}, Tour{1, 7}, UnorderedElementsAre(2, 3),
                                                           UnorderedElementsAre(4, 5)));
}

TEST(Recreator, AtOnePlaceChoosesTheFullestFloorWithRoom) {
  RuinWorkshop shop{Problem(floor_with(5, 10, {sized(5, 3), sized(5, 9), sized(5, 7), sized(5, 2)}))};
  const Neighbours neighbours(shop.problem);
  ASSERT_TRUE(neighbours.at_one_place());
  WorkingPlan working(shop.problem, shop.packer);
  working.assign(std::vector<Tour>{{0}, {1}, {2}});
  Recreator recreator(shop.problem, shop.packer, neighbours, shop.random, shop.work);
  ASSERT_TRUE(recreator.insert(working, 3, {3, -100, 1000}));
  EXPECT_EQ(working.route_of(3), 2);
}

TEST(Replay, RepeatsTheDrawsThreeTimesAtMostAndLeavesTheStreamWhereItWas) {
  Random random(1);
  Random alone(1);
  Replay replay(random);
  const auto failed_iteration = [&] {
    replay.begin();
    const double draw = random.fraction();
    replay.end();
    replay.ask();
    return draw;
  };
  const double first = alone.fraction();
  for (std::int32_t time = 0; time < 4; ++time) EXPECT_EQ(failed_iteration(), first);
  EXPECT_EQ(failed_iteration(), alone.fraction());
}

TEST(TailSwap, JoinsTheHalvesInTheCheaperWayUnlessThatOverloads) {
  RuinWorkshop shop{Problem(customers_at({{-20, 0}, {-21, 0}, {-22, 0}, {20, 0}, {21, 0}, {22, 0}}, 3))};
  const auto swapped = [&shop](const std::vector<Tour>& routes, Gap a, Gap b) {
    WorkingPlan working(shop.problem, shop.packer);
    working.assign(routes);
    Tour spare;
    swap_tails(shop.problem, working, a, b, 1e9, 0, spare);
    return working.tours();
  };
  EXPECT_THAT(swapped({{0, 4, 5}, {3, 1, 2}}, {0, 1}, {1, 1}), ElementsAre(Tour{0, 1, 2}, Tour{3, 4, 5}));
  EXPECT_THAT(swapped({{0, 4, 5}, {2, 1, 3}}, {0, 1}, {1, 2}), ElementsAre(Tour{0, 1, 2}, Tour{5, 4, 3}));
  EXPECT_THAT(swapped({{0, 1, 2}, {3, 4, 5}}, {0, 3}, {1, 1}), ElementsAre(Tour{0, 1, 2}, Tour{3, 4, 5}));
}

TEST(PackingAwareSplit, FindsTheCheapestCutsIntoRoutesThatPack) {
  for (std::uint32_t seed = 1; seed <= 20; ++seed) {
    // Items wider than half the floor pack exactly when their lengths add up to no more than its.
    Random random(seed);
    Instance instance = floor_with(5, 10, std::vector<Item>(9));
    for (Customer& customer : instance.customers) {
      customer.items = {sized(3, random.between(1, 6))};
      customer.position = {100 * random.fraction(), 100 * random.fraction()};
    }
    RuinWorkshop shop{Problem(instance)};
    Cost best(INT64_MAX);
    for (std::uint32_t cuts = 256; cuts < 512; ++cuts) {
      Plan plan{{Route()}};
      bool fits = true;
      Length length;
      for (CustomerIndex customer = 0; customer < 9; ++customer) {
        plan.routes.back().customers.push_back(customer);
        length += instance.customers[customer].items[0].length;
        if ((cuts >> customer & 1U) == 0) continue;
        fits = fits && std::exchange(length, {}) <= instance.vehicles.front().length;
        if (customer < 8) plan.routes.emplace_back();
      }
      if (fits) best = std::min(best, shop.problem.fitness(plan).cost);
    }
    const Plan plan =
        PackingAwareSplit(shop.problem, shop.packer, shop.work, shop.trace).plan(all_customers(instance));
    EXPECT_EQ(violations_of(instance, plan), "");
    EXPECT_EQ(shop.problem.fitness(plan).cost, best) << seed;
  }
}

TEST(RouteExchange, TakesTheNearRoutesOfOneParentAndThinsTheOthers) {
  RuinWorkshop shop{Problem(pairs_on_a_line())};
  const Plan first = plan_of(shop, {{0, 2}, {1, 3}, {4, 6}, {5, 7}});
  const Plan second = plan_of(shop, {{0, 1}, {2, 3}, {4, 5}, {6, 7}});
  EXPECT_THAT(tours_of(exchange_routes(shop.problem, first, second, 7, 1, shop.packer)),
              ElementsAre(Tour{6, 7}, Tour{0, 2}, Tour{1, 3}, Tour{4}, Tour{5}));
}

TEST(RoutePool, KeepsTheShortestOrderOfASetAndForgetsTheWorstPlans) {
  RoutePool pool(20);
  pool.add(Tour{1, 2, 3}, Cost(9), 1);
  pool.add(Tour{2, 1, 3}, Cost(7), 50);
  pool.add(Tour{3, 1, 2}, Cost(8), 50);
  for (CustomerIndex customer = 10; customer < 100; ++customer) pool.add(Tour{customer}, Cost(1), customer);
  EXPECT_LE(pool.entries().size(), 20U);
  EXPECT_THAT(pool.route(pool.entries().front()), ElementsAre(2, 1, 3));
}

TEST(CoverSearch, AgreesWithTryingEveryChoiceOfColumns) {
  constexpr std::int32_t rows = 9;
  constexpr std::int32_t columns = 14;
  std::int32_t solvable = 0;
  for (std::uint32_t seed = 1; seed <= 60; ++seed) {
    Random random(seed);
    Cover cover(rows, random.between(3, 5));
    std::vector<std::uint32_t> masks(columns);
    for (std::uint32_t& mask : masks) {
      std::vector<std::int32_t> cells{0, 1, 2, 3, 4, 5, 6, 7, 8};
      random.shuffle(cells);
      cells.resize(random.between(2, 4));
      for (const std::int32_t row : cells) mask |= 1U << row;
      cover.add_column(cells, random.between(5, 15) / 10.0);
    }
    double best = 99;
    for (std::uint32_t choice = 0; choice < 1U << columns; ++choice) {
      if (std::popcount(choice) > cover.most_columns(0)) continue;
      std::uint32_t covered = 0;
      double cost = 0;
      for (std::uint32_t left = choice; left != 0; left &= left - 1) {
        covered |= masks[std::countr_zero(left)];
        cost += cover.cost(std::countr_zero(left));
      }
      if (covered == (1U << rows) - 1) best = std::min(best, cost);
    }
    Work work;
    CoverSearch search(cover, 99);
    ASSERT_TRUE(search.search(100'000'000, work));
    double found = search.best().empty() ? 99 : 0;
    for (const std::int32_t column : search.best()) found += cover.cost(column);
    EXPECT_NEAR(found, best, 1e-9) << seed;
    solvable += best < 99 ? 1 : 0;
  }
  EXPECT_GE(solvable, 30);
}

TEST(Recombination, JoinsTheGoodHalvesOfTwoPlans) {
  RuinWorkshop shop{Problem(pairs_on_a_line())};
  const Plan good_west = plan_of(shop, {{0, 1}, {2, 3}, {4, 6}, {5, 7}});
  const Plan good_east = plan_of(shop, {{0, 2}, {1, 3}, {4, 5}, {6, 7}});
  RoutePool pool;
  for (const Plan& plan : {good_west, good_east}) {
    for (const Route& route : plan.routes)
      pool.add(route.customers, shop.problem.route_cost(route.customers), 0);
  }
  Recombination recombination(shop.problem, shop.packer, pool, good_west, 100'000'000, shop.random,
                              shop.work);
  while (!recombination.step()) {
  }
  EXPECT_THAT(tours_of(recombination.better_plan().value()),
              UnorderedElementsAre(Tour{0, 1}, Tour{2, 3}, Tour{4, 5}, Tour{6, 7}));
}

}  // namespace
}  // namespace hazroute::test
