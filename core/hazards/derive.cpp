#include "hazards/derive.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "hazards/reading.hpp"
#include "hazards/written_class.hpp"
#include "model/equipment.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

// A written class as the table sees it.
struct Rows {
  bool unknown = false;
  std::vector<ClassIndex> rows{};  // Indices into Rules::classes.
  std::set<char> groups{};         // Compatibility groups, of an explosive.
};

std::vector<Rows> rows_of_classes(const Instance& instance, const Rules& rules) {
  std::vector<Rows> all;
  for (const ClassReading& reading : readings_of(instance)) {
    Rows& own = all.emplace_back();
    own.unknown = reading.match == Match::unknown;
    for (const std::string& name : reading.classes) {
      const auto row = std::find(rules.classes.begin(), rules.classes.end(), name);
      own.rows.push_back(static_cast<ClassIndex>(row - rules.classes.begin()));
    }
    if (!rules.separate_compatibility_groups || own.rows.empty()) continue;
    for (const std::string& label : hazard_labels(reading.label)) {
      if (const std::optional<char> group = compatibility_group(label)) own.groups.insert(*group);
    }
  }
  return all;
}

// The rules' conflicts by pair of rows, with distances in the instance's unit.
class RowTable {
 public:
  RowTable(const Instance& instance, const Rules& rules) : shared_(instance.safety_distance) {
    for (Conflict conflict : rules.conflicts) {
      if (conflict.kind == ConflictKind::partial && (conflict.distance || !shared_)) {
        conflict.distance = conflict.distance ? in_floor_unit(*conflict.distance, rules, instance.unit)
                                              : rules_distance(rules, instance.unit);
        if (!conflict.distance) conflict.kind = ConflictKind::total;
      }
      keep_stricter(cells_[std::minmax(conflict.first, conflict.second)], conflict);
    }
  }

  [[nodiscard]] std::optional<Conflict> between(const Rows& a, const Rows& b) const {
    const bool same_class = &a == &b;
    const auto hazardous = [](const Rows& one) { return one.unknown || !one.rows.empty(); };
    const bool unknown = (a.unknown || b.unknown) && hazardous(a) && hazardous(b);
    const bool other_group = !a.groups.empty() && !b.groups.empty() && a.groups != b.groups;
    if (!same_class && (unknown || other_group)) return Conflict{.kind = ConflictKind::total};
    std::optional<Conflict> strictest;
    for (const ClassIndex first : a.rows) {
      for (const ClassIndex second : b.rows) {
        // Equal packages ride together, whatever rows their class spans.
        if (same_class && first != second) continue;
        const auto cell = cells_.find(std::minmax(first, second));
        if (cell != cells_.end()) keep_stricter(strictest, *cell->second);
      }
    }
    return strictest;
  }

 private:
  void keep_stricter(std::optional<Conflict>& kept, const Conflict& other) const {
    const auto strictness = [this](const Conflict& one) {
      return std::pair(one.kind, one.distance.value_or(shared_.value_or(Length())));
    };
    if (!kept || strictness(*kept) < strictness(other)) kept = other;
  }

  std::optional<Length> shared_;
  std::map<std::pair<ClassIndex, ClassIndex>, std::optional<Conflict>> cells_;
};

}  // namespace

std::vector<Conflict> derived_conflicts(const Instance& instance) {
  std::vector<Conflict> conflicts;
  if (!instance.rules) return conflicts;
  const std::vector<Rows> classes = rows_of_classes(instance, *instance.rules);
  const RowTable table(instance, *instance.rules);
  for (ClassIndex first = 0; first < count_of(classes); ++first) {
    for (ClassIndex second = first; second < count_of(classes); ++second) {
      const std::optional<Conflict> rule = table.between(classes[first], classes[second]);
      if (rule) conflicts.push_back({first, second, rule->kind, rule->distance, rule->meta});
    }
  }
  return conflicts;
}

std::optional<Length> in_floor_unit(Length distance, const Rules& rules, std::string_view unit) {
  if (rules.unit.empty()) return distance;
  const std::optional<FloorUnit> from = floor_unit_named(rules.unit);
  const std::optional<FloorUnit> to = floor_unit_named(unit);
  if (!from || !to) return std::nullopt;
  return std::min(from_millimetres(to_units(distance) * from->millimetres, *to), limits::length);
}

std::optional<Length> rules_distance(const Rules& rules, std::string_view unit) {
  return rules.safety_distance ? in_floor_unit(*rules.safety_distance, rules, unit) : std::nullopt;
}

}  // namespace hazroute
