#include "state/timeline.hpp"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <utility>

namespace hazroute::web {
namespace {

constexpr std::int32_t detail_reach = 20;
constexpr std::int32_t fewest_moments = 4 * detail_reach;

template <typename Value>
std::int64_t bytes_of(const std::vector<Value>& values) {
  return std::int64_t{count_of(values)} * static_cast<std::int64_t>(sizeof(Value));
}

std::int64_t bytes_of(const Member& member) {
  std::int64_t bytes =
      bytes_of(member.broken_pairs) + bytes_of(member.plan->routes) + bytes_of(member.descent.points);
  if (const std::optional<Tear>& tear = member.descent.tear) {
    for (const Tour& tour : tear->before)
      bytes += 2 * (bytes_of(tour) + static_cast<std::int64_t>(sizeof(Tour)));
  }
  for (const Route& route : member.plan->routes)
    bytes += bytes_of(route.customers) + bytes_of(route.placements);
  return bytes;
}

std::int64_t bytes_held_by(const std::vector<Moment>& moments) {
  std::set<const void*> seen{nullptr};
  std::int64_t bytes = 0;
  const auto count = [&](const SharedMember& member) {
    if (seen.insert(member.get()).second) bytes += bytes_of(*member);
  };
  for (const Moment& moment : moments) {
    for (const SharedMember& member : {moment.newcomer, moment.replaced, moment.best}) count(member);
    if (!seen.insert(moment.members.get()).second) continue;
    bytes += bytes_of(*moment.members);
    std::for_each(moment.members->begin(), moment.members->end(), count);
  }
  return bytes;
}

void measure_costs(Moment& moment) {
  double sum = 0;
  moment.worst_cost = 0;
  for (const SharedMember& member : *moment.members) {
    sum += member->score.cost;
    moment.worst_cost = std::max(moment.worst_cost, member->score.cost);
  }
  moment.mean_cost = sum / count_of(*moment.members);
}

void measure_pairs(Moment& moment, const std::map<std::int32_t, std::int32_t>& pair_counts) {
  if (pair_counts.empty()) return;
  double sum = 0;
  double pairs = 0;
  for (const auto& [distance, count] : pair_counts) {
    sum += static_cast<double>(distance) * count;
    pairs += count;
  }
  moment.least_pairs = pair_counts.begin()->first;
  moment.mean_pairs = sum / pairs;
}

std::shared_ptr<const Plan> shared(Plan&& plan) { return std::make_shared<Plan>(std::move(plan)); }

}  // namespace

std::int32_t broken_pairs_between(const Members& members, std::int32_t slot, std::int32_t other_slot) {
  if (slot == other_slot) return 0;
  // The later of the two measured its distance to the earlier.
  if (members[slot]->id < members[other_slot]->id) std::swap(slot, other_slot);
  const std::vector<std::int32_t>& measured = members[slot]->broken_pairs;
  return other_slot < count_of(measured) ? measured[other_slot] : 0;
}

void Timeline::record(Event event) {
  if (const auto* merge = std::get_if<RoutesMerged>(&event.what)) {
    merges_.push_back(*merge);
    ++end_;
  } else if (auto* best = std::get_if<BestFound>(&event.what)) {
    best_ = std::make_shared<Member>(Member{best->id, best->score, shared(std::move(best->plan))});
  } else if (auto* joined = std::get_if<MemberJoined>(&event.what)) {
    Moment moment = next_moment(event.work, {joined->id, joined->score, shared(std::move(joined->plan)),
                                             joined->broken_pairs, std::move(joined->descent)});
    moment.arrival = joined->migrant ? Arrival::migrant : Arrival::first_member;
    admit(moment, joined->slot);
    keep(std::move(moment));
  } else if (auto* child = std::get_if<ChildJudged>(&event.what)) {
    Moment moment = next_moment(event.work, {child->id, child->score, shared(std::move(child->plan)),
                                             child->broken_pairs, std::move(child->descent)});
    moment.arrival = Arrival::child;
    moment.generation = child->generation;
    moment.child = child->number;
    ++moment.children;
    moment.parents = child->parents;
    moment.delta = child->delta;
    moment.next_delta = child->next_delta;
    if (child->replaced_slot) admit(moment, *child->replaced_slot);
    keep(std::move(moment));
  }
}

Moment Timeline::next_moment(std::int64_t work, Member newcomer) {
  Moment moment = moments_.empty() ? Moment{.members = std::make_shared<Members>()} : moments_.back();
  moment.number = ++end_;
  moment.work = work;
  moment.newcomer = std::make_shared<Member>(std::move(newcomer));
  moment.slot.reset();
  moment.replaced.reset();
  moment.delta = moment.next_delta;
  const std::vector<std::int32_t>& pairs = moment.newcomer->broken_pairs;
  if (!pairs.empty()) moment.nearest = *std::min_element(pairs.begin(), pairs.end());
  if (!best_ || moment.newcomer->score.fitness <= best_->score.fitness) {
    if (!best_ || best_->id == moment.newcomer->id) best_ = moment.newcomer;
  }
  moment.new_best = moment.best != best_;
  moment.best = best_;
  return moment;
}

void Timeline::admit(Moment& moment, std::int32_t slot) {
  Members members = *moment.members;
  slot = std::min(slot, count_of(members));
  if (slot == count_of(members)) members.emplace_back();
  moment.slot = slot;
  moment.replaced = members[slot];
  const auto count_pairs = [&](std::int32_t change) {
    for (std::int32_t other = 0; other < count_of(members); ++other) {
      if (other == slot) continue;
      const std::int32_t distance = broken_pairs_between(members, slot, other);
      if ((pair_counts_[distance] += change) == 0) pair_counts_.erase(distance);
    }
  };
  if (moment.replaced) count_pairs(-1);
  members[slot] = moment.newcomer;
  count_pairs(1);
  moment.members = std::make_shared<Members>(std::move(members));
  measure_costs(moment);
  measure_pairs(moment, pair_counts_);
}

void Timeline::keep(Moment moment) {
  // An overestimate, which thin() corrects before it acts.
  bytes_ += bytes_of(*moment.newcomer) + bytes_of(*moment.members);
  if (!moments_.empty() && !worth_keeping(moments_.back())) moments_.pop_back();
  moments_.push_back(std::move(moment));
  if (count_of(moments_) > budget_.moments || bytes_ > budget_.bytes) thin();
}

bool Timeline::worth_keeping(const Moment& moment) const {
  const bool detailed =
      budget_.detail_around && std::abs(moment.number - *budget_.detail_around) <= detail_reach;
  const std::int32_t arrivals_before = moment.number - count_of(merges_) - 1;
  return detailed || arrivals_before % stride_ == 0 || (moment.new_best && keeps_bests_);
}

void Timeline::thin() {
  const auto crowded = [this] {
    bytes_ = bytes_held_by(moments_);
    return count_of(moments_) > budget_.moments / 4 * 3 || bytes_ > budget_.bytes / 4 * 3;
  };
  while (crowded() && count_of(moments_) > fewest_moments) {
    const auto bests =
        std::count_if(moments_.begin(), moments_.end(), [](auto& one) { return one.new_best; });
    if (keeps_bests_ && bests > count_of(moments_) / 2) {
      keeps_bests_ = false;
    } else {
      stride_ *= 2;
    }
    std::erase_if(moments_, [this](const Moment& one) { return one.number != end_ && !worth_keeping(one); });
  }
  // What cannot be thinned further must not be counted again at every event.
  budget_.bytes = std::max(budget_.bytes, bytes_ / 3 * 4);
}

std::span<const Moment> Timeline::moments_until(std::int32_t position) const {
  const auto past = std::partition_point(moments_.begin(), moments_.end(),
                                         [position](const Moment& one) { return one.number <= position; });
  return moments().first(past - moments_.begin());
}

const Moment* Timeline::at(std::int32_t position) const {
  const std::span<const Moment> past = moments_until(position);
  return past.empty() ? nullptr : &past.back();
}

std::int32_t Timeline::after(std::int32_t position) const {
  if (position < count_of(merges_)) return position + 1;
  const std::size_t next = moments_until(position).size();
  return next < moments_.size() ? moments_[next].number : end_;
}

std::int32_t Timeline::before(std::int32_t position) const {
  const Moment* earlier = at(position - 1);
  return earlier != nullptr ? earlier->number : std::clamp(position - 1, 0, count_of(merges_));
}

SharedMember Timeline::find(MemberId id, std::int32_t position) const {
  const std::span<const Moment> past = moments_until(position);
  // Ids grow, so the first moment that has reached this one holds it if any does.
  const auto found = std::partition_point(past.begin(), past.end(),
                                          [id](const Moment& one) { return one.newcomer->id < id; });
  if (found == past.end()) return nullptr;
  for (const SharedMember& member : {found->newcomer, found->replaced, found->best}) {
    if (member && member->id == id) return member;
  }
  for (const SharedMember& member : *found->members) {
    if (member->id == id) return member;
  }
  return nullptr;
}

}  // namespace hazroute::web
