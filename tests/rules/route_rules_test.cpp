#include "rules/route_rules.hpp"

#include <gmock/gmock.h>

#include "rules/route_segments.hpp"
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
  instance.vehicle.max_points = adr_points_limit;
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
  instance.vehicle.max_points.reset();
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
  const RouteRules rules(rectangle(3), 14);
  EXPECT_TRUE(rules.allows_order(Tour{0, 1, 2}));
  EXPECT_EQ(rules.order_refusal(Tour{0, 2, 1}), RouteRefusal::distance);  // 3 + 5 + 3 + 5.
}

TEST(RouteSegments, JudgeAnInsertionAsTheWholeRouteIsJudged) {
  const RouteRules rules(with_one_way_streets(drawn_instance(1, 6, false), 1));
  const Tour route{4, 0, 3, 1};
  RouteSegments segments;
  segments.assign(rules, route);
  for (std::int32_t position = 0; position <= count_of(route); ++position) {
    Tour longer = route;
    longer.insert(longer.begin() + position, 5);
    const Segment joined = segments.with(rules, 5, position);
    EXPECT_EQ(rules.evaluate(joined).cost, rules.evaluate(longer).cost);
    EXPECT_EQ(joined.freight.weight, rules.freight(longer).weight);
  }
}

}  // namespace
}  // namespace hazroute::test
