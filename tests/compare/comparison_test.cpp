#include "state/compare/comparison.hpp"

#include <sstream>

#include <gmock/gmock.h>

#include "io/instance_json.hpp"
#include "io/read_instance.hpp"
#include "model/error.hpp"
#include "state/compare/batch_tables.hpp"
#include "state/compare/compare_link.hpp"
#include "state/compare/experiment_words.hpp"
#include "state/compare/run_words.hpp"
#include "state/links/screen_link.hpp"
#include "support/fake_browser.hpp"
#include "support/paths.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::web {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

// A page without its views.
struct Visit {
  Visit() {
    browser.on_message = [this](WorkerId worker, std::span<const std::uint8_t> message) {
      workspace.pool().deliver(worker, message);
      workspace.update();
      comparison.update();
    };
  }

  void open(Instance instance) {
    RunSetup setup = setup_of(Preset::paper);
    setup.spec.settings.parameters.generations = 3;
    setup.limits.work = 20'000;
    workspace.open(subject_of(std::move(instance)), setup);
  }

  void run_experiment(std::int32_t seeds) {
    comparison.tab = CompareTab::experiment;
    comparison.form.seeds = seeds;
    comparison.form.work = 3000;
    comparison.start_experiment();
  }

  void run_batch(const std::vector<OpenedFile>& files) {
    comparison.tab = CompareTab::batch;
    comparison.start_batch(read_batch(files));
    browser.work_until_idle();
  }

  bool follow(const Link& link) {
    return open_comparison(read_link(link_fragment(link)), comparison,
                           [this](const Link& behind) { workspace.open(subject_of(behind), {}); });
  }

  test::FakeBrowser browser;
  Workspace workspace{browser};
  Comparison comparison{workspace};
};

Instance small(std::string name = "small") {
  Instance instance = test::drawn_instance(3, 10, true);
  instance.name = std::move(name);
  return instance;
}

OpenedFile file_of(std::string name, const Instance& instance) {
  return {.name = std::move(name), .bytes = write_instance_json(instance)};
}

std::optional<OpenedFile> iori(const std::string& digits) {
  const std::string name = "2l_cvrp" + digits + ".txt";
  const std::optional<std::string> path = test::data_path("iori/" + name);
  return path ? std::optional(OpenedFile{.name = name, .bytes = test::read_file(*path)}) : std::nullopt;
}

TEST(Experiment, UsesEveryCoreAndEachTrialIsTheRunThatItsRowOpens) {
  Visit visit;
  visit.open(small());
  visit.run_experiment(3);
  EXPECT_EQ(visit.browser.live_workers().size(), visit.browser.cores());
  visit.browser.work_until_idle();
  const Experiment& experiment = *visit.comparison.experiment;
  ASSERT_EQ(experiment.outcomes().size(), 6);
  EXPECT_EQ(experiment.trials().status(), "6 runs done");
  for (std::int32_t trial = 0; trial < 6; ++trial) {
    visit.workspace.solve(experiment.setup_of(trial), Showing::live);
    visit.browser.work_until_idle();
    const Outcome& outcome = experiment.outcomes()[trial];
    EXPECT_EQ(outcome.cost, visit.workspace.run()->best()->score.distance);
    EXPECT_EQ(outcome.work, 3000);
    EXPECT_EQ(outcome.improvements.back().cost, outcome.cost);
  }
}

TEST(Experiment, WithholdsItsTestWhileItRunsAndWarnsAfterAnEarlyStop) {
  Visit visit;
  visit.open(small());
  visit.run_experiment(8);
  Experiment& experiment = *visit.comparison.experiment;
  while (experiment.report().seeds < 2) ASSERT_TRUE(visit.browser.work_once());
  EXPECT_TRUE(experiment.contrasts().empty());
  experiment.cancel();
  EXPECT_TRUE(visit.browser.live_workers().empty());
  EXPECT_THAT(caveat_words(experiment), HasSubstr("of 8 seeds are done"));
  experiment.start();
  visit.browser.work_until_idle();
  EXPECT_EQ(experiment.report().seeds, 8);
  EXPECT_THAT(caveat_words(experiment), Not(HasSubstr("seeds are done")));
}

