#include "analysis/load_answer.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "packing/load_verdict.hpp"
#include "rules/freight.hpp"
#include "text/quote.hpp"

namespace hazroute {
namespace {

LoadAnswer refusal(Hindrance hindrance, bool proved, const std::string& reason, std::string detail) {
  if (!proved) detail += " That is no proof: a longer search might find a way.";
  return {hindrance, proved, (proved ? "Proved impossible: " : "None found: ") + reason, std::move(detail)};
}

std::optional<LoadAnswer> freight_answer(const Instance& instance, const Tour& customers) {
  Freight freight;
  for (const CustomerIndex customer : customers)
    freight += freight_of(instance, instance.customers[customer]);
  const Freight capacity = capacity_of(instance.vehicle);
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
  const double share = area / (to_units(instance.vehicle.width) * to_units(instance.vehicle.length));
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
LoadAnswer order_answer(const Instance& instance, const Route& unordered, std::int64_t work) {
  constexpr std::int32_t most_orders = 24;
  const Cargo cargo(instance);
  std::vector<std::int32_t> ranks(unordered.customers.size());
  for (std::int32_t i = 0; i < count_of(ranks); ++i) ranks[i] = i;
  bool proved = true;
  bool more = true;
  for (std::int32_t tried = 0; more && tried < most_orders; ++tried) {
    Tour order;
    for (const std::int32_t rank : ranks) order.push_back(unordered.customers[rank]);
    LoadVerdict verdict = decide_load(instance, cargo, order, work / (tried == 0 ? 2 : 2 * most_orders));
    if (verdict.verdict == Verdict::packed) return together(instance, {order, std::move(verdict.layout)});
    proved = proved && verdict.verdict == Verdict::impossible;
    more = std::next_permutation(ranks.begin(), ranks.end());
  }
  LoadAnswer answer = refusal(Hindrance::unloading_order, proved && !more, "the unloading order",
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

}  // namespace

LoadAnswer why_not_together(const Instance& instance, const Tour& customers, std::int64_t work) {
  std::optional<LoadAnswer> answer = freight_answer(instance, customers);
  if (!answer) answer = conflict_answer(instance, customers);
  if (!answer) {
    Instance relaxed = instance;
    relaxed.unloading_order = false;
    LoadVerdict verdict = decide(relaxed, customers, work);
    if (verdict.verdict != Verdict::packed) {
      answer = floor_answer(std::move(relaxed), customers, verdict.verdict == Verdict::impossible, work);
    } else if (instance.unloading_order) {
      answer = order_answer(instance, {customers, std::move(verdict.layout)}, work);
    } else {
      answer = together(instance, {customers, std::move(verdict.layout)});
    }
  }
  if (answer->route.customers.empty()) answer->route.customers = customers;
  return *answer;
}

}  // namespace hazroute
