#include "rules/route_rules.hpp"

#include <array>
#include <set>

#include <gmock/gmock.h>

#include "check/checker.hpp"
#include "model/random.hpp"
#include "rules/one_route.hpp"
#include "rules/route_clock.hpp"
#include "support/days.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

// A rectangle of 3 × 4 with the depot at one corner, so that every leg is 3, 4 or 5. Each customer weighs 1.
Instance rectangle(std::int64_t capacity) { return customers_at({{3, 0}, {3, 4}, {0, 4}}, capacity); }

Instance rectangle_with_litres(const std::vector<std::int64_t>& litres, std::int32_t category) {
  Instance instance = rectangle(3);
  for (std::size_t at = 0; at < litres.size(); ++at) {
    Item& item = instance.customers[at].items.emplace_back(sized(1, 1));
    item.transport_category = category;
    item.net_quantity = whole_load(litres[at]);
  }
  instance.vehicles.front().max_points = adr_points_limit;
  return instance;
}

TEST(RouteRules, AnAllowedRouteCostsItsLength) {
  const RouteRules rules(rectangle(3));
  EXPECT_TRUE(rules.evaluate(Tour{0, 1, 2}).allowed());
  EXPECT_EQ(rules.legs().to_distance(rules.evaluate(Tour{0, 1, 2}).cost), 3 + 4 + 3 + 4);
  EXPECT_EQ(rules.evaluate(Tour{}).cost, Cost());
}

TEST(RouteRules, WeightIsAllowedUpToTheCapacity) {
  const RouteRules rules(rectangle(2));
  EXPECT_EQ(rules.evaluate(Tour{0, 1}).refusal, RouteRefusal::none);
  EXPECT_EQ(rules.evaluate(Tour{0, 1, 2}).refusal, RouteRefusal::weight);
  EXPECT_EQ(rules.vehicles_filled(), 1.5);
}

TEST(RouteRules, PointsAreAllowedUpToTheLimitAndOnlyIfThereIsOne) {
  Instance instance = rectangle_with_litres({10, 10, 1}, 1);  // 50 points a litre.
  EXPECT_EQ(RouteRules(instance).evaluate(Tour{0, 1}).refusal, RouteRefusal::none);
  EXPECT_EQ(RouteRules(instance).evaluate(Tour{0, 1, 2}).refusal, RouteRefusal::points);
  EXPECT_EQ(RouteRules(instance).share_of_vehicle(0), 0.5);
  EXPECT_EQ(RouteRules(instance).vehicles_filled(), 1.05);
  instance.vehicles.front().max_points.reset();
  EXPECT_EQ(RouteRules(instance).evaluate(Tour{0, 1, 2}).refusal, RouteRefusal::none);
}

TEST(RouteRules, CategoryZeroIsNeverWithinTheLimitAndCategoryFourAlways) {
  EXPECT_EQ(RouteRules(rectangle_with_litres({1}, 0)).evaluate(Tour{0}).refusal, RouteRefusal::points);
  EXPECT_EQ(RouteRules(rectangle_with_litres({5000}, 4)).evaluate(Tour{0}).refusal, RouteRefusal::none);
}

TEST(RouteRules, TheMarginIsNegativeExactlyWhenTheSumIsRefused) {
  for (const Instance& instance : {rectangle(2), rectangle_with_litres({10, 10, 1}, 1)}) {
    const RouteRules rules(instance);
    rules.with_margin_for(1, [&](auto margin) {
      EXPECT_GE(margin(rules.room_beside(rules.freight(Tour{0}))), 0);
      EXPECT_LT(margin(rules.room_beside(rules.freight(Tour{0, 2}))), 0);
    });
  }
}

TEST(RouteRules, ALimitOnDistanceMindsTheOrder) {
  EXPECT_FALSE(RouteRules(rectangle(3)).order_matters());
  Instance limited = rectangle(3);
  limited.vehicles.front().max_distance = 14;
  const RouteRules rules(limited);
  EXPECT_TRUE(rules.allows_order(Tour{0, 1, 2}));
  EXPECT_EQ(rules.order_refusal(Tour{0, 2, 1}), RouteRefusal::distance);  // 3 + 5 + 3 + 5.
}

