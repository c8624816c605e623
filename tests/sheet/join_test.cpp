// Orders, places, depots and products in tables of their own.
#include "sheets.hpp"

namespace hazroute::test {
namespace {

// The orders' own numbers match the places' too, but only by chance.
const std::string orders =
    "order_id,customer_id,weight,packaging,class\n1,2,100,drum,3\n2,1,200,IBC,8\n3,2,50,drum,\n";
const std::string places =
    "id,name,lat,lon\n0,Yard 1,50,5\n1,Mill,50.1,5.1\n2,Café,50.2,5.2\n3,Idle,50.3,5.3\n";
const std::string trucks = "vehicle_id,max_weight,width,length\n1,3500,240,600\n2,3500,240,600\n";

TEST(Join, OrdersTakeTheirNamesAndPositionsFromThePlaces) {
  for (const Files& files : {Files{{"orders", orders}, {"places", places}},
                             Files{{"places", places}, {"fleet", trucks}, {"orders", orders}}}) {
    const sheet::Round round = attempt(files);
    const Instance& instance = round.instance;
    ASSERT_EQ(queries(round), "");
    EXPECT_THAT(customer_names(instance), ElementsAre("Café", "Mill"));
    EXPECT_EQ(instance.customers[0].position, (Point{5.2, 50.2}));
    EXPECT_EQ(instance.customers[0].demand, whole_load(150));
    EXPECT_THAT(first_classes(instance), ElementsAre("3", "8"));
    EXPECT_EQ(instance.depot.position, (Point{5, 50}));
    EXPECT_THAT(notes(round),
                AllOf(HasSubstr(R"("customer_id" of "orders" is looked up under "id" in "places")"),
                      HasSubstr(R"(nothing is ordered there: "Idle")")));
  }
}

TEST(Join, KeysMatchInAnyLetterCaseAndWithoutLeadingZeros) {
  const Instance instance =
      settled(Files{{"o", "Ship to,kg\nab-1,5\n007,6\n"}, {"p", "Code,x,y\ndepot,0,0\nAB-1,1,2\n7,3,4\n"}});
  ASSERT_EQ(instance.customers.size(), 2U);
  EXPECT_EQ(instance.customers[1].position, (Point{3, 4}));
}

TEST(Join, NumbersThatMerelyMatchAreAskedAbout) {
  const Files files{{"orders", "nr,dokad,weight\n1,2,5\n2,1,6\n"},
                    {"places", "punkt,x,y\n0,0,0\n1,1,1\n2,2,2\n"}};
  EXPECT_THAT(notes(attempt(files)),
              HasSubstr(R"(No column of "orders" clearly refers to the rows of "places")"));
  const sheet::Round round = attempt(files, {}, {.keys = {{"dokad", "punkt"}}});
  EXPECT_EQ(queries(round), "");
  EXPECT_EQ(round.instance.customers.at(0).position, (Point{2, 2}));
}

TEST(Join, DepotsMayHaveATableOfTheirOwn) {
  Files files{{"orders", orders},
              {"places", replaced(places, "0,Yard 1,50,5\n", "")},
              {"depots", "id,name,latitude,longitude\n1,North,51,6\n"}};
  EXPECT_EQ(settled(files).depot.position, (Point{6, 51}));
  files[2].second += "2,South,49,4\n";
  EXPECT_THAT(queries(attempt(files)), HasSubstr(R"("North", "South" could each be the depot)"));
  const Instance instance = settled(files, {.depot = "2"});
  EXPECT_EQ(instance.depot.name, "South");
  EXPECT_THAT(customer_names(instance), ElementsAre("Café", "Mill"));
}

TEST(Join, AProductsClassComesWithIt) {
  Files files{{"orders", "customer,x,y,sku,qty\nA,1,1,P2,3\nB,2,2,P1,1\n"},
              {"products", "sku,name,weight,packaging,class\nP1,Acid,200,drum,8\nP2,Paint,50,drum,3\n"}};
  const Instance instance = settled(files);
  EXPECT_THAT(customer_names(instance), ElementsAre("A", "B"));
  EXPECT_THAT(first_classes(instance), ElementsAre("3", "8"));
  EXPECT_EQ(instance.customers[0].demand, whole_load(150));
  files[0].second += "C,3,3,P9,1\n";
  EXPECT_THAT(queries(attempt(files)), HasSubstr(R"("products" has no row for "P9")"));
}

TEST(Join, AFaultIsNamedInTheTableThatHasIt) {
  EXPECT_THAT(queries(attempt(Files{{"orders", replaced(orders, "200", "heavy")},
                                    {"places", replaced(places, "50.1", "north")}})),
              AllOf(HasSubstr(R"("orders", row 3, "weight")"), HasSubstr(R"("places", row 3, "lat")")));
  EXPECT_THAT(queries(attempt(Files{{"orders", orders}, {"places", places + "2,Twin,1,1\n"}})),
              HasSubstr(R"("places", row 6: "2" is also in row 4)"));
}

}  // namespace
}  // namespace hazroute::test
