// The generator, and the answers about loads, visits and safety distances.
#include <set>

#include <gmock/gmock.h>

#include "analysis/generator.hpp"
#include "analysis/load_answer.hpp"
#include "analysis/safety_sweep.hpp"
#include "analysis/split_customers.hpp"
#include "check/checker.hpp"
#include "model/random.hpp"
#include "run/solve.hpp"
#include "support/input_text.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

Plan first_plan(const Instance& instance, Preset preset) {
  return solve(Problem(instance), {preset_settings(preset)}, {.limits = {.work = 1}}).plan;
}

TEST(Generator, DependsOnTheSeedAlone) {
  EXPECT_EQ(generate_instance({.seed = 7}), generate_instance({.seed = 7}));
  EXPECT_NE(generate_instance({.seed = 7}).customers, generate_instance({.seed = 8}).customers);
}

TEST(Generator, AddsFiveClassesAndFourPairsAndChangesNothingElse) {
  const Instance plain = generate_instance({.customers = 40});
  Instance hazardous = with_hazard_classes(plain, {});
  EXPECT_EQ(hazardous.classes.size(), 5U);
  EXPECT_EQ(hazardous.safety_distance, whole_length(4));
  std::set<std::pair<ClassIndex, ClassIndex>> pairs;
  for (const Conflict& conflict : hazardous.conflicts) {
    EXPECT_LT(conflict.first, conflict.second);
    pairs.emplace(conflict.first, conflict.second);
  }
  EXPECT_EQ(pairs.size(), 4U);
  std::set<ClassIndex> drawn;
  for (Customer& customer : hazardous.customers) {
    for (Item& item : customer.items) drawn.insert(std::exchange(item.classes, {}).at(0));
  }
  EXPECT_EQ(drawn.size(), 5U);
  EXPECT_EQ(hazardous.customers, plain.customers);
}

TEST(Generator, LeavesEveryCustomerLoadableUnderHarshRulesAndInAnyUnit) {
  for (std::uint32_t seed = 1; seed <= 6; ++seed) {
    const Length width = seed % 2 == 0 ? Length(2450) : whole_length(2450);
    const Instance instance = with_hazard_classes(
        generate_instance({seed, 10, 8, width, width * 3}),
        {.seed = seed, .partial_conflicts = 4, .total_conflicts = 6, .safety_distance = width * 2});
    EXPECT_EQ(violations_of(instance, first_plan(instance, Preset::paper)), "") << seed;
  }
}

TEST(Generator, RefusesWhatCannotBeDrawn) {
  EXPECT_THAT(refusal_of([] { with_hazard_classes(generate_instance({.max_items = 0}), {}); }),
              HasSubstr("no items"));
  EXPECT_THAT(refusal_of([] { with_hazard_classes(generate_instance({}), {.partial_conflicts = 11}); }),
              HasSubstr("0 to 10"));
  EXPECT_THAT(refusal_of([] { generate_instance({.floor_width = Length()}); }), HasSubstr("width"));
}

// Two EUR pallets stand abreast in 2450 with a gap of 850, and the floor is too short for a queue.
Instance two_pallets(std::int64_t distance) {
  Instance instance = floor_with(2450, 1200, {sized(800, 1200, {0}), sized(800, 1200, {1})});
  instance.customers[0].position = {3, 4};
  instance.customers[1].position = {3, -4};
  instance.conflicts = {{0, 1}};
  instance.safety_distance = whole_length(distance);
  return instance;
}

TEST(WhyNotTogether, ShowsAValidLoadWhenThereIsOne) {
  const LoadAnswer answer = why_not_together(two_pallets(850), {0, 1});
  EXPECT_EQ(answer.hindrance, Hindrance::none);
  EXPECT_THAT(check_route(two_pallets(850), answer.route, 0), IsEmpty());
}

