#include "routing/ruin/draft.hpp"

#include <algorithm>

namespace hazroute {

Draft::Draft(const Problem& problem, const CachedPacker& packer)
    : problem_(&problem),
      gauge_(packer.floor_matters() ? &packer.gauge() : nullptr),
      keeps_parts_(packer.keeps_parts()),
      trip_of_(problem.customer_count(), nowhere),
      origins_(problem.customer_count()) {}

void Draft::assign(std::span<const Tour> routes) {
  commit();
  trips_.clear();
  rooms_.clear();
  saved_at_.clear();
  std::fill(trip_of_.begin(), trip_of_.end(), nowhere);
  cost_ = 0;
  vehicles_ = 0;
  for (const Tour& route : routes) {
    const std::int32_t trip = empty_slot();
    for (std::int32_t place = 0; place < count_of(route); ++place) insert(route[place], trip, place);
  }
  commit();
}

std::vector<Tour> Draft::routes() const {
  std::vector<Tour> routes;
  routes.reserve(vehicles_);
  for (const Trip& trip : trips_) {
    if (!trip.customers.empty()) routes.push_back(trip.customers);
  }
  return routes;
}

std::int32_t Draft::empty_slot() {
  if (vehicles_ == count_of(trips_)) {
    trips_.emplace_back();
    rooms_.emplace_back();
    saved_at_.push_back(nowhere);
  }
  std::int32_t trip = count_of(trips_) - 1;
  while (rooms_[trip].weight >= 0) --trip;
  return trip;
}

Trip& Draft::change(std::int32_t trip) {
  if (is_changed(trip)) return trips_[trip];
  saved_at_[trip] = count_of(changed_);
  changed_.push_back(trip);
  if (saved_.size() < changed_.size()) saved_.emplace_back();
  Saved& saved = saved_[saved_at_[trip]];
  saved.trip = trips_[trip];
  saved.room = rooms_[trip];
  saved.is_part = keeps_parts_;
  if (gauge_ != nullptr) {
    std::int32_t place = 0;
    for (const CustomerIndex customer : saved.trip.customers) origins_[customer] = {trip, place++};
  }
  return trips_[trip];
}

void Draft::remove(std::int32_t trip, std::int32_t first, std::int32_t count, Tour& removed) {
  if (count == 0) return;
  Trip& from = change(trip);
  Room& room = rooms_[trip];
  const std::int32_t end = first + count;
  const CustomerIndex before = first == 0 ? problem_->depot() : from.customers[first - 1];
  const CustomerIndex after = end == count_of(from.customers) ? problem_->depot() : from.customers[end];
  const std::int32_t shortcut = before == after ? 0 : problem_->legs_from(before)[after];
  std::int64_t growth = std::int64_t{shortcut} - from.legs[end];
  for (std::int32_t place = first; place < end; ++place) {
    const CustomerIndex customer = from.customers[place];
    growth -= from.legs[place];
    room.weight += problem_->demand(customer).raw();
    trip_of_[customer] = nowhere;
    removed.push_back(customer);
  }
  from.legs[end] = shortcut;
  from.customers.erase(from.customers.begin() + first, from.customers.begin() + end);
  from.legs.erase(from.legs.begin() + first, from.legs.begin() + end);
  from.cost += growth;
  cost_ += growth;
  if (gauge_ != nullptr) {
    gauge_->summarise(from.customers, from.load);
    room.area = gauge_->floor_area() - from.load.area;
  }
  if (from.customers.empty()) {
    room = {};
    --vehicles_;
  }
}

bool Draft::stays_part(CustomerIndex customer, std::int32_t trip, std::int32_t place) const {
  if (origins_[customer].trip != trip || !is_part(trip)) return false;
  if (!gauge_->ordered()) return true;
  const Tour& customers = trips_[trip].customers;
  const std::int32_t old_place = origins_[customer].place;
  return (place == 0 || origins_[customers[place - 1]].place < old_place) &&
         (place == count_of(customers) || old_place < origins_[customers[place]].place);
}

void Draft::insert(CustomerIndex customer, std::int32_t trip, std::int32_t place) {
  Trip& to = change(trip);
  Room& room = rooms_[trip];
  if (to.customers.empty()) {
    room = {problem_->capacity().raw(), 0};
    ++vehicles_;
  }
  const CustomerIndex before = place == 0 ? problem_->depot() : to.customers[place - 1];
  const CustomerIndex after = place == count_of(to.customers) ? problem_->depot() : to.customers[place];
  if (gauge_ != nullptr) {
    saved_[saved_at_[trip]].is_part = stays_part(customer, trip, place);
    gauge_->add(to.load, before, customer, after);
    room.area = gauge_->floor_area() - to.load.area;
  }
  const std::int32_t there = problem_->legs_to(customer)[before];
  const std::int32_t onward = problem_->legs_from(customer)[after];
  const std::int32_t growth = there + onward - to.legs[place];
  to.legs[place] = onward;
  to.legs.insert(to.legs.begin() + place, there);
  to.customers.insert(to.customers.begin() + place, customer);
  to.cost += growth;
  cost_ += growth;
  room.weight -= problem_->demand(customer).raw();
  trip_of_[customer] = trip;
}

void Draft::commit() {
  for (const std::int32_t trip : changed_) {
    for (const CustomerIndex customer : before(trip).customers) origins_[customer].trip = nowhere;
    saved_at_[trip] = nowhere;
  }
  changed_.clear();
  saved_cost_ = cost_;
  saved_vehicles_ = vehicles_;
}

void Draft::roll_back() {
  for (const std::int32_t trip : changed_) {
    for (const CustomerIndex customer : trips_[trip].customers) trip_of_[customer] = nowhere;
  }
  for (const std::int32_t trip : changed_) {
    Saved& saved = saved_[saved_at_[trip]];
    std::swap(trips_[trip], saved.trip);
    rooms_[trip] = saved.room;
    saved_at_[trip] = nowhere;
    for (const CustomerIndex customer : trips_[trip].customers) {
      trip_of_[customer] = trip;
      origins_[customer].trip = nowhere;
    }
  }
  changed_.clear();
  cost_ = saved_cost_;
  vehicles_ = saved_vehicles_;
}

}  // namespace hazroute
