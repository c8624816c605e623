#include "analysis/load_answer.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>

#include "analysis/orders_of_visit.hpp"
#include "check/checker.hpp"
#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "model/fleet.hpp"
#include "packing/load_verdict.hpp"
#include "rules/freight.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr std::int32_t most_orders = 24;

LoadAnswer refusal(Hindrance hindrance, bool proved, const std::string& reason, std::string detail) {
  if (!proved) detail += " That is no proof: a longer search might find a way.";
  return {hindrance, proved, (proved ? "Proved impossible: " : "None found: ") + reason, std::move(detail)};
}

std::optional<LoadAnswer> freight_answer(const Instance& instance, const Tour& customers) {
  Freight freight;
  for (const CustomerIndex customer : customers)
    freight += freight_of(instance, instance.customers[customer]);
  const Freight capacity = capacity_of(instance.vehicles.front());
  const RouteRefusal reason = refusal_of(freight, capacity);
  if (reason == RouteRefusal::none) return std::nullopt;
  const std::string headline(refusal_words(reason));
  if (reason == RouteRefusal::weight) {
    return refusal(Hindrance::weight, true, headline,
                   "The goods weigh " + weight_text(instance, freight.weight) + ", which is " +
                       weight_text(instance, freight.weight - capacity.weight) +
                       " more than a vehicle's capacity of " + weight_text(instance, capacity.weight) + ".");
  }
  const PointCount count = points_of(instance, customers);
  return refusal(Hindrance::points, true, headline,
                 count.never_exempt > 0 ? "Goods of transport category 0 are never within the limit."
                 : count.uncounted > 0
                     ? "Some goods have no transport category or no quantity to count."
                     : "The goods count " + to_text(count.points) + " points, and a vehicle may carry " +
                           to_text(capacity.points) + ".");
}

std::optional<LoadAnswer> conflict_answer(const Instance& instance, const Tour& customers) {
  const auto words = [&](ClassIndex hazard_class, CustomerIndex customer) {
    return in_quotes(instance.classes[hazard_class]) + " of " +
           customer_called(instance.customers[customer].id);
  };
  const Cargo cargo(instance);
  std::map<std::int32_t, const CargoItem*> on_board;  // By hazard.
  const auto item_at = [&](const CargoItem& one) -> const Item& {
    return instance.customers[one.customer].items[one.item];
  };
  for (const CustomerIndex customer : customers) {
    for (const CargoItem& item : cargo.items_of(customer)) {
      for (const auto& entry : on_board) {
        const CargoItem& other = *entry.second;
        if (!cargo.between(item, other).total) continue;
        const auto classes = *cargo.conflicts().deciding_classes(item_at(other), item_at(item));
        return refusal(Hindrance::total_conflict, true, "a total conflict",
                       "Class " + words(classes.first, other.customer) +
                           " may never share a vehicle with class " + words(classes.second, customer) + ".");
      }
      on_board.emplace(item.hazard, &item);
    }
  }
  return std::nullopt;
}

std::string cover_words(const Instance& instance, const Tour& customers) {
  double area = 0;
  for (const CustomerIndex customer : customers) {
    for (const Item& item : instance.customers[customer].items)
      area += to_units(item.width) * to_units(item.length);
  }
  if (area == 0) return "They have no items to place.";
  const Vehicle& vehicle = instance.vehicles.front();
  const double share = area / (to_units(vehicle.width) * to_units(vehicle.length));
  // A floor that is too full by a hair must not read as 100%.
  const double percent = share > 1 + 1e-12 ? std::ceil(100 * share - 1e-9) : std::round(100 * share);
  return "The items cover " + std::to_string(static_cast<std::int64_t>(std::min(percent, 1e15))) +
         "% of the floor.";
}

LoadAnswer together(const Instance& instance, Route route) {
  std::string detail = "This load keeps every rule. " + cover_words(instance, route.customers);
  return {Hindrance::none, true, "They can share a vehicle", std::move(detail), std::move(route)};
}

LoadVerdict decide(const Instance& instance, const Tour& customers, std::int64_t work) {
  return decide_load(instance, Cargo(instance), customers, work);
}

// The items fit, but perhaps only in some orders of visit.
LoadAnswer order_answer(const Instance& instance, const Route& unordered, const Orders& orders,
                        std::int64_t work) {
  const Cargo cargo(instance);
  bool proved = orders.complete;
  for (const Tour& order : orders.allowed) {
    LoadVerdict verdict =
        decide_load(instance, cargo, order, work / (&order == orders.allowed.data() ? 2 : 2 * most_orders));
    if (verdict.verdict == Verdict::packed) return together(instance, {order, std::move(verdict.layout)});
    proved = proved && verdict.verdict == Verdict::impossible;
  }
  LoadAnswer answer = refusal(Hindrance::unloading_order, proved, "the unloading order",
                              "The items fit, but in each order of visits that was tried one blocks another "
                              "from the door.");
  answer.route = unordered;
  return answer;
}

