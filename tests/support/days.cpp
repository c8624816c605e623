#include "support/days.hpp"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "check/checker.hpp"
#include "model/fleet.hpp"
#include "model/goods.hpp"
#include "model/random.hpp"
#include "packing/strong/exact_search.hpp"
#include "support/solver_instances.hpp"

namespace hazroute::test {
namespace {

constexpr double no_plan = std::numeric_limits<double>::infinity();

void draw_fleet(Instance& instance, Random& random) {
  instance.vehicles.resize(random.between(1, 3));
  const bool priced = random.chance(0.6);
  for (Vehicle& vehicle : instance.vehicles) {
    vehicle = {whole_length(random.between(12, 20)), whole_length(random.between(14, 34)),
               whole_load(random.between(30, 80))};
    vehicle.id = "type " + std::to_string(&vehicle - instance.vehicles.data());
    if (random.chance(0.6)) vehicle.count = random.between(1, 3);
    if (priced) vehicle.fixed_cost = 10 * random.below(12);
    if (priced) vehicle.distance_cost = 0.5 + 0.25 * random.below(6);
    if (random.chance(0.4)) vehicle.max_duration = random.between(200, 400);
    if (random.chance(0.3)) vehicle.max_distance = random.between(150, 260);
    if (random.chance(0.3)) vehicle.centre_of_gravity = whole_length(random.between(4, 12));
  }
}

void draw_site(Customer& customer, std::int32_t types, bool has_hours, Random& random) {
  if (has_hours && random.chance(0.7)) {
    const double opens = 10 * random.between(6, 30);
    customer.window = {opens, opens + 10 * random.between(2, 20)};
  }
  customer.service_time = 5 * random.below(5);
  if (types > 1 && random.chance(0.25)) customer.vehicles = {random.below(types)};
  customer.items.resize(std::min<std::size_t>(customer.items.size(), 2));
  for (Item& item : customer.items) item.weight = whole_load(random.between(1, 15));
  customer.demand = items_weight(customer);
}

bool fits_exactly(const Instance& instance, const Cargo& cargo, const Route& route) {
  const Grid grid(instance, cargo, route.type);
  Lot lot(grid);
  lot.assign(route.customers);
  std::int64_t area = 0;
  for (const Piece& piece : lot.pieces()) area += grid.can_stand(piece) ? area_of(piece) : grid.area() + 1;
  if (area > grid.area()) return false;
  Work work;
  Spots spots;
  const Verdict verdict = lot.size() == 0 ? Verdict::packed : exact_search(lot, 100'000'000'000, work, spots);
  if (verdict == Verdict::not_found) throw std::runtime_error("A load is too large for brute force.");
  return verdict == Verdict::packed;
}

// `bare` is the instance without its items, so that the checker asks for no layout.
double cheapest_order(const Instance& instance, const Instance& bare, const Cargo& cargo, Route route) {
  std::vector<std::pair<double, Tour>> orders;
  do {
    const std::vector<Violation> violations = check_route(bare, route, 0);
    if (violations.empty()) orders.emplace_back(route_cost(bare, route), route.customers);
    const auto holds_in_any_order = [](const Violation& one) {
      return one.kind == ViolationKind::over_capacity || one.kind == ViolationKind::wrong_vehicle;
    };
    if (std::any_of(violations.begin(), violations.end(), holds_in_any_order)) break;
  } while (std::next_permutation(route.customers.begin(), route.customers.end()));
  std::sort(orders.begin(), orders.end());
  for (const auto& order : orders) {
    if (fits_exactly(instance, cargo, {order.second, {}, route.type})) return order.first;
    if (!instance.unloading_order) break;
  }
  return no_plan;
}

// `costs` is by type and set of customers.
double cheapest_partition(const std::vector<std::vector<double>>& costs, std::vector<std::int32_t>& left,
                          std::uint32_t set) {
  if (set == 0) return 0;
  const std::uint32_t lowest = set & (~set + 1);
  double best = no_plan;
  for (std::uint32_t part = set; part != 0; part = (part - 1) & set) {
    for (std::size_t type = 0; type < costs.size(); ++type) {
      if ((part & lowest) == 0 || left[type] == 0 || costs[type][part] >= best) continue;
      --left[type];
      best = std::min(best, costs[type][part] + cheapest_partition(costs, left, set ^ part));
      ++left[type];
    }
  }
  return best;
}

}  // namespace

Instance drawn_day(std::uint32_t seed, std::int32_t customers) {
  Random random(seed, 1);
  Instance instance = drawn_instance(seed, customers, random.chance(0.6));
  if (random.chance(0.3)) instance = with_one_way_streets(instance, seed);
  if (random.chance(0.25))
    instance.day.durations = with_one_way_streets(drawn_instance(seed, customers, false), seed + 1).distances;
  if (random.chance(0.4)) instance.day.speed = random.between(45, 90);
  if (random.chance(0.4)) instance.depot.window = {30, 520};
  instance.rotation = random.chance(0.4);
  instance.unloading_order = random.chance(0.4);
  instance.service = random.chance(0.5) ? Service::collection : Service::delivery;
  draw_fleet(instance, random);
  const bool has_hours = random.chance(0.7);
  const bool has_items = random.chance(0.75);
  for (Customer& customer : instance.customers) {
    draw_site(customer, count_of(instance.vehicles), has_hours, random);
    if (!has_items) customer.items.clear();
  }
  return instance;
}

std::optional<double> optimal_day_cost(const Instance& instance) {
  const Cargo cargo(instance);
  Instance bare = instance;
  bare.conflicts.clear();
  for (Customer& customer : bare.customers) customer.items.clear();
  const std::uint32_t all = (1U << instance.customers.size()) - 1;
  std::vector<std::vector<double>> costs;
  std::vector<std::int32_t> left;
  std::uint32_t served_alone = 0;
  for (const Vehicle& vehicle : instance.vehicles) {
    std::vector<double> of_type{no_plan};
    for (std::uint32_t set = 1; set <= all; ++set) {
      Route route{.type = count_of(costs)};
      for (const CustomerIndex customer : all_customers(instance)) {
        if ((set >> customer & 1U) != 0) route.customers.push_back(customer);
      }
      of_type.push_back(cheapest_order(instance, bare, cargo, route));
      if (route.customers.size() == 1 && of_type.back() < no_plan) served_alone |= set;
    }
    costs.push_back(std::move(of_type));
    left.push_back(vehicle.count.value_or(count_of(instance.customers)));
  }
  const double best = cheapest_partition(costs, left, all);
  return best < no_plan && served_alone == all ? std::optional(best) : std::nullopt;
}

Instance day_on_a_line() {
  Instance instance = customers_at({{10, 0}, {20, 0}, {30, 0}}, 1);
  for (Customer& customer : instance.customers)
    customer.id = std::string(1, static_cast<char>('A' + (&customer - instance.customers.data())));
  instance.vehicles = {{.capacity = whole_load(2), .count = 1, .id = "van"},
                       {.capacity = whole_load(3), .count = 1, .id = "truck", .fixed_cost = 100}};
  return instance;
}

}  // namespace hazroute::test
