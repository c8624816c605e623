#include "proof/route_listing.hpp"

#include <algorithm>
#include <bit>
#include <tuple>

namespace hazroute::proof {
namespace {

// A resource that fills far fewer vehicles than the other bounds nothing.
constexpr double least_share_of_scarcest = 0.7;

}  // namespace

RouteLister::RouteLister(const RelaxedProblem& relaxed, const LoadBook& loads, Effort& effort)
    : relaxed_(&relaxed),
      loads_(&loads),
      effort_(&effort),
      completions_{{{relaxed, effort}, {relaxed, effort}}} {}

Listing RouteLister::list(const Prices& prices, ListingTerms terms) {
  prices_ = &prices;
  terms_ = terms;
  terms_.most_routes = std::max(terms.most_routes / relaxed_->rules().type_count(), 1);
  listing_ = {.complete_below = terms.limit};
  for (const TypeIndex type : relaxed_->rules().all_types()) {
    prepare(type);
    list_of_type();
  }
  return std::move(listing_);
}

bool RouteLister::may_follow(CustomerIndex from, CustomerIndex to) const {
  const RouteRules& rules = relaxed_->rules();
  const CustomerIndex depot = relaxed_->depot();
  const auto alone = [&](CustomerIndex place) { return place == depot ? rules.depot() : rules.stop(place); };
  LoadSummary load;
  const auto fits = [&](CustomerIndex place) {
    return place == depot || relaxed_->gauge(type_).add(load, depot, place, depot);
  };
  return from != to && rules.evaluate(rules.join(alone(from), alone(to)), type_).allowed() && fits(from) &&
         fits(to);
}

void RouteLister::prepare(TypeIndex type) {
  type_ = type;
  costs_.clear();
  legs_.clear();
  for (CustomerIndex from = 0; from <= relaxed_->depot(); ++from) {
    for (CustomerIndex to = 0; to <= relaxed_->depot(); ++to) {
      costs_.push_back(relaxed_->leg_cost(type, from, to));
      legs_.push_back(may_follow(from, to) ? costs_.back() - prices_->of_leg(from, to) : beyond_any_cost);
    }
  }
  effort_->charge(40 * std::int64_t{count_of(legs_)});
  std::array resources{relaxed_->weights(type), relaxed_->areas(type)};
  if (resources[1].vehicles_filled() > resources[0].vehicles_filled()) std::swap(resources[0], resources[1]);
  completion_count_ =
      resources[1].vehicles_filled() > least_share_of_scarcest * resources[0].vehicles_filled() ? 2 : 1;
  if (std::optional<Resource> lengths = relaxed_->lengths(type)) {
    resources[1] = std::move(*lengths);
    completion_count_ = 2;
  }
  for (std::int32_t index = 0; index < completion_count_; ++index)
    completions_[index].compute(resources[index], legs_);
}

void RouteLister::list_of_type() {
  const Amount fixed = relaxed_->fixed_cost(type_);
  std::vector<Label> labels{
      {.cost = fixed, .reduced = fixed - prices_->of_vehicle(type_), .last = relaxed_->depot()}};
  steps_.clear();
  closed_.clear();
  route_limit_ = terms_.limit;
  for (std::int32_t stops = 1; !labels.empty(); ++stops) {
    // What is dearer than all the routes kept is of no use.
    label_limit_ = route_limit_;
    const Amount open_limit = label_limit_;
    longer_.clear();
    for (const Label& label : labels) grow(label);
    thin(longer_, terms_.most_labels, true);
    if (label_limit_ < open_limit) {
      listing_.dropped_labels = true;
      listing_.least.include(label_limit_, stops);
    }
    listing_.least.include(open_limit, stops);
    listing_.complete_below = std::min(listing_.complete_below, label_limit_);
    std::swap(labels, longer_);
  }
  thin(closed_, terms_.most_routes, false);
  listing_.complete_below = std::min(listing_.complete_below, route_limit_);
  for (const Label& route : closed_) {
    trace(route);
    listing_.routes.push_back({traced_, type_, route.set, route.cost});
  }
  effort_->charge(100 * std::int64_t{count_of(closed_)});
}

void RouteLister::trace(const Label& label) {
  traced_.clear();
  if (label.last != relaxed_->depot()) traced_.push_back(label.last);
  for (std::int32_t step = label.before; step >= 0; step = steps_[step].before)
    traced_.push_back(steps_[step].customer);
  std::reverse(traced_.begin(), traced_.end());
}

// Labels are many, so they do not keep these.
RouteLister::Sums RouteLister::sums_of_traced() const {
  const RouteRules& rules = relaxed_->rules();
  Sums sums{rules.depot(), {}, {completions_[0].most_steps(), completions_[1].most_steps()}};
  relaxed_->gauge(type_).summarise(traced_, sums.load);
  for (const CustomerIndex customer : traced_) {
    for (std::int32_t index = 0; index < completion_count_; ++index)
      sums.left[index] -= completions_[index].steps_of(sums.segment.last, customer);
    sums.segment = rules.join(sums.segment, rules.stop(customer));
  }
  return sums;
}

void RouteLister::grow(const Label& label) {
  trace(label);
  std::int32_t step = -1;
  if (!traced_.empty() && loads_->refutes_with_last(traced_, label.set, type_)) return;
  const Sums sums = sums_of_traced();
  if (!traced_.empty()) {
    close(label, sums);
    step = count_of(steps_);
    steps_.push_back({label.before, label.last});
  }
  const RouteRules& rules = relaxed_->rules();
  const std::int32_t row = label.last * (relaxed_->depot() + 1);
  std::int64_t ticks = 25 * std::int64_t{count_of(traced_)} + 2 * std::int64_t{relaxed_->customers()};
  for (CustomerIndex next = 0; next < relaxed_->customers(); ++next) {
    Amount reduced = label.reduced + legs_[row + next];
    const auto left = [&](std::int32_t index) {
      return sums.left[index] - completions_[index].steps_of(label.last, next);
    };
    if (reduced + completions_[0].from(next, left(0)) >= label_limit_ || label.set.has(next)) continue;
    reduced += prices_->penalty(label.set, next);
    Amount rest = -beyond_any_cost;
    for (std::int32_t index = 0; index < completion_count_ && reduced + rest < label_limit_; ++index)
      rest = std::max(rest, completions_[index].from(next, left(index), label.set));
    ticks += 25 + prices_->ticks_for_a_stop();
    if (reduced + rest >= label_limit_) continue;
    LoadSummary load = sums.load;
    ticks += 30;
    if (rules.evaluate(rules.join(sums.segment, rules.stop(next)), type_).allowed() &&
        relaxed_->gauge(type_).add(load, label.last, next, relaxed_->depot()))
      longer_.push_back(
          {label.set.with(next), label.cost + costs_[row + next], reduced, reduced + rest, step, next});
  }
  if (count_of(longer_) > 2 * terms_.most_labels) thin(longer_, terms_.most_labels, true);
  effort_->charge(ticks);
}

void RouteLister::close(const Label& label, const Sums& sums) {
  const RouteRules& rules = relaxed_->rules();
  const Amount home = costs_[label.last * (relaxed_->depot() + 1) + relaxed_->depot()];
  const Amount reduced = label.reduced + home;
  if (!rules.evaluate(rules.join(sums.segment, rules.depot()), type_).allowed()) return;
  listing_.least.include(reduced, count_of(traced_));
  if (reduced >= route_limit_) return;
  closed_.push_back({label.set, label.cost + home, reduced, reduced, label.before, label.last});
  if (count_of(closed_) > 2 * terms_.most_routes) thin(closed_, terms_.most_routes, false);
}

// Keeps the cheapest order of each set, and then the most promising. Lowers the limit to the best that it
// drops.
void RouteLister::thin(std::vector<Label>& labels, std::int32_t most, bool by_last) {
  effort_->charge(40 * std::int64_t{count_of(labels)});
  if (!relaxed_->order_matters()) {
    std::vector<std::int32_t> slots(std::bit_ceil(2 * labels.size() + 1), -1);
    std::int32_t kept = 0;
    for (const Label& label : labels) {
      const auto is_rival = [&](const Label& other) {
        return other.set == label.set && (!by_last || other.last == label.last);
      };
      std::size_t slot = (label.set.hash() + (by_last ? scatter(label.last + 1) : 0)) & (slots.size() - 1);
      while (slots[slot] >= 0 && !is_rival(labels[slots[slot]])) slot = (slot + 1) & (slots.size() - 1);
      if (slots[slot] < 0) {
        slots[slot] = kept;
        labels[kept++] = label;
      } else if (Label& rival = labels[slots[slot]];
                 std::tie(label.cost, label.reduced) < std::tie(rival.cost, rival.reduced)) {
        rival = label;
      }
    }
    labels.resize(kept);
  }
  if (count_of(labels) <= most) return;
  // By their values alone, so that every platform keeps the same ones in the same order.
  std::vector<Amount> estimates;
  estimates.reserve(labels.size());
  for (const Label& label : labels) estimates.push_back(label.estimate);
  std::nth_element(estimates.begin(), estimates.begin() + most, estimates.end());
  const Amount limit = estimates[most];
  auto ties = std::count(estimates.begin(), estimates.begin() + most, limit);
  std::erase_if(labels, [&](const Label& label) {
    return label.estimate > limit || (label.estimate == limit && ties-- <= 0);
  });
  Amount& lowered = by_last ? label_limit_ : route_limit_;
  lowered = std::min(lowered, limit);
}

}  // namespace hazroute::proof
