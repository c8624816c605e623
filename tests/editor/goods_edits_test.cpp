// Weights, units and rules through the editor's changes.
#include <gmock/gmock.h>

#include "features/editor/state/customer_edits.hpp"
#include "features/editor/state/fleet_edits.hpp"
#include "features/editor/state/item_edits.hpp"
#include "features/editor/state/rule_edits.hpp"
#include "hazards/conflicts.hpp"
#include "io/apply_rules.hpp"
#include "model/amounts.hpp"
#include "model/error.hpp"
#include "model/random.hpp"
#include "support/goods.hpp"

namespace hazroute::web {
namespace {

TEST(ItemEdits, AStopsWeightFollowsItsItems) {
  Instance round = new_round();
  Customer& site = round.customers[0];
  set_quantity(site, {0, 1}, 10);
  EXPECT_EQ(site.demand, whole_load(5000));
  change_items(site, {0, 10}, [](Item& item) { type_weight(item, "40,5"); });
  EXPECT_EQ(site.demand, whole_load(405));
  EXPECT_THROW(set_demand(round, 0, whole_load(400)), InputError);
  set_demand(round, 0, whole_load(425));
  EXPECT_THAT(weight_remark(round, site), testing::HasSubstr("20 kg"));
  set_quantity(site, {0, 10}, 0);
  EXPECT_EQ(site.demand, whole_load(20));
}

TEST(ItemEdits, AFirstWeightIsPartOfWhatTheStopWeighedAlready) {
  Customer site{.demand = whole_load(800), .items = std::vector<Item>(2)};
  change_items(site, {0, 1}, [](Item& item) { type_weight(item, "300"); });
  EXPECT_EQ(site.demand, whole_load(800));
  change_items(site, {1, 1}, [](Item& item) { type_weight(item, "600"); });
  EXPECT_EQ(site.demand, whole_load(900));
}

TEST(ItemEdits, ANoteNeverNamesALoadUnitThatTheItemNoLongerIs) {
  const Instance round = new_round();
  Item item{
      .width = whole_length(60), .length = whole_length(60), .meta = R"({"Packaging":"Drums","gate":1})"};
  set_load_unit(round, item, load_units()[0]);
  EXPECT_EQ(item.meta, R"({"Packaging":"EUR pallet","gate":1})");
  set_size(round, item, &Item::width, whole_length(90));
  EXPECT_EQ(item.meta, R"({"gate":1})");
}

TEST(UnitEdits, AnyChangeOfUnitAndBackChangesNothing) {
  Random random(12);
  for (const FloorUnit from : floor_units()) {
    for (const FloorUnit to : floor_units()) {
      for (const std::int64_t step : {1, 10, 1000}) {
        Instance before = test::detailed_round();
        before.unit = from.name;
        before.customers[0].items[0].width = Length(step * random.between(1, 999));
        Instance after = before;
        set_unit(after, to);
        EXPECT_EQ(shown_unit_of(after), to.name);
        EXPECT_NEAR(to_units(shown_length(after, after.vehicles.front().width)) * to.millimetres,
                    240 * from.millimetres, 0.5);
        set_unit(after, from);
        EXPECT_EQ(after, before) << from.name << " " << to.name;
      }
    }
  }
}

TEST(UnitEdits, ASizeTypedInTheShownUnitIsShownAsTyped) {
  Instance round = new_round();
  set_unit(round, *floor_unit_named("m"));
  set_unit(round, *floor_unit_named("ft"));
  EXPECT_EQ(shown_length(round, typed_size(round, "Width", "4")), whole_length(4));
}

TEST(UnitEdits, AVehiclePresetsPayloadIsInTheUnitOfWeight) {
  Instance round = new_round();
  round.weight_unit = "t";
  apply_preset(round, vehicle_presets()[0]);
  EXPECT_EQ(round.vehicles.front().capacity, Load(1200));
}

TEST(RulesEdits, AClassAddedLaterComesUnderTheRules) {
  Instance round = new_round();
  set_rules(round, test::preset("us-highway"));
  ASSERT_EQ(round.classes, new_round().classes);
  add_class(round, "4.2");
  EXPECT_TRUE(ConflictTable(round).between(3, 4).total);
  set_rules(round, test::preset("adr"));
  EXPECT_FALSE(is_conflict(ConflictTable(round).between(3, 4)));
}

TEST(RulesEdits, AnOwnConflictDoesNotLowerTheDistanceOfTheRules) {
  Instance round = new_round();
  round.rules = test::preset("us-highway");
  round.safety_distance.reset();
  cycle_conflict(round, 0, 1);
  EXPECT_EQ(ConflictTable(round).between(0, 2), (Separation{false, whole_length(120)}));
}

TEST(RulesEdits, ACellMayBeStricterThanTheRulesButNotLaxer) {
  Instance round = new_round();
  set_rules(round, test::preset("us-highway"));
  cycle_conflict(round, 0, 2);
  EXPECT_TRUE(ConflictTable(round).between(0, 2).total);
  cycle_conflict(round, 0, 2);
  EXPECT_EQ(ConflictTable(round).between(0, 2), (Separation{false, whole_length(120)}));
  add_class(round, "4.2");
  EXPECT_THROW(cycle_conflict(round, 3, 4), InputError);
  detach_rules(round);
  cycle_conflict(round, 3, 4);
  EXPECT_FALSE(is_conflict(ConflictTable(round).between(3, 4)));
}

}  // namespace
}  // namespace hazroute::web
