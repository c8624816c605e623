#include "state/carry_over.hpp"

#include <map>
#include <string_view>
#include <utility>

namespace hazroute::web {
namespace {

constexpr CustomerIndex gone = -1;

std::vector<CustomerIndex> match_customers(const Instance& before, const Instance& after) {
  std::map<std::string_view, CustomerIndex> unmatched;
  for (CustomerIndex one = 0; one < depot_index(after); ++one) unmatched[after.customers[one].id] = one;
  const auto take = [&unmatched](std::string_view id) {
    const auto node = unmatched.extract(id);
    return node ? node.mapped() : gone;
  };
  std::vector<CustomerIndex> matches;
  matches.reserve(before.customers.size());
  for (const Customer& customer : before.customers) matches.push_back(take(customer.id));
  if (before.customers.size() != after.customers.size()) return matches;
  for (CustomerIndex one = 0; one < depot_index(before); ++one) {
    if (matches[one] == gone) matches[one] = take(after.customers[one].id);
  }
  return matches;
}

// By name, or else by its place among as many types. The repair mends a wrong guess.
TypeIndex match_type(TypeIndex type, const Instance& before, const Instance& after) {
  for (TypeIndex one = 0; one < count_of(after.vehicles); ++one) {
    if (after.vehicles[one].id == before.vehicles[type].id) return one;
  }
  return before.vehicles.size() == after.vehicles.size() ? type : 0;
}

}  // namespace

Plan carry_over(const Plan& plan, const Instance& before, const Instance& after) {
  const std::vector<CustomerIndex> matches = match_customers(before, after);
  Plan carried;
  for (const Route& route : plan.routes) {
    Route kept{.type = match_type(route.type, before, after)};
    for (const CustomerIndex customer : route.customers) {
      if (matches[customer] != gone) kept.customers.push_back(matches[customer]);
    }
    for (Placement placement : route.placements) {
      placement.customer = matches[placement.customer];
      if (placement.customer != gone &&
          placement.item < count_of(after.customers[placement.customer].items)) {
        kept.placements.push_back(placement);
      }
    }
    if (!kept.customers.empty()) carried.routes.push_back(std::move(kept));
  }
  return carried;
}

}  // namespace hazroute::web
