#include "routing/loaded_route.hpp"

#include <utility>

#include "model/error.hpp"
#include "packing/shelf_cache.hpp"
#include "text/quote.hpp"

namespace hazroute {

std::optional<Route> loaded_route(const Problem& problem, Packer& packer, const Tour& customers) {
  if (!problem.rules().evaluate(customers).allowed() || !packer.fits(customers)) return std::nullopt;
  return Route{customers, packer.layout(customers)};
}

Route route_alone(const Problem& problem, Packer& packer, CustomerIndex customer) {
  if (std::optional<Route> route = loaded_route(problem, packer, {customer})) return std::move(*route);

  const std::string place = customer_called(problem.instance().customers[customer].id);
  if (dynamic_cast<const ShelfCache*>(&packer) != nullptr) {
    throw InputError(place, "the shelf packer could not load its items, even into an empty vehicle",
                     "Shelves can miss a layout that exists: try the preset tuned.");
  }
  throw InputError(place, "no layout was found for its items, even in an empty vehicle",
                   "Use a larger floor, or split the customer into several visits.");
}

}  // namespace hazroute
