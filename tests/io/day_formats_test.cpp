// Times and mixed fleets in every format.
#include <gmock/gmock.h>

#include "io/instance_json.hpp"
#include "io/link/link.hpp"
#include "io/load_sheets.hpp"
#include "io/plan_json.hpp"
#include "io/read_instance.hpp"
#include "io/times.hpp"
#include "io/vrplib_solution.hpp"
#include "model/fleet.hpp"
#include "support/days.hpp"
#include "support/input_text.hpp"
#include "support/paths.hpp"

namespace hazroute::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

std::string day_file_refusal(const std::string& text) {
  return refusal_of([&] { read_instance(text, ""); });
}

TEST(DayFormats, JsonAndLinksKeepEveryField) {
  for (std::uint32_t seed = 1; seed <= 20; ++seed) {
    Instance instance = drawn_day(seed, 5);
    for (Customer& customer : instance.customers) {
      if (instance.geometry == Geometry::none) customer.position = {};
    }
    instance.day.date = "2 May";
    instance.rounding = Rounding::dimacs;
    instance.vehicles.back().max_points = 1000;
    instance.vehicles.back().axles = {{whole_length(-3), whole_load(90), whole_load(40)},
                                      {whole_length(9), whole_load(80), Load()}};
    const Plan plan{{{{0, 1}, {}, count_of(instance.vehicles) - 1}, {{2, 3, 4}}}};
    EXPECT_EQ(read_instance_json(write_instance_json(instance)), instance) << seed;
    EXPECT_EQ(read_plan_json(write_plan_json(instance, plan, {}), instance).plan, plan) << seed;
    const Link link = read_link("#" + link_fragment({.instance = instance, .best = plan}));
    EXPECT_EQ(link.instance, instance) << seed;
    EXPECT_EQ(link.best, plan) << seed;
  }
}

TEST(DayFormats, JsonRefusesByNameWhatIsWrongOrNotModelled) {
  Instance instance = day_on_a_line();
  instance.customers[0].window = {480, 960};
  instance.customers[0].vehicles = {0};
  const std::string text = write_instance_json(instance);
  EXPECT_THAT(day_file_refusal(replaced(text, "[480, 960]", "[960, 480]")),
              HasSubstr("closes at 08:00, before it opens at 16:00"));
  EXPECT_THAT(day_file_refusal(replaced(text, "[480, 960]", "[[480, 720], [780, 960]]")),
              HasSubstr("several opening times"));
  EXPECT_THAT(day_file_refusal(replaced(text, "[\"van\"]", "[\"bus\"]")),
              AllOf(HasSubstr("\"bus\""), HasSubstr("\"truck\"")));
  EXPECT_THAT(day_file_refusal(replaced(text, "\"depot\"", "\"depots\"")), HasSubstr("several depots"));
  EXPECT_THAT(day_file_refusal(replaced(text, "\"fixed_cost\"", "\"breaks\"")), HasSubstr("asks for breaks"));
  EXPECT_THAT(day_file_refusal(replaced(text, "\"fixed_cost\"", "\"max_trips\"")),
              HasSubstr("several trips"));
  EXPECT_THAT(day_file_refusal(replaced(text, "\"truck\"", "\"van\"")),
              HasSubstr("another type is called \"van\""));
}

TEST(DayFormats, APlanForAMixedFleetMustNameItsTypes) {
  const Instance instance = day_on_a_line();
  const auto violations = [&instance](const std::string& route) {
    return check_plan_file(instance, read_plan_json(R"({"cost": 160, "routes": [{)" + route +
                                                        R"("customers": ["A", "B", "C"]}]})",
                                                    instance));
  };
  EXPECT_TRUE(violations(R"("vehicle": "truck", )").empty());
  EXPECT_EQ(violations(R"("vehicle": "bus", )").at(0).kind, ViolationKind::unknown_vehicle);
  EXPECT_EQ(violations("").at(0).kind, ViolationKind::unknown_vehicle);
}

TEST(DayFormats, ReadsSolomonsText) {
  const std::string text =
      "C101\r\n\r\nVEHICLE\r\nNUMBER     CAPACITY\r\n  25         200\r\n\r\nCUSTOMER\r\n"
      "CUST NO.  XCOORD.   YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE   TIME\r\n \r\n"
      "    0      40         50          0          0       1236          0\r\n"
      "    1      45         68         10        912        967         90\r\n";
  const Instance instance = read_instance(text, "");
  EXPECT_EQ(instance.name, "C101");
  EXPECT_EQ(instance.vehicles, (std::vector<Vehicle>{{.capacity = whole_load(200), .count = 25}}));
  EXPECT_EQ(instance.depot.window, (Window{0, 1236}));
  EXPECT_THAT(instance.customers, ElementsAre(Customer{.id = "1",
                                                       .position = {45, 68},
                                                       .demand = whole_load(10),
                                                       .window = Window{912, 967},
                                                       .service_time = 90}));
  EXPECT_THAT(day_file_refusal(replaced(text, "967         90", "967")),
              AllOf(HasSubstr("line 11"), HasSubstr("7 numbers")));
}

constexpr const char* three_nodes =
    "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8\nDEMAND_SECTION\n1 0\n2 "
    "1\n3 1\n";

