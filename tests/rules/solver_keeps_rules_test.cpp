// Every part of the solver keeps the rules of a route, though none of them knows what the rules are.
#include <functional>

#include <gmock/gmock.h>

#include "analysis/load_answer.hpp"
#include "analysis/split_customers.hpp"
#include "model/distance.hpp"
#include "model/random.hpp"
#include "run/obstacles.hpp"
#include "run/solve.hpp"
#include "support/input_text.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

void declare(Item& item, std::int32_t category, std::int64_t quantity) {
  item.transport_category = category;
  item.net_quantity = whole_load(quantity);
}

// Up to 300 points an item, in category 2, and so up to 900 a customer. Weight never binds.
Instance with_drawn_points(Instance instance, std::uint32_t seed) {
  Random random(seed);
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) declare(item, 2, random.between(30, 100));
  }
  instance.vehicles.front().capacity = whole_load(1'000'000);
  instance.vehicles.front().max_points = adr_points_limit;
  return instance;
}

// Worked out here, apart from the solver and the checker.
double most_points_in(const Instance& instance, const Plan& plan) {
  double most = 0;
  for (const Route& route : plan.routes) {
    double points = 0;
    for (const CustomerIndex customer : route.customers) {
      for (const Item& item : instance.customers[customer].items)
        points += 3 * to_units(item.net_quantity.value());
    }
    most = std::max(most, points);
  }
  return most;
}

double longest_route_in(const Instance& instance, const Plan& plan) {
  double longest = 0;
  for (const Route& route : plan.routes)
    longest = std::max(longest, route_distance(instance, route.customers));
  return longest;
}

// One of the 64 mixes of start, crossover, Split, improvement, packer and route pool.
RunSpec mix_of_parts(std::uint32_t mix) {
  const auto bit = [&](std::uint32_t at) { return static_cast<std::uint8_t>((mix >> at) & 1U); };
  RunSpec spec;
  spec.settings.parameters = {.start = StartKind{bit(0)},
                              .crossover = CrossoverKind{bit(1)},
                              .split = SplitKind{bit(2)},
                              .improvement = ImprovementKind{bit(3)},
                              .packer = PackerKind{bit(4)},
                              .route_pool = bit(5) == 1,
                              .generations = 3,
                              .population = 3,
                              .local_search_rate = 0.7,
                              .improve_start = mix % 3 == 0};
  return spec;
}

// The result, every best plan and every child.
std::vector<Plan> plans_of_run(const Problem& problem, const RunSpec& spec, std::int64_t work = 20'000) {
  EventLog log;
  std::vector<Plan> plans{solve(problem, spec, {.limits = {work}, .listener = &log}).plan};
  for (const ChildJudged& child : log.all<ChildJudged>()) plans.push_back(child.plan);
  for (const BestFound& best : log.all<BestFound>()) plans.push_back(best.plan);
  return plans;
}

TEST(AdrPoints, EveryMixOfPartsStaysWithinTheLimit) {
  for (std::uint32_t mix = 0; mix < 64; ++mix) {
    Instance instance = with_drawn_points(drawn_instance(mix, 14, mix % 5 < 2), mix);
    if (mix % 7 == 0) instance.vehicles.front().length = whole_length(4000);
    for (const Plan& plan : plans_of_run(Problem(instance), mix_of_parts(mix))) {
      ASSERT_LE(most_points_in(instance, plan), 1000) << mix;
      ASSERT_EQ(violations_of(instance, plan), "") << mix;
    }
  }
}

