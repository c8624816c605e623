#include "routing/ruin/round.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "model/portable_math.hpp"
#include "routing/ruin/ruin.hpp"

namespace hazroute {
namespace {

constexpr double mean_removed = 10;
// Each further route that a round changes is one more load that must pack.
constexpr double mean_removed_with_packing = 8;
// Offering all the unserved at once would stall: one of the new loads always fails.
constexpr std::int32_t most_offered = 2;
constexpr double bar_spread = 0.25;
constexpr double effort_for_gain = 0.7;
constexpr double effort_for_record = 1;
constexpr double patience = 0.9;
constexpr double greatest_gain = 200;
constexpr double hopeful_share = 0.2;
constexpr double most_hope = 7;
constexpr double least_burden = 0.3;

}  // namespace

Rounds::Rounds(const Problem& problem, CachedPacker& packer, const Neighbours& neighbours, Random& random,
               Work& work)
    : problem_(&problem),
      packer_(&packer),
      neighbours_(&neighbours),
      random_(&random),
      work_(&work),
      draft_(problem, packer),
      recreator_(problem, packer, neighbours, random, work) {}

double Rounds::burden(CustomerIndex customer) const {
  return least_burden + (1 - least_burden) * recreator_.bulk(customer);
}

double Rounds::burden(const Tour& customers) const {
  double sum = 0;
  for (const CustomerIndex customer : customers) sum += burden(customer);
  return sum;
}

void Rounds::begin(std::vector<Tour> routes, std::int32_t fleet) {
  unserved_.clear();
  if (count_of(routes) > fleet) {
    std::stable_sort(routes.begin(), routes.end(),
                     [this](const Tour& a, const Tour& b) { return burden(a) > burden(b); });
    for (const Tour& route : std::span(routes).subspan(fleet)) {
      unserved_.insert(unserved_.end(), route.begin(), route.end());
    }
    routes.resize(fleet);
  }
  draft_.assign(routes);
  work_->charge(60 * std::int64_t{problem_->customer_count()});
}

RuinOutcome Rounds::play(const Terms& terms, RuinTrace* trace) {
  const double before = value(terms.price);
  const double allowance = -terms.temperature * portable::log(random_->fraction());
  const bool packs = packer_->floor_matters();
  const auto bar =
      static_cast<float>(packs ? terms.bar + bar_spread * portable::log(random_->fraction()) : 0);
  // A hopeful round builds loads that only a great gain makes worth packing.
  const auto hope =
      static_cast<float>(packs && random_->chance(hopeful_share) ? most_hope * random_->fraction() : 0);
  if (trace != nullptr) trace->before = draft_.routes();

  take_apart();
  const bool short_enough = put_together(terms, bar - hope, before + allowance);
  if (trace != nullptr) {
    trace->removed = removed_;
    trace->after = draft_.routes();
    trace->allowance = Cost(static_cast<std::int64_t>(allowance));
  }
  if (!short_enough) {
    draft_.roll_back();
    return RuinOutcome::too_long;
  }
  if (packs) {
    const double gain = before - static_cast<double>(draft_.cost()) - terms.price * burden(waiting_);
    double effort = patience;
    if (gain > 0)
      effort += effort_for_gain * portable::log(1 + std::min(gain / terms.temperature, greatest_gain));
    if (waiting_.empty() && draft_.cost() < terms.record) effort += effort_for_record;
    if (!pack(bar - static_cast<float>(effort))) {
      draft_.roll_back();
      return RuinOutcome::unpacked;
    }
  }
  accept();
  return RuinOutcome::accepted;
}

void Rounds::take_apart() {
  removed_.clear();
  waiting_ = unserved_;
  const std::int32_t customers = problem_->customer_count();
  CustomerIndex centre = random_->below(customers);
  const std::int32_t offered = std::min(count_of(waiting_), random_->between(1, most_offered));
  for (std::int32_t offer = 0; offer < offered; ++offer) {
    std::swap(waiting_[random_->below(count_of(waiting_))], waiting_.back());
    removed_.push_back(waiting_.back());
    waiting_.pop_back();
  }
  if (offered > 0 && random_->below(2) == 0) centre = removed_.front();
  const double mean_length =
      static_cast<double>(customers - count_of(unserved_)) / std::max(draft_.vehicles(), 1);
  ruin(draft_, neighbours_->of(centre), mean_length,
       packer_->floor_matters() ? mean_removed_with_packing : mean_removed, *random_, removed_);
  recreator_.sort(removed_);
  std::int64_t ticks = 180 + 30 * std::int64_t{count_of(removed_)} + count_of(unserved_);
  for (const std::int32_t trip : draft_.changed()) {
    ticks += 110 + count_of(draft_.before(trip).customers) * (packer_->floor_matters() ? 8 : 2);
  }
  work_->charge(ticks);
}

// Gives up as soon as the plan is too long, since an insertion hardly ever shortens it.
bool Rounds::put_together(const Terms& terms, float bar, double threshold) {
  double most_cost = threshold - terms.price * burden(waiting_);
  for (const CustomerIndex customer : removed_) {
    const double room = most_cost - static_cast<double>(draft_.cost());
    const double penalty = terms.price * burden(customer);
    // A place that is too dear ends the round, unless leaving the customer out is cheaper still.
    const std::int64_t limit =
        room > penalty ? std::numeric_limits<std::int64_t>::max() : static_cast<std::int64_t>(room) + 1;
    if (!recreator_.insert(draft_, customer, terms.fleet, bar, limit)) {
      waiting_.push_back(customer);
      most_cost -= penalty;
    }
    if (static_cast<double>(draft_.cost()) > most_cost) return false;
  }
  return true;
}

// The least promising load goes first: if one fails, the others need no work.
bool Rounds::pack(float bar) {
  const std::int64_t start = work_->ticks();
  to_pack_.clear();
  for (const std::int32_t trip : draft_.changed()) {
    if (!draft_.is_part(trip)) to_pack_.emplace_back(packer_->promise(draft_.trips()[trip].load), trip);
  }
  std::sort(to_pack_.begin(), to_pack_.end());
  const bool packed = std::all_of(to_pack_.begin(), to_pack_.end(), [&](const auto& entry) {
    const Trip& trip = draft_.trips()[entry.second];
    return trip.customers.size() == 1 ? packer_->fits(trip.customers)
                                      : packer_->fits_above(bar, trip.customers, trip.load);
  });
  ticks_packing_ += work_->ticks() - start;
  return packed;
}

void Rounds::accept() {
  if (packer_->floor_matters()) {
    for (const std::int32_t index : draft_.changed()) {
      const Trip& trip = draft_.trips()[index];
      const LoadSummary& whole = draft_.before(index).load;
      if (draft_.is_part(index) && trip.load.key != whole.key)
        packer_->inherit(trip.customers, trip.load, whole);
    }
  }
  accepted_.clear();
  for (const std::int32_t trip : draft_.changed()) {
    const Tour& customers = draft_.trips()[trip].customers;
    if (!customers.empty() && customers != draft_.before(trip).customers) accepted_.push_back(trip);
  }
  draft_.commit();
  std::swap(unserved_, waiting_);
}

void Rounds::serve_all() {
  constexpr float likely = -2;
  for (const CustomerIndex customer : std::exchange(unserved_, {})) {
    recreator_.insert(draft_, customer, problem_->customer_count(), likely,
                      std::numeric_limits<std::int64_t>::max());
    if (packer_->floor_matters() && !pack(likely)) {
      draft_.roll_back();
      draft_.insert(customer, draft_.empty_slot(), 0);
      pack(likely);
    }
    draft_.commit();
  }
}

}  // namespace hazroute