LoadAnswer floor_answer(Instance relaxed, const Tour& customers, bool proved, std::int64_t work) {
  const std::string cover = cover_words(relaxed, customers);
  detach_rules(relaxed);
  const bool had_conflicts = !relaxed.conflicts.empty();
  relaxed.conflicts.clear();
  LoadVerdict plain = had_conflicts ? decide(relaxed, customers, work) : LoadVerdict();
  if (plain.verdict == Verdict::packed) {
    LoadAnswer answer = refusal(Hindrance::safety_distance, proved, "the safety distance",
                                cover + " They fit without safety distances, but " +
                                    (proved ? "not with them." : "no layout that keeps them was found."));
    answer.route = {customers, std::move(plain.layout)};
    return answer;
  }
  const std::string even = had_conflicts ? ", even without safety distances." : ".";
  if (plain.verdict == Verdict::impossible || (proved && !had_conflicts)) {
    return refusal(Hindrance::floor, true, "the floor is too small",
                   cover + " No layout holds them all" + even);
  }
  if (proved) {
    return refusal(Hindrance::floor, true, "the floor is too small",
                   cover + " No layout keeps the safety distances, and none was found without them either.");
  }
  return refusal(Hindrance::floor, false, "the floor seems too small", cover + " No layout was found" + even);
}

// The figures are those of the order that comes nearest.
LoadAnswer day_answer(const Instance& instance, const Orders& orders) {
  std::string detail = "In the order that comes nearest, ";
  for (const Violation& violation : check_route(instance, {orders.nearest}, 0)) {
    const ViolationKind kind = violation.kind;
    if (kind != ViolationKind::too_late && kind != ViolationKind::over_shift &&
        kind != ViolationKind::too_far)
      continue;
    detail += violation.message.substr(violation.message.find(": ") + 2);
    break;
  }
  const Hindrance hindrance = orders.refusal == RouteRefusal::hours   ? Hindrance::hours
                              : orders.refusal == RouteRefusal::shift ? Hindrance::shift
                                                                      : Hindrance::distance;
  return refusal(hindrance, orders.complete, std::string(refusal_words(orders.refusal)), detail);
}

// The instance has one type of vehicle.
LoadAnswer answer_for_type(const Instance& instance, const Tour& customers, std::int64_t work) {
  std::optional<LoadAnswer> answer = freight_answer(instance, customers);
  if (!answer) answer = conflict_answer(instance, customers);
  if (answer) return *answer;
  const Orders orders = orders_of_visit(instance, customers, most_orders);
  if (orders.allowed.empty()) return day_answer(instance, orders);
  Instance relaxed = instance;
  relaxed.unloading_order = false;
  LoadVerdict verdict = decide(relaxed, customers, work);
  if (verdict.verdict != Verdict::packed)
    return floor_answer(std::move(relaxed), customers, verdict.verdict == Verdict::impossible, work);
  if (instance.unloading_order)
    return order_answer(instance, {customers, std::move(verdict.layout)}, orders, work);
  return together(instance, {orders.allowed.front(), std::move(verdict.layout)});
}

LoadAnswer access_answer(const Instance& instance, const Tour& customers) {
  std::vector<std::string> sites;
  for (const CustomerIndex index : customers) {
    const Customer& customer = instance.customers[index];
    std::vector<std::string> types;
    for (const TypeIndex type : customer.vehicles) types.push_back(instance.vehicles[type].id);
    if (!types.empty())
      sites.push_back(in_quotes(customer.id) + " takes only " + some_in_quotes(types) + ".");
  }
  return refusal(Hindrance::access, true, "no type of vehicle may visit them all", joined(sites, " "));
}

LoadAnswer answer_for_fleet(const Instance& instance, const Tour& customers, std::int64_t work) {
  Instance one_type = instance;
  for (Customer& customer : one_type.customers) customer.vehicles.clear();
  std::optional<LoadAnswer> nearest;
  std::vector<std::string> details;
  std::set<std::string> reasons;
  for (TypeIndex type = 0; type < count_of(instance.vehicles); ++type) {
    const auto takes_it = [&](CustomerIndex one) { return accepts(instance.customers[one], type); };
    if (!std::all_of(customers.begin(), customers.end(), takes_it)) continue;
    one_type.vehicles = {instance.vehicles[type]};
    LoadAnswer answer = answer_for_type(one_type, customers, work);
    answer.route.type = type;
    if (answer.hindrance == Hindrance::total_conflict) return answer;
    reasons.insert(answer.detail);
    answer.detail = "With " + in_quotes(instance.vehicles[type].id) + ": " + answer.detail;
    if (answer.hindrance == Hindrance::none) return answer;
    details.push_back(answer.detail);
    const auto nearness = [](const LoadAnswer& one) { return std::pair(!one.proved, one.hindrance); };
    if (!nearest || nearness(answer) > nearness(*nearest)) nearest = std::move(answer);
  }
  if (!nearest) return access_answer(instance, customers);
  nearest->detail = reasons.size() == 1 && details.size() > 1 ? *reasons.begin() : joined(details, " ");
  return *nearest;
}

}  // namespace

LoadAnswer why_not_together(const Instance& instance, const Tour& customers, std::int64_t work) {
  LoadAnswer answer = has_mixed_fleet(instance) ? answer_for_fleet(instance, customers, work)
                                                : answer_for_type(instance, customers, work);
  if (answer.route.customers.empty()) answer.route.customers = customers;
  return answer;
}

}  // namespace hazroute
