#include "run/left_over.hpp"

#include <algorithm>
#include <map>

#include "model/fleet.hpp"
#include "rules/one_route.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr std::size_t most_vehicles_named = 6;

std::string vehicles_words(const std::vector<std::string>& numbers) {
  if (numbers.size() > most_vehicles_named) return std::to_string(numbers.size()) + " vehicles";
  return (numbers.size() == 1 ? "vehicle " : "vehicles ") + joined(numbers, ", ");
}

// Where no rule refuses the site, the search has tried the floor in vain.
std::string hindrance_words(RouteRefusal refusal, const Customer& customer) {
  if (refusal == RouteRefusal::access) return "may not go there";
  if (refusal != RouteRefusal::none) return "would be " + std::string(refusal_words(refusal));
  return customer.items.empty() ? "may take it after a longer search" : "had no place on the floor for it";
}

std::string hindrances_to(const Instance& instance, const Plan& plan, const std::vector<std::int32_t>& extra,
                          CustomerIndex customer) {
  std::map<RouteRefusal, std::vector<std::string>> vehicles;
  std::vector<std::int32_t> used(instance.vehicles.size());
  for (std::int32_t index = 0; index < count_of(plan.routes); ++index) {
    const Route& route = plan.routes[index];
    ++used[&vehicle_of(instance, route) - instance.vehicles.data()];
    if (std::binary_search(extra.begin(), extra.end(), index)) continue;
    vehicles[routes_with_stop(instance, route, customer).front().refusal].push_back(
        std::to_string(index + 1));
  }
  std::vector<std::string> reasons;
  for (const auto& group : vehicles)
    reasons.push_back(vehicles_words(group.second) + " " +
                      hindrance_words(group.first, instance.customers[customer]));
  for (TypeIndex type = 0; type < count_of(used); ++type) {
    if (used[type] >= instance.vehicles[type].count.value_or(INT32_MAX)) continue;
    reasons.push_back(
        "an unused " + in_quotes(instance.vehicles[type].id) + " " +
        hindrance_words(refusal_of(instance, {{customer}, {}, type}), instance.customers[customer]));
  }
  return joined(reasons, "; ");
}

}  // namespace

std::vector<LeftOver> left_over(const Instance& instance, const Plan& plan) {
  const std::vector<std::int32_t> extra = extra_routes(instance, plan);
  std::vector<LeftOver> sites;
  for (const CustomerIndex customer : sites_left_over(instance, plan))
    sites.push_back({customer, hindrances_to(instance, plan, extra, customer)});
  return sites;
}

std::string why_left_over(const Instance& instance, const Plan& plan, CustomerIndex customer) {
  const Tour sites = sites_left_over(instance, plan);
  if (std::find(sites.begin(), sites.end(), customer) == sites.end()) return "";
  return hindrances_to(instance, plan, extra_routes(instance, plan), customer);
}

std::string left_over_text(const Instance& instance, const Plan& plan, std::int32_t most_explained) {
  const Tour sites = sites_left_over(instance, plan);
  if (sites.empty()) return "";
  const std::vector<std::int32_t> extra = extra_routes(instance, plan);
  std::vector<std::string> numbers;
  for (const std::int32_t route : extra) numbers.push_back(std::to_string(route + 1));
  std::string text = std::to_string(sites.size()) + (sites.size() == 1 ? " site is" : " sites are") +
                     " left over. The plan gives " + (sites.size() == 1 ? "it" : "them") + " to " +
                     vehicles_words(numbers) + ", which the fleet does not have.";
  std::vector<std::string> others;
  for (std::int32_t rank = 0; rank < count_of(sites); ++rank) {
    const std::string& id = instance.customers[sites[rank]].id;
    if (rank >= most_explained) {
      others.push_back(id);
    } else {
      text += "\n" + in_quotes(id) + ": " + hindrances_to(instance, plan, extra, sites[rank]) + ".";
    }
  }
  return others.empty() ? text : text + "\nAlso " + some_in_quotes(others, 20) + ".";
}

}  // namespace hazroute
