// Studies of several instances.
#include <gmock/gmock.h>

#include "compare/visit.hpp"
#include "features/compare/state/study_command.hpp"
#include "features/compare/state/study_tables.hpp"
#include "features/compare/state/study_words.hpp"
#include "model/error.hpp"

namespace hazroute::web {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

TEST(Across, GapsAreToTheBestKnownCostOrElseToTheBestRunWithinTheFleet) {
  const Design design = delta_design({});
  const std::vector<Outcome> outcomes{{110}, {100}, {130}, {.cost = 90, .excess_vehicles = 1}};
  const InstanceResult own = instance_result(design, outcomes, std::nullopt);
  EXPECT_EQ(own.reference, 100);
  EXPECT_DOUBLE_EQ(own.variants[0].gap, 20);
  EXPECT_DOUBLE_EQ(own.variants[1].gap, -5);
  EXPECT_EQ(own.variants[1].over_limit, 1);
  EXPECT_DOUBLE_EQ(instance_result(design, outcomes, 80).variants[0].gap, 50);
}

TEST(Across, TheTestPairsByInstanceWhateverTheirScaleAndSeeds) {
  const Design design = delta_design({});
  std::vector<InstanceResult> results(1);  // The first has no run.
  // The second variant is 1% to 6% dearer on both seeds.
  for (double scale = 1; results.size() <= 6; scale *= 10) {
    const Outcome dearer{scale * (100 + count_of(results))};
    results.push_back(
        instance_result(design, std::vector<Outcome>{{scale * 100}, dearer, {scale * 100}, dearer}, {}));
  }
  const PairedTest test = contrasts_across(design, results).at(0).test;
  EXPECT_EQ(test.higher, 6);
  EXPECT_DOUBLE_EQ(test.p, 2.0 / 64);
  EXPECT_NEAR(test.shift, 3.5, 1e-9);
}

TEST(StudyOfMany, EachRunIsThatOfItsInstanceVariantAndSeed) {
  Visit visit;
  visit.run({.source = InstanceSource::samples,
             .samples = {"five-customers", "extra-vehicle"},
             .kind = StudyKind::safety,
             .base = BaseSettings::tuned,
             .distances = "0 100",
             .seeds = 2,
             .work = 3000});
  const Study& study = *visit.comparison.study();
  // The gap costs a second vehicle in one. In the other, no floor is long enough for it.
  EXPECT_EQ(study.instances()[1].name, "The price of a gap");
  EXPECT_EQ(study.results()[1].variants[0].vehicles, 1);
  EXPECT_EQ(study.results()[1].variants[1].vehicles, 2);
  for (std::int32_t instance = 0; instance < 2; ++instance) {
    ASSERT_EQ(study.runs()[instance].outcomes.size(), 4);
    for (std::int32_t trial = 0; trial < 4; ++trial) {
      const Outcome again =
          run_trial(*study.subject_of(instance, trial).instance, study.setup_of(trial).spec, 3000);
      EXPECT_EQ(study.runs()[instance].outcomes[trial].cost, again.cost);
    }
  }
  EXPECT_THAT(caveat_words(study), HasSubstr("paired by instance"));
  EXPECT_EQ(runs_table(study).rows.size(), 8);
}

TEST(StudyOfMany, AnInstanceThatOneVariantCannotServeIsNamedAndLeftOut) {
  Instance turning = small();
  turning.rotation = true;
  Visit visit;
  visit.run({.source = InstanceSource::files,
             .files = read_study_files({file_of("a.json", small()), file_of("b.json", turning)}),
             .kind = StudyKind::packer,
             .seeds = 1,
             .work = 2000});
  const Study& study = *visit.comparison.study();
  EXPECT_EQ(study.instances_with_results(), 1);
  EXPECT_THAT(instances_table(study).rows.at(1).cells,
              ElementsAre("b.json", "–", "–", "–", HasSubstr("Shelf packer, seed 1: ")));
}

TEST(StudyOfMany, RefusesValuesOutOfRangeAndAnEmptyChoice) {
  EXPECT_THROW((void)(StudyForm{.source = InstanceSource::family, .family_values = "10 5000"}.instances({})),
               InputError);
  EXPECT_THROW((void)(StudyForm{.source = InstanceSource::family, .family_values = ""}.instances({})),
               InputError);
  EXPECT_THROW((void)(StudyForm{.source = InstanceSource::samples}.instances({})), InputError);
}

TEST(StudyCommand, KeepsFileNamesAsText) {
  Visit visit;
  visit.run_files({file_of("-a b.json", small()), file_of("it's $(x).json", small())});
  EXPECT_THAT(study_command(*visit.comparison.study()),
              HasSubstr(R"(::: './-a b.json' './it'\''s $(x).json' :::)"));
}

}  // namespace
}  // namespace hazroute::web
