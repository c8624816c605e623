#include "routing/ruin/recreate.hpp"

#include <algorithm>
#include <limits>

namespace hazroute {
namespace {

constexpr std::int32_t mean_places_between_oversights = 100;
// With more routes than this, only those of the customer's neighbours are searched.
constexpr std::int32_t many_trips = 64;
constexpr std::int32_t neighbours_searched = 40;
constexpr std::int32_t most_places_judged = 24;

double share(std::int64_t part, std::int64_t whole) {
  return static_cast<double>(part) / static_cast<double>(std::max<std::int64_t>(whole, 1));
}

}  // namespace

Recreator::Recreator(const Problem& problem, const CachedPacker& packer, const Neighbours& neighbours,
                     Random& random, Work& work)
    : problem_(&problem), packer_(&packer), neighbours_(&neighbours), random_(&random), work_(&work) {
  const std::int32_t count = problem.customer_count();
  const auto weight = [&](CustomerIndex one) {
    return share(problem.demand(one).raw(), problem.capacity().raw());
  };
  const auto area = [&](CustomerIndex one) {
    return share(packer.gauge().of(one).area, packer.gauge().floor_area()) / 0.9;
  };
  double weights = 0;
  double areas = 0;
  for (CustomerIndex customer = 0; customer < count; ++customer) {
    weights += weight(customer);
    areas += area(customer);
  }
  // The scarcer of the two counts for more.
  const double total = std::max(weights * weights * weights + areas * areas * areas, 1e-30);
  for (CustomerIndex customer = 0; customer < count; ++customer) {
    const double bulk = weight(customer) * weights * weights + area(customer) * areas * areas;
    bulks_.push_back(static_cast<float>(bulk * count / total));
  }
}

void Recreator::sort(Tour& customers) {
  const std::int32_t order = random_->below(11);
  if (order < 4) {
    random_->shuffle(customers);
    return;
  }
  const std::int32_t* from_depot = problem_->legs_from(problem_->depot());
  keyed_.clear();
  for (const CustomerIndex customer : customers) {
    const float key = order < 8 ? bulks_[customer] : static_cast<float>(from_depot[customer]);
    keyed_.emplace_back(order < 10 ? -key : key, customer);
  }
  std::sort(keyed_.begin(), keyed_.end());
  for (std::int32_t rank = 0; rank < count_of(keyed_); ++rank) customers[rank] = keyed_[rank].second;
}

bool Recreator::overlooks() {
  if (--until_overlooking_ > 0) return false;
  until_overlooking_ = random_->between(1, 2 * mean_places_between_oversights);
  return true;
}

void Recreator::list_near_trips(const Draft& draft, CustomerIndex customer) {
  const std::span<const Draft::Room> rooms = draft.rooms();
  const std::int64_t weight = problem_->demand(customer).raw();
  const std::int64_t area = packer_->floor_matters() ? packer_->gauge().of(customer).area : 0;
  const auto has_room = [&](std::int32_t trip) {
    return ((rooms[trip].weight - weight) | (rooms[trip].area - area)) >= 0;
  };
  if (count_of(rooms) <= many_trips) {
    trips_.resize(rooms.size());
    std::int32_t count = 0;
    for (std::int32_t trip = 0; trip < count_of(rooms); ++trip) {
      trips_[count] = trip;
      count += has_room(trip) ? 1 : 0;
    }
    trips_.resize(count);
    work_->charge(count_of(rooms));
    return;
  }
  trips_.clear();
  const auto list = [&](std::int32_t trip) {
    if (trip == Draft::nowhere || !has_room(trip)) return;
    if (std::find(trips_.begin(), trips_.end(), trip) == trips_.end()) trips_.push_back(trip);
  };
  for (const std::int32_t trip : draft.changed()) list(trip);
  for (const CustomerIndex other : neighbours_->of(customer).first(neighbours_searched))
    list(draft.trip_of(other));
  list(random_->below(count_of(rooms)));
  work_->charge(3 * neighbours_searched);
}

// Either lowers `best`, or lists every place that would.
template <bool keep_all>
void Recreator::search_trip(const Draft& draft, CustomerIndex customer, std::int32_t trip, Place& best) {
  const Trip& route = draft.trips()[trip];
  const std::int32_t* to = problem_->legs_to(customer);
  const std::int32_t* from = problem_->legs_from(customer);
  const std::int32_t size = count_of(route.customers);
  const CustomerIndex* customers = route.customers.data();
  const std::int32_t* legs = route.legs.data();
  const CustomerIndex depot = problem_->depot();
  work_->charge(14 + 2 * size);
  if constexpr (keep_all) {
    for (std::int32_t place = 0; place <= size; ++place) {
      const std::int32_t growth = to[place == 0 ? depot : customers[place - 1]] +
                                  from[place == size ? depot : customers[place]] - legs[place];
      if (growth < best.growth) places_.push_back({growth, trip, place});
    }
  } else {
    // Growth and place in one number, so that the loop has no branch to mispredict.
    const auto rank = [](std::int32_t growth, std::int32_t place) {
      return std::int64_t{growth} * 65536 + place;
    };
    const std::int32_t overlooked =
        (until_overlooking_ -= size) <= 0 && overlooks() ? random_->below(size) : -1;
    std::int64_t least = rank(to[customers[size - 1]] + from[depot] - legs[size], size);
    std::int32_t arrival = to[depot];
    for (std::int32_t place = 0; place < size; ++place) {
      const std::int64_t here = rank(arrival + from[customers[place]] - legs[place], place);
      least = std::min(least, place == overlooked ? least : here);
      arrival = to[customers[place]];
    }
    const auto growth = static_cast<std::int32_t>(least >> 16);
    if (growth < best.growth) best = {growth, trip, static_cast<std::int32_t>(least & 65535)};
  }
}

// Judges the listed places from the cheapest on.
Recreator::Place Recreator::first_promising(const Draft& draft, CustomerIndex customer, float bar) {
  for (std::int32_t judged = 0; judged < most_places_judged && !places_.empty(); ++judged) {
    const auto cheapest = std::min_element(
        places_.begin(), places_.end(), [](const Place& a, const Place& b) { return a.growth < b.growth; });
    const Place place = *cheapest;
    *cheapest = places_.back();
    places_.pop_back();
    if (overlooks()) continue;
    if (draft.stays_part(customer, place.trip, place.place)) return place;
    const Trip& trip = draft.trips()[place.trip];
    const CustomerIndex before = place.place == 0 ? problem_->depot() : trip.customers[place.place - 1];
    const CustomerIndex after =
        place.place == count_of(trip.customers) ? problem_->depot() : trip.customers[place.place];
    LoadSummary load = trip.load;
    work_->charge(75 + count_of(places_));
    if (packer_->gauge().add(load, before, customer, after) && packer_->promise(load) >= bar) return place;
  }
  return {};
}

bool Recreator::insert(Draft& draft, CustomerIndex customer, std::int32_t fleet, float bar,
                       std::int64_t limit) {
  const CustomerIndex depot = problem_->depot();
  const std::int32_t alone = problem_->legs_to(customer)[depot] + problem_->legs_from(customer)[depot];
  const bool may_open = draft.vehicles() < fleet && alone < limit;
  constexpr std::int64_t most = std::numeric_limits<std::int32_t>::max();
  const Place worst{may_open ? alone + 1 : static_cast<std::int32_t>(std::clamp(limit, -most, most))};

  list_near_trips(draft, customer);
  Place best = worst;
  if (packer_->floor_matters()) {
    places_.clear();
    for (const std::int32_t trip : trips_) {
      best = worst;
      if (packer_->order_matters()) {
        search_trip<true>(draft, customer, trip, best);
      } else {
        search_trip<false>(draft, customer, trip, best);
        if (best.trip != Draft::nowhere) places_.push_back(best);
      }
    }
    best = first_promising(draft, customer, bar);
  } else {
    for (const std::int32_t trip : trips_) search_trip<false>(draft, customer, trip, best);
  }
  work_->charge(85);
  if (best.trip == Draft::nowhere && !may_open) return false;
  draft.insert(customer, best.trip == Draft::nowhere ? draft.empty_slot() : best.trip, best.place);
  return true;
}

}  // namespace hazroute
