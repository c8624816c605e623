#include "features/play/state/hand_plan.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace hazroute::web {
namespace {

constexpr std::size_t most_undo_steps = 200;

bool same_item(const Placement& a, const Placement& b) {
  return a.customer == b.customer && a.item == b.item;
}

}  // namespace

HandPlan::HandPlan(WorkerPool& pool, Challenge challenge, Plan start)
    : pool_(pool), challenge_(std::move(challenge)), plan_(std::move(start)) {
  settle();
}

void HandPlan::choose(std::int32_t route) {
  current_ = challenge_.game == Game::load ? 0 : std::clamp(route, 0, count_of(plan_.routes));
}

std::optional<std::pair<std::int32_t, Placement>> HandPlan::find(const Placement& item) const {
  for (std::int32_t route = 0; route < count_of(plan_.routes); ++route) {
    for (const Placement& placement : plan_.routes[route].placements) {
      if (same_item(placement, item)) return std::pair(route, placement);
    }
  }
  return std::nullopt;
}

void HandPlan::take_off(const Placement& item) {
  for (Route& route : plan_.routes) {
    std::erase_if(route.placements, [&](const Placement& one) { return same_item(one, item); });
    if (challenge_.game == Game::floors) std::erase(route.customers, item.customer);
  }
}

void HandPlan::put(const Placement& item, bool continues) {
  const auto found = find(item);
  if (continues && found == std::pair(current_, item)) return;
  remember(continues);
  if (current_ == count_of(plan_.routes)) plan_.routes.emplace_back();
  Route& route = plan_.routes[current_];
  if (found && found->first == current_) {
    // It keeps its index, by which a drag holds it.
    *std::find(route.placements.begin(), route.placements.end(), found->second) = item;
  } else {
    take_off(item);
    route.placements.push_back(item);
    if (challenge_.game == Game::floors) route.customers.push_back(item.customer);
  }
  settle();
}

void HandPlan::unload(const Placement& item, bool continues) {
  if (!find(item)) return;
  remember(continues);
  take_off(item);
  settle();
}

void HandPlan::toggle_stop(CustomerIndex customer) {
  remember(false);
  if (current_ == count_of(plan_.routes)) plan_.routes.emplace_back();
  bool adds = true;
  for (std::int32_t route = 0; route < count_of(plan_.routes); ++route) {
    if (std::erase(plan_.routes[route].customers, customer) == 0) continue;
    plan_.routes[route].placements.clear();
    adds = adds && route != current_;
  }
  plan_.routes[current_].placements.clear();
  if (adds) plan_.routes[current_].customers.push_back(customer);
  settle();
}

void HandPlan::update() {
  if (!job_ || !job_->ended()) return;
  answers_[asked_] =
      job_->result().value_or(LoadAnswer{Hindrance::floor, false, "No load was found", job_->error()});
  job_.reset();
  settle();
}

void HandPlan::undo() {
  if (past_.empty()) return;
  std::tie(plan_, current_) = past_.back();
  past_.pop_back();
  settle();
}

void HandPlan::clear() {
  remember(false);
  plan_ = {};
  settle();
}

void HandPlan::remember(bool continues) {
  touched_ = true;
  if (continues && !past_.empty()) return;
  if (past_.size() == most_undo_steps) past_.erase(past_.begin());
  past_.emplace_back(plan_, current_);
}

void HandPlan::settle() {
  if (challenge_.game == Game::load) {
    if (plan_.routes.empty()) plan_.routes.emplace_back();
    Tour& stops = plan_.routes.front().customers;
    stops.resize(instance().customers.size());
    std::iota(stops.begin(), stops.end(), 0);
  }
  for (std::int32_t route = count_of(plan_.routes) - 1; route >= 0; --route) {
    if (!plan_.routes[route].customers.empty() || !plan_.routes[route].placements.empty()) continue;
    plan_.routes.erase(plan_.routes.begin() + route);
    if (route <= current_) current_ = route < current_ ? current_ - 1 : count_of(plan_.routes);
  }
  choose(current_);
  if (challenge_.game == Game::routes) fill_in_loads();
  judgement_ = judge(challenge_, plan_);
  if (challenge_.game == Game::routes) explain_missing_loads();
}

void HandPlan::fill_in_loads() {
  for (Route& route : plan_.routes) {
    if (!lacks_load(instance(), route)) continue;
    if (const auto known = answers_.find(route.customers); known != answers_.end()) {
      const LoadAnswer& answer = known->second;
      if (answer.hindrance == Hindrance::none && answer.route.customers == route.customers)
        route.placements = answer.route.placements;
    } else if (!job_) {
      asked_ = route.customers;
      job_ = std::make_unique<RemoteJob<LoadAnswerJob>>(pool_, load_answer_job(instance(), asked_));
    }
  }
}

// In the worker's words. A load that it is still looking for is no violation yet.
void HandPlan::explain_missing_loads() {
  std::vector<Violation> explained;
  for (Violation& violation : judgement_.violations) {
    const std::int32_t route = violation.route.value_or(-1);
    if (violation.kind == ViolationKind::item_missing && route >= 0 &&
        lacks_load(instance(), plan_.routes[route])) {
      const auto known = answers_.find(plan_.routes[route].customers);
      if (known == answers_.end()) continue;
      const LoadAnswer& answer = known->second;
      violation.message =
          "Vehicle " + std::to_string(route + 1) + ". " +
          (answer.hindrance == Hindrance::none ? "A load was found only for another order of these stops."
                                               : answer.headline + ". " + answer.detail);
    }
    explained.push_back(std::move(violation));
  }
  judgement_.violations = std::move(explained);
}

}  // namespace hazroute::web
