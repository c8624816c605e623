#include "routing/ruin/recreate.hpp"

#include <algorithm>
#include <limits>

#include "model/fleet.hpp"

namespace hazroute {
namespace {

// Of eleven draws, the first four shuffle. Those from here on go by opening hours.
constexpr std::int32_t first_order_by_hours = 11;
constexpr std::int32_t orders_by_hours = 4;
// With more open routes than this, only those of the customer's neighbours are searched. At one place, any
// route is as near as another.
constexpr std::int32_t many_routes = 32;
constexpr std::int32_t many_routes_at_one_place = 256;
constexpr std::int32_t neighbours_searched = 20;
constexpr std::int32_t neighbours_overloaded = 8;
constexpr std::int32_t most_insertions_judged = 24;
constexpr std::int32_t no_position = std::numeric_limits<std::int32_t>::max();  // As an added cost.

// Added cost and position in one number, so that a loop has no branch to mispredict.
std::int64_t rank(std::int32_t added_cost, std::int32_t position) {
  return std::int64_t{added_cost} * 65536 + position;
}
std::int32_t cost_in(std::int64_t rank) { return static_cast<std::int32_t>(rank >> 16); }
std::int32_t position_in(std::int64_t rank) { return static_cast<std::int32_t>(rank & 65535); }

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

// `margin` is negative for a room that cannot take the customer's freight. Each route is written to the list,
// and counted only if it belongs there, which needs no branch.
template <typename Margin>
void Recreator::list_near_routes(const WorkingPlan& working, CustomerIndex customer, std::int64_t area,
                                 Margin margin) {
  const std::span<const WorkingPlan::Room> rooms = working.rooms();
  const auto has_room = [&](std::int32_t route) {
    return (margin(rooms[route].freight) | (rooms[route].area - area)) >= 0;
  };
  const std::int32_t first = working.first_open();
  const std::int32_t end = count_of(rooms);
  listed_.resize(end + 1);
  marks_.resize(end + 1);
  std::int32_t* const listed = listed_.data();
  std::int32_t count = 0;
  if (end - first <= (neighbours_->at_one_place() ? many_routes_at_one_place : many_routes)) {
    for (std::int32_t route = first; route < end; ++route) {
      listed[count] = route;
      count += has_room(route) ? 1 : 0;
    }
    work_->charge(end - first);
  } else {
    const std::int64_t mark = ++mark_;
    const auto list = [&](std::int32_t route) {
      listed[count] = route;
      count +=
          static_cast<int>(std::exchange(marks_[route], mark) != mark) & static_cast<int>(has_room(route));
    };
    for (const std::int32_t route : working.changed()) list(route);
    const std::int32_t drawn = random_->between(first, end - 1);
    list(drawn);
    for (const CustomerIndex other : neighbours_->of(customer).first(neighbours_searched)) {
      const std::int32_t route = working.route_of(other);
      list(route < first ? drawn : route);
    }
    work_->charge(2 * neighbours_searched);
  }
  routes_ = std::span(listed_).first(count);
}

void Recreator::list_routes_with_room(const WorkingPlan& working, CustomerIndex customer) {
  const std::int64_t area = packer_->floor_matters() ? packer_->gauge().of(customer).area : 0;
  problem_->rules().with_margin_for(customer,
                                    [&](auto margin) { list_near_routes(working, customer, area, margin); });
}

// The cheapest position: with `blinks`, of those not skipped; without, of those that rank after `passed`.
template <bool blinks>
Recreator::Insertion Recreator::search_route(const WorkingPlan& working, CustomerIndex customer,
                                             std::int32_t route, std::int64_t passed) {
  const WorkingRoute& searched = working.routes()[route];
  const std::int32_t* to = problem_->legs_to(customer);
  const std::int32_t* from = problem_->legs_from(customer);
  const std::int32_t size = count_of(searched.customers);
  const CustomerIndex* customers = searched.customers.data();
  const std::int32_t* legs = searched.legs.data();
  const CustomerIndex depot = problem_->depot();
  work_->charge(14 + 2 * size);
  const std::int32_t skipped = blinks && blinks_.among(size) ? random_->below(size) : -1;
  std::int64_t least = rank(no_position, 0);
  const auto offer = [&](std::int32_t added_cost, std::int32_t position) {
    const std::int64_t here = rank(added_cost, position);
    least = std::min(least, (blinks ? position == skipped : here <= passed) ? least : here);
  };
  std::int32_t arrival = to[depot];
  for (std::int32_t position = 0; position < size; ++position) {
    offer(arrival + from[customers[position]] - legs[position], position);
    arrival = to[customers[position]];
  }
  offer(arrival + from[depot] - legs[size], size);
  return {cost_in(least), route, position_in(least)};
}

// Of the routes that have no room for the customer, only those of its nearest neighbours can repay the price.
void Recreator::search_full_routes(const WorkingPlan& working, CustomerIndex customer, double price,
                                   Insertion& best) {
  const RouteRules& rules = problem_->rules();
  const std::span<const CustomerIndex> near = neighbours_->of(customer);
  const std::int64_t mark = ++mark_;
  for (const std::int32_t route : routes_) marks_[route] = mark;
  std::int32_t* const listed = listed_.data();
  std::int32_t count = 0;
  const auto list = [&](std::int32_t route) {
    listed[count] = route;
    count += std::exchange(marks_[route], mark) != mark ? 1 : 0;
  };
  const std::int32_t no_route = count_of(marks_) - 1;
  marks_[no_route] = mark;
  for (const std::int32_t route : working.changed()) list(route);
  const std::int32_t others = std::min(count_of(near), neighbours_overloaded);
  for (const CustomerIndex other : near.first(others)) {
    const std::int32_t route = working.route_of(other);
    list(route < working.first_open() ? no_route : route);
  }
  for (const std::int32_t route : std::span(listed, count)) {
    const WorkingPlan::Room& room = working.rooms()[route];
    const std::int64_t more = rules.overload(room.freight - rules.freight(customer)) - room.overload;
    const double surcharge = price * static_cast<double>(more);
    if (room.area < 0 || surcharge >= best.added_cost) continue;
    const Insertion here = search_route<true>(working, customer, route);
    if (here.added_cost < best.added_cost - static_cast<std::int32_t>(surcharge))
      best = {here.added_cost + static_cast<std::int32_t>(surcharge), route, here.position};
  }
  work_->charge(2 * others + 6 * count);
}

// Judges the routes' cheapest positions, from the cheapest on. With an unloading order a route's next
// position is another load, and so takes the place of one that fails, unless the goods alone look too tight.
Recreator::Insertion Recreator::first_promising(const WorkingPlan& working, CustomerIndex customer,
                                                float packing_threshold, std::int32_t limit) {
  insertions_.clear();
  for (const std::int32_t route : routes_)
    insertions_.push_back(search_route<true>(working, customer, route));
  for (std::int32_t judged = 0; judged < most_insertions_judged && !insertions_.empty(); ++judged) {
    std::int64_t least = std::numeric_limits<std::int64_t>::max();
    for (std::int32_t index = 0; index < count_of(insertions_); ++index)
      least = std::min(least, rank(insertions_[index].added_cost, index));
    Insertion& insertion = insertions_[position_in(least)];
    if (insertion.added_cost >= limit) break;
    bool goes_on = packer_->order_matters();
    if (!blinks_.next()) {
      if (working.stays_part(customer, insertion.route, insertion.position)) return insertion;
      const WorkingRoute& route = working.routes()[insertion.route];
      const CustomerIndex before =
          insertion.position == 0 ? problem_->depot() : route.customers[insertion.position - 1];
      const CustomerIndex after = insertion.position == count_of(route.customers)
                                      ? problem_->depot()
                                      : route.customers[insertion.position];
      LoadSummary load = route.load;
      work_->charge(75 + count_of(insertions_));
      const bool possible = packer_->gauge().add(load, before, customer, after);
      if (possible && packer_->promise(load) >= packing_threshold) return insertion;
      goes_on = goes_on && possible &&
                (working.is_changed(insertion.route) || packer_->first_promise(load) >= packing_threshold);
    }
    const std::int64_t passed = rank(insertion.added_cost, insertion.position);
    insertion =
        goes_on ? search_route<false>(working, customer, insertion.route, passed) : Insertion{no_position};
  }
  return {};
}

// Where no position adds distance, the fullest route goes first, and the others keep their room in one piece.
void Recreator::sort_routes_by_room(const WorkingPlan& working) {
  const auto key = [&](std::int32_t route) { return std::pair(working.rooms()[route].area, route); };
  std::sort(routes_.begin(), routes_.end(),
            [&](std::int32_t one, std::int32_t other) { return key(one) < key(other); });
  work_->charge(12 * std::int64_t{count_of(routes_)});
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
    if (neighbours_->at_one_place()) sort_routes_by_room(working);
    best = first_promising(working, customer, terms.packing_threshold, worst.added_cost);
  } else {
    for (const std::int32_t route : routes_) {
      const Insertion here = search_route<true>(working, customer, route);
      if (here.added_cost < best.added_cost) best = here;
    }
    if (terms.overload_price) search_full_routes(working, customer, *terms.overload_price, best);
  }
  work_->charge(85);
  if (best.route == WorkingPlan::nowhere && !may_open) return false;
  working.insert(customer, best.route == WorkingPlan::nowhere ? working.empty_slot() : best.route,
                 best.position);
  return true;
}

}  // namespace hazroute