TEST(DayFormats, ReadsVrplibsKeysForTimesAndFleets) {
  const std::string text =
      std::string(three_nodes) +
      "VEHICLES: 3\nVEHICLES_MAX_DURATION: 90\nCAPACITY_SECTION\n1 5\n2 5\n3 9\n"
      "VEHICLES_FIXED_COST_SECTION\n1 10\n2 10\n3 30\nVEHICLES_ALLOWED_CLIENTS_SECTION\n1 2\n2 2\n3 2 3\n"
      "TIME_WINDOW_SECTION\n1 0 100\n2 5 20\n3 0 50\nSERVICE_TIME_SECTION\n1 0\n2 7\n3 8\n";
  const Instance instance = read_instance(text, "");
  EXPECT_THAT(
      instance.vehicles,
      ElementsAre(
          Vehicle{
              .capacity = whole_load(5), .count = 2, .id = "type 1", .fixed_cost = 10, .max_duration = 90},
          Vehicle{
              .capacity = whole_load(9), .count = 1, .id = "type 2", .fixed_cost = 30, .max_duration = 90}));
  EXPECT_EQ(instance.customers[0].window, (Window{5, 20}));
  EXPECT_EQ(instance.customers[1].service_time, 8);
  EXPECT_THAT(instance.customers[0].vehicles, ElementsAre());
  EXPECT_THAT(instance.customers[1].vehicles, ElementsAre(1));
  const Plan plan{{{{0}, {}, 0}, {{1}, {}, 1}}};
  EXPECT_EQ(write_vrplib_solution(instance, plan), "Route #1: 1\nRoute #3: 2\nCost 70\n");
  EXPECT_EQ(read_vrplib_solution("Route #1: 1\nRoute #2:\nRoute #3: 2\n", instance).plan, plan);
  EXPECT_THAT(day_file_refusal(replaced(text, "3 9\n", "")),
              HasSubstr("does not list the vehicles from 1 to 3"));
  EXPECT_THAT(day_file_refusal(replaced(text, "3 0 50\n", "")),
              HasSubstr("TIME_WINDOW_SECTION lacks node 3"));
  EXPECT_THAT(day_file_refusal(text + "VEHICLES_DEPOT_SECTION\n1 1\n"), HasSubstr("several depots"));
  EXPECT_THAT(day_file_refusal(text + "VEHICLES_MAX_RELOADS: 2\n"), HasSubstr("several trips"));
}

TEST(DayFormats, VrplibsDistanceCountsServiceTimesIfThereAreAny) {
  const std::string text = std::string(three_nodes) + "CAPACITY: 5\nDISTANCE: 200\n";
  EXPECT_EQ(read_instance(text, "").vehicles[0].max_distance, 200);
  EXPECT_EQ(read_instance(text + "SERVICE_TIME: 10\n", "").vehicles[0].max_duration, 200);
}

TEST(DayFormats, PublishedSolutionsPassTheCheckerAtTheirCosts) {
  if (!data_path("solomon")) GTEST_SKIP() << "HAZROUTE_DATA is not set.";
  for (const auto& [name, rounding, cost] : {std::tuple("solomon/R101", Rounding::dimacs, 1637.7),
                                             std::tuple("solomon/RC208", Rounding::dimacs, 776.1),
                                             std::tuple("hfvrp/X110-HD", Rounding::none, 1585934.0),
                                             std::tuple("cvrplib/CMT6", Rounding::none, 555.43)}) {
    Instance instance = read_instance(read_file(*data_path(name + std::string(".vrp"))), "");
    instance.rounding = rounding;
    const Plan plan = read_plan(read_file(*data_path(name + std::string(".sol"))), "", instance).plan;
    EXPECT_TRUE(check_plan(instance, plan).empty()) << name;
    EXPECT_NEAR(plan_cost(instance, plan), cost, cost / 100'000) << name;
  }
}

TEST(DayFormats, ALoadSheetHasTheDateTheTypeAndTheTimes) {
  Instance instance = day_on_a_line();
  instance.day.date = "2 <May>";
  instance.customers[0].window = {480, 480};
  instance.customers[1].window = {510, 960};
  const Plan plan{{{{0, 1, 2}, {}, 1}}};
  EXPECT_THAT(write_load_sheets({instance, plan}),
              AllOf(HasSubstr("2 &lt;May&gt;"), HasSubstr("truck · 3 stops"), HasSubstr("at 07:50"),
                    HasSubstr("arrives 08:10, waits until 08:30, leaves 08:30 · open 08:30–16:00"),
                    HasSubstr("at 09:10")));
}

TEST(Times, AreReadAsPeopleWriteThem) {
  for (const char* text :
       {"8:00", "08:00:00", "0800", "800", "8", "8 am", "8:00 AM", "8 a.m.", "8.00", "8h", "8h00", "8 Uhr"})
    EXPECT_EQ(parse_clock(text), 480) << text;
  EXPECT_EQ(parse_clock("12 am"), 0);
  EXPECT_EQ(parse_clock("12:30 pm"), 750);
  EXPECT_EQ(parse_clock("26:00"), 1560);
  for (const char* text : {"", "8:60", "0875", "8.5", "25", "14 pm", "-8", "soon"})
    EXPECT_FALSE(parse_clock(text)) << text;
  for (const char* text : {"13:00-17:00", "1300 – 1700", "1 pm to 5 pm", "1-5 pm"})
    EXPECT_EQ(parse_hours(text), (Window{780, 1020})) << text;
  EXPECT_EQ(parse_hours("9-5pm"), (Window{540, 1020}));
  for (const char* text : {"90", "90 min", "1:30", "1 h 30", "1h30min", "1,5 h", "01:30:00"})
    EXPECT_EQ(parse_duration(text, 1), 90) << text;
}

}  // namespace
}  // namespace hazroute::test
