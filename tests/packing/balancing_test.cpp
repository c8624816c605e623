#include "packing/balancing.hpp"

#include <gmock/gmock.h>

#include "model/fleet.hpp"
#include "model/random.hpp"
#include "packing/load_verdict.hpp"
#include "packing/load_weights.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

// Drums of 60 along one wall of a floor of 240 × 600, one for each weight.
std::pair<Instance, Route> drums_along_a_wall(const std::vector<std::int64_t>& weights) {
  Instance instance = floor_with(240, 600, std::vector(weights.size(), sized(60, 60)));
  instance.vehicles.front().capacity = whole_load(10'000);
  Route route{all_customers(instance)};
  for (const CustomerIndex at : route.customers) {
    instance.customers[at].items[0].weight = instance.customers[at].demand = whole_load(weights[at]);
    route.placements.push_back({at, 0, Length(), whole_length(100) * at});
  }
  return {instance, route};
}

TEST(Balancing, ClosesGapsAndBringsALoadOntoTheMiddleLineAndItsTarget) {
  auto [instance, route] = drums_along_a_wall({200, 200, 200});
  balance_load(instance, Cargo(instance), route);
  EXPECT_EQ(centre_of_gravity(instance, route.placements).value().x, 120);
  EXPECT_EQ(centre_of_gravity(instance, route.placements).value().y, 90);
  instance.vehicles.front().centre_of_gravity = whole_length(250);
  balance_load(instance, Cargo(instance), route);
  EXPECT_EQ(centre_of_gravity(instance, route.placements).value().y, 250);
}

TEST(Balancing, LeavesALoadAloneWhoseItemsAreNotAllWeighed) {
  auto [instance, route] = drums_along_a_wall({200, 200});
  instance.customers[1].items[0].weight.reset();
  const Route before = route;
  balance_load(instance, Cargo(instance), route);
  EXPECT_EQ(route, before);
}

TEST(Balancing, BreaksNoRuleAndHalvesTheOffsetOfDrawnLoads) {
  std::array<double, 2> offsets{};
  for (std::uint32_t seed = 1; seed <= 120; ++seed) {
    Instance instance = drawn_instance(seed, 3 + static_cast<std::int32_t>(seed % 2), true);
    instance.vehicles.front().capacity = whole_load(1000);
    instance.rotation = seed % 3 == 0;
    instance.unloading_order = seed % 4 < 2;
    instance.service = seed % 8 < 4 ? Service::delivery : Service::collection;
    if (seed % 5 == 0) instance.vehicles.front().centre_of_gravity = whole_length(22);
    Random random(seed);
    for (Customer& customer : instance.customers) {
      for (Item& item : customer.items) item.weight = whole_load(random.between(1, 30));
    }
    const Cargo cargo(instance);
    Route route{all_customers(instance), decide_load(instance, cargo, all_customers(instance), 300).layout};
    if (route.placements.empty()) continue;
    offsets[0] += std::abs(centre_of_gravity(instance, route.placements).value().x - 10);
    balance_load(instance, cargo, route);
    offsets[1] += std::abs(centre_of_gravity(instance, route.placements).value().x - 10);
    ASSERT_EQ(violations_of(instance, {{route}}), "") << seed;
  }
  EXPECT_GT(offsets[0], 50);
  EXPECT_LT(offsets[1], offsets[0] / 2);
}

// The first drum stands over the front axle, and the second half a wheelbase behind the rear one.
TEST(AxleLoads, AreThoseOfTheWorstStopWhichNeedNotBeTheFullest) {
  auto [instance, route] = drums_along_a_wall({1000, 400});
  route.placements[1].y = whole_length(450);
  route.customers = {1, 0};
  instance.vehicles.front().axles = {{whole_length(30), whole_load(2900), whole_load(2000)},
                                     {whole_length(330), whole_load(5000), whole_load(1000)}};
  const std::vector<AxleLoad> loads = axle_loads(instance, route);
  ASSERT_EQ(loads.size(), 2U);
  EXPECT_EQ(std::pair(loads[0].load, loads[0].stops_done), std::pair(whole_load(3000), 1));
  EXPECT_EQ(std::pair(loads[1].load, loads[1].stops_done), std::pair(whole_load(1600), 0));
}

}  // namespace
}  // namespace hazroute::test
