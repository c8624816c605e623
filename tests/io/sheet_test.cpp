// Spreadsheets as people save them. Workbooks are in tests/programs.
#include <gmock/gmock.h>

#include "io/sheet/round.hpp"
#include "support/input_text.hpp"
#include "support/paths.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using sheet::Role;
using sheet::RoundChoices;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using Names = std::vector<std::string>;

constexpr const char* plain =
    "customer,x,y,weight,width,length,quantity,class\n"
    "depot,1,2,,,,,\n"
    "Café,12.5,-9,220.5,60,60,2,8\n"
    "Mill,20,3,1200,80,120,1,\n"
    "Café,12.5,-9,900,100,120,1,3\n";

sheet::Table table(const std::string& text) { return sheet::read_tables(text).front(); }
sheet::Round round_of(const std::string& text, const RoundChoices& choices = {}) {
  return read_round(table(text), choices);
}
Instance read_csv_round(const std::string& text, const RoundChoices& choices = {}) {
  return round_of(text, choices).instance;
}
std::string sheet_refusal(const std::string& text) {
  return refusal_of([&] { read_csv_round(text); });
}
std::string with_semicolons(const std::string& text) { return replaced(replaced(text, ",", ";"), ".", ","); }

TEST(Sheet, GroupsRowsByCustomerAndCountsEachItemsWeight) {
  const Instance instance = read_csv_round(plain);
  EXPECT_EQ(instance.depot.position, (Point{1, 2}));
  ASSERT_EQ(instance.customers.size(), 2U);
  const Customer& cafe = instance.customers[0];
  EXPECT_EQ(cafe.id, "Café");
  EXPECT_EQ(cafe.position, (Point{12.5, -9}));
  EXPECT_EQ(cafe.demand, whole_load(1341));
  EXPECT_EQ(cafe.items[1].weight, Load(220'500));
  EXPECT_EQ(cafe.items[2].weight, whole_load(900));
  EXPECT_EQ(cafe.items[2].width, whole_length(100));
  EXPECT_EQ(cafe.items[2].length, whole_length(120));
  EXPECT_EQ(instance.classes[cafe.items[2].classes.at(0)], "3");
  EXPECT_THAT(instance.customers[1].items[0].classes, IsEmpty());
}

TEST(Sheet, AWeightMayBeForTheWholeRow) {
  EXPECT_EQ(read_csv_round(plain, {.weight_per_row = true}).customers[0].demand, Load(1'120'500));
  EXPECT_EQ(read_csv_round(replaced(plain, "weight", "Total weight")).customers[0].demand, Load(1'120'500));
}

TEST(Sheet, GivesTheSameRoundHoweverItWasSaved) {
  const std::string text = plain;
  for (const std::string& saved :
       {with_semicolons(text),
        "sep=;\r\n" + with_semicolons(text),
        replaced(text, ",", "\t"),
        "\xEF\xBB\xBF" + text,
        replaced(text, "é", "\xE9"),
        replaced(text, "\n", "\r"),
        replaced(text, ",", " , "),
        replaced(text, "Café", "\"Café\""),
        replaced(text, "\n", ",,\n\n,,,\n"),
        "Round 4, Monday, north\n\n" + with_semicolons(text),
        replaced(text, "depot", "DEPOT"),
        replaced(text, "1200", "\"1,200\""),
        replaced(with_semicolons(text), "1200", "1.200"),
        replaced(with_semicolons(text), "1200", "1\u00A0200"),
        replaced(text, "-9", "−9"),
        replaced(text, "-9", "(9)"),
        replaced(text, "customer,x,y,weight,width,length,quantity,class",
                 "Site Name,X coord,Y_COORD,Gewicht,Breite,Länge,Qty.,Hazard class (ADR)"),
        text + "Total,,,2320.5,,,4,\n",
        text + "Total,46,-13,2320.5,240,300,4,\n",
        text + "\nPrinted on Monday\n",
        replaced(text, "Mill", "customer,x,y,weight,width,length,quantity,class\nMill"),
        replaced(text, "Café,12.5,-9,900", "Café,,,900")}) {
    EXPECT_EQ(refusal_of([&] { EXPECT_EQ(read_csv_round(saved), read_csv_round(plain)) << saved; }),
              "accepted")
        << saved;
  }
}

TEST(Sheet, ACustomerMayBeCalledTotal) {
  EXPECT_EQ(read_csv_round(plain + std::string("Total,5,5,100,60,60,1,\n")).customers.back().id, "Total");
}

TEST(Sheet, ConvertsUnitsInHeadersAndCells) {
  const Instance instance =
      read_csv_round("Name;x;y;Weight [t];Width (mm);length_m\nA;0;0;0,5;800;1,2\nB;1;1;250 kg;60 cm;0,6\n",
                     {.unit = "cm", .weight_unit = "kg"});
  EXPECT_EQ(instance.customers[0].demand, whole_load(500));
  EXPECT_EQ(instance.customers[0].items[0].width, whole_length(80));
  EXPECT_EQ(instance.customers[0].items[0].length, whole_length(120));
  EXPECT_EQ(instance.customers[1].demand, whole_load(250));
  EXPECT_EQ(instance.customers[1].items[0].width, whole_length(60));
}

TEST(Sheet, ALoadUnitReplacesTheSizes) {
  const std::string text =
      "customer,x,y,weight,what\nA,0,0,1,Drums\nA,0,0,1,IBC\nA,0,0,1,euro pallet\nA,0,0,1,0.5 x 0.7\n";
  const std::vector<Item> items = read_csv_round(text, {.unit = "m"}).customers[0].items;
  std::vector<std::int64_t> sides;
  for (const Item& item : items) sides.insert(sides.end(), {item.width.raw(), item.length.raw()});
  EXPECT_THAT(sides, ElementsAre(600, 600, 1000, 1200, 800, 1200, 500, 700));
  EXPECT_THAT(sheet_refusal(text), HasSubstr("no unit"));
  EXPECT_THAT(sheet_refusal(replaced(text, "IBC", "pallet")),
              HasSubstr("row 3, \"what\": \"pallet\" is no load unit"));
  EXPECT_EQ(read_csv_round(replaced(plain, "60,60", "drum,"), {.unit = "cm"}).customers,
            read_csv_round(plain).customers);
}

TEST(Sheet, ReadsDegreesInEveryUsualForm) {
  const Instance instance =
      read_csv_round("customer;Latitude;Lng;weight\nA;50,125;4.375;1\nB;33°52'30\"S;W 70,5°;1\n");
  EXPECT_EQ(instance.geometry, Geometry::geographic);
  EXPECT_EQ(instance.customers[0].position, (Point{4.375, 50.125}));
  EXPECT_NEAR(instance.customers[1].position.y, -33.875, 1e-12);
  EXPECT_EQ(instance.customers[1].position.x, -70.5);
}

TEST(Sheet, KeepsOtherColumnsWithTheCustomerOrTheItem) {
  const Customer customer = read_csv_round(
                                "customer,x,y,weight,width,length,Phone,Note\n"
                                "=1+1,0,0,5,1,1,007,\"says \"\"hi\"\",\r\ntwice\"\n,,,6,1,1,,12\" drum\n")
                                .customers.at(0);
  EXPECT_EQ(customer.id, "=1+1");
  EXPECT_EQ(customer.meta, R"({"Phone":"007"})");
  EXPECT_EQ(customer.items[0].meta, R"({"Note":"says \"hi\",\ntwice"})");
  EXPECT_EQ(customer.items[1].meta, R"({"Note":"12\" drum"})");
}

