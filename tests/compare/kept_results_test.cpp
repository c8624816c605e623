#include <gmock/gmock.h>

#include "compare/visit.hpp"

namespace hazroute::web {
namespace {

void finish_experiment(Visit& visit, const std::string& name, std::int32_t seeds) {
  visit.open(small(name));
  visit.run_experiment(seeds);
  visit.browser.work_until_idle();
}

TEST(KeptResults, FinishedExperimentsAreThereOnTheNextVisitAsTheVisitorsOwn) {
  Visit visit;
  finish_experiment(visit, "first", 2);
  finish_experiment(visit, "second", 3);
  Visit next;
  next.browser.storage = visit.browser.storage;
  next.comparison.open_tab(CompareTab::experiment);
  ASSERT_EQ(next.comparison.kept().size(), 2);
  EXPECT_EQ(next.comparison.experiment()->trials().status(), "6 runs done");
  EXPECT_EQ(next.comparison.experiment()->outcomes()[5].improvements,
            visit.comparison.experiment()->outcomes()[5].improvements);
  next.comparison.reopen(next.comparison.kept().back());
  EXPECT_EQ(next.comparison.experiment()->subject().title, "first");
  next.comparison.update();
  EXPECT_EQ(next.browser.storage, visit.browser.storage);
}

TEST(KeptResults, AnExperimentCutShortByAReloadIsContinued) {
  Visit visit;
  visit.open(small());
  visit.run_experiment(6);
  while (visit.comparison.experiment()->report().seeds < 2) {
    visit.browser.clock += 10;
    ASSERT_TRUE(visit.browser.work_once());
  }
  Visit next;
  next.browser.storage = visit.browser.storage;
  next.comparison.open_tab(CompareTab::experiment);
  EXPECT_THAT(next.comparison.experiment()->trials().status(), testing::StartsWith("Stopped after"));
  next.comparison.experiment()->start();
  next.browser.work_until_idle();
  EXPECT_EQ(next.comparison.experiment()->report().seeds, 6);
  EXPECT_EQ(next.comparison.kept().size(), 1);
}

TEST(KeptResults, ALinksExperimentIsAGuestAndTheVisitorsOwnRunsOnBehindIt) {
  Visit sender;
  finish_experiment(sender, "theirs", 2);
  Visit visit;
  visit.open(small("mine"));
  visit.run_experiment(3);
  ASSERT_TRUE(visit.follow(link_to(sender.comparison)));
  visit.comparison.experiment()->start();
  visit.browser.work_until_idle();
  EXPECT_EQ(visit.comparison.experiment()->subject().title, "theirs");
  visit.workspace.go_back();
  visit.comparison.update();
  EXPECT_EQ(visit.comparison.experiment()->trials().status(), "6 runs done");
  EXPECT_EQ(visit.comparison.form.seeds, 3);
  EXPECT_EQ(visit.comparison.kept().size(), 1);
}

TEST(KeptResults, ABatchIsKeptOnceWhateverOptionsWereTried) {
  Visit visit;
  visit.run_batch({file_of("a.json", small()), file_of("b.json", small())});
  visit.comparison.set_batch_options({.seed = 7});
  visit.browser.work_until_idle();
  Visit next;
  next.browser.storage = visit.browser.storage;
  next.comparison.open_tab(CompareTab::batch);
  ASSERT_EQ(next.comparison.kept().size(), 1);
  EXPECT_EQ(next.comparison.kept()[0].title, "2 files from a.json · paper · seed 7");
  EXPECT_EQ(next.comparison.batch()->trials().status(), "2 runs done");
}

}  // namespace
}  // namespace hazroute::web
