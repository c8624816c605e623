// The questions that stand between a spreadsheet and an instance.
#include <gmock/gmock.h>

#include "features/import/state/dropped.hpp"
#include "features/import/state/round_import.hpp"
#include "io/samples.hpp"
#include "support/input_text.hpp"

namespace hazroute::web {
namespace {

using test::replaced;
using testing::HasSubstr;

constexpr const char* cells =
    "customer,x,y,weight,width,length,quantity,class\ndepot,0,0,,,,,\nA,3,4,200,600,600,2,8\nB,6,0,500,800,"
    "1200,1,4.1\n";

// The welcome sample is on screen, with its floor of 240 × 480 cm.
RoundImport import_of(const std::string& text, bool by_script = false) {
  ImportAnswers answers = first_answers(read_sample(sample_named("welcome")));
  answers.by_script = by_script;
  return {{"monday.csv", sheet::read_tables(text)}, answers};
}

template <typename Edit>
void answer(RoundImport& import, const Edit& edit) {
  ImportAnswers answers = import.answers();
  edit(answers);
  import.answer(answers);
}

void collect_under_us_rules(RoundImport& import) {
  answer(import, [](ImportAnswers& answers) {
    answers.service = Service::collection;
    answers.rules.choose(1);
  });
}

TEST(RoundImport, AsksForTheServiceAndTheRulesAndConvertsTheVehicle) {
  RoundImport import = import_of(cells);
  EXPECT_EQ(import.preview().question, "Collect or deliver?");
  answer(import, [](ImportAnswers& answers) { answers.service = Service::collection; });
  EXPECT_THAT(import.preview().question, HasSubstr("rules"));
  collect_under_us_rules(import);
  const Instance instance = import.preview().instance.value();
  EXPECT_EQ(instance.unit, "mm");
  EXPECT_EQ(instance.vehicles.front().width, whole_length(2400));
  EXPECT_EQ(instance.safety_distance, whole_length(1200));
  EXPECT_TRUE(instance.rotation && instance.unloading_order);
}

TEST(RoundImport, AsksForAUnitThatCouldBeInches) {
  RoundImport import = import_of(replaced(replaced(cells, "600,600", "24,24"), "800,1200", "40,48"));
  collect_under_us_rules(import);
  EXPECT_EQ(import.preview().question, "In which unit are the sizes?");
  answer(import, [](ImportAnswers& answers) { answers.round.unit = "in"; });
  EXPECT_EQ(import.preview().instance.value().vehicles.front().width, Length(94'488));  // 2400 / 25.4
}

TEST(RoundImport, AsksForTheDepotFirstAndThenForEachPosition) {
  RoundImport import = import_of(replaced(replaced(cells, "depot,0,0,,,,,\n", ""), "A,3,4", "A,,"));
  collect_under_us_rules(import);
  EXPECT_THAT(import.preview().question, HasSubstr("the depot"));
  answer(import, [](ImportAnswers& answers) { answers.positions[""] = {1, 1}; });
  EXPECT_THAT(import.preview().question, HasSubstr("\"A\""));
  answer(import, [](ImportAnswers& answers) { answers.positions["A"] = {2, 2}; });
  EXPECT_EQ(import.preview().instance.value().depot.position, (Point{1, 1}));
  EXPECT_EQ(import.preview().instance.value().customers[0].position, (Point{2, 2}));
}

TEST(RoundImport, OffersASplitOnlyWhereItCanHelp) {
  RoundImport import = import_of(replaced(cells, "600,600,2", "600,600,20"));
  collect_under_us_rules(import);
  EXPECT_THAT(import.preview().split_reason, HasSubstr("4000"));
  RoundImport huge = import_of(replaced(cells, "600,600", "2900,2900"));
  collect_under_us_rules(huge);
  EXPECT_THAT(huge.preview().question, HasSubstr("larger than the floor"));
}

TEST(RoundImport, AScriptGetsTheRulesOnScreenIfTheyKnowEveryClass) {
  EXPECT_EQ(import_of(cells, true).preview().instance.value().safety_distance, whole_length(1000));
  EXPECT_EQ(import_of(replaced(cells, ",8\n", ",3\n"), true).preview().instance.value().rules->id,
            "us-highway");
}

TEST(RoundImport, AScriptIsRefusedWhateverAVisitorWouldBeAsked) {
  const std::string two_faults = replaced(replaced(cells, "depot,0,0,,,,,\n", ""), "class", "Rodzaj");
  EXPECT_THAT(import_of(two_faults, true).preview().question,
              testing::AllOf(HasSubstr("\"Rodzaj\""), HasSubstr("the depot has no position")));
  EXPECT_THAT(
      import_of(replaced(replaced(cells, "class", "UN number"), ",4.1", ",1203"), true).preview().question,
      HasSubstr("UN1203"));
}

TEST(RoundImport, ListsEveryQueryWithItsControl) {
  RoundImport import = import_of(replaced(replaced(cells, "weight", "vikt"), "class", "Rodzaj"));
  ASSERT_EQ(import.preview().queries.size(), 2U);
  EXPECT_THAT(import.preview().queries[0].text, HasSubstr("menu above a column"));
  import.set_role(3, sheet::Role::weight);
  import.set_role(7, sheet::Role::hazard_class);
  EXPECT_EQ(import.preview().reading.facts, "2 customers · 3 items · 900 kg");
}

TEST(RoundImport, SaysThatWeightsAreTakenForKilogramsAndKeepsPounds) {
  EXPECT_THAT(import_of(cells).preview().notes,
              testing::Contains(testing::Field(&sheet::Note::text, HasSubstr("taken to be in kg"))));
  RoundImport import = import_of(replaced(cells, "weight", "weight (lb)"));
  answer(import, [](ImportAnswers& answers) { answers.vehicles.front().capacity_kg = 4535.9237; });
  collect_under_us_rules(import);
  const Instance instance = import.preview().instance.value();
  EXPECT_EQ(instance.weight_unit, "lb");
  EXPECT_EQ(instance.customers[0].demand, whole_load(400));
  EXPECT_EQ(instance.vehicles.front().capacity, whole_load(10'000));
}

TEST(Dropped, TellsPlacesFromDistancesAndKeepsAPlan) {
  const OpenedFile orders{"orders.csv", "customer,weight\nA,5\n"};
  const OpenedFile places{"places.csv", "customer,x,y\ndepot,0,0\nA,3,4\n"};
  const OpenedFile roads{"roads.csv", ",depot,A\ndepot,0,7\nA,7,0\n"};
  const Dropped all = sort_out({places, roads, orders, {"plan.sol", "Route #1: 1\n"}}, nullptr, false);
  EXPECT_EQ(all.tables.value().name, "orders.csv");
  EXPECT_EQ(all.tables.value().tables.size(), 2U);
  EXPECT_EQ(all.distances->name, "roads.csv");
  EXPECT_EQ(all.plan.value().name, "plan.sol");
  const SheetFile previewed = sort_out({orders}, nullptr, false).tables.value();
  EXPECT_TRUE(adds_to(previewed, sort_out({places}, &previewed, false).tables.value()));
  EXPECT_FALSE(adds_to(previewed, previewed));
}

}  // namespace
}  // namespace hazroute::web
