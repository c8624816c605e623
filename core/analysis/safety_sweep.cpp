#include "analysis/safety_sweep.hpp"

#include <algorithm>

#include "check/checker.hpp"
#include "hazards/conflicts.hpp"
#include "hazards/derive.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "run/solve.hpp"

namespace hazroute {
namespace {

bool is_partial(const Conflict& conflict) { return conflict.kind == ConflictKind::partial; }

void keep_if_better(const Problem& problem, std::optional<Plan>& best, const Plan& plan) {
  for (const Violation& violation : check_plan(problem.instance(), plan)) {
    if (violation.kind != ViolationKind::too_many_vehicles) return;
  }
  if (!best || problem.fitness(plan) < problem.fitness(*best)) best = plan;
}

}  // namespace

Length main_safety_distance(const Instance& instance) {
  Length largest;
  for (const Conflict& conflict : conflicts_of(instance)) {
    if (!is_partial(conflict)) continue;
    if (!conflict.distance && instance.safety_distance > Length()) return *instance.safety_distance;
    largest = std::max(largest, conflict.distance.value_or(Length()));
  }
  return largest;
}

Instance with_safety_distance(Instance instance, Length distance) {
  const Length main = main_safety_distance(instance);
  if (distance == main) return instance;
  // A distance that the rules give to one pair can change only as the author's own.
  const std::vector<Conflict> derived = derived_conflicts(instance);
  if (std::any_of(derived.begin(), derived.end(),
                  [](const Conflict& one) { return one.distance.has_value(); })) {
    detach_rules(instance);
  }
  for (Conflict& conflict : instance.conflicts) {
    if (!conflict.distance) continue;
    const Length scaled =
        main == Length() ? distance : Length(conflict.distance->raw() * distance.raw() / main.raw());
    conflict.distance = std::min(scaled, limits::length);
  }
  // A shared distance of 0 beside larger own ones keeps its proportion too.
  if (instance.safety_distance != Length() || main == Length()) instance.safety_distance = distance;
  return instance;
}

std::vector<Length> sweep_distances(const Instance& instance) {
  const std::vector<Conflict> conflicts = conflicts_of(instance);
  if (std::none_of(conflicts.begin(), conflicts.end(), is_partial)) return {};
  Length middle = main_safety_distance(instance);
  if (middle == Length()) middle = Length(roomiest_vehicle(instance).width.raw() / 4);
  std::vector<Length> distances;
  for (std::int64_t quarters = 0; quarters <= 8; ++quarters) {
    distances.push_back(std::min(Length(middle.raw() * quarters / 4), limits::length));
  }
  distances.erase(std::unique(distances.begin(), distances.end()), distances.end());
  return distances;
}

std::vector<SweepPoint> sweep_safety_distance(const Instance& instance, std::vector<Length> distances,
                                              const RunSpec& spec, std::int64_t work,
                                              const std::function<void(const SweepPoint&)>& on_point) {
  std::sort(distances.begin(), distances.end());
  std::vector<SweepPoint> points(distances.size());
  std::optional<Plan> best;
  for (std::int32_t index = count_of(points) - 1; index >= 0; --index) {
    SweepPoint& point = points[index];
    point.distance = distances[index];
    const Problem problem(with_safety_distance(instance, point.distance));
    if (spec.start) keep_if_better(problem, best, *spec.start);
    RunSpec own = spec;
    if (best) own.start = best;
    try {
      keep_if_better(problem, best, solve(problem, own, {.limits = {.work = work}}).plan);
    } catch (const InputError& error) {
      if (!best) point.trouble = error.what();
    }
    if (best) {
      point.plan = *best;
      point.cost = plan_cost(instance, *best);
      point.vehicles = count_of(best->routes);
      point.feasible = problem.fitness(*best).excess_vehicles == 0;
    }
    if (on_point) on_point(point);
  }
  return points;
}

}  // namespace hazroute
