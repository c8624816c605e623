#include "routing/ruin/sisr.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "model/portable_math.hpp"
#include "routing/loaded_route.hpp"
#include "routing/ruin/tail_swap.hpp"

namespace hazroute {
namespace {

constexpr double mean_removed = 10;
// Each further route that an iteration changes is one more load that must pack.
constexpr double mean_removed_with_packing = 8;
// Offering all the unserved at once would stall: one of the new loads always fails.
constexpr std::int32_t most_offered = 2;
constexpr double threshold_spread = 0.25;
constexpr double effort_for_gain = 0.7;
constexpr double effort_for_record = 1;
constexpr double patience = 0.9;
constexpr double greatest_gain = 200;
constexpr double lowered_share = 0.2;
constexpr double most_lowering = 7;
// The part of the penalty that stands for a customer's detour. The rest goes by its size.
constexpr double penalty_for_detour = 0.3;
// In a whole large plan, so many ruins in a row lie among the neighbours of one customer, the anchor. Their
// distances then stay in the processor's cache.
constexpr std::int32_t large_plan = 300;
constexpr std::int32_t visits_to_anchor = 50;
constexpr std::int32_t neighbours_of_anchor = 20;
constexpr double tail_swap_share = 0.2;
// In legs to a near neighbour. Recreate can win a little back.
constexpr double dearest_tail_swap = 2;
constexpr double forbidding_price = 1e15;

}  // namespace

Sisr::Sisr(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours, Random& random,
           Work& work)
    : problem_(&problem),
      packers_(packers),
      packs_(a_floor_matters(packers)),
      neighbours_(&neighbours),
      random_(&random),
      work_(&work),
      working_(problem, packers),
      recreator_(problem, packers, neighbours, random, work),
      retyping_(problem, packers, random, work),
      overloads_(!packs_ && !problem.rules().order_matters()),
      replay_(random) {}

double Sisr::penalty_factor(CustomerIndex customer) const {
  const double fixed = neighbours_->at_one_place() ? 0 : penalty_for_detour;
  return fixed + (1 - fixed) * recreator_.relative_size(customer);
}

double Sisr::penalty_factor(const Tour& customers) const {
  double sum = 0;
  for (const CustomerIndex customer : customers) sum += penalty_factor(customer);
  return sum;
}

void Sisr::begin(std::span<const Tour> routes, Tour region, std::span<const TypeIndex> types,
                 std::int32_t closed) {
  region_ = std::move(region);
  unserved_.clear();
  working_.assign(routes, types, closed);
  visits_left_ = 0;
  work_->charge(60 * std::int64_t{problem_->customer_count()});
}

void Sisr::unserve_smallest_route() { unserve_smallest_among(region_, TypeSet::any()); }

void Sisr::unserve_extra_routes() {
  Tour everyone(problem_->customer_count());
  std::iota(everyone.begin(), everyone.end(), 0);
  for (const TypeIndex type : problem_->rules().all_types()) {
    while (working_.fleet().left(type) < 0) {
      if (!unserve_smallest_among(region_, TypeSet::only(type)))
        unserve_smallest_among(everyone, TypeSet::only(type));
    }
  }
}

// Of the routes of these customers. False if none has such a type.
bool Sisr::unserve_smallest_among(std::span<const CustomerIndex> customers, TypeSet types) {
  std::optional<std::pair<double, std::int32_t>> smallest;
  std::vector<bool> seen(working_.routes().size());
  for (const CustomerIndex customer : customers) {
    const std::int32_t route = working_.route_of(customer);
    if (route == WorkingPlan::nowhere || seen[route] || !types.has(working_.routes()[route].type)) continue;
    seen[route] = true;
    const std::pair size(penalty_factor(working_.routes()[route].customers), route);
    if (!smallest || size < *smallest) smallest = size;
  }
  if (!smallest) return false;
  working_.remove(smallest->second, 0, count_of(working_.routes()[smallest->second].customers), unserved_);
  working_.commit();
  working_.tolerate_excess();
  work_->charge(5 * std::int64_t{problem_->customer_count()});
  return true;
}

RuinOutcome Sisr::iterate(const SisrSettings& settings, RuinTrace* trace) {
  const double before = value(settings.penalty, settings.overload_price);
  const bool was_valid = is_valid();
  replay_.begin();
  const double allowance = -settings.temperature * portable::log(random_->fraction());
  const auto packing_threshold = static_cast<float>(
      packs_ ? settings.packing_threshold + threshold_spread * portable::log(random_->fraction()) : 0);
  // In one iteration of five, recreate works with a threshold that is lower by a random amount, so that it
  // builds loads which only a great gain makes worth packing.
  const auto lowering =
      static_cast<float>(packs_ && random_->chance(lowered_share) ? most_lowering * random_->fraction() : 0);
  if (trace != nullptr) trace->before = working_.tours();

  ruin_strings(settings);
  const bool short_enough = recreate(settings, packing_threshold - lowering, before + allowance);
  replay_.end();
  if (trace != nullptr) {
    trace->removed = removed_;
    trace->after = working_.tours();
    trace->allowance = Cost(static_cast<std::int64_t>(allowance));
  }
  if (!short_enough || (problem_->has_day_rules() && !working_.changes_are_allowed())) {
    working_.roll_back();
    return RuinOutcome::too_long;
  }
  if (packs_) {
    const double gain =
        before - static_cast<double>(working_.cost()) - settings.penalty * penalty_factor(waiting_);
    double effort = patience;
    if (gain > 0)
      effort += effort_for_gain * portable::log(1 + std::min(gain / settings.temperature, greatest_gain));
    if (waiting_.empty() && working_.cost() < settings.record) effort += effort_for_record;
    if (!pack(packing_threshold - static_cast<float>(effort))) {
      working_.roll_back();
      if (lowering == 0) replay_.ask();
      return RuinOutcome::unpacked;
    }
  }
  if (watches_tears_ && was_valid && waiting_.empty() && working_.overload() == 0)
    note_tear((before - static_cast<double>(working_.cost())) * problem_->to_distance(Cost(1)));
  accept();
  return RuinOutcome::accepted;
}

CustomerIndex Sisr::draw_centre() {
  const CustomerIndex drawn = region_[random_->below(count_of(region_))];
  if (count_of(region_) <= large_plan || count_of(region_) < problem_->customer_count()) return drawn;
  if (visits_left_-- == 0) {
    visits_left_ = visits_to_anchor;
    anchor_ = drawn;
  }
  return neighbours_->of(anchor_)[random_->below(neighbours_of_anchor)];
}

// At one place, any customer is as near as another.
std::span<const CustomerIndex> Sisr::customers_around(CustomerIndex centre) {
  if (!neighbours_->at_one_place()) return neighbours_->of(centre);
  for (CustomerIndex& customer : drawn_) customer = random_->below(problem_->customer_count());
  return drawn_;
}

void Sisr::ruin_strings(const SisrSettings& settings) {
  removed_.clear();
  waiting_ = unserved_;
  const std::int32_t customers = problem_->customer_count();
  CustomerIndex centre = draw_centre();
  const std::int32_t offered = std::min(count_of(waiting_), random_->between(1, most_offered));
  for (std::int32_t offer = 0; offer < offered; ++offer) {
    std::swap(waiting_[random_->below(count_of(waiting_))], waiting_.back());
    removed_.push_back(waiting_.back());
    waiting_.pop_back();
  }
  if (offered > 0 && random_->below(2) == 0) centre = removed_.front();
  const double mean_length =
      static_cast<double>(customers - count_of(unserved_)) / std::max(working_.vehicles(), 1);
  ruin(working_, customers_around(centre), mean_length, packs_ ? mean_removed_with_packing : mean_removed,
       *random_, removed_, gaps_);
  if (!packs_ && gaps_.size() > 1 && random_->chance(tail_swap_share)) {
    const std::int64_t moved =
        swap_tails(*problem_, working_, gaps_[0], gaps_[1],
                   overloads_ ? settings.overload_price.margin_at(0) : forbidding_price,
                   dearest_tail_swap * neighbours_->near_leg(), moved_);
    work_->charge(100 + (problem_->rules().time_matters() ? 70 : 30) * moved);
  }
  if (problem_->rules().type_matters() && !gaps_.empty())
    retyping_.shake(working_, gaps_[0], removed_, terms_of(settings, settings.packing_threshold));
  recreator_.sort(removed_);
  std::int64_t ticks = 180 + 30 * std::int64_t{count_of(removed_)} + count_of(unserved_);
  for (const std::int32_t route : working_.changed()) {
    ticks += 110 + count_of(working_.before(route).customers) *
                       ((packs_ ? 8 : 2) + (problem_->rules().time_matters() ? 5 : 0));
  }
  work_->charge(ticks);
}

InsertionTerms Sisr::terms_of(const SisrSettings& settings, float packing_threshold) const {
  return {settings.fleet, packing_threshold, std::numeric_limits<std::int64_t>::max(),
          overloads_ ? std::optional(settings.overload_price.margin_at(working_.overload())) : std::nullopt};
}

// Gives up as soon as the plan is too long, since an insertion hardly ever shortens it.
bool Sisr::recreate(const SisrSettings& settings, float packing_threshold, double acceptable) {
  const bool retypes = problem_->rules().type_count() > 1;
  const auto saving = static_cast<double>(retypes ? retyping_.possible_saving(working_) : 0);
  double most_cost = acceptable - settings.penalty * penalty_factor(waiting_) + saving;
  for (const CustomerIndex customer : removed_) {
    if (working_.route_of(customer) != WorkingPlan::nowhere) continue;  // It has opened a route.
    const double room = most_cost - priced_cost(settings.overload_price);
    const double if_left_out = settings.penalty * penalty_factor(customer);
    // A position that is too dear ends the iteration, unless leaving the customer out is cheaper still.
    InsertionTerms terms = terms_of(settings, packing_threshold);
    if (room <= if_left_out) terms.limit = static_cast<std::int64_t>(room) + 1;
    if (!recreator_.insert(working_, customer, terms)) {
      waiting_.push_back(customer);
      most_cost -= if_left_out;
    }
    if (priced_cost(settings.overload_price) > most_cost) return false;
  }
  if (retypes) retyping_.settle(working_, terms_of(settings, packing_threshold));
  return priced_cost(settings.overload_price) <= most_cost - saving;
}

// The least promising load goes first: if one fails, the others need no work.
bool Sisr::pack(float packing_threshold) {
  const std::int64_t start = work_->ticks();
  to_pack_.clear();
  for (const std::int32_t route : working_.changed()) {
    const WorkingRoute& changed = working_.routes()[route];
    if (!working_.is_part(route)) to_pack_.emplace_back(packers_[changed.type].promise(changed.load), route);
  }
  std::sort(to_pack_.begin(), to_pack_.end());
  const auto failed = std::find_if_not(to_pack_.begin(), to_pack_.end(), [&](const auto& entry) {
    const WorkingRoute& route = working_.routes()[entry.second];
    return route.customers.size() == 1
               ? packers_[route.type].fits(route.customers)
               : packers_[route.type].fits_above(packing_threshold, route.customers, route.load);
  });
  const bool packed = failed == to_pack_.end();
  packed_in_vain_.clear();
  for (auto entry = to_pack_.begin(); !packed && entry != failed; ++entry) {
    const WorkingRoute& route = working_.routes()[entry->second];
    if (!route.customers.empty()) packed_in_vain_.push_back({route.customers, {}, route.type});
  }
  ticks_packing_ += work_->ticks() - start;
  return packed;
}

void Sisr::watch_tears(bool watches) {
  watches_tears_ = watches;
  tear_.reset();
}

void Sisr::note_tear(double gain) {
  if (gain <= (tear_ ? tear_->gain : 0)) return;
  Tear tear{.removed = removed_, .gain = gain};
  for (std::int32_t route = 0; route < count_of(working_.routes()); ++route) {
    const Tour& after = working_.routes()[route].customers;
    const Tour& before = working_.is_changed(route) ? working_.before(route).customers : after;
    if (before.empty() && after.empty()) continue;
    tear.before.push_back(before);
    tear.after.push_back(after);
  }
  tear_ = std::move(tear);
}

void Sisr::accept() {
  if (packs_) {
    for (const std::int32_t index : working_.changed()) {
      const WorkingRoute& route = working_.routes()[index];
      const LoadSummary& whole = working_.before(index).load;
      if (working_.is_part(index) && route.load.key != whole.key)
        packers_[route.type].inherit(route.customers, route.load, whole);
    }
  }
  accepted_.clear();
  for (const std::int32_t route : working_.changed()) {
    const WorkingRoute& now = working_.routes()[route];
    const WorkingRoute& before = working_.before(route);
    if (!now.customers.empty() && (now.customers != before.customers || now.type != before.type))
      accepted_.push_back(route);
  }
  working_.commit();
  std::swap(unserved_, waiting_);
}

void Sisr::serve_all() {
  constexpr float likely = -2;
  for (const CustomerIndex customer : std::exchange(unserved_, {})) {
    const InsertionTerms terms{problem_->customer_count(), likely, std::numeric_limits<std::int64_t>::max()};
    if (!recreator_.insert(working_, customer, terms) || !working_.changes_are_allowed() ||
        (packs_ && !pack(likely))) {
      working_.roll_back();
      const std::int32_t route = working_.empty_slot();
      if (problem_->rules().type_count() > 1)
        working_.set_type(route, route_alone(*problem_, packers_, customer, working_.fleet().spare()).type);
      working_.insert(customer, route, 0);
      if (packs_) pack(likely);
    }
    working_.commit();
  }
  working_.tolerate_excess();
}

}  // namespace hazroute
