#include "routing/ruin/working_plan.hpp"

#include <algorithm>

namespace hazroute {

WorkingPlan::WorkingPlan(const Problem& problem, const CachedPacker& packer)
    : problem_(&problem),
      rules_(&problem.rules()),
      gauge_(packer.floor_matters() ? &packer.gauge() : nullptr),
      keeps_parts_(packer.keeps_parts()),
      route_of_(problem.customer_count(), nowhere),
      origins_(problem.customer_count()) {}

void WorkingPlan::assign(std::span<const Tour> tours) {
  commit();
  routes_.clear();
  rooms_.clear();
  segments_.clear();
  saved_at_.clear();
  std::fill(route_of_.begin(), route_of_.end(), nowhere);
  cost_ = 0;
  overload_ = 0;
  vehicles_ = 0;
  for (const Tour& tour : tours) {
    const std::int32_t route = empty_slot();
    for (std::int32_t position = 0; position < count_of(tour); ++position)
      insert(tour[position], route, position);
  }
  commit();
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
    segments_.emplace_back();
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
  saved.is_part = keeps_parts_;
  if (gauge_ != nullptr) {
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
  from.cost += added_cost;
  cost_ += added_cost;
  if (room.overload > 0) update_overload(room);
  if (gauge_ != nullptr) {
    gauge_->summarise(from.customers, from.load);
    room.area = gauge_->floor_area() - from.load.area;
  }
  if (from.customers.empty()) {
    room = {};
    --vehicles_;
  }
  update_segments(route);
}

bool WorkingPlan::allows(CustomerIndex customer, std::int32_t route, std::int32_t position) const {
  return rules_->evaluate(segments_[route].with(*rules_, customer, position)).allowed();
}

bool WorkingPlan::changes_are_allowed() const {
  return std::all_of(changed_.begin(), changed_.end(),
                     [this](std::int32_t route) { return rules_->allows_order(routes_[route].customers); });
}

bool WorkingPlan::stays_part(CustomerIndex customer, std::int32_t route, std::int32_t position) const {
  if (origins_[customer].route != route || !is_part(route)) return false;
  if (!gauge_->ordered()) return true;
  const Tour& customers = routes_[route].customers;
  const std::int32_t old_position = origins_[customer].position;
  return (position == 0 || origins_[customers[position - 1]].position < old_position) &&
         (position == count_of(customers) || old_position < origins_[customers[position]].position);
}

void WorkingPlan::insert(CustomerIndex customer, std::int32_t route, std::int32_t position) {
  WorkingRoute& to = change(route);
  Room& room = rooms_[route];
  if (to.customers.empty()) {
    room = {rules_->room_beside({}), 0};
    ++vehicles_;
  }
  const CustomerIndex before = position == 0 ? problem_->depot() : to.customers[position - 1];
  const CustomerIndex after = position == count_of(to.customers) ? problem_->depot() : to.customers[position];
  if (gauge_ != nullptr) {
    saved_[saved_at_[route]].is_part = stays_part(customer, route, position);
    gauge_->add(to.load, before, customer, after);
    room.area = gauge_->floor_area() - to.load.area;
  }
  const std::int32_t there = problem_->legs_to(customer)[before];
  const std::int32_t onward = problem_->legs_from(customer)[after];
  const std::int32_t added_cost = there + onward - to.legs[position];
  to.legs[position] = onward;
  to.legs.insert(to.legs.begin() + position, there);
  to.customers.insert(to.customers.begin() + position, customer);
  to.cost += added_cost;
  cost_ += added_cost;
  room.freight -= rules_->freight(customer);
  update_overload(room);
  route_of_[customer] = route;
  update_segments(route);
}

void WorkingPlan::commit() {
  for (const std::int32_t route : changed_) {
    for (const CustomerIndex customer : before(route).customers) origins_[customer].route = nowhere;
    saved_at_[route] = nowhere;
  }
  changed_.clear();
  saved_cost_ = cost_;
  saved_overload_ = overload_;
  saved_vehicles_ = vehicles_;
}

void WorkingPlan::roll_back() {
  for (const std::int32_t route : changed_) {
    for (const CustomerIndex customer : routes_[route].customers) route_of_[customer] = nowhere;
  }
  for (const std::int32_t route : changed_) {
    Saved& saved = saved_[saved_at_[route]];
    std::swap(routes_[route], saved.route);
    rooms_[route] = saved.room;
    update_segments(route);
    saved_at_[route] = nowhere;
    for (const CustomerIndex customer : routes_[route].customers) {
      route_of_[customer] = route;
      origins_[customer].route = nowhere;
    }
  }
  changed_.clear();
  cost_ = saved_cost_;
  overload_ = saved_overload_;
  vehicles_ = saved_vehicles_;
}

}  // namespace hazroute
