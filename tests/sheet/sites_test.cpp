// The depot's row, which rows make one customer, and positions that need a word.
#include "io/sheet/positions.hpp"
#include "sheets.hpp"

namespace hazroute::test {
namespace {

TEST(DepotRow, IsKnownByItsNameItsMarkOrItsPlace) {
  for (const char* text :
       {"name,x,y,demand\nA,1,1,5\nCentral Depot,7,8,0\nGas depot East,2,2,5\n",
        "name,x,y,demand\nA,1,1,5\nMain warehouse,7,8,\n", "id,x,y,demand\n0,7,8,0\n1,1,1,5\n",
        "CUST NO.,x,y,demand\n1,7,8,0\n2,1,1,5\n3,2,2,0\n",
        "name,type,x,y,demand\nA,shop,1,1,0\nB,Depot,7,8,0\n",
        "name,is_depot,x,y,demand\nA,0,1,1,5\nB,1,7,8,0\n"}) {
    const sheet::Round round = attempt(text);
    EXPECT_EQ(queries(round), "") << text;
    EXPECT_EQ(round.instance.depot.position, (Point{7, 8})) << text;
    EXPECT_THAT(notes(round), HasSubstr("is taken for the depot")) << text;
  }
}

TEST(DepotRow, IsNoRowWithGoods) {
  EXPECT_FALSE(attempt("name,x,y,demand\nHome Depot,1,1,5\nB,2,2,0\n").has_depot_row);
  EXPECT_FALSE(attempt("name,x,y,weight,packaging\nA,1,1,,\n,,,5,drum\n").has_depot_row);
  EXPECT_FALSE(attempt("name,x,y,demand\nA,1,1,0\nB,2,2,5\n", {.depot = ""}).has_depot_row);
}

TEST(DepotRow, MayBeAnyRowThatTheUserNames) {
  const std::string text = "id,name,x,y,demand\n1,Mill,1,1,5\n2,Café,7,8,4\n";
  for (const char* name : {"Café", "CAFÉ", "2"}) {
    const sheet::Round round = attempt(text, {.depot = name});
    EXPECT_EQ(round.instance.depot.name, "Café");
    EXPECT_THAT(customer_names(round.instance), ElementsAre("Mill"));
    EXPECT_THAT(notes(round), HasSubstr("goods in its rows are not carried"));
  }
  EXPECT_THAT(queries(attempt(text, {.depot = "Yard"})), HasSubstr(R"(no row has the name or id "Yard")"));
}

TEST(DepotRow, OneOfSeveralMustBeChosen) {
  const std::string text = "name,type,x,y,demand\nNorth,depot,0,9,0\nSouth,depot,0,1,0\nA,customer,1,1,5\n";
  EXPECT_THAT(queries(attempt(text)), HasSubstr(R"("North", "South" could each be the depot)"));
  EXPECT_THAT(customer_names(settled(text, {.depot = "South"})), ElementsAre("A"));
}

TEST(Sites, SpellingsOfOneNameAtOnePositionAreOneCustomer) {
  for (const char* other : {"CAFÉ NORD", "Cafe\xCC\x81 Nord", "Cafe Nord", "Café  Nord"}) {
    const sheet::Round round =
        attempt("name,x,y,demand\nCafé Nord,1,1,5\nB,2,2,1\n" + std::string(other) + ",1,1,4\n");
    EXPECT_THAT(customer_names(round.instance), ElementsAre("Café Nord", "B"));
    EXPECT_EQ(round.instance.customers[0].demand, whole_load(9));
    EXPECT_THAT(notes(round), HasSubstr("taken for one customer"));
  }
  EXPECT_THAT(customer_names(settled("name,x,y,demand\nMüller,1,1,5\nMuller,2,2,4\n")),
              ElementsAre("Müller", "Muller"));
}

TEST(Sites, IdsTellCustomersOfOneNameApart) {
  const std::string text = "id,name,x,y,demand\n1,Shop,1,1,5\n2,Shop,2,2,4\n3,Shop,1,1,3\n";
  // A bare id may count the orders, so rows 1 and 3 are one site. A customer's id leaves no doubt.
  const Instance instance = settled(text);
  EXPECT_THAT(customer_names(instance), ElementsAre("Shop (1)", "Shop (2)"));
  EXPECT_EQ(instance.customers[0].demand, whole_load(8));
  EXPECT_THAT(customer_names(settled(replaced(text, "id,", "customer id,"))),
              ElementsAre("Shop (1)", "Shop (2)", "Shop (3)"));
  EXPECT_THAT(queries(attempt(replaced(text, "2,Shop", "1,Shop"))), HasSubstr("another position"));
}

std::string notes_on_positions(const std::string& text) {
  sheet::Round round = attempt(text);
  sheet::note_odd_positions(round);
  return notes(round);
}

TEST(Positions, DegreesUnderXAndYGetANote) {
  EXPECT_THAT(notes_on_positions("name,X,Y,demand\ndepot,-73.98,40.75,\nA,-73.9,40.7,1\n"),
              HasSubstr("look like degrees"));
  for (const char* plane :
       {"depot,40,50,\nA,45,52,1\n", "depot,0.5,0.5,\nA,0.8,0.7,1\n", "depot,50.5,50.5,\nA,10.5,80.5,1\n"})
    EXPECT_THAT(notes_on_positions("name,X,Y,demand\n" + std::string(plane)), Not(HasSubstr("degrees")));
}

TEST(Positions, APlaceFarFromTheRestGetsANote) {
  const std::string text =
      "name,lat,lon,demand\ndepot,59.9,10.7,\nA,59.92,10.75,8\nB,59.88,10.7,5\nC,60.1,10.9,5\n";
  EXPECT_THAT(notes_on_positions(text), Not(HasSubstr("ar from")));
  EXPECT_THAT(notes_on_positions(replaced(text, "59.9,10.7", "10.7,59.9")),
              AllOf(HasSubstr("depot is far"), HasSubstr("swapped")));
  EXPECT_THAT(notes_on_positions(replaced(text, "60.1,10.9", "0,0")),
              HasSubstr(R"(check the position: "C")"));
}

TEST(Positions, ASheetOfAddressesIsToldJustThat) {
  sheet::Round round = attempt("Customer,Street,Postcode,Email address,Weight\nA,1 High St,M1 1AA,a@b,5\n");
  sheet::ask_for_positions(round);
  ASSERT_EQ(round.remarks.queries.size(), 1U);
  EXPECT_THAT(queries(round), HasSubstr(R"(has addresses ("Street", "Postcode") but no coordinates)"));
}

}  // namespace
}  // namespace hazroute::test