TEST(AdrPoints, BothPresetsStayWithinTheLimitOnlyWhenAsked) {
  for (const Preset preset : {Preset::paper, Preset::tuned}) {
    Instance instance = with_drawn_points(drawn_instance(1, 25, true), 1);
    const RunSpec spec{preset_settings(preset)};
    for (const Plan& plan : plans_of_run(Problem(instance), spec, 100'000)) {
      ASSERT_LE(most_points_in(instance, plan), 1000);
    }
    instance.vehicles.front().max_points.reset();
    EXPECT_GT(most_points_in(instance, plans_of_run(Problem(instance), spec).front()), 1000);
  }
}

// 600 points at each of two far places and 400 at each of two near ones: the far two may not share a vehicle.
TEST(AdrPoints, TheBestPlanPairsGoodsToExactlyAThousand) {
  Instance instance = floor_with(10, 10, std::vector(4, sized(1, 1)));
  for (CustomerIndex at = 0; at < 4; ++at) {
    instance.customers[at].position = {at < 2 ? 100.0 : 10.0, 0};
    declare(instance.customers[at].items[0], 3, at < 2 ? 600 : 400);
  }
  instance.vehicles.front().max_points = adr_points_limit;
  for (const Preset preset : {Preset::paper, Preset::tuned}) {
    EXPECT_EQ(solve(Problem(instance), {preset_settings(preset)}, {.limits = {20'000}}).score.cost, 400);
  }
  EXPECT_EQ(why_not_together(instance, {0, 2}).hindrance, Hindrance::none);
  EXPECT_EQ(why_not_together(instance, {0, 1}).hindrance, Hindrance::points);
  EXPECT_THAT(why_not_together(instance, {0, 1}).detail, HasSubstr("1200 points"));
  instance.vehicles.front().count = 1;
  EXPECT_THAT(fleet_shortfall(instance).value_or(""), HasSubstr("ADR points alone needs 2"));
}

TEST(AdrPoints, AStartingPlanThatIsOverTheLimitIsMended) {
  Instance instance = with_drawn_points(drawn_instance(2, 15, false), 2);
  instance.vehicles.front().max_points.reset();
  RunSpec spec{preset_settings(Preset::tuned)};
  const Plan unlimited = plans_of_run(Problem(instance), spec).front();
  ASSERT_GT(most_points_in(instance, unlimited), 1000);
  spec.start = unlimited;
  instance.vehicles.front().max_points = adr_points_limit;
  for (const Plan& plan : plans_of_run(Problem(instance), spec))
    EXPECT_LE(most_points_in(instance, plan), 1000);
}

// One site with five drums of 120 litres in category 2: 360 points each.
Instance site_with_drums() {
  Instance instance = floor_with(10, 10, {sized(1, 1, {0})});
  declare(instance.customers[0].items[0], 2, 120);
  instance.customers[0].items.resize(5, instance.customers[0].items[0]);
  instance.vehicles.front().max_points = adr_points_limit;
  return instance;
}

std::string obstacle_in(const Instance& instance) {
  return refusal_of([&] { solve(Problem(instance), {}); });
}

TEST(AdrPoints, ASiteOverTheLimitIsRefusedAndThenSplitIntoVisits) {
  const Instance instance = site_with_drums();
  EXPECT_THAT(obstacle_in(instance),
              HasSubstr("count 1800 points under ADR 1.1.3.6, more than the limit of 1000"));
  const SplitCustomers split = split_customers(instance);
  std::vector<std::size_t> drums;
  for (const Customer& visit : split.instance.customers) drums.push_back(visit.items.size());
  EXPECT_THAT(drums, ElementsAre(2, 2, 1));
  EXPECT_THAT(split.notes, ElementsAre(HasSubstr("ADR points")));
  EXPECT_EQ(solve(Problem(split.instance), {}).score.vehicles, 3);
}

TEST(AdrPoints, WhatNoSplitCanHelpIsRefusedWithItsReason) {
  const std::vector<std::pair<std::function<void(Item&)>, std::string>> faults{
      {[](Item& item) { item.transport_category = 0; }, "its 3rd item is in transport category 0"},
      {[](Item& item) { item.net_quantity.reset(); },
       "its 3rd item has no transport category or no quantity"},
      {[](Item& item) { declare(item, 1, 21); }, "its 3rd item alone counts 1050 points"}};
  for (const auto& fault : faults) {
    Instance instance = site_with_drums();
    fault.first(instance.customers[0].items[2]);
    EXPECT_THAT(obstacle_in(instance), HasSubstr(fault.second));
    EXPECT_THAT(refusal_of([&] { split_customers(instance); }), HasSubstr(fault.second));
    EXPECT_FALSE(every_item_fits(instance));
    instance.vehicles.front().max_points.reset();
    EXPECT_EQ(obstacle_in(instance), "accepted");
  }
}

// A rule on the order of visits. With one-way streets, taking a customer out can break it too.
TEST(DistanceLimit, EveryMixOfPartsWithTheStrongPackerKeepsIt) {
  std::int32_t binding = 0;
  for (std::uint32_t mix = 0; mix < 64; ++mix) {
    if (mix_of_parts(mix).settings.parameters.packer == PackerKind::shelf) continue;
    Instance instance = drawn_instance(mix, 14, false);
    instance.vehicles.front().capacity = whole_load(1'000'000);
    if (mix % 5 < 3) {
      for (Customer& customer : instance.customers) customer.items.clear();
    }
    if (mix % 3 != 1) instance = with_one_way_streets(instance, mix);
    double limit = 0;
    for (const CustomerIndex customer : all_customers(instance)) {
      limit = std::max(limit, 1.01 * route_distance(instance, Tour{customer}));
    }
    Instance limited = instance;
    limited.vehicles.front().max_distance = limit;
    for (const Plan& plan : plans_of_run(Problem(limited), mix_of_parts(mix))) {
      ASSERT_LE(longest_route_in(instance, plan), limit + 1e-4) << mix;
      ASSERT_EQ(violations_of(instance, plan), "") << mix;
    }
    const Plan free = solve(Problem(instance), mix_of_parts(mix), {.limits = {2000}}).plan;
    binding += longest_route_in(instance, free) > limit ? 1 : 0;
  }
  EXPECT_GT(binding, 16);
}

// Drums of classes 0 and 1, which are in total conflict, at four sites in a row.
TEST(Products, OneRidesWithItselfAndTwoRideApartWithEveryMixOfParts) {
  Instance instance = floor_with(10, 10, std::vector(4, sized(2, 2, {0, 1})));
  instance.conflicts.push_back({0, 1, ConflictKind::total});
  for (CustomerIndex at = 0; at < 4; ++at) {
    instance.customers[at].position = {10.0 + at, 0};
    instance.customers[at].items[0].product = at % 2 == 0 ? "methanol" : "acrolein";
  }
  for (std::uint32_t mix = 0; mix < 64; ++mix) {
    const Plan plan = plans_of_run(Problem(instance), mix_of_parts(mix), 5000).front();
    EXPECT_EQ(violations_of(instance, plan), "") << mix;
    EXPECT_EQ(plan_distance(instance, plan), 2 * 12 + 2 * 13) << mix;
  }
}

}  // namespace
}  // namespace hazroute::test