TEST(RouteRules, ARouteTakesItsCheapestTypeThatIsAllowed) {
  Instance instance = day_on_a_line();
  const auto type_and_cost = [&instance](const Tour& route) {
    const RouteRules rules(instance);
    return std::pair(rules.evaluate(route).type, rules.legs().to_distance(rules.evaluate(route).cost));
  };
  EXPECT_EQ(type_and_cost({0, 1}), std::pair(0, 40.0));
  EXPECT_EQ(type_and_cost({0, 1, 2}), std::pair(1, 160.0));
  instance.customers[0].vehicles = {1};
  EXPECT_EQ(type_and_cost({0, 1}), std::pair(1, 140.0));
  instance.customers[1].vehicles = {0};
  EXPECT_EQ(RouteRules(instance).evaluate(Tour{0, 1}).refusal, RouteRefusal::access);
}

TEST(RouteRules, AWindowMayBeMetToTheMinuteAndLeavingLateShortensAShift) {
  Instance instance = day_on_a_line();
  instance.customers[0].window = {100, 110};
  instance.customers[0].service_time = 5;
  instance.customers[1].window = {0, 115};
  instance.vehicles = {{.capacity = whole_load(3), .max_duration = 45}};
  EXPECT_TRUE(RouteRules(instance).evaluate(Tour{0, 1}).allowed());
  EXPECT_EQ(timetable_of(instance, Tour{0, 1}).leaves, 90);
  instance.vehicles.front().max_duration = 44.99;
  EXPECT_EQ(RouteRules(instance).evaluate(Tour{0, 1}).refusal, RouteRefusal::shift);
  instance.customers[1].window = {0, 114.99};
  EXPECT_EQ(RouteRules(instance).evaluate(Tour{0, 1}).refusal, RouteRefusal::hours);
}

TEST(RouteRules, AgreeWithTheCheckerAndWithTheRulesForOneRoute) {
  std::set<RouteRefusal> seen;
  for (std::uint32_t seed = 1; seed <= 60; ++seed) {
    Instance instance = drawn_day(seed, 6);
    for (Customer& customer : instance.customers) customer.items.clear();
    const RouteRules rules(instance);
    Random random(seed);
    for (std::int32_t draw = 0; draw < 20; ++draw) {
      Route route{all_customers(instance), {}, random.below(rules.type_count())};
      random.shuffle(route.customers);
      route.customers.resize(random.between(1, 4));
      const RouteRefusal refusal = rules.evaluate(rules.whole(route.customers), route.type).refusal;
      ASSERT_EQ(refusal, refusal_of(instance, route)) << seed;
      ASSERT_EQ(refusal == RouteRefusal::none, check_route(instance, route, 0).empty()) << seed;
      seen.insert(refusal);
    }
  }
  EXPECT_EQ(seen.size(), 6U);
}

TEST(RouteClock, JudgesAnInsertionAsTheWholeRouteIsJudgedAfterAnyChanges) {
  std::array<std::int32_t, 2> verdicts{};
  for (std::uint32_t seed = 1; seed <= 40; ++seed) {
    const RouteRules rules(drawn_day(seed, 9));
    Random random(seed);
    RouteClock clock;
    Tour route;
    const auto is_on_time = [&rules](const Tour& tour) {
      return rules.whole(tour).timing.lateness <= search_slack;
    };
    for (std::int32_t step = 0; step < 60 && rules.time_matters(); ++step) {
      const CustomerIndex customer = random.below(9);
      if (const auto at = std::find(route.begin(), route.end(), customer); at != route.end()) {
        const auto position = static_cast<std::int32_t>(at - route.begin());
        route.erase(at);
        clock.removed(rules, route, position, 1);
        continue;
      }
      const std::int32_t position = random.between(0, count_of(route));
      Tour longer = route;
      longer.insert(longer.begin() + position, customer);
      if (!route.empty() && is_on_time(route)) {
        const auto place = [&](std::int32_t at) { return at < 0 || at == count_of(route) ? 9 : route[at]; };
        const bool fits = RouteClock::has_time_for(
            clock.legs()[position], rules.minutes().to(customer)[place(position - 1)], rules.timing(customer),
            rules.minutes().from(customer)[place(position)]);
        ASSERT_EQ(fits, is_on_time(longer)) << seed;
        ++verdicts[fits ? 1 : 0];
      }
      if (!is_on_time(longer)) continue;
      route = longer;
      clock.inserted(rules, route, position);
    }
  }
  EXPECT_GT(std::min(verdicts[0], verdicts[1]), 100);
}

}  // namespace
}  // namespace hazroute::test
