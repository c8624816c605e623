#include "routing/ruin/working_plan.hpp"

#include <algorithm>
#include <utility>

namespace hazroute {

WorkingPlan::WorkingPlan(const Problem& problem, CachedPackers packers)
    : problem_(&problem),
      rules_(&problem.rules()),
      packers_(std::move(packers)),
      packs_(a_floor_matters(packers_)),
      fleet_(*rules_),
      route_of_(problem.customer_count(), nowhere),
      origins_(problem.customer_count()) {}

void WorkingPlan::assign(std::span<const Tour> tours, std::span<const TypeIndex> types, std::int32_t closed) {
  commit();
  first_open_ = closed;
  routes_.clear();
  rooms_.clear();
  saved_at_.clear();
  std::fill(route_of_.begin(), route_of_.end(), nowhere);
  cost_ = 0;
  overload_ = 0;
  vehicles_ = 0;
  fleet_ = FleetUse(*rules_);
  for (std::size_t index = 0; index < tours.size(); ++index) {
    const std::int32_t route = empty_slot();
    if (!types.empty()) set_type(route, types[index]);
    for (std::int32_t position = 0; position < count_of(tours[index]); ++position)
      insert(tours[index][position], route, position);
  }
  commit();
  tolerate_excess();
}

Plan WorkingPlan::plan() const {
  Plan plan;
  for (const WorkingRoute& route : routes_) {
    if (!route.customers.empty()) plan.routes.push_back({route.customers, {}, route.type});
  }
  return plan;
}

std::vector<Tour> WorkingPlan::tours() const {
  std::vector<Tour> tours;
  tours.reserve(vehicles_);
  for (const WorkingRoute& route : routes_) {
    if (!route.customers.empty()) tours.push_back(route.customers);
  }
  return tours;
}

std::int32_t WorkingPlan::empty_slot() {
  if (vehicles_ == count_of(routes_)) {
    routes_.emplace_back();
    rooms_.emplace_back();
    saved_at_.push_back(nowhere);
  }
  std::int32_t route = count_of(routes_) - 1;
  while (!routes_[route].customers.empty()) --route;
  return route;
}

WorkingRoute& WorkingPlan::change(std::int32_t route) {
  if (is_changed(route)) return routes_[route];
  saved_at_[route] = count_of(changed_);
  changed_.push_back(route);
  if (saved_.size() < changed_.size()) saved_.emplace_back();
  Saved& saved = saved_[saved_at_[route]];
  saved.route = routes_[route];
  saved.room = rooms_[route];
  saved.is_part = packers_[0].keeps_parts();
  if (packs_) {
    std::int32_t position = 0;
    for (const CustomerIndex customer : saved.route.customers) origins_[customer] = {route, position++};
  }
  return routes_[route];
}

void WorkingPlan::remove(std::int32_t route, std::int32_t first, std::int32_t count, Tour& removed) {
  if (count == 0) return;
  WorkingRoute& from = change(route);
  Room& room = rooms_[route];
  const std::int32_t end = first + count;
  const CustomerIndex before = first == 0 ? problem_->depot() : from.customers[first - 1];
  const CustomerIndex after = end == count_of(from.customers) ? problem_->depot() : from.customers[end];
  const std::int32_t shortcut = before == after ? 0 : problem_->legs_from(before)[after];
  std::int64_t added_cost = std::int64_t{shortcut} - from.legs[end];
  for (std::int32_t position = first; position < end; ++position) {
    const CustomerIndex customer = from.customers[position];
    added_cost -= from.legs[position];
    room.freight += rules_->freight(customer);
    route_of_[customer] = nowhere;
    removed.push_back(customer);
  }
  from.legs[end] = shortcut;
  from.customers.erase(from.customers.begin() + first, from.customers.begin() + end);
  from.legs.erase(from.legs.begin() + first, from.legs.begin() + end);
  from.distance += added_cost;
  update_cost(from);
  if (room.overload > 0) update_overload(room);
  summarise_load(route);
  if (from.customers.empty()) {
    room = {};
    count_vehicle(from, -1);
  }
  if (rules_->time_matters()) from.clock.removed(*rules_, from.customers, first, count);
  if (rules_->type_count() == 1) return;
  from.accepted = TypeSet::any();
  for (const CustomerIndex customer : from.customers)
    from.accepted = from.accepted & rules_->types_of(customer);
}

void WorkingPlan::summarise_load(std::int32_t route) {
  if (!packs_) return;
  WorkingRoute& summed = routes_[route];
  const LoadGauge& gauge = packers_[summed.type].gauge();
  gauge.summarise(summed.customers, summed.load);
  rooms_[route].area = gauge.floor_area() - summed.load.area;
}

void WorkingPlan::count_vehicle(const WorkingRoute& route, std::int32_t change) {
  vehicles_ += change;
  fleet_.add(route.type, change);
}

void WorkingPlan::set_type(std::int32_t route, TypeIndex type) {
  if (routes_[route].type == type) return;
  WorkingRoute& changed = change(route);
  const TypeIndex old = std::exchange(changed.type, type);
  if (!packers_.share_a_floor(old, type)) saved_[saved_at_[route]].is_part = false;
  if (changed.customers.empty()) return;
  fleet_.add(old, -1);
  fleet_.add(type, 1);
  update_cost(changed);
  rooms_[route].freight = rules_->room_after(rooms_[route].freight, old, type);
  update_overload(rooms_[route]);
  summarise_load(route);
}

bool WorkingPlan::changes_are_allowed() const {
  return std::all_of(changed_.begin(), changed_.end(), [this](std::int32_t index) {
    const WorkingRoute& route = routes_[index];
    return route.accepted.has(route.type) && rules_->allows_order(route.customers, route.type);
  });
}

bool WorkingPlan::stays_part(CustomerIndex customer, std::int32_t route, std::int32_t position) const {
  if (origins_[customer].route != route || !is_part(route)) return false;
  if (!packers_[0].order_matters()) return true;
  const Tour& customers = routes_[route].customers;
  const std::int32_t old_position = origins_[customer].position;
  return (position == 0 || origins_[customers[position - 1]].position < old_position) &&
         (position == count_of(customers) || old_position < origins_[customers[position]].position);
}

void WorkingPlan::insert(CustomerIndex customer, std::int32_t route, std::int32_t position) {
  WorkingRoute& to = change(route);
  Room& room = rooms_[route];
  if (to.customers.empty()) {
    room = {rules_->room_beside({}, to.type), 0};
    count_vehicle(to, 1);
  }
  const CustomerIndex before = position == 0 ? problem_->depot() : to.customers[position - 1];
  const CustomerIndex after = position == count_of(to.customers) ? problem_->depot() : to.customers[position];
  if (packs_) {
    saved_[saved_at_[route]].is_part = stays_part(customer, route, position);
    const LoadGauge& gauge = packers_[to.type].gauge();
    gauge.add(to.load, before, customer, after);
    room.area = gauge.floor_area() - to.load.area;
  }
  const std::int32_t there = problem_->legs_to(customer)[before];
  const std::int32_t onward = problem_->legs_from(customer)[after];
  const std::int32_t added_cost = there + onward - to.legs[position];
  to.legs[position] = onward;
  to.legs.insert(to.legs.begin() + position, there);
  to.customers.insert(to.customers.begin() + position, customer);
  to.distance += added_cost;
  update_cost(to);
  to.accepted = to.accepted & rules_->types_of(customer);
  room.freight -= rules_->freight(customer);
  update_overload(room);
  route_of_[customer] = route;
  if (rules_->time_matters()) to.clock.inserted(*rules_, to.customers, position);
}

void WorkingPlan::commit() {
  for (const std::int32_t route : changed_) {
    for (const CustomerIndex customer : before(route).customers) origins_[customer].route = nowhere;
    saved_at_[route] = nowhere;
  }
  changed_.clear();
  saved_cost_ = cost_;
  saved_overload_ = overload_;
}

void WorkingPlan::roll_back() {
  for (const std::int32_t route : changed_) {
    for (const CustomerIndex customer : routes_[route].customers) route_of_[customer] = nowhere;
  }
  for (const std::int32_t route : changed_) {
    Saved& saved = saved_[saved_at_[route]];
    std::swap(routes_[route], saved.route);
    if (!saved.route.customers.empty()) count_vehicle(saved.route, -1);
    if (!routes_[route].customers.empty()) count_vehicle(routes_[route], 1);
    rooms_[route] = saved.room;
    saved_at_[route] = nowhere;
    for (const CustomerIndex customer : routes_[route].customers) {
      route_of_[customer] = route;
      origins_[customer].route = nowhere;
    }
  }
  changed_.clear();
  cost_ = saved_cost_;
  overload_ = saved_overload_;
}

}  // namespace hazroute
