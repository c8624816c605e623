#include "support/solver_instances.hpp"

#include <numeric>
#include <utility>

#include "check/checker.hpp"
#include "model/random.hpp"

namespace hazroute::test {

Item sized(std::int64_t width, std::int64_t length, std::vector<ClassIndex> classes) {
  return {whole_length(width), whole_length(length), std::move(classes)};
}

Instance customers_at(const std::vector<Point>& positions, std::int64_t capacity) {
  Instance instance;
  instance.vehicles.front().capacity = whole_load(capacity);
  for (const Point position : positions) {
    instance.customers.push_back({"c" + std::to_string(instance.customers.size()), position, whole_load(1)});
  }
  return instance;
}

Instance floor_with(std::int64_t width, std::int64_t length, const std::vector<Item>& items) {
  Instance instance = customers_at(std::vector<Point>(items.size(), {1, 0}), 100);
  instance.vehicles.front().width = whole_length(width);
  instance.vehicles.front().length = whole_length(length);
  instance.classes = {"A", "B", "C", "D", "E"};
  for (std::int32_t at = 0; at < count_of(items); ++at) instance.customers[at].items = {items[at]};
  return instance;
}

void keep_apart(Instance& instance, ClassIndex first, ClassIndex second, std::int64_t distance) {
  instance.conflicts.push_back({first, second, ConflictKind::partial, whole_length(distance)});
}

Instance drawn_instance(std::uint32_t seed, std::int32_t customers, bool conflicts) {
  Instance instance = floor_with(20, 40, std::vector<Item>(customers));
  Random random(seed);
  for (Customer& customer : instance.customers) {
    customer.position = {static_cast<double>(random.between(-50, 50)),
                         static_cast<double>(random.between(-50, 50))};
    customer.demand = whole_load(random.between(1, 30));
    customer.items.resize(random.between(1, 3));
    // Classes 3 and 4 never ride together, so a customer has one of them at most.
    const ClassIndex last_class = random.between(3, 4);
    for (Item& item : customer.items) {
      item.width = whole_length(random.between(2, 13));
      item.length = whole_length(random.between(2, 10));
      const std::int32_t draw = random.below(8);
      if (!conflicts || draw > 4) continue;
      item.classes = draw == 4 ? std::vector{0, 2} : std::vector{draw == 3 ? last_class : draw};
    }
  }
  if (conflicts) {
    keep_apart(instance, 0, 1, 4);
    keep_apart(instance, 1, 3, 2);
    keep_apart(instance, 2, 2, 1);
    instance.conflicts.push_back({3, 4, ConflictKind::total});
  }
  return instance;
}

Instance with_one_way_streets(Instance instance, std::uint32_t seed) {
  Random random(seed);
  instance.geometry = Geometry::none;
  for (std::size_t from = 0; from <= instance.customers.size(); ++from) {
    for (std::size_t to = 0; to <= instance.customers.size(); ++to) {
      instance.distances.push_back(from == to ? 0 : random.between(1, 100));
    }
  }
  return instance;
}

Tour all_customers(const Instance& instance) {
  Tour tour(instance.customers.size());
  std::iota(tour.begin(), tour.end(), 0);
  return tour;
}

std::string violations_of(const Instance& instance, const Plan& plan) {
  std::string text;
  for (const Violation& violation : check_plan(instance, plan)) text += violation.message + "\n";
  return text;
}

}  // namespace hazroute::test
