#include "routing/ruin/recreate.hpp"

#include <algorithm>
#include <limits>

#include "model/fleet.hpp"

namespace hazroute {
namespace {

// Of eleven draws, the first four shuffle. Those from here on go by opening hours.
constexpr std::int32_t first_order_by_hours = 11;
constexpr std::int32_t orders_by_hours = 4;
// With more routes than this, only those of the customer's neighbours are searched.
constexpr std::int32_t many_routes = 64;
constexpr std::int32_t neighbours_searched = 40;
constexpr std::int32_t neighbours_overloaded = 8;
constexpr std::int32_t most_insertions_judged = 24;

double share(std::int64_t part, std::int64_t whole) {
  return static_cast<double>(part) / static_cast<double>(std::max<std::int64_t>(whole, 1));
}

}  // namespace

Recreator::Recreator(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours,
                     Random& random, Work& work)
    : problem_(&problem),
      packer_(&packers[roomiest_type(problem.instance())]),
      neighbours_(&neighbours),
      random_(&random),
      work_(&work),
      blinks_(random),
      day_insertion_(problem, packers, random, work) {
  const std::int32_t count = problem.customer_count();
  const auto freight = [&](CustomerIndex one) { return problem.rules().share_of_vehicle(one); };
  const auto area = [&](CustomerIndex one) {
    return share(packer_->gauge().of(one).area, packer_->gauge().floor_area()) / 0.9;
  };
  double freights = 0;
  double areas = 0;
  for (CustomerIndex customer = 0; customer < count; ++customer) {
    freights += freight(customer);
    areas += area(customer);
  }
  // The scarcer of the two counts for more.
  const double total = std::max(freights * freights * freights + areas * areas * areas, 1e-30);
  for (CustomerIndex customer = 0; customer < count; ++customer) {
    const double relative_size = freight(customer) * freights * freights + area(customer) * areas * areas;
    relative_sizes_.push_back(static_cast<float>(relative_size * count / total));
  }
}

float Recreator::sort_key(CustomerIndex customer, std::int32_t order) const {
  if (order < 8) return -relative_sizes_[customer];
  const auto from_depot = static_cast<float>(problem_->legs_from(problem_->depot())[customer]);
  if (order < first_order_by_hours) return order < 10 ? -from_depot : from_depot;
  const Timing& timing = problem_->rules().timing(customer);
  if (order == first_order_by_hours) return static_cast<float>(timing.earliest);
  return static_cast<float>(order == first_order_by_hours + 1 ? -timing.latest
                                                              : timing.latest - timing.earliest);
}

void Recreator::sort(Tour& customers) {
  const std::int32_t order =
      random_->below(first_order_by_hours + (problem_->rules().time_matters() ? orders_by_hours : 0));
  if (order < 4) {
    random_->shuffle(customers);
    return;
  }
  keyed_.clear();
  for (const CustomerIndex customer : customers) keyed_.emplace_back(sort_key(customer, order), customer);
  std::sort(keyed_.begin(), keyed_.end());
  for (std::int32_t rank = 0; rank < count_of(keyed_); ++rank) customers[rank] = keyed_[rank].second;
}

// `margin` is negative for a room that cannot take the customer's freight.
template <typename Margin>
void Recreator::list_near_routes(const WorkingPlan& working, CustomerIndex customer, std::int64_t area,
                                 Margin margin) {
  const std::span<const WorkingPlan::Room> rooms = working.rooms();
  const auto has_room = [&](std::int32_t route) {
    return (margin(rooms[route].freight) | (rooms[route].area - area)) >= 0;
  };
  if (count_of(rooms) <= many_routes) {
    routes_.resize(rooms.size());
    std::int32_t count = 0;
    for (std::int32_t route = 0; route < count_of(rooms); ++route) {
      routes_[count] = route;
      count += has_room(route) ? 1 : 0;
    }
    routes_.resize(count);
    work_->charge(count_of(rooms));
    return;
  }
  routes_.clear();
  const auto list = [&](std::int32_t route) {
    if (route == WorkingPlan::nowhere || !has_room(route)) return;
    if (std::find(routes_.begin(), routes_.end(), route) == routes_.end()) routes_.push_back(route);
  };
  for (const std::int32_t route : working.changed()) list(route);
  for (const CustomerIndex other : neighbours_->of(customer).first(neighbours_searched))
    list(working.route_of(other));
  list(random_->below(count_of(rooms)));
  work_->charge(3 * neighbours_searched);
}

void Recreator::list_routes_with_room(const WorkingPlan& working, CustomerIndex customer) {
  const std::int64_t area = packer_->floor_matters() ? packer_->gauge().of(customer).area : 0;
  problem_->rules().with_margin_for(customer,
                                    [&](auto margin) { list_near_routes(working, customer, area, margin); });
}

// Either lowers `best`, or lists every position that would.
template <bool keep_all>
void Recreator::search_route(const WorkingPlan& working, CustomerIndex customer, std::int32_t route,
                             Insertion& best) {
  const WorkingRoute& searched = working.routes()[route];
  const std::int32_t* to = problem_->legs_to(customer);
  const std::int32_t* from = problem_->legs_from(customer);
  const std::int32_t size = count_of(searched.customers);
  const CustomerIndex* customers = searched.customers.data();
  const std::int32_t* legs = searched.legs.data();
  const CustomerIndex depot = problem_->depot();
  work_->charge(14 + 2 * size);
  if constexpr (keep_all) {
    for (std::int32_t position = 0; position <= size; ++position) {
      const std::int32_t added_cost = to[position == 0 ? depot : customers[position - 1]] +
                                      from[position == size ? depot : customers[position]] - legs[position];
      if (added_cost < best.added_cost) insertions_.push_back({added_cost, route, position});
    }
  } else {
    // Added cost and position in one number, so that the loop has no branch to mispredict.
    const auto rank = [](std::int32_t added_cost, std::int32_t position) {
      return std::int64_t{added_cost} * 65536 + position;
    };
    const std::int32_t skipped = blinks_.among(size) ? random_->below(size) : -1;
    std::int64_t least = rank(to[customers[size - 1]] + from[depot] - legs[size], size);
    std::int32_t arrival = to[depot];
    for (std::int32_t position = 0; position < size; ++position) {
      const std::int64_t here = rank(arrival + from[customers[position]] - legs[position], position);
      least = std::min(least, position == skipped ? least : here);
      arrival = to[customers[position]];
    }
    const auto added_cost = static_cast<std::int32_t>(least >> 16);
    if (added_cost < best.added_cost) best = {added_cost, route, static_cast<std::int32_t>(least & 65535)};
  }
}

// Of the routes that have no room for the customer, only those of its nearest neighbours can repay the price.
void Recreator::search_full_routes(const WorkingPlan& working, CustomerIndex customer, double price,
                                   Insertion& best) {
  const RouteRules& rules = problem_->rules();
  const std::span<const CustomerIndex> near = neighbours_->of(customer);
  routes_.clear();
  const auto search = [&](std::int32_t route) {
    if (route == WorkingPlan::nowhere || std::find(routes_.begin(), routes_.end(), route) != routes_.end())
      return;
    routes_.push_back(route);
    const WorkingPlan::Room& room = working.rooms()[route];
    const std::int64_t more = rules.overload(room.freight - rules.freight(customer)) - room.overload;
    const double surcharge = price * static_cast<double>(more);
    if (more == 0 || room.area < 0 || surcharge >= best.added_cost) return;
    Insertion here{best.added_cost - static_cast<std::int32_t>(surcharge)};
    search_route<false>(working, customer, route, here);
    if (here.route != WorkingPlan::nowhere)
      best = {here.added_cost + static_cast<std::int32_t>(surcharge), route, here.position};
  };
  for (const std::int32_t route : working.changed()) search(route);
  const std::int32_t count = std::min(count_of(near), neighbours_overloaded);
  for (const CustomerIndex other : near.first(count)) search(working.route_of(other));
  work_->charge(3 * count + 6 * count_of(routes_));
}

// Judges the listed positions from the cheapest on.
Recreator::Insertion Recreator::first_promising(const WorkingPlan& working, CustomerIndex customer,
                                                float packing_threshold) {
  for (std::int32_t judged = 0; judged < most_insertions_judged && !insertions_.empty(); ++judged) {
    const auto cheapest =
        std::min_element(insertions_.begin(), insertions_.end(),
                         [](const Insertion& a, const Insertion& b) { return a.added_cost < b.added_cost; });
    const Insertion insertion = *cheapest;
    *cheapest = insertions_.back();
    insertions_.pop_back();
    if (blinks_.next()) continue;
    if (!packer_->floor_matters() || working.stays_part(customer, insertion.route, insertion.position))
      return insertion;
    const WorkingRoute& route = working.routes()[insertion.route];
    const CustomerIndex before =
        insertion.position == 0 ? problem_->depot() : route.customers[insertion.position - 1];
    const CustomerIndex after = insertion.position == count_of(route.customers)
                                    ? problem_->depot()
                                    : route.customers[insertion.position];
    LoadSummary load = route.load;
    work_->charge(75 + count_of(insertions_));
    if (packer_->gauge().add(load, before, customer, after) && packer_->promise(load) >= packing_threshold)
      return insertion;
  }
  return {};
}

bool Recreator::insert(WorkingPlan& working, CustomerIndex customer, const InsertionTerms& terms) {
  if (problem_->rules().type_matters()) {
    // A full route may take a larger vehicle.
    list_near_routes(working, customer, 0, [](const Freight& /*room*/) { return std::int64_t{0}; });
  } else {
    list_routes_with_room(working, customer);
  }
  if (problem_->has_day_rules()) return day_insertion_.insert(working, customer, routes_, terms);

  const CustomerIndex depot = problem_->depot();
  const std::int32_t alone = problem_->legs_to(customer)[depot] + problem_->legs_from(customer)[depot];
  const bool may_open = working.vehicles() < terms.fleet && alone < terms.limit;
  constexpr std::int64_t most = std::numeric_limits<std::int32_t>::max();
  const Insertion worst{may_open ? alone + 1
                                 : static_cast<std::int32_t>(std::clamp(terms.limit, -most, most))};
  Insertion best = worst;
  if (packer_->floor_matters()) {
    insertions_.clear();
    for (const std::int32_t route : routes_) {
      best = worst;
      if (packer_->order_matters()) {
        search_route<true>(working, customer, route, best);
      } else {
        search_route<false>(working, customer, route, best);
        if (best.route != WorkingPlan::nowhere) insertions_.push_back(best);
      }
    }
    best = first_promising(working, customer, terms.packing_threshold);
  } else {
    for (const std::int32_t route : routes_) search_route<false>(working, customer, route, best);
    if (terms.overload_price) search_full_routes(working, customer, *terms.overload_price, best);
  }
  work_->charge(85);
  if (best.route == WorkingPlan::nowhere && !may_open) return false;
  working.insert(customer, best.route == WorkingPlan::nowhere ? working.empty_slot() : best.route,
                 best.position);
  return true;
}

}  // namespace hazroute
