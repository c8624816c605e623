// Which column gets which role, and how weights and units are read.
#include "sheets.hpp"

namespace hazroute::test {
namespace {

Names roles_in(const std::string& text) {
  Names roles;
  for (const sheet::Column& column : attempt(text).columns.list) roles.emplace_back(role_name(column.role));
  return roles;
}

TEST(Columns, AreKnownByTheWordsInTheirHeaders) {
  const std::vector<std::pair<const char*, const char*>> cases{
      {"delivery_id,customer_latitude,customer_longitude,package_weight\nD1,50.1,5.1,4\n",
       "customer lat lon weight"},
      {"CUSTNO.,XCOORD.,YCOORD.,DEMAND,READY TIME,DUE DATE,SERVICE TIME\n1,40,50,10,0,9,9\n",
       "customer x y weight opens closes service time"},
      {"Kundennummer;Kundenname;Breitengrad;Längengrad;Bruttogewicht;Gefahrgutklasse;UN-Nr.;Gebinde\n7;A;50;"
       "5;9;3;1203;Fass\n",
       "id customer lat lon weight class UN number load unit"},
      {"Hospital name,Drop lat,Drop lng,Order weight (kg),No. of pallets\nA,50.5,5.5,9,2\n",
       "customer lat lon weight quantity"},
      {"orderId,destLatitude,destLongitude,cargoWeightKg,maxVehicleWeight\nA,50.5,5.5,9,7500\n",
       "customer lat lon weight note"},
      {"name,depot_lat,depot_lon,store lat,store lon,demand\nA,1,1,50.5,5.5,9\n",
       "customer note note lat lon weight"}};
  for (const auto& one : cases) EXPECT_EQ(joined(roles_in(one.first), " "), one.second);
}

TEST(Columns, ALooseHeaderCountsOnlyIfItsCellsAgree) {
  EXPECT_THAT(roles_in("name,x,y,weight,Long description,Route length,Label\nA,1,2,3,text,12,fragile\n"),
              ElementsAre("customer", "x", "y", "weight", "note", "note", "note"));
  // An exact header wins, so the pallet's own weight is not taken for that of the goods.
  EXPECT_THAT(roles_in("name,x,y,Pallet weight,Weight\nA,1,2,25,300\n"),
              ElementsAre("customer", "x", "y", "note", "weight"));
  // One district has two positions, so it names no customer.
  EXPECT_THAT(roles_in("District id,Parcel id,x,y,weight\n1,1,1,2,3\n1,2,4,5,6\n"),
              ElementsAre("note", "customer", "x", "y", "weight"));
}

TEST(Columns, AreKnownByTheirCellsUnderAnyHeader) {
  const std::string text = "Odbiorca,Gdzie,kg,Co,Towar\nA,\"52.23, 21.01\",5,drum,UN 1203 benzyna\n";
  EXPECT_THAT(roles_in(text), ElementsAre("customer", "position", "weight", "load unit", "UN number"));
  EXPECT_THAT(notes(attempt(text)),
              HasSubstr(R"(Going by the cells: "Odbiorca" as the customer, "Gdzie" as the position)"));
}

TEST(Columns, APositionMayStandInOneCell) {
  for (const char* text :
       {"name;GPS;weight\nA;50.5, 4.25;1\n", "name;GPS;weight\nA;(50,5 4,25);1\n",
        "name;lon/lat;weight\nA;4.25 50.5;1\n", "name;geometry;weight\nA;POINT(4.25 50.5);1\n"}) {
    EXPECT_EQ(settled(text).customers.at(0).position, (Point{4.25, 50.5})) << text;
  }
}

TEST(Columns, RowsWithPositionsNeedNoNames) {
  EXPECT_THAT(customer_names(settled("x,y,demand\n0,0,0\n1,2,3\n4,5,6\n")), ElementsAre("row 3", "row 4"));
}

TEST(Columns, AllThatIsMissingOrWrongIsListedAtOnce) {
  EXPECT_THAT(queries(attempt("customer,lat,vikt,width,quantity\nA,1,2,3,many\nB,1,2,3,-1\n")),
              AllOf(HasSubstr("as the weight"), HasSubstr("as the lon"), HasSubstr("as the length"),
                    HasSubstr(R"(row 2, "quantity": "many")"), HasSubstr(R"(row 3, "quantity": "-1")")));
  std::string faults = "customer,x,y,weight\n";
  for (int row = 0; row < 14; ++row) faults += "A,1,1,heavy\n";
  EXPECT_THAT(refusal(attempt(faults).remarks.queries).what(),
              AllOf(HasSubstr("14 things"), HasSubstr("faults in the cells: 4.")));
}

TEST(Weights, TheNoteSaysWhetherOneIsForAnItemOrARow) {
  const std::string text = "customer,x,y,weight,pallets\nA,3,4,900,3\n";
  EXPECT_THAT(notes(attempt(text)), HasSubstr("one item: the 3 items of row 2 come to 3 × 900 = 2700."));
  EXPECT_THAT(notes(attempt(replaced(text, "weight", "order weight"))),
              HasSubstr("a whole row: the 3 items of row 2 come to 900."));
  EXPECT_THAT(notes(attempt(replaced(text, "weight", "weight per pallet"))), Not(HasSubstr("come to")));
  EXPECT_EQ(settled(replaced(text, "weight", "weight per pallet")).customers[0].demand, whole_load(2700));
}

TEST(Weights, AUnitMayHaveAColumnOfItsOwn) {
  for (const char* header : {"Unit", "Weight unit", "UoM", "jednostka"}) {
    const Instance instance =
        settled("customer,x,y,weight," + std::string(header) + "\nA,1,1,2.5,t\nB,1,2,300,kg\n");
    EXPECT_EQ(instance.weight_unit, "kg") << header;
    EXPECT_EQ(instance.customers.at(0).demand, whole_load(2500)) << header;
  }
  EXPECT_THAT(queries(attempt("customer,x,y,weight,unit\nA,1,1,2,kg\nB,1,2,3,stone\n")),
              HasSubstr(R"("stone" is no unit)"));
}

TEST(Weights, NoneIsAssumedInSilence) {
  EXPECT_THAT(notes(attempt("customer,x,y,weight\nA,1,1,2 t\nB,1,2,3\n")),
              HasSubstr("without a unit are taken to be in t"));
  EXPECT_THAT(notes(attempt("customer,x,y,weight\nA,1,1,2\nB,1,2,\n")),
              HasSubstr(R"(without a weight counts as 0: "B")"));
  EXPECT_THAT(notes(attempt("customer,x,y,Net weight\nA,1,1,2\n")), HasSubstr("packaging weighs nothing"));
  EXPECT_THAT(notes(attempt("customer,x,y,Weight (100 kg)\nA,1,1,2\n")), HasSubstr("taken as they stand"));
  EXPECT_THAT(notes(attempt("customer,x,y,Demand (litres)\nA,1,1,2\n")), HasSubstr("is a volume"));
  EXPECT_THAT(queries(attempt("customer,x,y,Weight (cwt)\nA,1,1,2\n")), HasSubstr("is in cwt"));
  EXPECT_EQ(settled("customer,x,y,Weight (oz)\nA,1,1,32\n").customers[0].demand, whole_load(2));
}

TEST(Sizes, FollowTheOrderThatTheHeaderGives) {
  const Item item = settled("customer,x,y,weight,Dimensions L x W x H (cm)\nA,1,1,2,120 x 80 x 150\n")
                        .customers[0]
                        .items.at(0);
  EXPECT_EQ(item.width, whole_length(80));
  EXPECT_EQ(item.length, whole_length(120));
}

}  // namespace
}  // namespace hazroute::test
