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
  const auto slot_of = [&](std::int64_t cost, const std::vector<std::int32_t>& distances) {
    Random random(1);
    return Admission(crowding, population, 100).judge(costing(cost), distances, random);
  };
  EXPECT_EQ(slot_of(15, {12, 30, 30}), std::nullopt);
  EXPECT_EQ(slot_of(10, {0, 30, 30}), std::nullopt);
  EXPECT_EQ(slot_of(15, {10, 10, 30}), std::nullopt);
  EXPECT_EQ(slot_of(9, {1, 30, 30}), 0);
  EXPECT_EQ(slot_of(9, {10, 10, 30}), 1);
}

TEST(Crowding, DeltaSettlesWhereAQuarterOfTheChildrenAreRejected) {
  const Population population = three_members();
  Random random(1);
  for (const std::int32_t farthest : {10, 60}) {
    Admission admission(crowding, population, 100);
    std::int32_t rejected = 0;
    for (std::int32_t child = 0; child < 1000; ++child)
      rejected += admission.judge(costing(15), {random.between(1, farthest), 99, 99}, random) ? 0 : 1;
    EXPECT_NEAR(rejected, 250, 30) << farthest;
  }
}

TEST(Crowding, CopiesDoNotLowerDelta) {
  const Population population = three_members();
  Admission admission(crowding, population, 100);
  Random random(1);
  for (std::int32_t child = 0; child < 20; ++child) admission.judge(costing(10), {0, 20, 30}, random);
  EXPECT_EQ(admission.delta(), 12);
}

TEST(Crowding, AChildWithoutRivalsReplacesTheWorstMember) {
  const Population population = three_members();
  Random random(1);
  EXPECT_EQ(Admission(crowding, population, 100).judge(costing(99), {13, 13, 13}, random), 2);
}

}  // namespace
}  // namespace hazroute::test