TEST(WhyNotTogether, NamesEachHindranceAndProvesIt) {
  Instance heavy = two_pallets(0);
  heavy.vehicles.front().capacity = Load(1500);
  Instance total = two_pallets(0);
  total.conflicts[0].kind = ConflictKind::total;
  Instance narrow = two_pallets(10);
  narrow.vehicles.front().width = whole_length(1599);
  const std::vector<std::pair<Instance, Hindrance>> cases{{heavy, Hindrance::weight},
                                                          {total, Hindrance::total_conflict},
                                                          {narrow, Hindrance::floor},
                                                          {two_pallets(851), Hindrance::safety_distance}};
  for (const auto& one : cases) {
    const LoadAnswer answer = why_not_together(one.first, {0, 1});
    EXPECT_EQ(answer.hindrance, one.second);
    EXPECT_TRUE(answer.proved);
    EXPECT_THAT(answer.headline, StartsWith("Proved impossible"));
  }
  EXPECT_THAT(why_not_together(heavy, {0, 1}).detail, HasSubstr("0.5 more"));
}

TEST(WhyNotTogether, NeverCallsALoadImpossibleThatItOnlyFailedToFind) {
  std::int32_t missed = 0;
  for (std::uint32_t seed = 1; seed <= 5; ++seed) {
    // The pieces are cut from the floor, so the load exists.
    Random random(seed);
    std::vector<Item> pieces{sized(1000, 2000)};
    while (pieces.size() < 24) {
      Item& piece = pieces[random.below(count_of(pieces))];
      Length Item::*side = random.chance(0.5) ? &Item::width : &Item::length;
      Item rest = piece;
      piece.*side = Length((piece.*side).raw() * random.between(30, 70) / 100);
      rest.*side -= piece.*side;
      pieces.push_back(rest);
    }
    const Instance instance = floor_with(1000, 2000, pieces);
    const LoadAnswer answer = why_not_together(instance, all_customers(instance), 1);
    if (answer.hindrance == Hindrance::none) continue;
    ++missed;
    EXPECT_FALSE(answer.proved);
    EXPECT_THAT(answer.headline, StartsWith("None found"));
  }
  EXPECT_GT(missed, 0);
}

TEST(WhyNotTogether, KeepsTheUnloadingOrder) {
  Instance instance = floor_with(10, 20, {sized(10, 8), sized(10, 12)});
  instance.unloading_order = true;
  const LoadAnswer answer = why_not_together(instance, {1, 0});
  EXPECT_EQ(answer.hindrance, Hindrance::none);
  EXPECT_THAT(check_route(instance, answer.route, 0), IsEmpty());
}

// The first customer has `items` and weighs `weight`; a vehicle has a floor of 240 × 240 and carries 1000.
Instance big_site(const std::vector<Item>& items, std::int64_t weight) {
  Instance instance = floor_with(240, 240, {sized(1, 1), sized(60, 60)});
  instance.vehicles.front().capacity = whole_load(1000);
  instance.customers[0] = {"A", {3, 4}, whole_load(weight), items};
  return instance;
}

std::vector<std::pair<std::size_t, double>> items_and_weights(const Instance& instance) {
  std::vector<std::pair<std::size_t, double>> visits;
  for (const Customer& customer : instance.customers)
    visits.emplace_back(customer.items.size(), to_units(customer.demand));
  visits.pop_back();
  return visits;
}

TEST(SplitCustomers, LeavesAloneWhatOneVehicleServes) {
  const Instance instance = big_site(std::vector(16, sized(60, 60)), 1000);
  EXPECT_EQ(split_customers(instance), SplitCustomers{instance});
}

TEST(SplitCustomers, FillsFloorsAndLosesNoItemOrWeight) {
  const SplitCustomers split = split_customers(big_site(std::vector(40, sized(60, 60)), 400));
  EXPECT_THAT(items_and_weights(split.instance),
              ElementsAre(std::pair(16, 160), std::pair(16, 160), std::pair(8, 80)));
  EXPECT_EQ(split.instance.customers[2].id, "A (visit 3)");
  EXPECT_EQ(split.instance.customers[2].position, (Point{3, 4}));
  EXPECT_THAT(split.notes, ElementsAre(HasSubstr("\"A\" into 3 visits")));
  EXPECT_EQ(violations_of(split.instance, first_plan(split.instance, Preset::paper)), "");
}