TEST(Sheet, AsksWhatIsAmbiguous) {
  const std::string grouped = "customer;x;y;weight\nA;1;2;1.200\n";
  EXPECT_THAT(sheet_refusal(grouped), HasSubstr(R"(row 2, "weight": "1.200" could mean 1.2 or 1200)"));
  EXPECT_EQ(read_csv_round(grouped, {.decimal_mark = DecimalMark::comma}).customers[0].demand,
            whole_load(1200));
  EXPECT_THAT(sheet_refusal("customer;lat;lon;weight\nA;50.85;4.35;1.200\n"), HasSubstr("could mean"));

  const std::string twice = "customer,x,y,Weight,Mass\nA,1,2,3,4\n";
  EXPECT_THAT(sheet_refusal(twice), HasSubstr("could each be the weight"));
  EXPECT_EQ(read_csv_round(twice, {.columns = {.roles = {{4, Role::weight}}}}).customers[0].demand,
            whole_load(4));
  EXPECT_THAT(round_of("customer,x,y,weight\nA,,,1\nB,1,1,1\n").unplaced, ElementsAre(0, 2));
}

TEST(Sheet, NamesTheRowAndColumnOfAFault) {
  const std::vector<std::array<const char*, 3>> faults{
      {"1200", "heavy", R"(row 4, "weight": "heavy" is not a number)"},
      {"1200", "", R"(row 4, "weight": the cell is empty)"},
      {"1200", "-5", "is negative"},
      {"1200", "12,5", "row 4: it has 9 cells, but the header has 8"},
      {"80,120", "80,", R"(row 4, "length")"},
      {"60,60,2", "60,60,2.5", "2.5 is not allowed"},
      {"60,60,2", "60,60,1e9", "from 0 to 50000"},
      {"60,60,2", ",,2", "the class \"8\" but no size"},
      {"12.5,-9,900", "13,-9,900", "row 5: \"Café\" has another position here than in row 3"},
      {"Mill", "\"Mill", "row 4: a quotation mark opens a cell but never closes it"},
      {"Mill", "", "row 4: the customer is not named"},
      {"depot,1,2,", "depot,1,2,50", "gives goods to the depot"},
      {"120,1,3\n", "120", "row 5: the file ends in the middle of this row"},
      {"weight", "vikt", "is recognised as the weight"}};
  for (const auto& fault : faults)
    EXPECT_THAT(sheet_refusal(replaced(plain, fault[0], fault[1])), HasSubstr(fault[2]));
}

}  // namespace
}  // namespace hazroute::test
