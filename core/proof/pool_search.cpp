#include "proof/pool_search.hpp"

#include <algorithm>
#include <cmath>

namespace hazroute::proof {
namespace {

constexpr double nearly_whole = 1 - 1e-4;
// A load in a fractional solution gets this share of all the work so far, in proportion to its value.
constexpr double share_for_a_load = 1.0 / 150;
constexpr std::int64_t least_work_for_a_load = 600;
// Cuts go on while a round closes this share of what is left to the cutoff.
constexpr double least_gain_of_cuts = 0.02;
constexpr double least_gain_of_cuts_in_a_branch = 0.2;
constexpr std::int32_t pairs_probed = 5;

}  // namespace

PoolSearch::PoolSearch(const RelaxedProblem& relaxed, Master& master, LoadBook& loads, Standing& standing,
                       Effort& effort)
    : relaxed_(&relaxed), master_(&master), loads_(&loads), standing_(&standing), effort_(&effort) {}

bool PoolSearch::drop_refuted(Selection& routes, std::int32_t since) {
  if (since == loads_->refutations()) return false;
  effort_->charge(std::int64_t{count_of(routes)} * (5 + loads_->refutations() - since));
  return std::erase_if(
             routes, [&](std::int32_t route) { return loads_->refutes(master_->pool()[route], since); }) > 0;
}

bool PoolSearch::refute_loads(Selection& routes) {
  const std::int32_t since = loads_->refutations();
  const std::vector<Share> shares = master_->shares();
  // Many vehicles mean many loads, each of which matters less.
  const double work =
      share_for_a_load * static_cast<double>(effort_->done()) * std::min(25.0 / relaxed_->customers(), 1.0);
  for (const Share& share : shares) {
    if (!loads_->refutes(*share.column, since))
      loads_->decide(*share.column,
                     std::max(least_work_for_a_load, static_cast<std::int64_t>(work * share.value)));
  }
  drop_refuted(routes, since);
  return loads_->refutations() > since;
}

bool PoolSearch::try_as_plan(std::int64_t work_for_a_load) {
  std::vector<Share> shares = master_->shares();
  std::erase_if(shares, [](const Share& share) { return share.value < 1 - nearly_whole; });
  if (std::any_of(shares.begin(), shares.end(),
                  [](const Share& share) { return share.value < nearly_whole; }))
    return false;
  // One load that is quickly refuted spares the work on the others.
  for (std::int64_t work = least_work_for_a_load;; work = std::min(4 * work, work_for_a_load)) {
    Plan plan;
    for (const Share& share : shares) {
      const LoadVerdict& verdict = loads_->decide(*share.column, work);
      if (verdict.verdict == Verdict::impossible) return true;
      if (verdict.verdict == Verdict::packed)
        plan.routes.push_back({share.column->customers, verdict.layout, share.column->type});
    }
    const bool all_packed = plan.routes.size() == shares.size();
    if (all_packed) standing_->offer(std::move(plan));
    if (all_packed || work >= work_for_a_load) return true;
  }
}

bool PoolSearch::search(Selection routes, Amount cutoff, std::int64_t work_for_a_load) {
  cutoff_ = cutoff;
  work_for_a_load_ = work_for_a_load;
  explore(std::move(routes), 0);
  standing_->raise(cutoff_);
  return cutoff_ >= std::min(cutoff, standing_->cutoff());
}

// Returns the bound if the routes still have a fractional solution below the cutoff.
std::optional<Amount> PoolSearch::tighten(Selection& routes, std::int32_t depth) {
  const double least_gain = depth == 0 ? least_gain_of_cuts : least_gain_of_cuts_in_a_branch;
  std::optional<Amount> before_cuts;
  for (Amount bound = standing_->bound();;) {
    const Amount now = master_->solve(routes, cutoff());
    bound = std::max(bound, now);
    if (depth == 0) standing_->raise(std::min(bound, cutoff()));
    if (bound >= cutoff()) return std::nullopt;
    if (refute_loads(routes)) continue;
    if (const std::int32_t since = loads_->refutations(); try_as_plan(work_for_a_load_)) {
      if (drop_refuted(routes, since)) continue;
      // If it has not become the best plan, it is as far as this search can prove.
      cutoff_ = std::min(cutoff_, bound);
      return std::nullopt;
    }
    const bool gains = !before_cuts || static_cast<double>(now - *before_cuts) >
                                           least_gain * static_cast<double>(cutoff() - now);
    if (!gains || !master_->add_cuts(true)) return bound;
    before_cuts = now;
  }
}

void PoolSearch::explore(Selection routes, std::int32_t depth) {
  const std::optional<Amount> bound = tighten(routes, depth);
  if (!bound) return;
  const std::int32_t since = loads_->refutations();
  for (const Ban& ban : branches()) {
    if (*bound >= cutoff()) return;
    Selection rest = routes;
    effort_->charge(10 * std::int64_t{count_of(rest)});
    std::erase_if(rest, [&](std::int32_t route) { return ban(master_->pool()[route]); });
    drop_refuted(rest, since);
    explore(std::move(rest), depth + 1);
  }
}

// Two customers ride together or apart (Ryan and Foster 1981). Where every pair is settled, one route is
// taken or not.
std::vector<PoolSearch::Ban> PoolSearch::branches() {
  const std::int32_t customers = relaxed_->customers();
  const std::vector<Share> shares = master_->shares();
  const std::vector<double> together = togetherness(shares, customers);
  std::vector<std::pair<double, CustomerSet>> pairs;
  for (CustomerIndex a = 0; a < customers; ++a) {
    for (CustomerIndex b = 0; b < a; ++b) {
      const double doubt = std::min(together[a * customers + b], 1 - together[a * customers + b]);
      if (doubt > 1 - nearly_whole) pairs.emplace_back(-doubt, CustomerSet().with(a).with(b));
    }
  }
  std::sort(pairs.begin(), pairs.end());
  const auto by_doubt = [](const Share& a, const Share& b) {
    return std::abs(a.value - 0.5) < std::abs(b.value - 0.5);
  };
  const Column* doubtful = std::min_element(shares.begin(), shares.end(), by_doubt)->column;
  std::vector<Ban> best{
      [doubtful](const Column& one) { return &one != doubtful && one.set.shared_with(doubtful->set) > 0; },
      [doubtful](const Column& one) { return &one == doubtful; }};
  const double objective = master_->objective();
  const double gap = std::max(static_cast<double>(cutoff()) - objective, 1.0);
  double best_score = 0;
  std::vector<CustomerSet> probed;
  for (const auto& entry : pairs) {
    const CustomerSet pair = entry.second;
    const auto overlaps = [pair](CustomerSet other) { return other.shared_with(pair) > 0; };
    if (count_of(probed) == pairs_probed || std::any_of(probed.begin(), probed.end(), overlaps)) continue;
    probed.push_back(pair);
    std::vector<Ban> bans{[pair](const Column& one) { return one.set.shared_with(pair) == 1; },
                          [pair](const Column& one) { return one.set.holds(pair); }};
    const auto gain = [&](const Ban& ban) {
      return std::clamp(master_->probe(ban) - objective, gap / 1000, gap);
    };
    const double first = gain(bans[0]);
    const double second = gain(bans[1]);
    if (first * second <= best_score) continue;
    best_score = first * second;
    if (second < first) std::swap(bans[0], bans[1]);
    best = std::move(bans);
  }
  return best;
}

}  // namespace hazroute::proof
