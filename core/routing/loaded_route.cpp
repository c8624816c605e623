#include "routing/loaded_route.hpp"

#include <utility>

#include "model/error.hpp"
#include "packing/shelf_cache.hpp"
#include "text/quote.hpp"

namespace hazroute {

std::optional<TypeIndex> type_for(const Problem& problem, const Packers& packers,
                                  std::span<const CustomerIndex> customers, TypeSet among) {
  const RouteRules& rules = problem.rules();
  Segment route = rules.whole(customers);
  route.types = route.types & among;
  for (Evaluation cheapest = rules.evaluate(route); cheapest.allowed(); cheapest = rules.evaluate(route)) {
    if (packers[cheapest.type].fits(customers)) return cheapest.type;
    for (const TypeIndex type : route.types) {
      if (packers.share_a_floor(type, cheapest.type)) route.types = route.types.without(type);
    }
  }
  return std::nullopt;
}

std::optional<Route> loaded_route(const Problem& problem, const Packers& packers, const Tour& customers,
                                  TypeSet among) {
  const std::optional<TypeIndex> type = type_for(problem, packers, customers, among);
  if (!type) return std::nullopt;
  return Route{customers, packers[*type].layout(customers), *type};
}

Route route_alone(const Problem& problem, const Packers& packers, CustomerIndex customer, TypeSet preferred) {
  for (const TypeSet among : {preferred, TypeSet::any()}) {
    if (std::optional<Route> route = loaded_route(problem, packers, {customer}, among))
      return std::move(*route);
  }

  const std::string place = customer_called(problem.instance().customers[customer].id);
  if (dynamic_cast<const ShelfCache*>(&packers[0]) != nullptr) {
    throw InputError(place, "the shelf packer could not load its items, even into an empty vehicle",
                     "Shelves can miss a layout that exists: try the preset tuned.");
  }
  throw InputError(place, "no layout was found for its items, even in an empty vehicle",
                   "Use a larger floor, or split the customer into several visits.");
}

}  // namespace hazroute
