#include "routing/pool/recombination.hpp"

#include <algorithm>
#include <utility>

#include "routing/route_parts.hpp"
#include "rules/fleet_use.hpp"

namespace hazroute {
namespace {

constexpr std::int64_t ticks_per_step = 4'000'000;
// Each window draws its size, in customers: a small one is soon solved, and a large one has more to gain.
constexpr std::int32_t least_window = 50;
constexpr std::int32_t greatest_window = 130;
constexpr std::int32_t columns_per_row = 10;
constexpr std::int32_t least_columns = 600;

}  // namespace

Recombination::Recombination(const Problem& problem, CachedPackers packers, const RoutePool& pool,
                             const Plan& plan, std::int64_t ticks, Random& random, Work& work)
    : problem_(&problem),
      packers_(std::move(packers)),
      pool_(&pool),
      plan_(&plan),
      work_(&work),
      end_(work.ticks() + ticks),
      row_of_(problem.customer_count(), -1) {
  choose_window(random);
  list_candidates();
  if (candidates_.columns() > 0)
    pricing_.emplace(candidates_, std::min<double>(cutoff_, count_of(plan.routes)));
}

void Recombination::choose_window(Random& random) {
  std::int32_t rows = 0;
  std::int32_t routes = 0;
  Cost cost;
  const std::int32_t most_rows = random.between(least_window, greatest_window);
  for (const Route* route : routes_by_nearness(*problem_, *plan_, random.below(problem_->customer_count()))) {
    if (rows + count_of(route->customers) > most_rows) {
      kept_.push_back(route);
      continue;
    }
    for (const CustomerIndex customer : route->customers) row_of_[customer] = rows++;
    cost += problem_->route_cost(*route);
    ++routes;
  }
  // Over the fleet limit, a vehicle less is worth any distance.
  const bool is_over = FleetUse(problem_->rules(), *plan_).excess() > 0;
  unit_ = std::max(static_cast<double>(cost.raw()), 1.0) / std::max(routes, 1);
  cutoff_ = is_over ? 2.0 * routes : static_cast<double>(cost.raw()) / unit_;
  FleetUse outside(problem_->rules());
  for (const Route* route : kept_) outside.add(route->type, 1);
  std::vector<std::int32_t> vehicles;
  for (const TypeIndex type : problem_->rules().all_types())
    vehicles.push_back(std::max(outside.left(type), 0));
  if (is_over && vehicles.size() == 1) vehicles = {routes - 1};
  candidates_ = core_ = Cover(rows, std::move(vehicles));
}

void Recombination::list_candidates() {
  std::vector<std::int32_t> rows;
  for (std::int32_t index = 0; index < count_of(pool_->entries()); ++index) {
    const RoutePool::Entry& entry = pool_->entries()[index];
    rows.clear();
    for (const CustomerIndex customer : pool_->route(entry)) {
      if (row_of_[customer] < 0) break;
      rows.push_back(row_of_[customer]);
    }
    work_->charge(10 + 3 * count_of(rows));
    if (count_of(rows) < entry.count) continue;
    candidates_.add_column(rows, static_cast<double>(entry.cost.raw()) / unit_, entry.type);
    entry_of_.push_back(index);
  }
}

void Recombination::begin_search() {
  std::vector<std::int32_t> entries;
  for (const std::int32_t column :
       pricing_->cheapest(std::max(columns_per_row * core_.rows(), least_columns))) {
    CachedPacker& packer = packers_[candidates_.kind_of(column)];
    if (packer.floor_matters()) {
      // The cache may have forgotten the layout since the route entered the pool.
      LoadSummary load;
      packer.gauge().summarise(pool_->route(pool_->entries()[entry_of_[column]]), load);
      work_->charge(150);
      if (packer.promise(load) != CachedPacker::packed) continue;
      packer.keep(load);
    }
    core_.add_column(candidates_.rows_of(column), candidates_.cost(column), candidates_.kind_of(column));
    entries.push_back(entry_of_[column]);
  }
  entry_of_ = std::move(entries);
  search_.emplace(core_, cutoff_);
}

bool Recombination::step() {
  if (!pricing_) return true;
  const std::int64_t until = std::min(work_->ticks() + ticks_per_step, end_);
  if (!search_ && pricing_->ascend(until, *work_)) begin_search();
  return (search_ && search_->search(until, *work_)) || work_->ticks() >= end_;
}

std::optional<Plan> Recombination::better_plan() {
  if (!search_ || search_->best().empty()) return std::nullopt;
  Plan plan;
  for (const Route* route : kept_) plan.routes.push_back(*route);
  std::vector<bool> served(problem_->customer_count());
  for (const std::int32_t column : search_->best()) {
    const std::span<const CustomerIndex> customers = pool_->route(pool_->entries()[entry_of_[column]]);
    const TypeIndex type = core_.kind_of(column);
    if (!packers_[type].fits(customers)) return std::nullopt;
    const Route route{{customers.begin(), customers.end()}, packers_[type].layout(customers), type};
    add_thinned_route(*problem_, plan, route, served, packers_);
    for (const CustomerIndex customer : customers) served[customer] = true;
  }
  if (problem_->fitness(plan) >= problem_->fitness(*plan_)) return std::nullopt;
  return plan;
}

}  // namespace hazroute
