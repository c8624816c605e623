// Load sheets, drawings and tables say what was written: classes, weights and kilometres.
#include <gmock/gmock.h>

#include "drawing/legend.hpp"
#include "drawing/svg.hpp"
#include "io/apply_rules.hpp"
#include "io/csv_writer.hpp"
#include "io/load_sheets.hpp"
#include "io/plan_csv.hpp"
#include "model/amounts.hpp"
#include "support/goods.hpp"

namespace hazroute::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// Each item 2 m behind the last, whether or not that is valid.
Plan in_one_vehicle(const Instance& instance, const Tour& customers) {
  Route route{customers};
  for (const CustomerIndex customer : customers) {
    for (std::int32_t item = 0; item < count_of(instance.customers[customer].items); ++item) {
      route.placements.push_back({customer, item, {}, whole_length(200) * count_of(route.placements)});
    }
  }
  return {{route}};
}

std::string sheets_for(const Instance& instance, const Tour& customers) {
  const Plan plan = in_one_vehicle(instance, customers);
  return write_load_sheets({instance, plan});
}

TEST(Printouts, ALoadSheetHasTheGoodsAsWrittenWithUnitsAndPoints) {
  EXPECT_THAT(
      sheets_for(detailed_round(), {0}),
      AllOf(HasSubstr(">3 (6.1)</td>"), HasSubstr(">UN1230</td>"), HasSubstr(">220.5 kg</td>"),
            HasSubstr("category 3"), HasSubstr("441 of 3,500 kg"), HasSubstr("400 ADR points, within 1,000"),
            HasSubstr(" mi"), HasSubstr("Rules: US highway."), HasSubstr("one product ride together"),
            HasSubstr("Back to North yard"), Not(HasSubstr("Never carry"))));
}

TEST(Printouts, ALoadSheetNamesWhatTheRulesLeaveOutForItsOwnLoad) {
  const Instance round = apply_rules(drums({"2.3", "9", "food"}), preset("adr")).instance;
  EXPECT_THAT(sheets_for(round, {0, 1}),
              AllOf(HasSubstr(">2.3</td>"), HasSubstr(">9</td>"), Not(HasSubstr("Left out"))));
  EXPECT_THAT(sheets_for(round, {1, 2}), HasSubstr("Left out of ADR: Partitions"));
}

TEST(Printouts, MetresAreGivenAsKilometresAndMilesAsMiles) {
  EXPECT_EQ(drawing::distance_words(537'900, {"", "m"}), "537.9 km");
  EXPECT_EQ(drawing::distance_words(42, {"", "m"}), "0.042 km");
  EXPECT_EQ(drawing::distance_words(334.2, {"", "mi"}), "334.2 mi");
}

TEST(Printouts, SizesAreInTheShownUnit) {
  Instance round = drums({"3"});
  set_unit(round, *floor_unit_named("in"));
  EXPECT_THAT(sheets_for(round, {0}),
              AllOf(HasSubstr("23.622 × 23.622 in"), HasSubstr(">50 in<"), Not(HasSubstr(" cm"))));
}

TEST(Printouts, ADiamondShowsTheWrittenClass) {
  const Instance round = drums({"1.4S", "5.2+1", "8 PG II", "8 PG III"});
  std::vector<std::string> signs;
  for (ClassIndex own = 0; own < 4; ++own) signs.push_back(drawing::class_sign(round, own));
  EXPECT_THAT(signs, testing::ElementsAre("1.4S", "5.2+1", "8", "8"));
}

TEST(Printouts, ALegendTooSmallForAllClassesStillShowsTheConflictOnBoard) {
  const Instance round =
      apply_rules(drums({"2.2", "3", "5.1", "6.2", "8", "9"}), preset("us-highway")).instance;
  const Route route{{0, 1, 2, 3}};
  for (const float height : {100.0F, 120.0F}) {
    const drawing::LegendFrame frame = drawing::fit_legend(round, &route, {{0, 0}, {200, height}});
    ASSERT_GT(frame.left_out, 3);
    const drawing::Picture picture{
        {200, height}, {}, "", draw_legend(round, ConflictTable(round), frame, {}, drawing::light_palette())};
    EXPECT_THAT(write_svg(picture),
                AllOf(HasSubstr("1.2 m apart"), HasSubstr(">3<"), Not(HasSubstr("no conflict"))));
  }
}

TEST(Printouts, ATableKeepsAUnNumberOnItsItem) {
  Instance round = detailed_round();
  round.customers[0].items[1] = {whole_length(80), whole_length(60)};
  const std::string table = write_plan_csv(round, in_one_vehicle(round, {0}));
  EXPECT_THAT(
      table,
      HasSubstr("rotated,weight,un_number,product,transport_category,net_quantity,weight_unit,size_unit,"
                "vehicle_points\r\n"));
  EXPECT_THAT(table, HasSubstr(",3 + 6.1,0,0,60,60,no,220.5,UN1230,,3,200,kg,cm,200\r\n"));
  EXPECT_THAT(table, HasSubstr(",1,,0,200,80,60,no,,,,,,kg,cm,\r\n"));
}

TEST(Printouts, TextStaysTextWhereSemicolonsSeparateCells) {
  EXPECT_EQ(csv_text("A;=1+1;"), R"("A;'=1+1;")");
  EXPECT_EQ(csv_text("A;\"=1+1"), R"("A;'""=1+1")");
  EXPECT_EQ(csv_text("A\n@x"), "\"A\n'@x\"");
  EXPECT_EQ(csv_text("gate B; ring"), R"("gate B; ring")");
}

}  // namespace
}  // namespace hazroute::test
