#include "analysis/games.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "model/box.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/goods.hpp"
#include "packing/load_verdict.hpp"
#include "packing/loading_story.hpp"
#include "run/solve.hpp"

namespace hazroute {
namespace {

// In a game of placing items only the floor limits a load: not weight, points or the size of the fleet.
Instance empty_floor(const Instance& instance, TypeIndex type) {
  Instance floor = without_customers(instance);
  const Vehicle& vehicle = instance.vehicles[type];
  floor.vehicles = {{vehicle.width, vehicle.length, vehicle.capacity}};
  return floor;
}

std::vector<Item> weightless(std::vector<Item> items) {
  for (Item& item : items) item.weight.reset();
  return items;
}

Tour everyone(const Instance& instance) {
  Tour customers(instance.customers.size());
  std::iota(customers.begin(), customers.end(), 0);
  return customers;
}

Length length_used(const Instance& instance, const Layout& layout) {
  Length used;
  for (const Placement& placement : layout) {
    used = std::max(used, placement.y + box_of(instance, placement).length);
  }
  return used;
}

// Halves the floor's length between what packs and what did not.
Layout shortest_load(Instance instance) {
  constexpr std::int32_t rounds = 9;
  constexpr std::int64_t first_work = 600'000;
  constexpr std::int64_t later_work = 80'000;
  const Cargo cargo(instance);
  const Tour customers = everyone(instance);
  Layout best = decide_load(instance, cargo, customers, first_work).layout;
  Length too_short;
  for (std::int32_t round = 0; round < rounds && !best.empty(); ++round) {
    instance.vehicles.front().length = Length((too_short + length_used(instance, best)).raw() / 2);
    LoadVerdict verdict = decide_load(instance, cargo, customers, later_work);
    if (verdict.verdict == Verdict::packed) {
      best = std::move(verdict.layout);
    } else {
      too_short = instance.vehicles.front().length;
    }
  }
  return best;
}

Plan solved(const Instance& instance, Preset preset) {
  const std::int64_t work =
      std::clamp<std::int64_t>(std::int64_t{30'000} * count_of(instance.customers), 100'000, default_work);
  try {
    return solve(Problem(instance), {.settings = preset_settings(preset)}, {.limits = {.work = work}}).plan;
  } catch (const InputError&) {
    return {};  // It could not load some customer.
  }
}

}  // namespace

Instance load_instance(const Instance& instance, const Tour& stops, TypeIndex type) {
  Instance load = empty_floor(instance, type);
  load.vehicles.front().count = 1;
  load.unloading_order = instance.unloading_order;
  load.service = instance.service;
  for (const CustomerIndex stop : stops) {
    load.customers.push_back(
        {.id = instance.customers[stop].id, .items = weightless(instance.customers[stop].items)});
  }
  return load;
}

Instance floors_instance(const Instance& instance, std::int32_t most) {
  Instance floors = empty_floor(instance, roomiest_type(instance));
  for (const Customer& customer : instance.customers) {
    for (std::int32_t item = 0; item < count_of(customer.items) && count_of(floors.customers) < most;
         ++item) {
      floors.customers.push_back({.id = std::to_string(floors.customers.size() + 1),
                                  .position = {0.5, 0},
                                  .items = weightless({customer.items[item]})});
    }
  }
  return floors;
}

Judgement judge(Game game, const Instance& instance, Plan plan) {
  std::erase_if(plan.routes,
                [](const Route& route) { return route.customers.empty() && route.placements.empty(); });
  // The order of the stops is given.
  if (game == Game::load && !plan.routes.empty()) plan.routes.front().customers = everyone(instance);
  Judgement judgement{.violations = check_plan(instance, plan)};
  std::erase_if(judgement.violations, [game](const Violation& one) {
    return one.kind == ViolationKind::customer_missing ||
           (one.kind == ViolationKind::item_missing && game != Game::routes);
  });
  std::set<std::pair<CustomerIndex, std::int32_t>> done;
  if (game == Game::routes) {
    for (const Route& route : plan.routes) {
      for (const CustomerIndex customer : route.customers) done.emplace(customer, 0);
    }
    judgement.total = count_of(instance.customers);
    judgement.score = plan_cost(instance, plan);
  } else {
    for (const Route& route : plan.routes) {
      for (const Placement& placement : route.placements) done.emplace(placement.customer, placement.item);
    }
    for (const Customer& customer : instance.customers) judgement.total += count_of(customer.items);
    const bool by_length = game == Game::load && !plan.routes.empty();
    judgement.score =
        by_length ? to_units(length_used(instance, plan.routes.front().placements)) : count_of(plan.routes);
  }
  judgement.done = count_of(done);
  return judgement;
}

Plan shelf_attempt(Game game, const Instance& instance) {
  Instance plain = instance;
  plain.rotation = false;
  plain.unloading_order = false;
  if (game != Game::load) return solved(plain, Preset::paper);
  Route route{everyone(plain)};
  for (const LoadingStep& step : shelf_story(plain, Cargo(plain), route.customers).steps) {
    if (step.placed) route.placements.push_back(step.placement);
  }
  return {{route}};
}

Plan solver_attempt(Game game, const Instance& instance) {
  if (game != Game::load) return solved(instance, Preset::tuned);
  return {{{everyone(instance), shortest_load(instance)}}};
}

}  // namespace hazroute
