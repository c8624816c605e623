// The generator's depots, clusters and item classes.
#include "analysis/generator.hpp"

#include <cmath>
#include <utility>

#include <gtest/gtest.h>

namespace hazroute::test {
namespace {

double mean_way_to_nearest(const Instance& instance) {
  double sum = 0;
  for (const Customer& one : instance.customers) {
    double nearest = 1e9;
    for (const Customer& other : instance.customers) {
      if (&one != &other)
        nearest = std::min(nearest,
                           std::hypot(one.position.x - other.position.x, one.position.y - other.position.y));
    }
    sum += nearest;
  }
  return sum / count_of(instance.customers);
}

TEST(Generator, PutsTheDepotWhereAskedAndClustersCustomers) {
  EXPECT_EQ(generate_instance({}).depot.position, (Point{50, 50}));
  EXPECT_EQ(generate_instance({.depot = DepotPosition::corner}).depot.position, (Point{0, 0}));
  for (std::uint32_t seed = 1; seed <= 5; ++seed) {
    EXPECT_LT(mean_way_to_nearest(
                  generate_instance({.seed = seed, .customers = 100, .clustering = Clustering::clustered})),
              0.8 * mean_way_to_nearest(generate_instance({.seed = seed, .customers = 100})));
  }
}

TEST(Generator, AHigherItemClassHasMoreAndSmallerItems) {
  double larger = 1e9;
  for (std::int32_t item_class = 2; item_class <= 5; ++item_class) {
    double area = 0;
    std::int32_t items = 0;
    std::int32_t most = 0;
    for (const Customer& customer :
         generate_instance({.customers = 200, .item_class = item_class}).customers) {
      most = std::max(most, count_of(customer.items));
      items += count_of(customer.items);
      for (const Item& item : customer.items) area += to_units(item.width) * to_units(item.length);
    }
    EXPECT_EQ(most, item_class);
    EXPECT_LT(area / items, std::exchange(larger, area / items));
  }
  for (const Customer& customer : generate_instance({.item_class = 1}).customers) {
    ASSERT_EQ(customer.items.size(), 1U);
    EXPECT_EQ(customer.items[0].width, whole_length(1));
  }
}

}  // namespace
}  // namespace hazroute::test
