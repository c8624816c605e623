#include "analysis/move_stop.hpp"

#include <algorithm>

#include "check/checker.hpp"
#include "model/distance.hpp"
#include "model/fleet.hpp"
#include "packing/load_verdict.hpp"
#include "rules/one_route.hpp"

namespace hazroute {
namespace {

constexpr std::int64_t work_for_a_move = 24'000;
constexpr std::int32_t most_positions_packed = 4;

// In the checker's words, for the first rule that the route breaks apart from those of the floor.
std::string broken_rule(const Instance& instance, const Route& route, std::int32_t number,
                        RouteRefusal refusal) {
  for (const Violation& violation : check_route(instance, route, number)) {
    if (violation.kind != ViolationKind::item_missing) return "That would break a rule. " + violation.message;
  }
  return "The route would be " + std::string(refusal_words(refusal)) + ".";
}

// Gives the route a layout, or says why it has none.
std::string load_route(const Instance& instance, const Cargo& cargo, const std::vector<RouteWithStop>& orders,
                       Route& route) {
  const std::int32_t tried = instance.unloading_order ? std::min(count_of(orders), most_positions_packed) : 1;
  bool proved = !instance.unloading_order || tried == count_of(orders);
  for (const RouteWithStop& order : std::span(orders).first(tried)) {
    route = order.route;
    const auto has_items = [&](CustomerIndex one) { return !cargo.items_of(one).empty(); };
    if (std::none_of(route.customers.begin(), route.customers.end(), has_items)) return "";
    LoadVerdict verdict = decide_load(instance, cargo, route.customers, work_for_a_move / tried, route.type);
    route.placements = std::move(verdict.layout);
    if (verdict.verdict == Verdict::packed) return "";
    proved = proved && verdict.verdict == Verdict::impossible;
  }
  return proved ? "The goods cannot share this floor under the rules."
                : "No layout was found for the goods on this floor. That is no proof.";
}

std::string unused_type_name(const Instance& instance) {
  for (std::int32_t number = 1;; ++number) {
    std::string name = "pinned " + std::to_string(number);
    const auto has_it = [&name](const Vehicle& one) { return one.id.ends_with(name); };
    if (std::none_of(instance.vehicles.begin(), instance.vehicles.end(), has_it)) return name;
  }
}

// Takes the route's vehicle out of its type.
void set_apart(Instance& instance, Route& route) {
  Vehicle own = instance.vehicles[route.type];
  Vehicle& rest = instance.vehicles[route.type];
  own.id += (own.id.empty() ? "" : ", ") + unused_type_name(instance);
  own.count = 1;
  if (rest.id.empty()) rest.id = "vehicle";
  if (rest.count) --*rest.count;
  const TypeIndex type = count_of(instance.vehicles);
  instance.vehicles.push_back(std::move(own));
  for (Customer& customer : instance.customers) {
    if (!customer.vehicles.empty() && accepts(customer, route.type)) customer.vehicles.push_back(type);
  }
  route.type = type;
}

}  // namespace

StopMove move_stop(const Instance& instance, const Cargo& cargo, const Plan& plan, CustomerIndex customer,
                   std::int32_t route) {
  StopMove move{customer};
  const std::vector<RouteWithStop> orders = routes_with_stop(instance, plan.routes[route], customer);
  Route taker;
  move.hindrance = orders.front().refusal == RouteRefusal::none
                       ? load_route(instance, cargo, orders, taker)
                       : broken_rule(instance, orders.front().route, route, orders.front().refusal);
  if (!move.hindrance.empty()) return move;
  Plan moved = plan;
  for (std::int32_t index = 0; index < count_of(moved.routes); ++index) {
    Route& giver = moved.routes[index];
    if (std::erase(giver.customers, customer) == 0) continue;
    std::erase_if(giver.placements, [customer](const Placement& one) { return one.customer == customer; });
    // A shortcut can be the longer way.
    if (const RouteRefusal refusal = refusal_of(instance, giver); refusal != RouteRefusal::none) {
      move.hindrance = broken_rule(instance, giver, index, refusal);
      return move;
    }
  }
  moved.routes[route] = std::move(taker);
  std::erase_if(moved.routes, [](const Route& one) { return one.customers.empty(); });
  move.added_cost = plan_cost(instance, moved) - plan_cost(instance, plan);
  move.plan = std::move(moved);
  return move;
}

std::optional<CustomerIndex> pin_stop(Instance& instance, Plan& plan, CustomerIndex customer) {
  Route& route = *std::find_if(plan.routes.begin(), plan.routes.end(), [customer](const Route& one) {
    return std::find(one.customers.begin(), one.customers.end(), customer) != one.customers.end();
  });
  const bool is_unique = instance.vehicles[route.type].count == 1;
  if (!is_unique) set_apart(instance, route);
  if (instance.vehicles[route.type].id.empty()) return std::nullopt;  // The only vehicle that there is.
  instance.customers[customer].vehicles = {route.type};
  std::optional<CustomerIndex> nearest;
  for (const CustomerIndex other : route.customers) {
    if (is_unique || other == customer) continue;
    if (!nearest || leg_distance(instance, customer, other) < leg_distance(instance, customer, *nearest))
      nearest = other;
  }
  if (nearest) instance.customers[*nearest].vehicles = {route.type};
  return nearest;
}

}  // namespace hazroute
