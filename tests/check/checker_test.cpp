// Every rule of the checker, at the boundary between valid and invalid.
#include "check/checker.hpp"

#include <cmath>

#include <gmock/gmock.h>

#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using Kind = ViolationKind;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::UnorderedElementsAre;

Placement at(CustomerIndex customer, double x, double y, bool rotated = false) {
  return {customer, 0, Length(std::llround(x * 1000)), Length(std::llround(y * 1000)), rotated};
}

std::vector<Kind> kinds(const Instance& instance, const Plan& plan) {
  std::vector<Kind> found;
  for (const Violation& violation : check_plan(instance, plan)) found.push_back(violation.kind);
  return found;
}

// One vehicle that visits every customer in order.
std::vector<Kind> kinds_of_load(const Instance& instance, const Layout& layout) {
  return kinds(instance, {{{all_customers(instance), layout}}});
}

// Two items of 4 × 6, of the classes 0 and 1, on a floor of 10 × 20.
Instance two_items() { return floor_with(10, 20, {sized(4, 6, {0}), sized(4, 6, {1})}); }

TEST(Checker, NamesItemsByOrdinals) {
  Instance instance = two_items();
  instance.customers[0].items.assign(23, sized(1, 1, {}));
  const std::vector<Violation> missing = check_plan(instance, {{{all_customers(instance), {}}}});
  for (const auto& [index, words] : std::vector<std::pair<std::size_t, std::string>>{
           {0, "1st"}, {1, "2nd"}, {2, "3rd"}, {3, "4th"}, {10, "11th"}, {12, "13th"}, {21, "22nd"}}) {
    EXPECT_THAT(missing.at(index).message, HasSubstr("the " + words + " item of customer"));
  }
}

TEST(Checker, ItemsMayTouchEachOtherAndTheWalls) {
  EXPECT_THAT(kinds_of_load(two_items(), {at(0, 2, 14), at(1, 6, 14)}), IsEmpty());
  EXPECT_THAT(kinds_of_load(two_items(), {at(0, 0, 0), at(1, 0, 6)}), IsEmpty());
}

TEST(Checker, AThousandthIsAnOverlap) {
  EXPECT_THAT(kinds_of_load(two_items(), {at(0, 0, 0), at(1, 3.999, 5.999)}), ElementsAre(Kind::overlap));
}

TEST(Checker, EachOfTheFourWallsHolds) {
  const Instance one = floor_with(10, 20, {sized(4, 6)});
  for (const Placement& outside : {at(0, -0.001, 0), at(0, 0, -0.001), at(0, 6.001, 0), at(0, 0, 14.001)}) {
    EXPECT_THAT(kinds_of_load(one, {outside}), ElementsAre(Kind::outside_floor));
  }
}

TEST(Checker, TheGapLiesBetweenEdgesAlongEitherAxis) {
  Instance instance = two_items();
  keep_apart(instance, 1, 0, 2);
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0), at(1, 6, 0)}), IsEmpty());
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 8), at(1, 0, 0)}), IsEmpty());
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0), at(1, 5.999, 0)}), ElementsAre(Kind::too_close));
  // The corners are 2.69 apart as the crow flies, but only 1.9 along each axis.
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0), at(1, 5.9, 7.9)}), ElementsAre(Kind::too_close));
}

TEST(Checker, NeutralGoodsMayStandInTheGap) {
  Instance instance = floor_with(10, 20, {sized(4, 6, {0}), sized(4, 6, {1}), sized(2, 6)});
  keep_apart(instance, 0, 1, 2);
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0), at(1, 6, 0), at(2, 4, 0)}), IsEmpty());
}

TEST(Checker, TheStrictestPairOfClassesDecidesAndIsNamed) {
  Instance instance = floor_with(10, 20, {sized(4, 6, {0, 2}), sized(4, 6, {1})});
  instance.classes = {"acid", "fuel", "poison", "d", "e"};
  keep_apart(instance, 0, 1, 1);
  keep_apart(instance, 2, 1, 3);
  EXPECT_THAT(violations_of(instance, {{{{0, 1}, {at(0, 0, 0), at(1, 0, 8)}}}}),
              HasSubstr(R"(only 2 apart: classes "poison" and "fuel" need 3)"));
}

TEST(Checker, AClassMayConflictWithItselfButAnItemNever) {
  Instance instance = floor_with(10, 20, {sized(4, 6, {0, 1})});
  instance.conflicts = {{0, 1, ConflictKind::total}};
  keep_apart(instance, 0, 0, 2);
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0)}), IsEmpty());
  instance.customers[0].items = {sized(4, 6, {0}), sized(4, 6, {0})};
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0), {0, 1, whole_length(5), {}}}),
              ElementsAre(Kind::too_close));
}

