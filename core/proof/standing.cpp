#include "proof/standing.hpp"

#include <algorithm>
#include <cmath>

#include "check/checker.hpp"
#include "model/fleet.hpp"
#include "packing/balancing.hpp"

namespace hazroute::proof {
namespace {

// No plan has more legs than two for each customer.
Amount above_any_plan(const RelaxedProblem& relaxed) {
  Amount sum = 1;
  for (CustomerIndex customer = 0; customer < relaxed.customers(); ++customer) {
    const std::span<const std::int32_t> legs(relaxed.problem().legs_from(customer), relaxed.depot() + 1);
    const Amount distance =
        *std::max_element(legs.begin(), legs.end()) + relaxed.problem().leg(relaxed.depot(), customer).raw();
    Amount dearest = 0;
    for (const TypeIndex type : relaxed.rules().all_types())
      dearest = std::max(dearest, relaxed.fixed_cost(type) + relaxed.cost_of_driving(type, distance) + 4);
    sum += dearest;
  }
  return sum;
}

}  // namespace

Standing::Standing(const RelaxedProblem& relaxed, const Plan& plan)
    : relaxed_(&relaxed), step_(relaxed.customers() <= most_customers_to_prove ? relaxed.cost_step() : 1) {
  if (!take_cost_of(plan)) cutoff_ = above_any_plan(relaxed);
  sum_up();
}

bool Standing::take_cost_of(const Plan& plan) {
  const Instance& instance = relaxed_->problem().instance();
  if (!check_plan(instance, plan).empty() || (cost_ && plan_cost(instance, plan) >= *cost_)) return false;
  cost_ = plan_cost(instance, plan);
  // Rounding takes a few units from a bound for each customer.
  const auto cost = static_cast<Amount>(std::ceil(*cost_ / relaxed_->problem().to_distance(Cost(1))));
  const auto tolerated = static_cast<Amount>(optimality_tolerance * static_cast<double>(cost));
  const Amount below = cost - std::min(tolerated, tolerated / 10 + 8 * Amount{relaxed_->customers()});
  // A bound that passes the multiple before the plan's has reached the plan's.
  cutoff_ = below <= 0 ? 0 : (below - 1) / step_ * step_ + 1;
  return true;
}

void Standing::raise(Amount bound) {
  bound_ = std::max(bound_, std::min(bound, cutoff_));
  sum_up();
}

void Standing::offer(Plan plan) {
  for (Route& route : plan.routes)
    balance_load(relaxed_->problem().instance(), relaxed_->problem().cargo(), route);
  if (!take_cost_of(plan)) return;
  proof_.better_plan = std::move(plan);
  sum_up();
}

void Standing::sum_up() {
  const double bound = relaxed_->problem().to_distance(Cost((bound_ + step_ - 1) / step_ * step_));
  proof_.optimal = cost_ && is_settled();
  proof_.no_plan_exists = !cost_ && is_settled();
  proof_.lower_bound = proof_.optimal ? *cost_ : bound;
}

}  // namespace hazroute::proof
