#include <gmock/gmock.h>

#include "compare/visit.hpp"

namespace hazroute::web {
namespace {

void finish_study(Visit& visit, const std::string& name, std::int32_t seeds) {
  visit.open(small(name));
  visit.run_study(seeds);
  visit.browser.work_until_idle();
}

TEST(KeptStudies, FinishedStudiesAreThereOnTheNextVisitAsTheVisitorsOwn) {
  Visit visit;
  finish_study(visit, "first", 2);
  finish_study(visit, "second", 3);
  Visit next;
  next.browser.storage = visit.browser.storage;
  next.comparison.open_tab(CompareTab::study);
  ASSERT_EQ(next.comparison.studies().all().size(), 2);
  EXPECT_EQ(next.comparison.study()->trials().status(), "6 runs done");
  EXPECT_EQ(next.comparison.study()->outcomes()[5].improvements,
            visit.comparison.study()->outcomes()[5].improvements);
  next.comparison.reopen(next.comparison.studies().all().back());
  EXPECT_EQ(next.comparison.study()->subject().title, "first");
  next.comparison.update();
  EXPECT_EQ(next.browser.storage, visit.browser.storage);
}

TEST(KeptStudies, AStudyCutShortByAReloadIsContinued) {
  Visit visit;
  visit.open(small());
  visit.run_study(6);
  while (visit.comparison.study()->report().seeds < 2) {
    visit.browser.clock += 10;
    ASSERT_TRUE(visit.browser.work_once());
  }
  Visit next;
  next.browser.storage = visit.browser.storage;
  next.comparison.open_tab(CompareTab::study);
  EXPECT_THAT(next.comparison.study()->trials().status(), testing::StartsWith("Stopped after"));
  next.comparison.study()->start();
  next.browser.work_until_idle();
  EXPECT_EQ(next.comparison.study()->report().seeds, 6);
  EXPECT_EQ(next.comparison.studies().all().size(), 1);
}

TEST(KeptStudies, ALinksStudyIsAGuestAndTheVisitorsOwnRunsOnBehindIt) {
  Visit sender;
  finish_study(sender, "theirs", 2);
  Visit visit;
  visit.open(small("mine"));
  visit.run_study(3);
  ASSERT_TRUE(visit.follow(link_to(sender.comparison)));
  visit.comparison.study()->start();
  visit.browser.work_until_idle();
  EXPECT_EQ(visit.comparison.study()->subject().title, "theirs");
  visit.workspace.go_back();
  visit.comparison.update();
  EXPECT_EQ(visit.comparison.study()->trials().status(), "6 runs done");
  EXPECT_EQ(visit.comparison.form.seeds, 3);
  EXPECT_EQ(visit.comparison.studies().all().size(), 1);
}

TEST(KeptStudies, AFamilyIsKeptAsThePageIsLeftAndFillsTheFormAgain) {
  Visit visit;
  visit.comparison.form = {.source = InstanceSource::family,
                           .family = {.property = Property::density, .copies = 2, .customers = 6},
                           .family_values = "0 50",
                           .kind = StudyKind::safety,
                           .distances = "0 2,5 4",
                           .seeds = 2,
                           .work = 2000};
  visit.comparison.start_study();
  while (visit.comparison.study()->instances_with_results() < 2) ASSERT_TRUE(visit.browser.work_once());
  visit.comparison.leaving();
  Visit next;
  next.browser.storage = visit.browser.storage;
  next.comparison.open_tab(CompareTab::study);
  Study& study = *next.comparison.study();
  EXPECT_EQ(study.instances_with_results(), 2);
  EXPECT_EQ(next.comparison.form.design({}, {}), visit.comparison.study()->design());
  EXPECT_EQ(next.comparison.form.instances({}).family, visit.comparison.study()->family());
  study.start();
  next.browser.work_until_idle();
  EXPECT_EQ(study.trials().status(), "32 runs done");
}

}  // namespace
}  // namespace hazroute::web