TEST(Experiment, EndsWithTheReasonWhenAWorkerDies) {
  Visit visit;
  visit.open(small());
  visit.run_experiment(4);
  visit.workspace.pool().fail(visit.browser.live_workers().front(), "it ran out of memory");
  visit.comparison.update();
  EXPECT_THAT(visit.comparison.experiment->error(),
              HasSubstr("Δ off, seed 1: The solver stopped: it ran out"));
  EXPECT_FALSE(visit.comparison.experiment->trials().running());
}

TEST(Experiment, IsRefusedWhereAVariantCannotServeTheInstance) {
  Visit visit;
  Instance turning = small();
  turning.rotation = true;
  visit.open(turning);
  EXPECT_THROW(visit.run_experiment(2), InputError);
  EXPECT_EQ(visit.comparison.experiment, nullptr);
}

TEST(ExperimentForm, ReadsValuesAsPeopleTypeThem) {
  const auto names = [](const char* setting, const char* values) {
    const ExperimentForm form{.kind = ExperimentKind::one_setting, .setting = setting, .values = values};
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

TEST(ExperimentForm, NeverEqualsTheWorkWhenGenerationsAreWhatVaries) {
  EXPECT_TRUE(ExperimentForm().design(small(), {}).work);
  EXPECT_FALSE((ExperimentForm{.kind = ExperimentKind::latin_square}.design(small(), {}).work));
  EXPECT_FALSE((ExperimentForm{.kind = ExperimentKind::one_setting, .setting = "generations"}
                    .design(small(), {})
                    .work));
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
  visit.run_experiment(2);
  visit.browser.work_until_idle();
  EXPECT_THAT(visit.comparison.csv(), HasSubstr("\r\n\"'=1+1 & 100%s\",Δ off,1,"));
  EXPECT_THAT(visit.comparison.latex(), HasSubstr("=1+1 \\& 100\\%s"));
}

TEST(RunPair, StartsTheOtherPresetBesideALoneRunAndListsWhatDiffers) {
  Visit visit;
  visit.open(small());
  visit.workspace.solve(Showing::live);
  RunPair& pair = visit.comparison.pair;
  pair.take_up_screen();
  EXPECT_EQ(pair.run(0), visit.workspace.run());
  EXPECT_EQ(run_name(*pair.run(1)), "tuned · seed 1");

  const std::vector<Counterpart> counterparts = counterparts_of(*pair.run(0));
  pair.start(1, visit.workspace.subject(), counterparts.at(2).setup);
  visit.browser.work_until_idle();
  const std::vector<FigureRow> rows = differences(*pair.run(0), *pair.run(1));
  ASSERT_EQ(rows.size(), 1);
  EXPECT_THAT(rows[0].cells, ElementsAre("Population management", "on", "off"));
  EXPECT_EQ(pair.runs().size(), 3);
  pair.forget(1);
  EXPECT_EQ(pair.runs().size(), 2);
  EXPECT_FALSE(pair.can_forget(1));
}

// Two seeds of one instance.
void solve_twice(Visit& visit) {
  visit.open(small());
  for (const std::uint32_t seed : {1, 2}) {
    RunSetup setup = visit.workspace.setup();
    setup.spec.seed = seed;
    visit.workspace.solve(setup, Showing::live);
    visit.browser.work_until_idle();
  }
  visit.comparison.pair.take_up_screen();
}

TEST(RunPair, ShowsAtEachMomentWhatARunOfThatWorkFinds) {
  Visit visit;
  solve_twice(visit);
  RunPair& pair = visit.comparison.pair;
  EXPECT_EQ(pair.run(0)->setup().spec.seed, 1);
  EXPECT_EQ(pair.glimpse(1).plan, visit.workspace.best_plan());
  for (const std::int32_t side : {0, 1}) {
    const Moment& moment = pair.run(side)->timeline().moments()[30];
    pair.seek(pair.scale().share_of(static_cast<double>(moment.work) + 0.5));
    const RunResult shorter =
        solve(Problem(small()), pair.run(side)->setup().spec, {.limits = {.work = moment.work + 1}});
    EXPECT_EQ(*pair.glimpse(side).plan, shorter.plan);
  }
}

TEST(RunPair, CountsLegsInEitherDirection) {
  const Plan one{{{{0, 1, 2}}, {{3}}}};
  EXPECT_EQ(own_legs(one, {{{{3}}, {{2, 1, 0}}}}), 0);
  // It lacks 1–2 and depot–0.
  EXPECT_EQ(own_legs(one, {{{{1, 0, 2}}, {{3}}}}), 2);
}

TEST(TimeScale, PutsTheGeometricMeanInTheMiddleOfALogarithmicScale) {
  const TimeScale scale{10, 1000, true};
  EXPECT_DOUBLE_EQ(scale.share_of(100), 0.5);
  EXPECT_DOUBLE_EQ(scale.time_at(0.5), 100);
  EXPECT_THAT(scale.ticks(), ElementsAre(10, 20, 50, 100, 200, 500, 1000));
}

TEST(Published, HasTheBestKnownCostOfEveryIoriFileUnderAnyName) {
  const std::optional<std::string> path = test::data_path("iori-best-known.csv");
  if (!path) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  std::istringstream lines(test::read_file(*path));
  std::int32_t found = 0;
  for (std::string line; std::getline(lines, line);) {
    if (line.find(",2|UO|L,") == std::string::npos) continue;
    const Benchmark benchmark = find_benchmark(read_instance(iori(line.substr(7, 4))->bytes, "x")).value();
    EXPECT_EQ(benchmark.name(), line.substr(0, 11));
    EXPECT_EQ(benchmark.best_known, std::stod(line.substr(19)));
    ++found;
  }
  EXPECT_EQ(found, 180);
}

TEST(Published, GivesNoFiguresToAChangedInstance) {
  if (!iori("0105")) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  const auto known_after = [](void (*change)(Instance&)) {
    Instance instance = read_instance(iori("0105")->bytes, "2l_cvrp0105.txt");
    change(instance);
    return find_benchmark(instance).has_value();
  };
  EXPECT_TRUE(known_after([](Instance& one) { one = read_instance(write_instance_json(one), "as.json"); }));
  EXPECT_FALSE(known_after([](Instance& one) { one.vehicle.count = 9; }));
  EXPECT_FALSE(known_after([](Instance& one) { one.rotation = true; }));
  EXPECT_FALSE(known_after([](Instance& one) { one.customers[4].position.x += 0.01; }));
  EXPECT_FALSE(known_after([](Instance& one) { one.customers[4].items[0].width += Length(1); }));
}

TEST(Published, HasThePapersFiguresForGroupsOneToSixteen) {
  EXPECT_EQ(paper_figure(1, 12).value().cost, 2232.56);
  EXPECT_EQ(paper_figure(2, 15).value().cost, 1136.70);
  EXPECT_EQ(paper_figure(3, 16).value().seconds, 5.1);
  EXPECT_FALSE(paper_figure(3, 17));
}

TEST(Batch, LaysFilesOutAsThePapersTables) {
  if (!iori("0101")) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  Visit visit;
  std::vector<OpenedFile> files;
  for (const char* digits : {"0105", "0104", "0103", "0102", "0101", "0202", "0301", "0101"}) {
    files.push_back(*iori(digits));
  }
  files[6].name = "2l_cvrp0901.txt";
  files[7].name = "0 copy.txt";
  visit.comparison.start_batch(read_batch(files));
  Trials& trials = visit.comparison.batch->trials();
  // In the batch's order: 0101, its copy, 0301, 0102 to 0105, 0202.
  Outcomes outcomes;
  for (const double cost : {278.726, 1.0, 376.32, 280.0, 290.0, 300.0, 310.0, 330.0})
    outcomes.push_back(Outcome{cost});
  outcomes[6]->excess_vehicles = 1;
  trials.claim(outcomes);

  const std::vector<FigureTable> tables = paper_tables(*visit.comparison.batch);
  ASSERT_EQ(tables.size(), 3);
  EXPECT_THAT(tables[0].rows[0].cells,
              ElementsAre("1", "278.73", "278.73", "0.00", "3.10", "278.73", "0.00", "0.00", ""));
  // 376.32 is 1.05 times 358.40.
  EXPECT_THAT(tables[0].rows[1].cells, ElementsAre("3", "358.40", "358.85", "0.13", "2.80", "376.32", "5.00",
                                                   "0.00", "2l_cvrp0901.txt holds 2l_cvrp0301"));
  EXPECT_EQ(tables[0].rows[2].cells[6], "2.50");
  // The best known mean is (278.73 + 284.52 + 282.95 + 278.73) / 4.
  EXPECT_THAT(tables[1].rows[0].cells, ElementsAre("1", "281.23", "286.89", "2.01", "1.30", "295.00", "4.90",
                                                   "0.00", "1 over the fleet limit"));
  EXPECT_THAT(tables[1].rows.back().cells, ElementsAre("2, class 2", "334.96", "–", "–", "–", "330.00",
                                                       "-1.48", "0.00", "below best known"));
  EXPECT_EQ(tables[2].rows.at(0).cells[0], "0 copy.txt");
  EXPECT_THAT(tables_latex(tables), HasSubstr("2, class 2 & 334.96 & – & – & – & 330.00 & $-$1.48 & "));
}

TEST(Batch, ListsABadFileWithItsFaultAndRunsTheRest) {
  Visit visit;
  visit.run_batch({{.name = "cut.json", .bytes = write_instance_json(small()).substr(0, 200)},
                   file_of("2l_cvrp0101.txt", small())});
  const Batch& batch = *visit.comparison.batch;
  const FigureTable table = paper_tables(batch).at(0);
  EXPECT_EQ(table.title, "Other files");
  EXPECT_EQ(table.rows.at(0).cells.back(), "not the published file");
  EXPECT_THAT(table.rows.at(1).cells.back(), HasSubstr("line"));
  EXPECT_TRUE(table.rows[1].troubled);
  EXPECT_EQ(batch.trials().outcomes()[0]->cost, solve(Problem(small()), batch.setup().spec).score.distance);
  EXPECT_TRUE(read_batch({file_of("alone.json", small())}).empty());
}

TEST(CompareLink, HoldsAnExperimentAsClaimsThatARerunConfirmsOrContradicts) {
  Visit sender;
  sender.open(small());
  sender.run_experiment(3);
  sender.browser.work_until_idle();
  Visit reader;
  ASSERT_TRUE(reader.follow(link_to(sender.comparison)));
  Experiment& copy = *reader.comparison.experiment;
  EXPECT_EQ(copy.design(), sender.comparison.experiment->design());
  EXPECT_EQ(copy.outcomes()[5].improvements, sender.comparison.experiment->outcomes()[5].improvements);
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

TEST(CompareLink, HoldsABatchWithItsInstances) {
  Visit sender;
  sender.run_batch({file_of("a.json", small()), {.name = "b.json", .bytes = "{"}});
  Visit reader;
  ASSERT_TRUE(reader.follow(link_to(sender.comparison)));
  EXPECT_EQ(reader.comparison.tab, CompareTab::batch);
  const Batch& batch = *reader.comparison.batch;
  EXPECT_EQ(*batch.subject_of(0).instance, small());
  EXPECT_EQ(batch.trials().outcomes()[0]->cost, sender.comparison.batch->trials().outcomes()[0]->cost);
  EXPECT_EQ(batch.files()[1].error, sender.comparison.batch->files()[1].error);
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
  EXPECT_EQ(visit.comparison.experiment->report().seeds, 20);
  EXPECT_NEAR(visit.comparison.experiment->report().best_cost.value(), 242.8, 0.05);
  ASSERT_TRUE(follow("batch"));
  EXPECT_EQ(visit.comparison.batch->files().at(1).name, "five-customers.json");
  EXPECT_TRUE(visit.comparison.batch->trials().complete());
}

TEST(CompareLink, RefusesASectionThatIsCutOffAndChangesNothing) {
  Visit sender;
  sender.open(small());
  sender.run_experiment(2);
  sender.browser.work_until_idle();
  Link link = link_to(sender.comparison);
  Visit reader;
  for (std::string& bytes = link.sections["compare"]; !bytes.empty();) {
    bytes.pop_back();
    EXPECT_THROW(reader.follow(link), InputError) << bytes.size();
  }
  EXPECT_EQ(reader.comparison.experiment, nullptr);
  EXPECT_TRUE(reader.workspace.instance().customers.empty());
}

}  // namespace
}  // namespace hazroute::web