TEST(Checker, ATotalConflictNeedsAnotherVehicle) {
  Instance instance = two_items();
  instance.conflicts = {{0, 1, ConflictKind::total}};
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0), at(1, 6, 14)}), ElementsAre(Kind::total_conflict));
  EXPECT_THAT(kinds(instance, {{{{0}, {at(0, 0, 0)}}, {{1}, {at(1, 0, 0)}}}}), IsEmpty());
}

TEST(Checker, TurningNeedsTheInstanceAndTheItemToAllowIt) {
  Instance instance = floor_with(10, 20, {sized(4, 6)});
  EXPECT_THAT(kinds_of_load(instance, {at(0, 4, 16, true)}), ElementsAre(Kind::not_rotatable));
  instance.rotation = true;
  EXPECT_THAT(kinds_of_load(instance, {at(0, 4, 16, true)}), IsEmpty());
  EXPECT_THAT(kinds_of_load(instance, {at(0, 5, 0, true)}), ElementsAre(Kind::outside_floor));
  instance.customers[0].items[0].rotatable = false;
  EXPECT_THAT(kinds_of_load(instance, {at(0, 0, 0, true)}), ElementsAre(Kind::not_rotatable));
}

TEST(Checker, TheFirstDeliveryAndTheLastCollectionStandAtTheDoor) {
  Instance instance = two_items();
  const Layout first_at_door{at(0, 0, 14), at(1, 3, 0)};
  const Layout last_at_door{at(0, 0, 0), at(1, 3, 14)};
  const Layout own_lanes{at(0, 0, 0), at(1, 4, 14)};
  EXPECT_THAT(kinds_of_load(instance, last_at_door), IsEmpty());
  instance.unloading_order = true;
  EXPECT_THAT(kinds_of_load(instance, first_at_door), IsEmpty());
  EXPECT_THAT(kinds_of_load(instance, last_at_door), ElementsAre(Kind::blocks_door));
  EXPECT_THAT(kinds_of_load(instance, own_lanes), IsEmpty());
  instance.service = Service::collection;
  EXPECT_THAT(kinds_of_load(instance, first_at_door), ElementsAre(Kind::blocks_door));
  EXPECT_THAT(kinds_of_load(instance, last_at_door), IsEmpty());
}

TEST(Checker, AVehicleMayBeFullAndEmptyRoutesUseNone) {
  Instance instance = customers_at({{1, 0}, {2, 0}, {3, 0}}, 2);
  instance.vehicles.front().count = 2;
  EXPECT_THAT(kinds(instance, {{{{0, 1}}, {}, {{2}}}}), IsEmpty());
  EXPECT_THAT(kinds(instance, {{{{0, 1, 2}}}}), ElementsAre(Kind::over_capacity));
  EXPECT_THAT(kinds(instance, {{{{0}}, {{1}}, {{2}}}}), ElementsAre(Kind::too_many_vehicles));
}

TEST(Checker, ListsEveryViolationOfAPlanWithWildIndices) {
  const Instance instance = floor_with(10, 20, {sized(4, 6), sized(4, 6), sized(4, 6)});
  const Plan plan{
      {{{0, 99, 1}, {at(0, 0, 0), at(0, 5, 0), at(2, 0, 9), at(-1, 0, 0), {1, 7}}}, {{0}, {at(0, 9, 0)}}}};
  EXPECT_THAT(kinds(instance, plan),
              UnorderedElementsAre(Kind::unknown_customer, Kind::customer_missing, Kind::customer_repeated,
                                   Kind::item_repeated, Kind::foreign_item, Kind::foreign_item,
                                   Kind::foreign_item, Kind::item_missing, Kind::outside_floor));
}

TEST(Checker, AViolationPointsAtItsVehicleAndPlacements) {
  const std::vector<Violation> found = check_route(two_items(), {{1, 0}, {at(1, 1, 1), at(0, 0, 0)}}, 4);
  ASSERT_EQ(found.size(), 1U);
  EXPECT_THAT(found[0].message, testing::StartsWith("Vehicle 5: "));
  EXPECT_EQ(found[0].route, 4);
  EXPECT_THAT(found[0].placements, ElementsAre(0, 1));
  EXPECT_THAT(found[0].customers, ElementsAre(1, 0));
}

TEST(Checker, SaysWhereItStopsOnAHeapOfItems) {
  const Instance instance = floor_with(10, 20, std::vector<Item>(450, sized(1, 1)));  // 101,025 pairs.
  Layout heap;
  for (const CustomerIndex customer : all_customers(instance)) heap.push_back(at(customer, 0, 0));
  const std::vector<Violation> found = check_plan(instance, {{{all_customers(instance), heap}}});
  EXPECT_EQ(count_of(found), most_violations);
  EXPECT_THAT(found.back().message, HasSubstr("stops here"));
}

}  // namespace
}  // namespace hazroute::test
