#include <gmock/gmock.h>

#include "desk.hpp"
#include "features/editor/state/customer_edits.hpp"
#include "features/editor/state/fleet_edits.hpp"
#include "features/editor/state/item_edits.hpp"
#include "features/editor/state/rule_edits.hpp"
#include "io/instance_json.hpp"
#include "model/amounts.hpp"
#include "model/error.hpp"
#include "model/validate.hpp"
#include "state/carry_over.hpp"
#include "state/typed_number.hpp"

namespace hazroute::web {
namespace {

using testing::ElementsAre;

Instance two_stops() { return read_instance_json(test::two_stops); }

TEST(CustomerEdits, ANewCustomerGetsAFreeIdATypicalWeightAndTheCommonestItem) {
  Instance instance = two_stops();
  instance.customers[1].id = "Site 3";
  add_customer(instance, {1, 2});
  EXPECT_EQ(instance.customers.back(),
            (Customer{"Site 4", {1, 2}, whole_load(450), {{whole_length(80), whole_length(120)}}}));
  EXPECT_NO_THROW(validate(new_round()));
}

TEST(CustomerEdits, DeletingACustomerTakesItsRowAndColumnOutOfTheMatrix) {
  Instance instance = two_stops();
  instance.distances = {0, 1, 2, 3, 0, 4, 5, 6, 0};
  EXPECT_THROW(add_customer(instance, {}), InputError);
  EXPECT_THROW(move_place(instance, 0, {}), InputError);
  remove_customer(instance, 0);
  EXPECT_THAT(instance.distances, ElementsAre(0, 2, 5, 0));
  EXPECT_THROW(remove_customer(instance, 0), InputError);
}

TEST(CustomerEdits, ANameMustBeNewAndNotEmpty) {
  Instance instance = two_stops();
  EXPECT_THROW(rename_customer(instance, 0, " B "), InputError);
  EXPECT_THROW(rename_customer(instance, 0, "  "), InputError);
  rename_customer(instance, 0, "100%s");
  EXPECT_EQ(instance.customers[0].id, "100%s");
}

TEST(CustomerEdits, LikeItemsShareARowWithAQuantity) {
  Instance instance = two_stops();
  Customer& customer = instance.customers[0];
  customer.items.push_back({whole_length(60), whole_length(60)});
  set_quantity(customer, item_rows(customer)[0], 3);
  EXPECT_EQ(items_words(instance, customer), "3 × EUR pallet (8), drum");
  set_quantity(customer, item_rows(customer)[0], 0);
  EXPECT_EQ(items_words(instance, customer), "drum");
}

TEST(CustomerEdits, ADraggedPositionKeepsOnlyTheDigitsThatAPixelShows) {
  Instance instance = two_stops();
  EXPECT_EQ(rounded_position(instance, {3.14159, -2.71828}, 0.04), (Point{3.14, -2.72}));
  instance.geometry = Geometry::geographic;
  EXPECT_EQ(rounded_position(instance, {3.14159, 50.71828}, 0.2), (Point{3.142, 50.718}));
}

TEST(RuleEdits, ACellCyclesThroughPartialTotalAndNone) {
  Instance instance = two_stops();
  instance.conflicts.clear();
  instance.safety_distance.reset();
  cycle_conflict(instance, 1, 0);
  EXPECT_EQ(ConflictTable(instance).between(0, 1), (Separation{false, whole_length(100)}));
  cycle_conflict(instance, 0, 1);
  EXPECT_TRUE(ConflictTable(instance).between(0, 1).total);
  cycle_conflict(instance, 1, 0);
  EXPECT_TRUE(instance.conflicts.empty());
}

TEST(RuleEdits, DeletingAClassLeavesTheOthersTheirItemsAndRules) {
  Instance instance = two_stops();
  add_class(instance, "3");
  cycle_conflict(instance, 1, 2);
  EXPECT_THROW(rename_class(instance, 2, "8"), InputError);
  remove_class(instance, 0);
  EXPECT_THAT(instance.classes, ElementsAre("4.1", "3"));
  EXPECT_THAT(instance.conflicts, ElementsAre(Conflict{0, 1}));
  EXPECT_TRUE(instance.customers[0].items[0].classes.empty());
  EXPECT_THAT(instance.customers[1].items[0].classes, ElementsAre(0));
}

TEST(RuleEdits, PresetsAndSizesFollowTheUnit) {
  Instance instance = two_stops();
  set_unit(instance, *floor_unit_named("m"));
  EXPECT_EQ(instance.customers[0].items[0].length, Length(1200));
  EXPECT_EQ(instance.safety_distance, Length(800));
  apply_preset(instance, {"trailer", 2450, 13600, whole_load(24000)});
  EXPECT_EQ(instance.vehicles.front(), (Vehicle{Length(2450), Length(13600), whole_load(24000)}));
  instance.unit.clear();
  EXPECT_THROW(apply_preset(instance, vehicle_presets()[0]), InputError);
}

TEST(CarryOver, FollowsCustomersThroughADeletion) {
  const Instance before = two_stops();
  Instance after = before;
  remove_customer(after, 0);
  const Plan plan{{{{0, 1}, {{0, 0}, {1, 0, whole_length(160)}}}}};
  EXPECT_EQ(carry_over(plan, before, after), (Plan{{{{0}, {{0, 0, whole_length(160)}}}}}));
}

TEST(TypedNumber, TakesADecimalCommaUnlessItCouldMeanThousands) {
  EXPECT_EQ(typed_load("Weight", " 450,5 "), Load(450'500));
  EXPECT_EQ(typed_length("Width", "0,125"), Length(125));
  EXPECT_EQ(typed_length("Width", "1.001"), Length(1001));
  for (const char* text : {"1,200", "", "abc", "nan", "0x10", "-1", "1.2.3", "0.0001", "1e99"}) {
    EXPECT_THROW(typed_length("Width", text), InputError) << text;
  }
  EXPECT_THROW(typed_whole("Seed", "1.5", 0, 9), InputError);
}

}  // namespace
}  // namespace hazroute::web
