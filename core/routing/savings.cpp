#include "routing/savings.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "routing/loaded_route.hpp"

namespace hazroute {
namespace {

// Up to 1,000 customers, every pair is listed. Beyond, each keeps its nearest partners, which bounds memory.
constexpr std::int32_t listed_pairs = 1'000'000;
// The first plan must not wait on a slow packer for the last, smallest savings.
constexpr std::int64_t most_work = 1'000'000;
constexpr std::int32_t pairs_per_step = 2000;
// A longer route gets its layout at the end, or its merges would take quadratic time.
constexpr std::int32_t most_stops_laid_out_at_once = 100;

bool saves_less(const Saving& a, const Saving& b) {
  return std::tie(a.amount, b.from, b.to) < std::tie(b.amount, a.from, a.to);
}

Tour joined(Tour first, const Tour& second, CustomerIndex from, CustomerIndex to) {
  if (first.back() != from) std::reverse(first.begin(), first.end());
  if (second.front() == to) {
    first.insert(first.end(), second.begin(), second.end());
  } else {
    first.insert(first.end(), second.rbegin(), second.rend());
  }
  return first;
}

}  // namespace

void join_routes(std::vector<Tour>& routes, CustomerIndex from, CustomerIndex to) {
  const auto route_with_end = [&](CustomerIndex end) {
    return std::find_if(routes.begin(), routes.end(), [&](const Tour& route) {
      return !route.empty() && (route.front() == end || route.back() == end);
    });
  };
  const auto first = route_with_end(from);
  const auto second = route_with_end(to);
  if (first == routes.end() || second == routes.end() || first == second) return;
  *first = joined(std::move(*first), *second, from, to);
  routes.erase(second);
}

Savings::Savings(const Problem& problem, Packers packers, Work& work, Trace& trace, Plan singles)
    : problem_(problem),
      packers_(std::move(packers)),
      work_(work),
      trace_(trace),
      route_count_(problem.customer_count()),
      cost_(problem.fitness(singles).cost),
      give_up_at_(work.done() + most_work) {
  routes_ = std::move(singles.routes);
  for (CustomerIndex customer = 0; customer < route_count_; ++customer) {
    freights_.push_back(problem.rules().freight(customer));
    route_of_.push_back(customer);
  }
}

std::optional<Saving> Savings::step() {
  if (listed_ < problem_.customer_count()) {
    list_savings_from(listed_++);
    return std::nullopt;
  }
  for (std::int32_t pair = 0; pair < pairs_per_step; ++pair) {
    // A merge that lengthens the plan is still worth it while the plan is over the fleet limit.
    finished_ = heap_.empty() || work_.done() >= give_up_at_ ||
                (heap_.front().amount < 0 && route_count_ <= problem_.fleet_size());
    if (finished_) break;
    std::pop_heap(heap_.begin(), heap_.end(), saves_less);
    const Saving saving = heap_.back();
    heap_.pop_back();
    work_.charge(150);
    if (!joins_two_ends(saving)) continue;

    const MergeTrace trial = merge(saving);
    if (trace_.on) trace_.merges.push_back(trial);
    if (trial.outcome == MergeOutcome::merged) return saving;
    if (trial.outcome == MergeOutcome::unpacked) break;
  }
  return std::nullopt;
}

Plan Savings::plan() {
  Plan plan;
  for (const Route& route : routes_) {
    if (count_of(route.customers) <= most_stops_laid_out_at_once) {
      if (!route.customers.empty()) plan.routes.push_back(route);
    } else if (std::optional<Route> loaded = loaded_route(problem_, packers_, route.customers)) {
      plan.routes.push_back(std::move(*loaded));
    } else {
      for (const CustomerIndex one : route.customers)
        plan.routes.push_back(route_alone(problem_, packers_, one));
    }
  }
  return plan;
}

void Savings::list_savings_from(CustomerIndex from) {
  const std::int32_t customers = problem_.customer_count();
  const std::int32_t kept = listed_pairs / customers;
  const bool one_way = problem_.reversible() && kept >= customers - 1;
  const std::int32_t* legs = problem_.legs_from(from);
  const std::int32_t* from_depot = problem_.legs_from(problem_.depot());

  Tour partners;
  for (CustomerIndex to = one_way ? from + 1 : 0; to < customers; ++to) {
    if (to != from) partners.push_back(to);
  }
  work_.charge(15 * std::int64_t{count_of(partners)});
  if (count_of(partners) > kept) {
    // Among equally near ones each customer keeps others, or those at one place would all list the same few.
    const auto rank = [&](CustomerIndex one) {
      return std::pair(legs[one], (one - from + customers) % customers);
    };
    std::nth_element(partners.begin(), partners.begin() + kept, partners.end(),
                     [&](CustomerIndex a, CustomerIndex b) { return rank(a) < rank(b); });
    partners.resize(kept);
  }
  for (const CustomerIndex to : partners) {
    heap_.push_back({legs[problem_.depot()] + from_depot[to] - legs[to], from, to});
    std::push_heap(heap_.begin(), heap_.end(), saves_less);
  }
}

bool Savings::joins_two_ends(const Saving& saving) const {
  if (route_of_[saving.from] == route_of_[saving.to]) return false;
  const Tour& first = routes_[route_of_[saving.from]].customers;
  const Tour& second = routes_[route_of_[saving.to]].customers;
  const bool may_turn = problem_.reversible();
  return (first.back() == saving.from || (may_turn && first.front() == saving.from)) &&
         (second.front() == saving.to || (may_turn && second.back() == saving.to));
}

MergeTrace Savings::merge(const Saving& saving) {
  const auto result = [&](MergeOutcome outcome, RouteRefusal refusal = RouteRefusal::none) {
    return MergeTrace{saving.from, saving.to, Cost(saving.amount), outcome, refusal};
  };
  const std::int32_t first = route_of_[saving.from];
  const std::int32_t second = route_of_[saving.to];
  RouteRefusal refusal = problem_.rules().refusal(freights_[first] + freights_[second]);
  if (refusal != RouteRefusal::none) return result(MergeOutcome::refused, refusal);
  Tour customers = joined(routes_[first].customers, routes_[second].customers, saving.from, saving.to);
  work_.charge(80 + count_of(customers));
  if (problem_.has_day_rules()) {
    work_.charge(12 * std::int64_t{count_of(customers)});
    refusal = problem_.rules().evaluate(customers).refusal;
  }
  if (refusal != RouteRefusal::none) return result(MergeOutcome::refused, refusal);
  const std::optional<TypeIndex> type = type_for(problem_, packers_, customers);
  if (!type) return result(MergeOutcome::unpacked);

  for (const CustomerIndex customer : routes_[second].customers) route_of_[customer] = first;
  cost_ += problem_.route_cost(customers, *type) - problem_.route_cost(routes_[first]) -
           problem_.route_cost(routes_[second]);
  if (count_of(customers) <= most_stops_laid_out_at_once)
    routes_[first].placements = packers_[*type].layout(customers);
  routes_[first].customers = std::move(customers);
  routes_[first].type = *type;
  routes_[second] = {};
  freights_[first] += freights_[second];
  --route_count_;
  return result(MergeOutcome::merged);
}

}  // namespace hazroute
