// Opening hours, minutes and vehicles in a spreadsheet, and a table of the fleet.
#include <gmock/gmock.h>

#include "io/sheet/fleet_table.hpp"
#include "io/sheet/round.hpp"
#include "support/input_text.hpp"

namespace hazroute::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

// Site A with these further columns, and a second row if `more` is given.
sheet::Round day_round(const std::string& headers, const std::string& cells, const std::string& more = "",
                       std::vector<std::string> types = {}) {
  const std::string text = "customer;x;y;weight;" + headers + "\ndepot;0;0\nA;3;4;10;" + cells + "\n" +
                           (more.empty() ? "" : "A;3;4;10;" + more + "\n");
  return sheet::read_round(sheet::read_tables(text).front(), {.vehicle_types = std::move(types)});
}

std::string day_notes(const std::vector<sheet::Note>& notes) {
  std::string text;
  for (const sheet::Note& note : notes) text += note.text + "\n";
  return text;
}

sheet::Fleet fleet_in(const std::string& text) {
  return sheet::read_fleet(sheet::read_tables(text).front(), {});
}

TEST(DayColumns, OpeningHoursAreReadUnderManyHeadersAndInManyForms) {
  const std::vector<std::pair<std::string, std::string>> sheets{{"Opens;Closes", "8:00;16:00"},
                                                                {"Open;Close", "0800;1600"},
                                                                {"Opening time;Closing time", "8 am;4 pm"},
                                                                {"Opening hours", "08:00-16:00"},
                                                                {"Time window", "8 - 16"},
                                                                {"From;To", "8:00;16:00"},
                                                                {"TW start;TW end", "8;16"},
                                                                {"ReadyTime;DueDate", "480;960"},
                                                                {"Earliest;Latest", "0,3333333;0,6666667"},
                                                                {"Open from;Open until", "800;1600"}};
  for (const auto& one : sheets)
    EXPECT_EQ(day_round(one.first, one.second).instance.customers[0].window, (Window{480, 960})) << one.first;
  EXPECT_EQ(day_round("Closes", "12:00").instance.customers[0].window, (Window{0, 720}));
  EXPECT_THAT(day_notes(day_round("Opens;Closes", "600;840").remarks.notes), HasSubstr("as on a clock"));
  EXPECT_EQ(day_round("Opens (min);Closes (min)", "600;840").instance.customers[0].window,
            (Window{600, 840}));
}

TEST(DayColumns, ColumnsThatHoldNoTimesStayNotes) {
  const sheet::Round round = day_round("From;Service;Due date;Truck", "12;express;2026-05-02;3");
  EXPECT_FALSE(round.instance.customers[0].window);
  EXPECT_THAT(day_notes(round.remarks.notes),
              HasSubstr(R"(not used for planning: "From", "Service", "Due date", "Truck")"));
}

TEST(DayColumns, MinutesAreReadOnceForASite) {
  for (const auto& one : {std::pair("Loading min", "30"), std::pair("Service time", "0:30"),
                          std::pair("Time at site (h)", "0,5")})
    EXPECT_EQ(day_round(one.first, one.second, one.second).instance.customers[0].service_time, 30)
        << one.first;
  EXPECT_THAT(refusal_of([] { day_round("Loading min", "30", "20"); }),
              AllOf(HasSubstr("row 4"), HasSubstr("other minutes at the site")));
}

TEST(DayColumns, BadHoursAreRefusedWithTheirPlace) {
  EXPECT_THAT(refusal_of([] { day_round("Opens;Closes", "8:00;4:00"); }),
              AllOf(HasSubstr("row 3"), HasSubstr("closes at 04:00")));
  EXPECT_THAT(refusal_of([] { day_round("Hours", "8-12, 13-17"); }), HasSubstr("several opening times"));
  EXPECT_THAT(refusal_of([] { day_round("Opens", "8:00", "soon"); }),
              AllOf(HasSubstr("row 4"), HasSubstr("no time of day")));
}

TEST(DayColumns, ASiteNamesTheTypesThatItTakes) {
  const auto types = [](const std::string& cell) {
    return day_round("Truck", cell, "", {"7.5 t", "18 t", "van"}).instance.customers[0].vehicles;
  };
  EXPECT_THAT(types("7,5t"), ElementsAre(0));
  EXPECT_THAT(types("Van or 18T"), ElementsAre(1, 2));
  EXPECT_THAT(types("any"), ElementsAre());
  EXPECT_THAT(refusal_of([&] { types("bus"); }),
              AllOf(HasSubstr("\"bus\""), HasSubstr("\"7.5 t\", \"18 t\", \"van\"")));
}

TEST(FleetTable, IsReadIntoTheRoundsUnits) {
  const sheet::Fleet fleet = fleet_in(
      "Type,Width (m),Length (m),Payload (t),Count,Shift,Fixed cost,Cost per km,Plate\n"
      "7.5 t,2.4,6.1,2.7,2,9 h,,,AB 1\n18 t,2.45,7.3,9.5,,8:30,€80,1.4,\n");
  Instance instance{.unit = "cm", .weight_unit = "kg"};
  EXPECT_THAT(day_notes(sheet::set_fleet(instance, fleet)), HasSubstr("\"Plate\""));
  EXPECT_THAT(instance.vehicles[0].meta, HasSubstr("AB 1"));
  instance.vehicles[0].meta.clear();
  EXPECT_THAT(
      instance.vehicles,
      ElementsAre(
          Vehicle{whole_length(240), whole_length(610), whole_load(2700), 2, {}, {}, "7.5 t", 0, 1, {}, 540},
          Vehicle{
              whole_length(245), whole_length(730), whole_load(9500), {}, {}, {}, "18 t", 80, 1.4, {}, 510}));
}

TEST(FleetTable, SaysWhatItAssumesAndRefusesWhatIsNotModelled) {
  Instance instance{.unit = "cm", .weight_unit = "kg"};
  EXPECT_THAT(
      day_notes(sheet::set_fleet(
          instance, fleet_in("Name,Floor,Capacity,Shift\nvan,3.2 x 1.7,900,9\nvan,3.2 x 1.7,900,9\n"))),
      AllOf(HasSubstr("each row is one vehicle"), HasSubstr("look like m"), HasSubstr("taken to be in kg"),
            HasSubstr("read as 9 h")));
  EXPECT_THAT(instance.vehicles,
              ElementsAre(Vehicle{
                  whole_length(170), whole_length(320), whole_load(900), 2, {}, {}, "van", 0, 1, {}, 540}));
  EXPECT_THAT(refusal_of([] { fleet_in("Type,Capacity,Break\nvan,900,45\n"); }),
              HasSubstr("does not model breaks"));
  EXPECT_THAT(refusal_of([] { fleet_in("Type,Capacity,Depot\nvan,900,North\ntruck,2000,South\n"); }),
              HasSubstr("several depots"));
}

}  // namespace
}  // namespace hazroute::test