TEST(SplitCustomers, UsesTheItemsOwnWeights) {
  const auto weighing = [](std::array<std::int64_t, 3> weights) {
    Instance instance = big_site({sized(60, 60), sized(100, 120), sized(100, 120)}, 1200);
    for (std::size_t i = 0; i < 3; ++i) instance.customers[0].items[i].weight = whole_load(weights[i]);
    return instance;
  };
  EXPECT_THAT(items_and_weights(split_customers(weighing({950, 100, 150})).instance),
              ElementsAre(std::pair(2, 250), std::pair(1, 950)));
  EXPECT_THAT(refusal_of([&] { split_customers(weighing({1100, 50, 50})); }), HasSubstr("alone weighs 1100"));
  EXPECT_THAT(items_and_weights(split_customers(big_site({}, 2500)).instance),
              ElementsAre(std::pair(0, 1000), std::pair(0, 1000), std::pair(0, 500)));
}

TEST(SplitCustomers, SeparatesATotalConflictAndCarriesTheMatrixAlong) {
  Instance instance = big_site({sized(60, 60, {0}), sized(60, 60, {1}), sized(60, 60, {0})}, 30);
  instance.conflicts = {{0, 1, ConflictKind::total}};
  instance.distances = {0, 1, 2, 3, 0, 4, 5, 6, 0};
  const SplitCustomers split = split_customers(instance);
  EXPECT_THAT(items_and_weights(split.instance), ElementsAre(std::pair(2, 20), std::pair(1, 10)));
  EXPECT_THAT(split.notes, ElementsAre(HasSubstr("total conflict")));
  EXPECT_THAT(split.instance.distances, ElementsAre(0, 1, 1, 2, 3, 0, 0, 4, 3, 0, 0, 4, 5, 6, 6, 0));
}

TEST(SplitCustomers, CannotHelpAnItemThatIsTooLarge) {
  EXPECT_THAT(refusal_of([] {
                split_customers(big_site({sized(60, 60), sized(250, 10)}, 1));
              }),
              HasSubstr("larger than the floor"));
}

TEST(SafetySweep, ASecondVehicleComesWhereTheGapNoLongerFits) {
  const Instance instance = two_pallets(800);
  std::vector<double> heard;
  const std::vector<SweepPoint> points =
      sweep_safety_distance(instance, sweep_distances(instance), {preset_settings(Preset::tuned)}, 1000,
                            [&](const SweepPoint& point) { heard.push_back(to_units(point.distance)); });
  EXPECT_THAT(heard, ElementsAre(1600, 1400, 1200, 1000, 800, 600, 400, 200, 0));
  for (const SweepPoint& point : points) {
    const bool fits = point.distance <= whole_length(850);
    EXPECT_EQ(point.vehicles, fits ? 1 : 2);
    EXPECT_EQ(point.cost, fits ? 5 + 8 + 5 : 4 * 5);
    EXPECT_EQ(violations_of(with_safety_distance(instance, point.distance), point.plan), "");
  }
}

TEST(SafetySweep, SaysWhereACustomerNoLongerFitsAlone) {
  Instance instance = two_pallets(800);
  instance.customers[0].items.push_back(sized(800, 1200, {1}));
  const std::vector<SweepPoint> points =
      sweep_safety_distance(instance, {whole_length(900), Length()}, {preset_settings(Preset::tuned)}, 1000);
  EXPECT_EQ(points[0].vehicles, 1);
  EXPECT_THAT(points[1].trouble, HasSubstr("cannot fit together"));
}

TEST(SafetySweep, OwnDistancesKeepTheirProportion) {
  Instance instance = two_pallets(800);
  keep_apart(instance, 2, 3, 200);
  EXPECT_EQ(with_safety_distance(instance, whole_length(400)).conflicts[1].distance, whole_length(100));
}

}  // namespace
}  // namespace hazroute::test
