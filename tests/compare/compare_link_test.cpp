#include "features/compare/state/compare_link.hpp"

#include <gmock/gmock.h>

#include "compare/visit.hpp"
#include "features/compare/state/run_words.hpp"
#include "model/error.hpp"
#include "support/paths.hpp"

namespace hazroute::web {
namespace {

using testing::HasSubstr;

TEST(CompareLink, HoldsAStudyAsClaimsThatARerunConfirmsOrContradicts) {
  Visit sender;
  sender.open(small());
  sender.run_study(3);
  sender.browser.work_until_idle();
  Visit reader;
  ASSERT_TRUE(reader.follow(link_to(sender.comparison)));
  Study& copy = *reader.comparison.study();
  EXPECT_EQ(copy.design(), sender.comparison.study()->design());
  EXPECT_EQ(copy.outcomes()[5].improvements, sender.comparison.study()->outcomes()[5].improvements);
  EXPECT_EQ(copy.trials().status(), "6 runs from a link, not checked here");
  EXPECT_TRUE(reader.browser.live_workers().empty());
  copy.start();
  reader.browser.work_until_idle();
  EXPECT_EQ(copy.trials().status(), "6 runs done; the same figures as in the link");

  Outcomes boasts = copy.trials().outcomes();
  boasts[3]->cost -= 1;
  copy.claim(boasts);
  copy.start();
  reader.browser.work_until_idle();
  EXPECT_EQ(copy.trials().status(), "6 runs done; 1 differs from the link");
}

TEST(CompareLink, HoldsAStudyOfFilesWithItsInstances) {
  Visit sender;
  sender.run_files({file_of("a.json", small()), {.name = "b.json", .bytes = "{"}});
  Visit reader;
  ASSERT_TRUE(reader.follow(link_to(sender.comparison)));
  EXPECT_EQ(reader.comparison.tab, CompareTab::study);
  const Study& study = *reader.comparison.study();
  EXPECT_EQ(*study.subject_of(0, 0).instance, small());
  EXPECT_EQ(study.trials().outcomes()[0]->cost, sender.comparison.study()->trials().outcomes()[0]->cost);
  EXPECT_EQ(study.instances()[1].error, sender.comparison.study()->instances()[1].error);
}

TEST(CompareLink, ReplaysTwoRunsAndSaysWhenOneTakesAnotherPath) {
  Visit sender;
  solve_twice(sender);
  sender.comparison.pair.seek(0.25);
  Link link = link_to(sender.comparison);
  Visit reader;
  ASSERT_TRUE(reader.follow(link));
  reader.browser.work_until_idle();
  EXPECT_EQ(reader.comparison.pair.position(), 0.25);
  EXPECT_EQ(reader.comparison.csv(), sender.comparison.csv());
  EXPECT_TRUE(reader.workspace.notices().all().empty());

  std::swap(link.best->routes.front(), link.best->routes.back());
  reader.follow(link);
  reader.browser.work_until_idle();
  ASSERT_EQ(reader.workspace.notices().all().size(), 1);
  EXPECT_THAT(reader.workspace.notices().all()[0].title, HasSubstr("replay differs"));

  link.run->work = 1'000'000'000;
  reader.follow(link);
  EXPECT_TRUE(reader.comparison.pair.waiting());
  EXPECT_FALSE(reader.comparison.pair.whole());
}

// The page made these. Never make them again: add new ones beside them.
TEST(CompareLink, OpensTheLinksOfVersionOne) {
  Visit visit;
  const auto follow = [&visit](const std::string& name) {
    return visit.follow(
        read_link(test::read_file(test::source_path("tests/compare/links/" + name + "-1.txt"))));
  };
  ASSERT_TRUE(follow("runs"));
  EXPECT_EQ(run_name(*visit.comparison.pair.run(1)), "paper, Δ off · seed 99");
  ASSERT_TRUE(follow("experiment"));
  EXPECT_EQ(visit.comparison.study()->report().seeds, 20);
  EXPECT_NEAR(visit.comparison.study()->report().best_cost.value(), 242.8, 0.05);
  ASSERT_TRUE(follow("batch"));
  EXPECT_EQ(visit.comparison.study()->instances().at(1).name, "five-customers.json");
  EXPECT_TRUE(visit.comparison.study()->trials().complete());
  visit.comparison.study()->start();
  visit.browser.work_until_idle();
  EXPECT_THAT(visit.comparison.study()->trials().status(), HasSubstr("the same figures as in the link"));
}

TEST(CompareLink, RefusesASectionThatIsCutOffAndChangesNothing) {
  Visit sender;
  sender.open(small());
  sender.run_study(2);
  sender.browser.work_until_idle();
  Link link = link_to(sender.comparison);
  Visit reader;
  for (std::string& bytes = link.sections["compare"]; !bytes.empty();) {
    bytes.pop_back();
    EXPECT_THROW(reader.follow(link), InputError) << bytes.size();
  }
  EXPECT_EQ(reader.comparison.study(), nullptr);
  EXPECT_TRUE(reader.workspace.instance().customers.empty());
}

}  // namespace
}  // namespace hazroute::web
