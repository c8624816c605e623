#include "routing/differences.hpp"

#include <gmock/gmock.h>

#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

using testing::ElementsAre;
using testing::UnorderedElementsAre;

// Two customers at each of four places on a line through the depot.
Instance west_and_east() {
  return customers_at({{-20, 0}, {-20, 0}, {-10, 0}, {-10, 0}, {10, 0}, {10, 0}, {20, 0}, {20, 0}}, 2);
}

TEST(Differences, ARouteDrivenBackwardsIsTheSame) {
  const Plan plan = plan_of({{0, 1}, {2, 3}, {4, 6}, {5, 7}});
  const Plan other = plan_of({{3, 2}, {0, 1}, {4, 5}, {6, 7}});
  EXPECT_THAT(customers_on_other_routes(Problem(west_and_east()), plan, other), ElementsAre(4, 6, 5, 7));
}

TEST(Differences, EachGroupComesFromThePlanWhereItIsShorter) {
  const Plan good_west = plan_of({{0, 1}, {2, 3}, {4, 6}, {5, 7}});
  const Plan good_east = plan_of({{0, 2}, {1, 3}, {4, 5}, {6, 7}});
  EXPECT_THAT(tours_of(better_groups(Problem(west_and_east()), good_west, good_east)),
              UnorderedElementsAre(Tour{0, 1}, Tour{2, 3}, Tour{4, 5}, Tour{6, 7}));
}

TEST(Differences, AShorterGroupIsTakenOnlyIfTheFleetAllows) {
  // Two trips across the depot are longer than three on their own sides.
  Instance instance = customers_at({{-20, 0}, {20, 0}, {-20, 0}, {10, 0}}, 2);
  const Plan two = plan_of({{0, 1}, {2, 3}});
  const Plan three = plan_of({{0, 2}, {1}, {3}});
  EXPECT_EQ(tours_of(better_groups(Problem(instance), two, three)), tours_of(three));
  instance.vehicles.front().count = 2;
  EXPECT_EQ(tours_of(better_groups(Problem(instance), two, three)), tours_of(two));
  EXPECT_EQ(tours_of(better_groups(Problem(instance), three, two)), tours_of(two));
}

}  // namespace
}  // namespace hazroute::test
