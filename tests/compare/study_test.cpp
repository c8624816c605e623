#include "features/compare/state/study.hpp"

#include <gmock/gmock.h>

#include "compare/visit.hpp"
#include "features/compare/state/study_words.hpp"
#include "model/error.hpp"

namespace hazroute::web {
namespace {

using testing::HasSubstr;
using testing::Not;

TEST(Study, UsesEveryCoreAndEachTrialIsTheRunThatItsRowOpens) {
  Visit visit;
  visit.open(small());
  visit.run_study(3);
  EXPECT_EQ(visit.browser.live_workers().size(), visit.browser.cores());
  visit.browser.work_until_idle();
  const Study& study = *visit.comparison.study();
  ASSERT_EQ(study.outcomes().size(), 6);
  EXPECT_EQ(study.trials().status(), "6 runs done");
  for (std::int32_t trial = 0; trial < 6; ++trial) {
    visit.workspace.solve(study.setup_of(trial), Showing::live);
    visit.browser.work_until_idle();
    const Outcome& outcome = study.outcomes()[trial];
    EXPECT_EQ(outcome.cost, visit.workspace.run()->best()->score.cost);
    EXPECT_EQ(outcome.work, 3000);
    EXPECT_EQ(outcome.improvements.back().cost, outcome.cost);
  }
}

TEST(Study, WithholdsItsTestWhileItRunsAndWarnsAfterAnEarlyStop) {
  Visit visit;
  visit.open(small());
  visit.run_study(8);
  Study& study = *visit.comparison.study();
  while (study.report().seeds < 2) ASSERT_TRUE(visit.browser.work_once());
  EXPECT_TRUE(study.contrasts().empty());
  study.cancel();
  EXPECT_TRUE(visit.browser.live_workers().empty());
  EXPECT_THAT(caveat_words(study), HasSubstr("of 8 seeds are done"));
  study.start();
  visit.browser.work_until_idle();
  EXPECT_EQ(study.report().seeds, 8);
  EXPECT_THAT(caveat_words(study), Not(HasSubstr("seeds are done")));
}

TEST(Study, EndsWithTheReasonWhenAWorkerDies) {
  Visit visit;
  visit.open(small());
  visit.run_study(4);
  visit.workspace.pool().fail(visit.browser.live_workers().front(), "it ran out of memory");
  visit.comparison.update();
  EXPECT_THAT(visit.comparison.study()->error(), HasSubstr("Δ off, seed 1: The solver stopped: it ran out"));
  EXPECT_FALSE(visit.comparison.study()->trials().running());
}

TEST(Study, IsRefusedWhereAVariantCannotServeTheInstance) {
  Visit visit;
  Instance turning = small();
  turning.rotation = true;
  visit.open(turning);
  EXPECT_THROW(visit.run_study(2), InputError);
  EXPECT_EQ(visit.comparison.study(), nullptr);
}

TEST(StudyForm, ReadsValuesAsPeopleTypeThem) {
  const auto names = [](const char* setting, const char* values) {
    const StudyForm form{.kind = StudyKind::one_setting, .setting = setting, .values = values};
    std::string all;
    for (const Variant& one : form.design(small(), {}).variants)
      all += one.name.substr(one.name.find(':') + 1);
    return all;
  };
  EXPECT_EQ(names("population", "10,20, 30;40"), " 10 20 30 40");
  EXPECT_EQ(names("local_search_rate", "0,25 0,5 1"), " 0.25 0.5 1");
  EXPECT_EQ(names("local_search_rate", "0, 0.5,1"), " 0 0.5 1");
  EXPECT_EQ(names("crossover", ""), " order route exchange");
}

TEST(StudyForm, NeverEqualsTheWorkWhenGenerationsAreWhatVaries) {
  EXPECT_TRUE(StudyForm().design(small(), {}).work);
  EXPECT_FALSE((StudyForm{.kind = StudyKind::latin_square}.design(small(), {}).work));
  EXPECT_FALSE(
      (StudyForm{.kind = StudyKind::one_setting, .setting = "generations"}.design(small(), {}).work));
}

TEST(Conclusion, NamesAWinnerOnlyOnEnoughEvidence) {
  const auto headline = [](const std::vector<double>& differences) {
    const PairedTest test = signed_rank_test(differences);
    return conclusion_of({"X", "Y", test, 0, test.p}, {}).headline;
  };
  EXPECT_EQ(headline({-1, -2, -3, -4, -5, -6}), "“Y” finds better plans than “X” here.");
  EXPECT_EQ(headline({1, 2, 3, 4, 5, 6}), "“X” finds better plans than “Y” here.");
  EXPECT_EQ(headline({1, 2, 3, 4, 5, -6}), "No clear difference between “X” and “Y”.");
  EXPECT_EQ(headline({1, 2, 3, 4, 5, 0}), "Too few seeds differ to tell “X” and “Y” apart.");
  EXPECT_EQ(headline({0, 0}), "“X” and “Y” tied on every seed.");
  EXPECT_EQ(p_words(0.0499), "p < 0.05");
}

TEST(Exports, KeepUsersTextAsText) {
  EXPECT_EQ(latex_text("100% a_b & #1 {$x^2$} ~"),
            "100\\% a\\_b \\& \\#1 \\{\\$x\\textasciicircum{}2\\$\\} \\textasciitilde{}");
  EXPECT_EQ(latex_text("[1]\\input x\n\n<Δ>"),
            "{[}1{]}\\textbackslash{}input x  \\textless{}$\\Delta$\\textgreater{}");
  Visit visit;
  visit.open(small("=1+1 & 100%s"));
  visit.run_study(2);
  visit.browser.work_until_idle();
  EXPECT_THAT(visit.comparison.csv(), HasSubstr("\r\n\"'=1+1 & 100%s\",Δ off,1,"));
  EXPECT_THAT(visit.comparison.latex(), HasSubstr("=1+1 \\& 100\\%s"));
}

}  // namespace
}  // namespace hazroute::web
