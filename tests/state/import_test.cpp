// The questions that stand between a spreadsheet and an instance.
#include <gmock/gmock.h>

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
RoundImport import_of(const std::string& text) {
  return {{"monday.csv", sheet::read_tables(text)}, read_sample(sample_named("welcome"))};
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
  EXPECT_EQ(instance.vehicle.width, whole_length(2400));
  EXPECT_EQ(instance.safety_distance, whole_length(1200));
  EXPECT_TRUE(instance.rotation && instance.unloading_order);
}

TEST(RoundImport, AsksForAUnitThatCouldBeInches) {
  RoundImport import = import_of(replaced(replaced(cells, "600,600", "24,24"), "800,1200", "40,48"));
  collect_under_us_rules(import);
  EXPECT_EQ(import.preview().question, "In which unit are the sizes?");
  answer(import, [](ImportAnswers& answers) { answers.round.unit = "in"; });
  EXPECT_EQ(import.preview().instance.value().vehicle.width, Length(94'488));  // 2400 / 25.4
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
  RoundImport known = import_of(cells);
  known.answer_as_a_script();
  EXPECT_EQ(known.preview().instance.value().safety_distance, whole_length(1000));
  RoundImport other = import_of(replaced(cells, ",8\n", ",3\n"));
  other.answer_as_a_script();
  EXPECT_EQ(other.answers().rules.rules()->id, "us-highway");
}

}  // namespace
}  // namespace hazroute::web
