#include "packing/strong/one_axis.hpp"

#include <gtest/gtest.h>

#include "model/random.hpp"
#include "packing/strong/exact_search.hpp"

namespace hazroute::test {
namespace {

// One customer's items on a small floor, with three classes whose gaps may differ, one of them to itself.
Instance crowded_floor(Random& random) {
  Instance instance{
      .vehicles = {{whole_length(random.between(6, 10)), whole_length(random.between(8, 14)), whole_load(1)}},
      .classes = {"a", "b", "c"},
      .rotation = random.chance(0.3),
      .customers = {{.id = "one"}}};
  for (const auto& [first, second] : {std::pair(0, 1), std::pair(1, 2), std::pair(2, 2)}) {
    if (random.chance(0.5))
      instance.conflicts.push_back(
          {first, second, ConflictKind::partial, whole_length(random.between(1, 4))});
  }
  std::vector<Item>& items = instance.customers[0].items;
  for (std::int32_t count = random.between(4, 7); count > 0; --count) {
    Item item{whole_length(random.between(1, 6)), whole_length(random.between(2, 6))};
    if (random.chance(0.7)) item.classes = {random.below(3)};
    items.push_back(!items.empty() && random.chance(0.2) ? items.back() : item);
  }
  return instance;
}

TEST(OneAxis, RefutesMostLoadsThatExactSearchRefutesAndNoOther) {
  Random random(1);
  std::int32_t impossible = 0;
  std::int32_t refuted = 0;
  for (std::int32_t round = 0; round < 1500; ++round) {
    const Instance instance = crowded_floor(random);
    const Cargo cargo(instance);
    const Grid grid(instance, cargo);
    Lot lot(grid);
    lot.assign(Tour{0});
    Work work;
    Spots spots;
    const Verdict verdict = exact_search(lot, 3'000'000, work, spots);
    const bool is_refuted = is_refuted_on_one_axis(lot, 3'000'000, work);
    ASSERT_FALSE(is_refuted && verdict == Verdict::packed) << round;
    impossible += verdict == Verdict::impossible ? 1 : 0;
    refuted += verdict == Verdict::impossible && is_refuted ? 1 : 0;
  }
  EXPECT_GT(impossible, 300);
  EXPECT_GT(refuted, impossible * 8 / 10);
}

}  // namespace
}  // namespace hazroute::test
