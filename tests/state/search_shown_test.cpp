// What the page shows of the search of tuned, and the figures that it sets beside a result.
#include <sstream>

#include <gmock/gmock.h>

#include "analysis/generator.hpp"
#include "desk.hpp"
#include "features/export/state/film.hpp"
#include "io/read_instance.hpp"
#include "model/distance.hpp"
#include "support/paths.hpp"

namespace hazroute::web {
namespace {

void solve_tuned(test::Desk& desk) {
  RunSetup setup = setup_of(Preset::tuned);
  setup.limits.work = 1'500'000;
  desk.workspace.open(subject_of(generate_instance({.customers = 30, .max_items = 0})), setup);
  desk.workspace.solve(Showing::paused);
  desk.settle();
}

std::int32_t stops_of(const Plan& plan) {
  std::int32_t stops = 0;
  for (const Route& route : plan.routes) stops += count_of(route.customers);
  return stops;
}

TEST(Search, ATearIsShownBeforeTornAndMendedAndGainsWhatItSays) {
  test::Desk desk;
  solve_tuned(desk);
  const Stage& stage = desk.workspace.stage();
  desk.workspace.player().play();
  std::vector<ShownTear> shown;
  while (shown.size() < 3 && desk.workspace.advance(0.05)) {
    if (stage.tear() && (shown.empty() || shown.back().phase != stage.tear()->phase))
      shown.push_back(*stage.tear());
  }
  ASSERT_EQ(shown.size(), 3U);
  EXPECT_EQ(stops_of(*shown[0].plan), 30);
  EXPECT_EQ(stops_of(*shown[1].plan), 30 - count_of(shown[1].tear->removed));
  EXPECT_EQ(stops_of(*shown[2].plan), 30);
  EXPECT_GT(shown[2].tear->gain, 0);
  EXPECT_NEAR(
      plan_distance(stage.instance(), *shown[0].plan) - plan_distance(stage.instance(), *shown[2].plan),
      shown[2].tear->gain, 1e-2);
  desk.play_out();
  EXPECT_FALSE(stage.tear());

  const std::vector<DescentPoint>& points =
      desk.workspace.player().timeline().moments().front().newcomer->descent.points;
  ASSERT_GT(points.size(), 4U);
  EXPECT_GT(points.front().temperature, points.back().temperature);
}

TEST(Film, PlaysItsStretchAndLeavesThePageWhereItIs) {
  test::Desk desk;
  desk.solve();
  desk.play_out();
  const std::int32_t end = desk.workspace.player().position();
  Film film(desk.workspace.subject(), desk.workspace.player(), {.from = 2, .to = 9});
  std::vector<std::int32_t> positions{film.position()};
  while (film.advance()) positions.push_back(film.position());
  EXPECT_EQ(positions.front(), 2);
  EXPECT_EQ(positions.back(), 9);
  EXPECT_TRUE(std::is_sorted(positions.begin(), positions.end()));
  EXPECT_EQ(desk.workspace.player().position(), end);
}

TEST(Stage, ShelvesLeaveOutWhatDoesNotFitThem) {
  // Four items around a fifth fill the floor, with no straight cut between them.
  Instance instance = read_instance(test::two_stops, "two.json");
  instance.conflicts.clear();
  instance.vehicles.front() = {
      .width = whole_length(3), .length = whole_length(3), .capacity = whole_load(3500)};
  const auto item = [](std::int64_t width, std::int64_t length) {
    return Item{.width = whole_length(width), .length = whole_length(length)};
  };
  instance.customers[0].items = {item(2, 1), item(1, 2), item(2, 1), item(1, 2)};
  instance.customers[1].items = {item(1, 1)};
  const auto at = [](CustomerIndex customer, std::int32_t index, std::int64_t x, std::int64_t y) {
    return Placement{customer, index, whole_length(x), whole_length(y)};
  };
  const Route pinwheel{{0, 1},
                       {at(0, 0, 0, 0), at(0, 1, 2, 0), at(0, 2, 1, 2), at(0, 3, 0, 1), at(1, 0, 1, 1)}};
  Stage stage;
  stage.set_instance(std::make_shared<Instance>(instance));
  stage.show_plan(std::make_shared<Plan>(Plan{{pinwheel}}), {});
  ASSERT_TRUE(stage.shown().violations.empty());
  EXPECT_EQ(left_out(stage.loading().story()), nullptr);
  stage.set_as_shelves(true);
  EXPECT_NE(left_out(stage.loading().story()), nullptr);
  EXPECT_EQ(*stage.route(), pinwheel);
}

std::vector<std::vector<std::string>> rows_of(const std::string& path) {
  std::vector<std::vector<std::string>> rows;
  std::istringstream lines(test::read_file(path));
  for (std::string line; std::getline(lines, line);) {
    std::istringstream cells(line);
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, ',');) rows.back().push_back(cell);
  }
  rows.erase(rows.begin());
  return rows;
}

TEST(BestKnown, EachVariantOfEachPublicFileHasItsOwnCost) {
  const std::optional<std::string> iori = test::data_path("iori-best-known.csv");
  if (!iori) GTEST_SKIP() << "HAZROUTE_DATA is not set";
  const auto read = [](const std::string& name) {
    return read_instance(test::read_file(*test::data_path(name)), "any name");
  };
  for (const std::vector<std::string>& row : rows_of(*iori)) {
    Instance instance = read("iori/" + row[0] + ".txt");
    instance.unloading_order = row[1][2] == 'S';
    instance.rotation = row[1][3] == 'R';
    const BestKnown known = find_best_known(instance).value();
    EXPECT_EQ(known.name, row[0] + ", " + row[1]);
    EXPECT_EQ(known.cost, std::stod(row[2]));
  }
  for (const std::vector<std::string>& row : rows_of(*test::data_path("cvrplib-x/best-known.csv"))) {
    Instance instance = read("cvrplib-x/" + row[0] + ".vrp");
    EXPECT_EQ(find_best_known(instance).value().cost, std::stod(row[3])) << row[0];
    instance.rounding = Rounding::none;
    EXPECT_FALSE(find_best_known(instance));
  }
}

TEST(BestKnown, ABeatenRecordIsSaidAndALastDigitIsNot) {
  const BestKnown known{.cost = 200, .decimals = 2};
  EXPECT_EQ(gap_words(199, known), "0.50% under the best known");
  EXPECT_EQ(gap_words(199.996, known), "equals the best known");
  EXPECT_EQ(gap_words(203, known), "1.50% over the best known");
}

}  // namespace
}  // namespace hazroute::web
