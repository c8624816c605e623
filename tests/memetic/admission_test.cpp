// Crowding: a child competes with the members near it.
#include "memetic/admission.hpp"

#include <gtest/gtest.h>

namespace hazroute::test {
namespace {

constexpr Parameters crowding{.population = 3, .admission = AdmissionKind::crowding};

Member costing(std::int64_t cost) { return {9, {0, Cost(cost)}}; }

// They cost 10, 20 and 30, and lie 20, 30 and 40 broken pairs apart.
Population three_members() {
  Population population;
  population.put(0, costing(10), {});
  population.put(1, costing(20), {20});
  population.put(2, costing(30), {30, 40});
  return population;
}

TEST(Crowding, DeltaFollowsTheMeanDistanceDownToTheFirstDelta) {
  Population population = three_members();
  EXPECT_EQ(Admission(crowding, population, 100).delta(), 12);
  population.put(2, costing(30), {5, 5, 99});
  EXPECT_EQ(Admission(crowding, population, 100).delta(), 4);
  Parameters at_least_seven = crowding;
  at_least_seven.delta_start = 7;
  EXPECT_EQ(Admission(at_least_seven, population, 100).delta(), 7);
}

TEST(Crowding, AChildMustBeatItsRivalsAndReplacesTheWorstOfThem) {
  const Population population = three_members();
  Admission admission(crowding, population, 100);
  Random random(1);
  EXPECT_EQ(admission.judge(costing(15), {12, 30, 30}, random), std::nullopt);
  EXPECT_EQ(admission.judge(costing(10), {0, 30, 30}, random), std::nullopt);
  EXPECT_EQ(admission.judge(costing(15), {10, 10, 30}, random), std::nullopt);
  EXPECT_EQ(admission.judge(costing(9), {1, 30, 30}, random), 0);
  EXPECT_EQ(admission.judge(costing(9), {10, 10, 30}, random), 1);
}

TEST(Crowding, AChildWithoutRivalsReplacesTheWorstMember) {
  const Population population = three_members();
  Random random(1);
  EXPECT_EQ(Admission(crowding, population, 100).judge(costing(99), {13, 13, 13}, random), 2);
}

}  // namespace
}  // namespace hazroute::test
