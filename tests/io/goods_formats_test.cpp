// Weights, written classes, rules and units in JSON and links, and the files of the first release.
#include <gmock/gmock.h>

#include "hazards/conflicts.hpp"
#include "io/apply_rules.hpp"
#include "io/instance_json.hpp"
#include "io/link/link.hpp"
#include "io/migration.hpp"
#include "io/plan_file.hpp"
#include "model/amounts.hpp"
#include "support/goods.hpp"
#include "support/input_text.hpp"
#include "support/paths.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

void expect_round_trips(const Instance& instance) {
  EXPECT_EQ(read_instance_json(write_instance_json(instance)), instance) << write_instance_json(instance);
  EXPECT_EQ(read_link(link_fragment({.instance = instance})).instance, instance);
}

std::string refusal_with(std::string_view from, std::string_view to) {
  const std::string text = test::replaced(write_instance_json(detailed_round()), from, to);
  return refusal_of([&] { read_instance_json(text); });
}

std::string released(const std::string& name) { return read_file(source_path("tests/io/release-1/" + name)); }

TEST(GoodsFormats, EveryFieldSurvivesJsonAndLinks) {
  Instance instance = detailed_round();
  set_unit(instance, *floor_unit_named("ft"));
  expect_round_trips(instance);
  // Also an own conflict that the rules have too, and rules that are no preset.
  instance.conflicts.push_back(derived_conflicts(instance).front());
  expect_round_trips(instance);
  instance.rules->id.clear();
  expect_round_trips(instance);
}

TEST(GoodsFormats, AFileSpellsOutWhatItsRulesImply) {
  const Instance instance = detailed_round();
  std::string text = test::replaced(write_instance_json(instance), R"("rules": "us-highway",)", "");
  text = test::replaced(text, R"("readings": {"2.3": ["2.3B"]},)", "");
  Instance detached = instance;
  detach_rules(detached);
  EXPECT_EQ(read_instance_json(text), detached);
  EXPECT_THAT(text, HasSubstr(R"({"between": ["3", "5.1"], "kind": "partial"})"));
  EXPECT_THAT(text, HasSubstr(R"("product": "UN1230 3+6.1")"));
}

TEST(GoodsFormats, AConflictMadeStricterByHandIsKept) {
  const Instance edited = read_instance_json(test::replaced(write_instance_json(detailed_round()),
                                                            R"(["3", "5.1"], "kind": "partial")",
                                                            R"(["3", "5.1"], "kind": "total")"));
  EXPECT_TRUE(ConflictTable(edited).between(1, 2).total);
}

TEST(GoodsFormats, TheDemandIsTheItemsSumUnlessGivenAndNeverLess) {
  const std::string text = write_instance_json(detailed_round());
  EXPECT_EQ(read_instance_json(test::replaced(text, R"("demand": 441, )", "")), detailed_round());
  EXPECT_EQ(refusal_with(R"("demand": 441)", R"("demand": 500)"), "accepted");
  EXPECT_THAT(refusal_with(R"("demand": 441)", R"("demand": 440)"), HasSubstr("its items weigh more"));
}

TEST(GoodsFormats, AUnitOrANameMayBeSpeltAnotherWay) {
  Instance round = detailed_round();
  EXPECT_EQ(read_instance_json(test::replaced(write_instance_json(round), R"("cm")", R"("CM ")")), round);
  round.customers[2].id = "Caf\u00E9";
  const PlanFile file = read_plan(
      "{\"format\": \"hazroute-plan\", \"version\": 1, \"routes\": [{\"customers\": [\"Cafe\u0301\"]}]}",
      "plan", round);
  EXPECT_THAT(file.plan.routes[0].customers, ElementsAre(2));
}

TEST(GoodsFormats, BadDetailsAreRefusedAtTheirPlace) {
  EXPECT_THAT(refusal_with(R"("us-highway")", R"("imdg")"), HasSubstr("rules: there is no preset"));
  EXPECT_THAT(refusal_with(R"(["2.3B"])", R"(["2.3C"])"), HasSubstr(R"(no class "2.3C")"));
  EXPECT_THAT(refusal_with(R"("transport_category": 3)", R"("transport_category": 5)"),
              HasSubstr("transport_category"));
  EXPECT_THAT(refusal_with(R"("weight": 220.5)", R"("weight": -1)"), HasSubstr("1st item: the weight is -1"));
}

TEST(FirstRelease, WeightsLeaveMetaAndVisitsGetTheirSite) {
  const Instance instance = read_instance_json(released("visits.json"));
  const Customer& acid = instance.customers[1];
  EXPECT_EQ(acid.site, "Acid works");
  EXPECT_EQ(acid.demand, whole_load(3000));
  EXPECT_EQ(acid.items[2].weight, whole_load(1000));
  EXPECT_EQ(acid.items[2].meta, R"({"load unit":"drum"})");
  EXPECT_THAT(instance.classes, ElementsAre("4.2", "8L"));
  EXPECT_THAT(instance.conflicts, ElementsAre(Conflict{0, 1, ConflictKind::total}));
  EXPECT_FALSE(instance.rules);
  expect_round_trips(instance);

  const Link link = read_link(released("visits.link.txt"));
  EXPECT_EQ(link.instance, instance);
  EXPECT_EQ(violations_of(instance, *link.best), "");
  EXPECT_THAT(check_plan_file(instance, read_plan(released("visits.plan.json"), "plan", instance)),
              testing::IsEmpty());
}

TEST(FirstRelease, WhatIsNoWeightOfTheItemStaysInMeta) {
  for (const char* meta : {R"("weight":"heavy")", R"("weight":882)", R"("weight":-1)"}) {
    const Instance instance =
        read_instance_json(test::replaced(released("visits.json"), R"("weight":400)", meta));
    const Customer& cement = instance.customers[3];
    EXPECT_EQ(cement.items[0].weight, std::nullopt);
    EXPECT_THAT(cement.items[0].meta, HasSubstr(meta));
    EXPECT_EQ(cement.demand, whole_load(400));
  }
}

TEST(FirstRelease, ItemsThatOutweighTheirStopAreWarnedOf) {
  const Instance instance =
      read_instance_json(test::replaced(released("visits.json"), R"("demand": 3000)", R"("demand": 1000)"));
  EXPECT_THAT(unmigrated_weights_warning(instance.customers[1]), HasSubstr("add up to 3000, but only 1000"));
  EXPECT_EQ(unmigrated_weights_warning(instance.customers[0]), "");
}

TEST(FirstRelease, GasesThatItStoredAsClassTwoAreAskedAboutUnderOtherRules) {
  const Instance instance = read_instance_json(released("adr.json"));
  EXPECT_THAT(instance.conflicts, ElementsAre(Conflict{4, 5}));
  EXPECT_THAT(refusal_of([&] { apply_rules(instance, preset("us-highway")); }),
              HasSubstr(R"(the class "2".)"));
}

TEST(FirstRelease, ItsRulesFilesStillApply) {
  const Rules rules = read_rules(released("us-highway.rules.json"), "ours.json");
  const Instance instance = apply_rules(drums({"1.4S", "2", "8"}), rules).instance;
  EXPECT_EQ(ConflictTable(instance).between(0, 2), (Separation{false, whole_length(120)}));
  EXPECT_TRUE(ConflictTable(instance).between(1, 2).total);
  EXPECT_FALSE(ConflictTable(instance).between(1, 1).total);
  EXPECT_THAT(rules_notes(instance), ElementsAre(HasSubstr("cyanides with acids")));
  expect_round_trips(instance);
}

}  // namespace
}  // namespace hazroute::test
