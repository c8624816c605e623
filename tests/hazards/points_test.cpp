// The points of ADR 1.1.3.6, and the checker's limit on them.
#include "hazards/points.hpp"

#include <gmock/gmock.h>

#include "support/goods.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

PointCount points_for(std::int32_t category, std::int64_t litres, const std::string& un_number = "") {
  return points_of(
      Instance(),
      Item{.un_number = un_number, .transport_category = category, .net_quantity = whole_load(litres)});
}

TEST(Points, CountFiftyThreeAndOneForEachLitre) {
  EXPECT_EQ(points_for(1, 20), PointCount{whole_points(1000)});
  EXPECT_EQ(points_for(2, 333), PointCount{whole_points(999)});
  EXPECT_EQ(points_for(3, 1000), PointCount{whole_points(1000)});
  EXPECT_EQ(points_for(4, 5000), PointCount());
  EXPECT_FALSE(within(points_for(0, 1), adr_points_limit));
  for (const char* number : {"UN0081", "82", "0084", "UN 0241", "331", "332", "482", "1005", "UN1017"}) {
    EXPECT_EQ(points_for(1, 50, number), PointCount{whole_points(1000)}) << number;
  }
}

TEST(Points, AreNeverGuessedFromTheWeight) {
  Instance round = drums({"3", "food", "", "wood"});
  round.readings = {{"wood", {}}};
  round.customers[0].items[0].weight = whole_load(1);
  EXPECT_EQ(points_of(round, Tour{0, 1, 2, 3}), (PointCount{.uncounted = 1}));
  round.customers[0].items[0].transport_category = 2;
  EXPECT_EQ(points_of(round, round.customers[0]), (PointCount{.uncounted = 1}));
}

TEST(Points, TheCheckerAllowsExactlyTheLimit) {
  Instance round = drums({"3", "3"});
  round.vehicles.front().max_points = adr_points_limit;
  const Plan plan{{{{0, 1}, {{0, 0}, {1, 0, whole_length(60)}}}}};
  EXPECT_THAT(violations_of(round, plan), testing::HasSubstr("cannot be checked"));
  for (Customer& customer : round.customers) {
    customer.items[0].transport_category = 3;
    customer.items[0].net_quantity = whole_load(500);
  }
  EXPECT_EQ(violations_of(round, plan), "");
  round.customers[1].items[0].net_quantity = Load(500'001);
  EXPECT_THAT(violations_of(round, plan), testing::HasSubstr("1000.001 ADR points, over the limit of 1000"));
  round.customers[1].items[0].transport_category = 0;
  EXPECT_THAT(violations_of(round, plan), testing::HasSubstr("category 0"));
}

}  // namespace
}  // namespace hazroute::test
