#include "routing/ruin/retyping.hpp"

#include <algorithm>
#include <array>

namespace hazroute {
namespace {

// Shares of all iterations.
constexpr double emptying_share = 0.08;
constexpr double changing_share = 0.17;
constexpr double opening_share = 0.05;
constexpr std::int32_t most_stops_emptied = 25;

}  // namespace

Retyping::Retyping(const Problem& problem, CachedPackers packers, Random& random, Work& work)
    : rules_(&problem.rules()),
      packers_(std::move(packers)),
      random_(&random),
      work_(&work),
      packs_(a_floor_matters(packers_)) {}

void Retyping::shake(WorkingPlan& working, Gap gap, Tour& removed, const InsertionTerms& terms) {
  const double draw = random_->fraction();
  const std::int32_t size = count_of(working.routes()[gap.route].customers);
  if (draw < emptying_share) {
    if (size <= most_stops_emptied) working.remove(gap.route, 0, size, removed);
  } else if (draw < emptying_share + changing_share) {
    if (size > 0 && rules_->type_count() > 1) change_type(working, gap, removed, terms.packing_threshold);
  } else if (draw < emptying_share + changing_share + opening_share) {
    if (working.vehicles() < terms.fleet) open_route(working, removed[random_->below(count_of(removed))]);
  }
}

TypeIndex Retyping::one_of(TypeSet types) {
  auto type = types.begin();
  for (std::int32_t skipped = random_->below(types.size()); skipped > 0; --skipped) ++type;
  return *type;
}

// If no vehicle of the new type is spare, the route trades with one that has it.
void Retyping::change_type(WorkingPlan& working, Gap gap, Tour& removed, float packing_threshold) {
  const TypeIndex old = working.routes()[gap.route].type;
  const TypeIndex type = one_of(rules_->all_types().without(old));
  if (!working.fleet().spare().has(type)) {
    const std::int32_t partner = some_route_of(working, type);
    const std::int32_t size = count_of(working.routes()[partner].customers);
    shrink_to(working, {partner, random_->below(size)}, old, removed, packing_threshold);
  }
  shrink_to(working, gap, type, removed, packing_threshold);
}

// One that ruin has changed, if there is one. The type must be in use.
std::int32_t Retyping::some_route_of(const WorkingPlan& working, TypeIndex type) {
  const auto has_it = [&](std::int32_t route) {
    return working.routes()[route].type == type && !working.routes()[route].customers.empty();
  };
  const auto changed = std::find_if(working.changed().begin(), working.changed().end(), has_it);
  if (changed != working.changed().end()) return *changed;
  const std::int32_t slots = count_of(working.routes());
  std::int32_t route = random_->below(slots);
  while (!has_it(route)) route = (route + 1) % slots;
  work_->charge(slots);
  return route;
}

// Takes out the customers who refuse the type, and then those at the gap until the rest suits it.
void Retyping::shrink_to(WorkingPlan& working, Gap gap, TypeIndex type, Tour& removed,
                         float packing_threshold) {
  const WorkingRoute& route = working.routes()[gap.route];
  for (std::int32_t position = count_of(route.customers) - 1; !route.accepted.has(type); --position) {
    if (!rules_->types_of(route.customers[position]).has(type))
      working.remove(gap.route, position, 1, removed);
  }
  while (!route.customers.empty() &&
         (overload_as(working, gap.route, type) > 0 || !suits(route, type, packing_threshold))) {
    const std::int32_t position =
        std::clamp(gap.position - random_->below(2), 0, count_of(route.customers) - 1);
    working.remove(gap.route, position, 1, removed);
    gap.position = position;
    work_->charge(30 + count_of(route.customers) * (packs_ ? 10 : 2));
  }
  working.set_type(gap.route, type);
}

void Retyping::open_route(WorkingPlan& working, CustomerIndex customer) {
  const TypeSet types = rules_->types_of(customer) & working.fleet().spare();
  if (types.empty()) return;
  const TypeIndex type = one_of(types);
  const std::array alone{customer};
  LoadSummary load;
  work_->charge(100);
  if (!rules_->evaluate(rules_->whole(alone), type).allowed() ||
      (packs_ && !packers_[type].gauge().summarise(alone, load)))
    return;
  const std::int32_t route = working.empty_slot();
  working.set_type(route, type);
  working.insert(customer, route, 0);
}

std::int64_t Retyping::overload_as(const WorkingPlan& working, std::int32_t route, TypeIndex type) const {
  return rules_->overload(
      rules_->room_after(working.rooms()[route].freight, working.routes()[route].type, type));
}

bool Retyping::suits(const WorkingRoute& route, TypeIndex type, float packing_threshold) {
  const std::int64_t stops = count_of(route.customers);
  if (rules_->length_matters()) {
    work_->charge(10 * stops);
    if (!rules_->allows_order(route.customers, type)) return false;
  }
  if (!packs_ || packers_.share_a_floor(route.type, type)) return true;
  work_->charge(60 + 15 * stops);
  LoadSummary load;
  return packers_[type].gauge().summarise(route.customers, load) &&
         packers_[type].promise(load) >= packing_threshold;
}

std::int64_t Retyping::possible_saving(const WorkingPlan& working) {
  std::int64_t saving = 0;
  for (const std::int32_t index : working.changed()) {
    const WorkingRoute& route = working.routes()[index];
    if (route.customers.empty()) continue;
    std::int64_t least = route.cost;
    for (const TypeIndex type : route.accepted& working.fleet().spare()) {
      if (overload_as(working, index, type) == 0 && route.load.area <= packers_[type].gauge().floor_area())
        least = std::min(least, rules_->cost_of(type, Cost(route.distance)).raw());
    }
    saving += route.cost - least;
    work_->charge(5 * std::int64_t{rules_->type_count()});
  }
  return saving;
}

void Retyping::settle(WorkingPlan& working, const InsertionTerms& terms) {
  for (const std::int32_t index : working.changed()) {
    const WorkingRoute& route = working.routes()[index];
    if (route.customers.empty()) continue;
    for (const TypeIndex type : route.accepted& working.fleet().spare()) {
      const std::int64_t overload = overload_as(working, index, type);
      const double gain =
          static_cast<double>(route.cost - rules_->cost_of(type, Cost(route.distance)).raw()) +
          terms.overload_price.value_or(0) * static_cast<double>(working.rooms()[index].overload - overload);
      if (gain > 0 && (overload == 0 || terms.overload_price) && suits(route, type, terms.packing_threshold))
        working.set_type(index, type);
    }
    work_->charge(6 * std::int64_t{rules_->type_count()});
  }
}

}  // namespace hazroute
