// What Compare says about figures that it has not computed, or could not compute.
#include <gmock/gmock.h>

#include "compare/visit.hpp"

namespace hazroute::web {
namespace {

TEST(StudyOfFiles, DoesNotCountUnreadableFilesAsDone) {
  Visit visit;
  visit.run_files({file_of("a.json", small()),
                   file_of("b.json", small()),
                   {.name = "c.json", .bytes = "{"},
                   {.name = "d.json", .bytes = "{\"x"},
                   {.name = "e.txt", .bytes = "?"}});
  EXPECT_EQ(visit.comparison.study()->trials().status(), "2 runs done, 3 could not be run");
}

TEST(CheckHere, LeavesTheLinksConclusionUntilEveryRunIsChecked) {
  Visit sender;
  sender.open(small());
  sender.run_study(4);
  sender.browser.work_until_idle();
  Visit reader;
  ASSERT_TRUE(reader.follow(link_to(sender.comparison)));
  const std::string claimed = reader.comparison.latex();
  Study& copy = *reader.comparison.study();
  copy.start();
  while (copy.trials().progress() == 0) ASSERT_TRUE(reader.browser.work_once());
  EXPECT_EQ(reader.comparison.latex(), claimed);
  copy.cancel();
  EXPECT_EQ(reader.comparison.latex(), claimed);
  EXPECT_THAT(
      copy.trials().status(),
      testing::MatchesRegex("8 runs from a link, [12] checked here; the same figures as in the link"));
  copy.start();
  reader.browser.work_until_idle();
  EXPECT_EQ(copy.trials().status(), "8 runs done; the same figures as in the link");
}

TEST(StudyForm, MakesAgainWhateverDesignALinkHolds) {
  Settings altered = preset_settings(Preset::paper);
  altered.parameters.generations = 7;
  const Settings tuned = preset_settings(Preset::tuned);
  for (Design design :
       {setting_design(tuned, "population", {"5", "10", "20", "40"}),
        setting_design(preset_settings(Preset::paper), "local_search_rate", {"0", "0.25", "1"}),
        setting_design(altered, "population", {"5", "10", "20", "40"}), delta_design(altered),
        packer_design(tuned), latin_square_design()}) {
    if (design.factors.empty()) design.work = 1234;
    StudyForm form;
    form.describe(design);
    EXPECT_EQ(form.design(small(), {}), design) << design.question;
  }
  StudyForm form;
  form.describe(setting_design(tuned, "population", {"6", "7", "8", "9"}));
  EXPECT_EQ(form.kind, StudyKind::one_setting);
  EXPECT_EQ(form.values, "6 7 8 9");
}

}  // namespace
}  // namespace hazroute::web
