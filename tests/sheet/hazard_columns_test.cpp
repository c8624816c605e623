// No hazard in a sheet is passed over: it is read, or asked about.
#include "sheets.hpp"

namespace hazroute::test {
namespace {

// A drum for each of the customers A, B and so on, with these further columns.
std::string drums_with(const std::string& header, const Names& rows) {
  std::string text = "customer,x,y,weight,packaging," + header + "\n";
  char name = 'A';
  for (const std::string& row : rows) text += std::string(1, name++) + ",1,1,50,drum," + row + "\n";
  return text;
}

TEST(HazardColumns, AClassIsFoundUnderAnyHeaderAboutHazards) {
  for (const char* header : {"Hazard Division", "Hazard Type", "IMDG", "DG", "Gefahrgut", "ADR 2025", "Risk",
                             "Danger labels", "IATA DGR"})
    EXPECT_THAT(first_classes(settled(drums_with(header, {"1.1D", "3", "n/a"}))),
                ElementsAre("1.1D", "3", ""))
        << header;
}

TEST(HazardColumns, LabelsAndSubsidiaryRisksCount) {
  for (const char* header :
       {"Labels", "Label codes", "Gefahrzettel", "Sub risk 1", "Nebengefahr", "IMDG class"}) {
    EXPECT_THAT(
        first_classes(settled(drums_with("Class," + std::string(header), {"5.2,5.2+1", "3,3+6.1", "food,"}))),
        ElementsAre("5.2+1", "3+6.1", "food"))
        << header;
  }
  EXPECT_THAT(first_classes(settled(drums_with("Class,Sub risk 1,Sub risk 2", {"2.3,5.1,8", "5.2,1,-"}))),
              ElementsAre("2.3+5.1+8", "5.2+1"));
  EXPECT_THAT(first_classes(settled(drums_with("Class,Classification code", {"1,1.1D", "3,F1", "8,C1"}))),
              ElementsAre("1.1D", "3", "8"));
  EXPECT_THAT(first_classes(settled(drums_with("Class,Labels", {"3,toxic"}))), ElementsAre("3+toxic"));
  EXPECT_THAT(first_classes(settled(drums_with("Class,Division", {"2,2.3", "4,4.1"}))),
              ElementsAre("2.3", "4.1"));
  EXPECT_THAT(first_classes(settled(drums_with("Class,Compatibility group", {"1.4,S", "3,"}))),
              ElementsAre("1.4S", "3"));
}

TEST(HazardColumns, RealClassesWinOverAnotherKindOfClass) {
  EXPECT_THAT(first_classes(settled(drums_with("Class,Hazard class", {"gold,3", "silver,8"}))),
              ElementsAre("3", "8"));
}

TEST(HazardColumns, AnUnusedColumnOfClassesIsAskedAbout) {
  const std::string text = drums_with("Class,Uwagi", {"3,6.1", "8,"});
  const sheet::Round round = attempt(text);
  EXPECT_THAT(queries(round),
              HasSubstr(R"("Uwagi" is not used, but its cells read as hazard classes, like "6.1" in row 2)"));
  EXPECT_EQ(round.remarks.queries.at(0).answer, (sheet::Answer{Topic::column, Role::subsidiary, "Uwagi"}));
  EXPECT_THAT(first_classes(settled(text, {.columns = {{{6, Role::subsidiary}}}})),
              ElementsAre("3+6.1", "8"));
  EXPECT_THAT(first_classes(settled(text, {.columns = {{{6, Role::note}}}})), ElementsAre("3", "8"));
}

TEST(HazardColumns, ASingleCellThatShowsAFurtherClassIsEnough) {
  const std::vector<std::pair<const char*, const char*>> cells{
      {"Notes", "sub risk 6.1"},
      {"Category", "6.1"},
      {"Code", "3+6.1"},
      {"Product", "\"UN 1230 Methanol, 3 (6.1), II\""},
      {"Notes", "drum leaks (class 6.1)"}};
  for (const auto& one : cells) {
    const std::string text = drums_with("Class," + std::string(one.first),
                                        {"8,first", "8,second", "3," + std::string(one.second)});
    EXPECT_THAT(queries(attempt(text)), AllOf(HasSubstr("row 4"), HasSubstr(one.first))) << one.second;
    settled(replaced(text, "drum,3,", "drum,3 (6.1),"));
  }
  EXPECT_THAT(queries(attempt(drums_with("Class,Other", {"5.2,1", "3,"}), {.under_rules = true})),
              HasSubstr(R"("Other" is not used)"));
  EXPECT_THAT(
      queries(attempt(drums_with("Class,Goods", {"3,paint", ",corrosive cleaner"}), {.under_rules = true})),
      HasSubstr("row 3"));
  settled(drums_with("Class,Goods,Bay", {"3,flammable paint,8B", ",non-toxic glue,3A", ",soap,12C"}),
          {.under_rules = true});
}

TEST(HazardColumns, PlainDigitsAreAskedAboutOnlyUnderRules) {
  const std::string text = drums_with("Kod", {"3", "8"});
  EXPECT_THAT(queries(attempt(text, {.under_rules = true})), HasSubstr(R"("Kod" is not used)"));
  EXPECT_THAT(queries(attempt(text)), IsEmpty());
  EXPECT_THAT(notes(attempt(text)), HasSubstr(R"("Kod" is not used)"));
}

TEST(HazardColumns, OrdinaryNumbersAreNoClasses) {
  settled(drums_with("Class,Priority,Volume,Truck,Turn,Height (m),Copy",
                     {"3,3,1.2,8,1,1.5,3", "8,3,1.5,9,2,1.2,8", "9,1,2.1,3,3,1.1,9"}),
          {.under_rules = true});
  settled(drums_with("Class,Where,What", {"3,3 Mill Lane,8 drums", ",8 High St,3 boxes"}),
          {.under_rules = true});
}

TEST(HazardColumns, RulesNeedAColumnOfClasses) {
  const std::string text = drums_with("note", {"fragile"});
  EXPECT_THAT(queries(attempt(text, {.under_rules = true})),
              HasSubstr("no column is recognised as the class"));
  settled(text, {.columns = {.absent = {Role::hazard_class}}, .under_rules = true});
}

TEST(HazardColumns, ARowWithAUnNumberIsNeverNeutral) {
  const Instance instance =
      settled(drums_with("UN no,Class", {"81,", "UN 1203,3", "1830,none", "to follow,", "n/a,"}));
  EXPECT_THAT(first_classes(instance), ElementsAre("UN0081", "3", "UN1830", "to follow", ""));
  EXPECT_EQ(instance.customers[1].items[0].un_number, "UN1203");
  EXPECT_THAT(first_classes(settled(drums_with("Description", {"UN1203 petrol", "bread"}))),
              ElementsAre("UN1203", ""));
}

TEST(HazardColumns, AnyOtherSignOfDangerInANeutralRowIsAskedAbout) {
  const std::vector<std::pair<std::string, std::string>> signs{{"Hazmat", "Y"},
                                                               {"Packing group", "II"},
                                                               {"Remark", "really UN1203"},
                                                               {"Remark", "paint (class 3)"},
                                                               {"Transport category", "2"}};
  for (const auto& sign : signs) {
    const std::string filler = sign.first == "Remark" ? "ring twice" : "";
    EXPECT_THAT(queries(attempt(
                    drums_with("Class," + sign.first, {"8," + filler, "3," + filler, "," + sign.second}))),
                AllOf(HasSubstr("row 4"), HasSubstr("suggests dangerous goods")))
        << sign.second;
  }
  settled(drums_with("Class,Hazmat", {"3,Y", ",N"}));
  EXPECT_THAT(first_classes(settled(drums_with("DG", {"yes", "no"}))), ElementsAre("yes", ""));
}

TEST(HazardColumns, WhatDescribesGoodsStaysOnItsItem) {
  const Customer site = settled(
                            "customer,x,y,weight,packaging,class,UN number,Packing "
                            "group,Phone\nA,1,1,5,drum,3,1203,II,007\nA,1,1,5,IBC,,,,\n")
                            .customers.at(0);
  EXPECT_EQ(site.meta, R"({"Phone":"007"})");
  EXPECT_EQ(site.items[0].meta, R"({"packaging":"drum","Packing group":"II"})");
  EXPECT_EQ(site.items[1].un_number, "");
}

TEST(HazardColumns, OneProductNameNeverCoversDifferentHazards) {
  const Instance instance = settled(drums_with("Class,Product", {"3,Waste", "5.1,Waste", "8,Acid"}));
  Names products;
  for (const Customer& customer : instance.customers) products.push_back(customer.items[0].product);
  EXPECT_THAT(products, ElementsAre("Waste (3)", "Waste (5.1)", "Acid"));
}

TEST(PointColumns, GiveTheCategoryAndLitresOrNetKilograms) {
  const auto second_item = [](const std::string& header, const std::string& cell) {
    return settled(drums_with("Class,Qty,Transport category," + header, {"3,2,2 (D/E)," + cell}))
        .customers[0]
        .items.at(1);
  };
  EXPECT_EQ(second_item("Litres", "60").transport_category, 2);
  for (const auto& one : std::vector<std::pair<const char*, const char*>>{{"Litres", "60"},
                                                                          {"Net quantity", "60 L"},
                                                                          {"Net weight (g)", "60000"},
                                                                          {"Quantity (L)", "60"},
                                                                          {"Total net kg", "120"},
                                                                          {"Volume,UoM", "60000,ml"}}) {
    EXPECT_EQ(second_item(one.first, one.second).net_quantity, whole_load(60)) << one.first;
  }
}

TEST(PointColumns, TheQuantityIsNeverGuessedFromTheGrossWeight) {
  const sheet::Round round = attempt(drums_with("Class,Transport category,Total kg", {"3,2,50"}));
  EXPECT_EQ(round.instance.customers[0].items[0].net_quantity, std::nullopt);
  EXPECT_THAT(notes(round), HasSubstr("no ADR points are counted"));
  EXPECT_THAT(queries(attempt(drums_with("Class,Transport category,Net quantity", {"3,2,5 gal", "3,5,1"}))),
              AllOf(HasSubstr("is in gal"), HasSubstr(R"("5" is no transport category)")));
}

}  // namespace
}  // namespace hazroute::test
