#include "routing/local_search.hpp"

#include <functional>

#include <gtest/gtest.h>

#include "packing/shelf_cache.hpp"
#include "routing/cutting.hpp"
#include "routing/exchange.hpp"
#include "routing/loaded_route.hpp"
#include "routing/relocate.hpp"
#include "routing/two_opt.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using Tours = std::vector<Tour>;

// With the depot, the corners of a rectangle: sides 3 and 4, diagonals 5.
Instance corners() { return customers_at({{3, 0}, {3, 4}, {0, 4}}, 3); }

// Loads anything but one route.
class FussyPacker final : public Packer {
 public:
  FussyPacker(Tour refused, bool by_order) : refused_(std::move(refused)), by_order_(by_order) {}
  bool fits(std::span<const CustomerIndex> route) override {
    return Tour(route.begin(), route.end()) != refused_;
  }
  Layout layout(std::span<const CustomerIndex> /*route*/) override { return {}; }
  [[nodiscard]] bool order_matters() const override { return by_order_; }

 private:
  Tour refused_;
  bool by_order_;
};

Plan improved(const Problem& problem, Packer& packer, const Plan& plan,
              const std::vector<MoveKind>& kinds = {MoveKind::relocate, MoveKind::exchange,
                                                    MoveKind::two_opt}) {
  Work work;
  Trace trace;
  LocalSearch search(problem, packer, work, trace, kinds);
  search.begin(plan, nullptr);
  while (!search.step()) {
  }
  return search.best();
}

TEST(Relocate, GainsTheOldDetourLessTheNew) {
  const Problem problem(corners());
  Tour source{1};
  Tour target{0, 2};
  EXPECT_EQ(problem.to_distance(relocate_gain(problem, source, 0, target, 1)), 10 - (4 + 3 - 5));
  relocate(source, 0, target, 1);
  EXPECT_EQ(source, Tour{});
  EXPECT_EQ(target, (Tour{0, 1, 2}));
  relocate(target, 0, target, 3);
  EXPECT_EQ(target, (Tour{1, 2, 0}));
}

TEST(Exchange, CountsTheLegBetweenNeighboursOnce) {
  const Problem problem(corners());
  Tour route{1, 0, 2};
  EXPECT_EQ(problem.to_distance(exchange_gain(problem, route, 0, route, 1)), 18 - 14);
  exchange(route, 0, route, 1);
  EXPECT_EQ(route, (Tour{0, 1, 2}));
  // Routes of 12 and 10 become routes of 12 and 6.
  EXPECT_EQ(problem.to_distance(exchange_gain(problem, {0, 2}, 0, {1}, 0)), 4);
}

TEST(TwoOpt, UncrossesARoute) {
  const Problem problem(corners());
  Tour route{0, 2, 1};
  EXPECT_EQ(problem.to_distance(two_opt_gain(problem, route, 1, 2)), 16 - 14);
  two_opt(route, 1, 2);
  EXPECT_EQ(route, (Tour{0, 1, 2}));
}

// Calls back with each plan that one move makes, and the gain predicted for it.
void for_each_neighbour(const Problem& problem, const Plan& plan,
                        const std::function<void(const Plan&, Cost)>& visit) {
  for (std::int32_t a = 0; a < count_of(plan.routes); ++a) {
    for (std::int32_t b = 0; b < count_of(plan.routes); ++b) {
      const Tour& source = plan.routes[a].customers;
      const Tour& target = plan.routes[b].customers;
      for (std::int32_t from = 0; from < count_of(source); ++from) {
        for (std::int32_t to = 0; to <= count_of(target); ++to) {
          Plan next = plan;
          relocate(next.routes[a].customers, from, next.routes[b].customers, to);
          visit(next, relocate_gain(problem, source, from, target, to));
          if (to == count_of(target)) continue;
          next = plan;
          exchange(next.routes[a].customers, from, next.routes[b].customers, to);
          visit(next, exchange_gain(problem, source, from, target, to));
          if (a != b || to < from) continue;
          next = plan;
          two_opt(next.routes[a].customers, from, to);
          visit(next, two_opt_gain(problem, source, from, to));
        }
      }
    }
  }
}

TEST(LocalSearch, PredictsEveryGainAndEndsWhereNoLoadableMoveGains) {
  for (std::uint32_t seed = 0; seed < 20; ++seed) {
    const Instance drawn = drawn_instance(seed, 15, true);
    const Problem problem(seed % 2 == 0 ? drawn : with_one_way_streets(drawn, seed));
    Work work;
    Trace trace;
    ShelfCache packer(problem.instance(), problem.cargo(), work);
    const Plan plan =
        improved(problem, packer, Cutting(problem, packer, work, trace).plan(all_customers(drawn)));
    ASSERT_EQ(violations_of(problem.instance(), plan), "");
    for_each_neighbour(problem, plan, [&](const Plan& next, Cost gain) {
      ASSERT_EQ(problem.fitness(plan).cost - problem.fitness(next).cost, gain);
      const bool loads = std::all_of(next.routes.begin(), next.routes.end(), [&](const Route& route) {
        return loaded_route(problem, packer, route.customers).has_value();
      });
      ASSERT_FALSE(gain > Cost() && loads) << seed;
    });
  }
}

TEST(LocalSearch, RefusesAMoveThatLeavesBehindALoadThatDoesNotPack) {
  const Problem problem(customers_at({{-10, 0}, {10, 0}, {11, 0}}, 2));
  const Plan plan{{{{0, 1}}, {{2}}}};
  FussyPacker willing({}, false);
  EXPECT_EQ(tours_of(improved(problem, willing, plan, {MoveKind::relocate})), (Tours{{0}, {1, 2}}));
  FussyPacker fussy({0}, false);
  EXPECT_EQ(improved(problem, fussy, plan, {MoveKind::relocate}), plan);
}

TEST(LocalSearch, AsksThePackerAboutAMoveWithinARouteOnlyIfOrderMatters) {
  const Problem problem(corners());
  const Plan plan{{{{0, 2, 1}}}};
  FussyPacker by_set({0, 1, 2}, false);
  EXPECT_EQ(tours_of(improved(problem, by_set, plan, {MoveKind::two_opt})), (Tours{{0, 1, 2}}));
  FussyPacker by_order({0, 1, 2}, true);
  EXPECT_EQ(improved(problem, by_order, plan, {MoveKind::two_opt}), plan);
}

TEST(LocalSearch, PaysDistanceForAVehicleOnlyOverTheFleetLimit) {
  Instance instance = customers_at({{}, {}}, 2);
  instance.distances = {0, 1, 1, 1, 0, 9, 1, 9, 0};
  FussyPacker packer({}, false);
  EXPECT_EQ(improved(Problem(instance), packer, {{{{0}}, {{1}}}}).routes.size(), 2);
  instance.vehicles.front().count = 1;
  EXPECT_EQ(improved(Problem(instance), packer, {{{{0}}, {{1}}}}).routes.size(), 1);
}

}  // namespace
}  // namespace hazroute::test
