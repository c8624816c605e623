#include "features/editor/state/rule_edits.hpp"

#include <algorithm>

#include "drawing/geometry.hpp"
#include "hazards/conflicts.hpp"
#include "hazards/derive.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

constexpr double usual_distance_mm = 1000;

std::string checked_name(const Instance& instance, std::string_view typed, ClassIndex renamed) {
  const std::string_view name = trimmed(typed);
  if (name.empty()) throw InputError("Class", "its name is empty", "Type a name such as \"8 acids\".");
  const auto found = std::find(instance.classes.begin(), instance.classes.end(), name);
  if (found != instance.classes.end() && found - instance.classes.begin() != renamed) {
    throw InputError("Class", "there already is one called " + in_quotes(name), "Choose another name.");
  }
  return std::string(name);
}

bool joins(const Conflict& conflict, ClassIndex a, ClassIndex b) {
  return std::minmax(conflict.first, conflict.second) == std::minmax(a, b);
}

Length usual_distance(const Instance& instance) {
  if (const std::optional<Length> theirs = shared_distance(instance)) return *theirs;
  const std::optional<FloorUnit> unit = floor_unit_named(instance.unit);
  return unit ? from_millimetres(usual_distance_mm, *unit)
              : Length(std::min(roomiest_vehicle(instance).width, roomiest_vehicle(instance).length).raw() /
                       5);
}

}  // namespace

FloorUnit known_unit(const Instance& instance) {
  if (const std::optional<FloorUnit> unit = floor_unit_named(instance.unit)) return *unit;
  throw InputError("",
                   "presets are in real sizes, and this instance does not say what its sizes are measured in",
                   "Choose its unit under Vehicle first.");
}

void add_class(Instance& instance, std::string_view name) {
  instance.classes.push_back(checked_name(instance, name, -1));
}

void rename_class(Instance& instance, ClassIndex hazard_class, std::string_view name) {
  instance.classes[hazard_class] = checked_name(instance, name, hazard_class);
}

void remove_class(Instance& instance, ClassIndex hazard_class) {
  const auto close_up = [hazard_class](ClassIndex& index) { index -= index > hazard_class ? 1 : 0; };
  instance.classes.erase(instance.classes.begin() + hazard_class);
  std::erase_if(instance.conflicts, [hazard_class](const Conflict& one) {
    return one.first == hazard_class || one.second == hazard_class;
  });
  for (Conflict& conflict : instance.conflicts) {
    close_up(conflict.first);
    close_up(conflict.second);
  }
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      std::erase(item.classes, hazard_class);
      std::for_each(item.classes.begin(), item.classes.end(), close_up);
    }
  }
}

std::optional<Conflict> conflict_between(const Instance& instance, std::span<const Conflict> conflicts,
                                         ClassIndex a, ClassIndex b) {
  const auto strictness = [&instance](const Conflict& one) {
    return std::pair(one.kind, one.distance.value_or(instance.safety_distance.value_or(Length())));
  };
  std::optional<Conflict> strictest;
  for (const Conflict& conflict : conflicts) {
    if (!joins(conflict, a, b)) continue;
    if (!strictest || strictness(*strictest) < strictness(conflict)) strictest = conflict;
  }
  return strictest;
}

void cycle_conflict(Instance& instance, ClassIndex a, ClassIndex b) {
  const std::optional<Conflict> ruled = conflict_between(instance, derived_conflicts(instance), a, b);
  if (ruled && ruled->kind == ConflictKind::total) {
    throw InputError("", "the rules " + in_quotes(instance.rules->name) + " keep these two classes apart",
                     "To overrule them, choose \"My own\" as the rules first.");
  }
  const std::optional<Conflict> now = conflict_between(instance, conflicts_of(instance), a, b);
  std::erase_if(instance.conflicts, [a, b](const Conflict& one) { return joins(one, a, b); });
  if (now && now->kind == ConflictKind::total) return;
  instance.conflicts.push_back(
      {std::min(a, b), std::max(a, b), now ? ConflictKind::total : ConflictKind::partial});
  if (!instance.safety_distance) instance.safety_distance = usual_distance(instance);
}

std::optional<Length> shared_distance(const Instance& instance) {
  if (instance.safety_distance || !instance.rules) return instance.safety_distance;
  return rules_distance(*instance.rules, instance.unit);
}

DistanceScale distance_scale(const Instance& instance) {
  constexpr double most_steps = 100;
  // On a floor of a few dozen cells, a distance between whole cells would only slow the packer.
  constexpr double least_width_in_cells = 16;
  const double width = std::max(to_units(roomiest_vehicle(instance).width), 0.1);
  const double step = drawing::round_step(width / most_steps);
  return {width, width >= least_width_in_cells ? std::max(step, 1.0) : step};
}

}  // namespace hazroute::web
