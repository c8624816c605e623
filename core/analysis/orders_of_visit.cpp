#include "analysis/orders_of_visit.hpp"

#include <algorithm>
#include <numeric>

#include "model/timetable.hpp"
#include "rules/one_route.hpp"

namespace hazroute {
namespace {

constexpr std::int64_t most_stops_tried = 400'000;

// Each where it adds least, those that close first before the others.
Tour built_by_insertion(const Instance& instance, Tour customers) {
  std::stable_sort(customers.begin(), customers.end(), [&](CustomerIndex a, CustomerIndex b) {
    return window_of(instance, a).closes < window_of(instance, b).closes;
  });
  Route route;
  for (const CustomerIndex customer : customers)
    route = routes_with_stop(instance, route, customer).front().route;
  return route.customers;
}

}  // namespace

Orders orders_of_visit(const Instance& instance, const Tour& customers, std::int32_t most) {
  constexpr std::int32_t most_inserted = 100;
  Orders orders;
  std::vector<std::int32_t> ranks(customers.size());
  std::iota(ranks.begin(), ranks.end(), 0);
  Route route{customers};
  bool more = true;
  for (std::int64_t tried = 0; more && count_of(orders.allowed) < most && tried < most_stops_tried;
       tried += count_of(ranks)) {
    for (std::size_t stop = 0; stop < ranks.size(); ++stop) route.customers[stop] = customers[ranks[stop]];
    const RouteRefusal refusal = refusal_of(instance, route);
    if (refusal == RouteRefusal::none) orders.allowed.push_back(route.customers);
    if (refusal > orders.refusal) {
      orders.nearest = route.customers;
      orders.refusal = refusal;
    }
    more = std::next_permutation(ranks.begin(), ranks.end());
  }
  orders.complete = !more;
  if (!orders.allowed.empty() || count_of(customers) > most_inserted) return orders;
  route.customers = built_by_insertion(instance, customers);
  const RouteRefusal refusal = refusal_of(instance, route);
  if (refusal == RouteRefusal::none) orders.allowed.push_back(route.customers);
  if (refusal == orders.refusal) orders.nearest = route.customers;
  return orders;
}

}  // namespace hazroute
