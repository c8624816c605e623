#include "features/compare/state/paper_tables.hpp"

#include <sstream>

#include <gmock/gmock.h>

#include "compare/visit.hpp"
#include "features/compare/state/study.hpp"
#include "features/compare/state/study_tables.hpp"
#include "io/instance_json.hpp"
#include "io/read_instance.hpp"
#include "support/paths.hpp"

namespace hazroute::web {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::optional<OpenedFile> iori(const std::string& digits) {
  const std::string name = "2l_cvrp" + digits + ".txt";
  const std::optional<std::string> path = test::data_path("iori/" + name);
  return path ? std::optional(OpenedFile{.name = name, .bytes = test::read_file(*path)}) : std::nullopt;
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
  EXPECT_FALSE(known_after([](Instance& one) { one.vehicles.front().count = 9; }));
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

TEST(StudyOfFiles, LaysFilesOutAsThePapersTables) {
  if (!iori("0101")) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  Visit visit;
  std::vector<OpenedFile> files;
  for (const char* digits : {"0105", "0104", "0103", "0102", "0101", "0202", "0301", "0101"}) {
    files.push_back(*iori(digits));
  }
  files[6].name = "2l_cvrp0901.txt";
  files[7].name = "0 copy.txt";
  visit.comparison.form = form_for_files(read_study_files(files));
  visit.comparison.start_study();
  // In the study's order: 0101, its copy, 0301, 0102 to 0105, 0202.
  Outcomes outcomes;
  for (const double cost : {278.726, 1.0, 376.32, 280.0, 290.0, 300.0, 310.0, 330.0})
    outcomes.push_back(Outcome{cost});
  outcomes[6]->excess_vehicles = 1;
  visit.comparison.study()->claim(outcomes);

  const std::vector<FigureTable> tables = paper_tables(*visit.comparison.study());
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

TEST(StudyOfFiles, ListsABadFileWithItsFaultAndRunsTheRest) {
  Visit visit;
  visit.run_files({{.name = "cut.json", .bytes = write_instance_json(small()).substr(0, 200)},
                   file_of("2l_cvrp0101.txt", small())});
  const Study& study = *visit.comparison.study();
  const FigureTable table = instances_table(study);
  EXPECT_TRUE(paper_tables(study).empty());
  EXPECT_EQ(table.rows.at(0).cells.back(), "not the published file");
  EXPECT_THAT(table.rows.at(1).cells.back(), HasSubstr("line"));
  EXPECT_TRUE(table.rows[1].troubled);
  EXPECT_EQ(study.trials().outcomes()[0]->cost, solve(Problem(small()), study.setup_of(0).spec).score.cost);
  EXPECT_TRUE(read_study_files({file_of("alone.json", small())}).empty());
}

}  // namespace
}  // namespace hazroute::web
