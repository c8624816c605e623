#include "routing/ruin/scheduler.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "model/fleet.hpp"
#include "routing/differences.hpp"
#include "routing/route_parts.hpp"

namespace hazroute {
namespace {

// A region has about this many customers or routes, whichever is more.
constexpr double customers_in_region = 35;
constexpr double routes_in_region = 5;
// A budget is a share of all the work before it, so a run is good whenever it is stopped. A child gets its
// region's part of the first share, and at most the second.
constexpr double share_for_all_customers = 0.7;
constexpr double greatest_share = 0.01;
// Which route should have which type is a question about the whole plan. Without a floor, children can afford
// to ask it.
constexpr double regions_for_mixed_fleet = 10;
constexpr double shares_for_mixed_fleet = 4;
// Saving a vehicle takes the whole plan, and time.
constexpr double share_for_fleet = 0.08;
// Early in a run, a budget is this much for each customer of a child's region, or of a whole plan. The first
// member sets the standard, and the others only bring variety.
constexpr double ticks_per_customer_of_region = 100'000;
constexpr double ticks_per_customer_of_first_member = 1'000'000;
constexpr double ticks_per_customer_of_other_member = 120'000;
// These limits leave large instances time for children.
constexpr double most_ticks_for_first_member = 8e8;
constexpr double most_ticks_for_other_member = 3e7;
constexpr double most_ticks_per_customer = 20'000'000;
// Temperatures, in legs to a near neighbour. A plan near the record starts cooler, to keep what it has.
constexpr double hot = 2;
constexpr double least_warm = 0.375;
constexpr double most_warm = 1.5;
constexpr double cold = 0.15;
constexpr double scale_without_packing = 0.7;
constexpr double far_from_record = 1.25;
// The heat moves so that this share of the children come back as copies.
constexpr double copies_share = 0.2;
constexpr double heat_speed = 0.1;
constexpr double most_heat = 3;
// For each child, while no plan is within the fleet.
constexpr double urgency_growth = 1.3;
constexpr double odds_per_trial = 2;

std::int32_t least_vehicles(const Problem& problem, const LoadGauge& gauge) {
  double area = 0;
  for (CustomerIndex customer = 0; customer < problem.customer_count(); ++customer) {
    area += static_cast<double>(gauge.of(customer).area);
  }
  const double by_area = area > 0 ? area / static_cast<double>(gauge.floor_area()) : 0;
  return static_cast<std::int32_t>(
      std::ceil(std::max({problem.rules().vehicles_filled(), by_area, 1.0}) - 1e-9));
}

}  // namespace

Scheduler::Scheduler(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours,
                     Random& random, const Work& work)
    : problem_(&problem),
      random_(&random),
      work_(&work),
      packs_(a_floor_matters(packers)),
      is_at_one_place_(neighbours.at_one_place()),
      least_vehicles_(least_vehicles(problem, packers[roomiest_type(problem.instance())].gauge())) {}

Schedule Scheduler::schedule_for(const Plan& plan, const Plan* parent, const Plan* record) {
  const std::optional<Fitness> best =
      record != nullptr ? std::optional(problem_->fitness(*record)) : std::nullopt;
  const bool is_poor = !best || static_cast<double>(problem_->fitness(plan).cost.raw()) >
                                    far_from_record * static_cast<double>(best->cost.raw());
  const bool is_over = best && best->excess_vehicles > 0;
  const bool saves_vehicles = is_over || (best && is_at_one_place_);
  const double customers = problem_->customer_count();
  Schedule schedule;
  double share =
      saves_vehicles ? share_for_fleet : greatest_share * (looks_wide() ? shares_for_mixed_fleet : 1);
  double least_ticks = ticks_per_customer_of_region;
  if (parent != nullptr) {
    schedule.most_vehicles = std::max(problem_->fleet_size(), count_of(parent->routes));
    schedule.to_beat = problem_->fitness(*parent);
  }
  if (parent != nullptr && !saves_vehicles && !is_poor) {
    schedule.region = region_of(plan, *parent);
    share = std::min(share, share_for_all_customers * count_of(schedule.region) / customers);
  } else {
    schedule.region.resize(problem_->customer_count());
    std::iota(schedule.region.begin(), schedule.region.end(), 0);
    least_ticks = best
                      ? std::min(ticks_per_customer_of_other_member, most_ticks_for_other_member / customers)
                      : std::min(ticks_per_customer_of_first_member, most_ticks_for_first_member / customers);
  }
  // Small instances need far less than their share.
  const double size = count_of(schedule.region) * std::min(customers / 100, 1.0);
  schedule.ticks = static_cast<std::int64_t>(std::clamp(share * static_cast<double>(work_->ticks()),
                                                        least_ticks * size, most_ticks_per_customer * size));

  const double draw = random_->fraction();
  const double scale = packs_ ? 1 : scale_without_packing;
  schedule.hottest = scale * (is_poor ? hot : heat_ * (least_warm + (most_warm - least_warm) * draw * draw));
  schedule.coldest = scale * cold;
  schedule.fewest_vehicles = fewest_vehicles(record != nullptr ? count_of(record->routes) : 0);
  if (is_over && parent != nullptr) urgency_ *= urgency_growth;
  if (packs_ && !problem_->has_day_rules()) schedule.urgency = urgency_;
  return schedule;
}

void Scheduler::note_child(bool is_copy) {
  heat_ = std::clamp(heat_ * (1 + heat_speed * ((is_copy ? 1 : 0) - copies_share)), 1.0, most_heat);
}

// The routes that the crossover changed, and whole routes around one of their customers.
Tour Scheduler::region_of(const Plan& child, const Plan& parent) {
  const std::int32_t customers = problem_->customer_count();
  Tour region = customers_on_other_routes(*problem_, child, parent);
  const CustomerIndex centre =
      region.empty() ? random_->below(customers) : region[random_->below(count_of(region))];
  std::vector<bool> taken(customers);
  for (const CustomerIndex customer : region) taken[customer] = true;
  const double size = std::max(customers_in_region, routes_in_region * customers / count_of(child.routes)) *
                      (0.5 + random_->fraction()) * heat_ * (looks_wide() ? regions_for_mixed_fleet : 1);
  for (const Route* route : routes_by_nearness(*problem_, child, centre)) {
    if (count_of(region) >= size) break;
    if (!taken[route->customers.front()])
      region.insert(region.end(), route->customers.begin(), route->customers.end());
  }
  return region;
}

// Annealing seldom empties a route by itself, though a plan with one vehicle less is often shorter. Each such
// trial that fails makes the next one rarer.
std::int32_t Scheduler::fewest_vehicles(std::int32_t vehicles_of_record) {
  if (is_at_one_place_) return least_vehicles_;
  if (vehicles_of_record < std::exchange(vehicles_of_record_, vehicles_of_record)) trials_with_fewer_ = 0;
  const bool tries = random_->chance(1 / (1 + odds_per_trial * trials_with_fewer_));
  trials_with_fewer_ += tries ? 1 : 0;
  return tries ? least_vehicles_ : problem_->fleet_size();
}

}  // namespace hazroute
