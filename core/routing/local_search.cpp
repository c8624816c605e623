#include "routing/local_search.hpp"

#include <cassert>
#include <utility>

#include "routing/exchange.hpp"
#include "routing/relocate.hpp"
#include "routing/two_opt.hpp"

namespace hazroute {
namespace {

constexpr std::int64_t ticks_per_step = 1'000'000;
constexpr std::int64_t ticks_per_gain = 5;

}  // namespace

LocalSearch::LocalSearch(const Problem& problem, Packer& packer, Work& work, Trace& trace,
                         std::vector<MoveKind> kinds)
    : problem_(problem),
      rules_(problem.rules()),
      packer_(packer),
      work_(work),
      trace_(trace),
      kinds_(std::move(kinds)),
      places_(problem.customer_count()) {}

void LocalSearch::begin(const Plan& plan, const Plan* /*parent*/) {
  plan_ = plan;
  index_plan();
  kind_ = customer_ = target_ = turns_without_gain_ = 0;
}

bool LocalSearch::step() {
  const std::int64_t end = work_.ticks() + ticks_per_step;
  while (turns_without_gain_ < count_of(kinds_) * problem_.customer_count()) {
    if (work_.ticks() >= end) return false;
    try_next_route();
  }
  return true;
}

void LocalSearch::try_next_route() {
  work_.charge(8);
  const MoveKind kind = kinds_[kind_];
  const Place from = places_[customer_];
  const bool moved = kind == MoveKind::relocate   ? try_relocate(from, target_)
                     : kind == MoveKind::exchange ? try_exchange(from, target_)
                                                  : try_two_opt(from);
  if (!moved && kind != MoveKind::two_opt && ++target_ < count_of(plan_.routes)) return;

  turns_without_gain_ = moved ? 0 : turns_without_gain_ + 1;
  target_ = 0;
  if (++customer_ < problem_.customer_count()) return;
  customer_ = 0;
  kind_ = (kind_ + 1) % count_of(kinds_);
}

bool LocalSearch::try_relocate(Place from, std::int32_t target) {
  const bool between = target != from.route;
  if (between && !rules_.allows(freights_[target] + rules_.freight(customer_))) return false;
  const Tour& source = tour(from.route);
  const Tour& destination = tour(target);
  // Over the fleet limit, a vehicle saved outranks any distance.
  const bool saves_vehicle = between && source.size() == 1 && count_of(plan_.routes) > problem_.fleet_size();
  for (std::int32_t to = 0, last = count_of(destination); to <= last; ++to) {
    work_.charge(ticks_per_gain);
    const Cost gain = relocate_gain(problem_, source, from.position, destination, to);
    if (gain <= Cost() && !saves_vehicle) continue;
    if (make_if_feasible({MoveKind::relocate, from, {target, to}, gain})) return true;
    // Every other position in this route makes the same two loads.
    if (!packer_.order_matters() && !rules_.order_matters()) break;
  }
  return false;
}

bool LocalSearch::try_exchange(Place from, std::int32_t target) {
  const CustomerIndex customer = customer_;
  const Tour& source = tour(from.route);
  const Tour& partners = tour(target);
  for (std::int32_t to = 0, count = count_of(partners); to < count; ++to) {
    work_.charge(ticks_per_gain);
    const CustomerIndex other = partners[to];
    if (other <= customer) continue;  // Each pair once.
    if (target != from.route &&
        !rules_.allows_swap(freights_[from.route], customer, freights_[target], other)) {
      continue;
    }
    const Cost gain = exchange_gain(problem_, source, from.position, partners, to);
    if (gain > Cost() && make_if_feasible({MoveKind::exchange, from, {target, to}, gain})) return true;
  }
  return false;
}

bool LocalSearch::try_two_opt(Place from) {
  for (std::int32_t last = from.position + 1; last < count_of(tour(from.route)); ++last) {
    work_.charge(ticks_per_gain + (problem_.symmetric() ? 0 : 2 * (last - from.position)));
    const Cost gain = two_opt_gain(problem_, tour(from.route), from.position, last);
    if (gain > Cost() && make_if_feasible({MoveKind::two_opt, from, {from.route, last}, gain})) return true;
  }
  return false;
}

bool LocalSearch::make_if_feasible(const Move& move) {
  const bool between = move.from.route != move.to.route;
  Route& source = plan_.routes[move.from.route];
  Route& target = plan_.routes[move.to.route];
  new_source_ = source.customers;
  if (between) new_target_ = target.customers;
  work_.charge(40 + count_of(source.customers) + count_of(target.customers));
  Tour& destination = between ? new_target_ : new_source_;
  switch (move.kind) {
    case MoveKind::relocate:
      relocate(new_source_, move.from.position, destination, move.to.position);
      break;
    case MoveKind::exchange:
      exchange(new_source_, move.from.position, destination, move.to.position);
      break;
    case MoveKind::two_opt:
      two_opt(new_source_, move.from.position, move.to.position);
      break;
  }

  if (!rules_.allows_order(new_source_) || (between && !rules_.allows_order(new_target_))) return false;

  // Both routes are packed anew: shelves can fail on a part of a load that they pack.
  const bool repack = (between || packer_.order_matters()) && !new_source_.empty();
  std::optional<std::int32_t> unpacked;
  if (between && !packer_.fits(new_target_)) {
    unpacked = move.to.route;
  } else if (repack && !packer_.fits(new_source_)) {
    unpacked = move.from.route;
  }
  if (trace_.on) write_down(move, unpacked);
  if (unpacked) return false;

#ifndef NDEBUG
  const Cost predicted = problem_.fitness(plan_).cost - move.gain;
#endif
  if (repack) source.placements = packer_.layout(new_source_);
  source.customers = new_source_;
  index_route(move.from.route);
  if (between) {
    target = {new_target_, packer_.layout(new_target_)};
    index_route(move.to.route);
  }
  if (new_source_.empty()) {
    plan_.routes.erase(plan_.routes.begin() + move.from.route);
    index_plan();
  }
  assert(problem_.fitness(plan_).cost == predicted);
  assert(rules_.evaluate(new_source_).allowed() && rules_.evaluate(destination).allowed());
  return true;
}

void LocalSearch::write_down(const Move& move, std::optional<std::int32_t> unpacked) {
  const std::int32_t other_position = move.to.position - (move.kind == MoveKind::relocate ? 1 : 0);
  trace_.moves.push_back({move.kind, customer_, stop_at(problem_, tour(move.to.route), other_position),
                          move.gain, move.from.route, move.to.route, new_source_,
                          move.from.route != move.to.route ? new_target_ : Tour(), unpacked});
}

void LocalSearch::index_route(std::int32_t route) {
  freights_[route] = rules_.freight(tour(route));
  for (std::int32_t position = 0; position < count_of(tour(route)); ++position) {
    places_[tour(route)[position]] = {route, position};
  }
}

void LocalSearch::index_plan() {
  work_.charge(3 * std::int64_t{problem_.customer_count()});
  freights_.resize(plan_.routes.size());
  for (std::int32_t route = 0; route < count_of(plan_.routes); ++route) index_route(route);
}

}  // namespace hazroute
