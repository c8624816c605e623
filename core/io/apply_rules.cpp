#include "io/apply_rules.hpp"

#include <algorithm>
#include <set>

#include "io/conflicts_json.hpp"
#include "io/hazard_labels.hpp"
#include "io/question.hpp"
#include "io/strings.hpp"
#include "model/decimal.hpp"
#include "model/equipment.hpp"
#include "model/quote.hpp"

namespace hazroute {
namespace {

using Names = std::vector<std::string>;

// Finds what a label stands for, in any letter case.
class ClassFinder {
 public:
  ClassFinder(const Rules& rules, const ClassChoices& choices) : open_(rules.classes.empty()) {
    // Later entries win. A class called "8 acids" also answers to "8".
    for (const std::string& name : rules.classes) {
      const Names labels = hazard_labels(name);
      if (labels.size() != 1) continue;
      ClassReading& reading = known_[lower_case(labels[0])];
      reading.match = Match::mapped;
      reading.classes.push_back(name);
    }
    for (const auto& alias : rules.aliases)
      known_[lower_case(alias.first)] = {"", Match::mapped, alias.second};
    for (const std::string& name : rules.classes) known_[lower_case(name)] = {"", Match::exact, {name}};
    for (const std::string& name : rules.classes) exact_.insert(name);
    for (const auto& choice : choices) {
      ClassReading reading{"", Match::chosen, {}};
      for (const std::string& name : choice.second) reading.classes.push_back(class_named(rules, name));
      chosen_[lower_case(choice.first)] = reading;
    }
  }

  // Of one class of the instance, which may be a whole cell such as "3 (6.1)".
  [[nodiscard]] std::vector<ClassReading> read(const std::string& written) const {
    const ClassReading whole = find(written);
    if (whole.match != Match::unknown) return {whole};
    const Names labels = hazard_labels(written);
    const ClassReading combined = find(joined(labels, "+"));
    if (labels.size() > 1 && combined.match != Match::unknown) return {combined};
    std::vector<ClassReading> readings;
    for (const std::string& label : labels) {
      readings.push_back(find(label));
      if (open_ && readings.back().match == Match::unknown) readings.back() = {label, Match::exact, {label}};
    }
    return readings;
  }

 private:
  [[nodiscard]] ClassReading find(const std::string& label) const {
    const std::string key = lower_case(label);
    ClassReading reading;
    if (chosen_.contains(key)) {
      reading = chosen_.at(key);
    } else if (exact_.contains(label)) {
      reading = {"", Match::exact, {label}};
    } else if (known_.contains(key)) {
      reading = known_.at(key);
    }
    reading.label = label;
    return reading;
  }

  [[nodiscard]] std::string class_named(const Rules& rules, const std::string& name) const {
    if (open_ || exact_.contains(name)) return name;
    const auto found = known_.find(lower_case(name));
    if (found != known_.end() && found->second.match == Match::exact) return found->second.classes[0];
    throw InputError("class " + in_quotes(name), "the rules " + in_quotes(rules.name) + " have no such class",
                     "Use one of " + some_in_quotes(rules.classes, 40) + ".");
  }

  bool open_;
  std::set<std::string> exact_;
  std::map<std::string, ClassReading> known_;
  std::map<std::string, ClassReading> chosen_;
};

// For each class of the instance, the first customer that has it.
std::map<ClassIndex, CustomerIndex> classes_in_use(const Instance& instance) {
  std::map<ClassIndex, CustomerIndex> used;
  for (CustomerIndex customer = 0; customer < count_of(instance.customers); ++customer) {
    for (const Item& item : instance.customers[customer].items) {
      for (const ClassIndex index : item.classes) used.emplace(index, customer);
    }
  }
  return used;
}

std::map<ClassIndex, Names> translate(const Instance& instance, const Rules& rules,
                                      const ClassFinder& finder) {
  std::map<ClassIndex, Names> meanings;
  for (const auto& use : classes_in_use(instance)) {
    Names& names = meanings[use.first];
    for (const ClassReading& reading : finder.read(instance.classes[use.first])) {
      if (reading.match == Match::unknown) {
        throw Question(
            Topic::hazard_class, customer_called(instance.customers[use.second].id),
            "the rules " + in_quotes(rules.name) + " do not know the class " + in_quotes(reading.label),
            "Say which of their classes it is, or that it is neutral.");
      }
      names.insert(names.end(), reading.classes.begin(), reading.classes.end());
    }
  }
  return meanings;
}

// In the order of the rules, if they have one.
void replace_classes(Instance& instance, const Rules& rules, const std::map<ClassIndex, Names>& meanings) {
  std::set<std::string> used;
  for (const auto& meaning : meanings) used.insert(meaning.second.begin(), meaning.second.end());
  instance.classes = rules.classes.empty() ? Names(used.begin(), used.end()) : rules.classes;
  std::erase_if(instance.classes, [&](const std::string& name) { return !used.contains(name); });
  const ClassNumbers numbers = class_numbers(instance.classes);
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      std::vector<ClassIndex> classes;
      for (const ClassIndex old : item.classes) {
        for (const std::string& name : meanings.at(old)) {
          const ClassIndex index = numbers.at(name);
          if (std::find(classes.begin(), classes.end(), index) == classes.end()) classes.push_back(index);
        }
      }
      item.classes = std::move(classes);
    }
  }
}

std::optional<Length> converted(Length distance, const Rules& rules, std::string_view unit) {
  if (rules.unit.empty()) return distance;
  const std::optional<FloorUnit> from = floor_unit_named(rules.unit);
  const std::optional<FloorUnit> to = floor_unit_named(unit);
  if (!from || !to) return std::nullopt;
  return from_millimetres(to_units(distance) * from->millimetres, *to);
}

Length converted_or_ask(Length distance, const Rules& rules, std::string_view unit) {
  if (const std::optional<Length> length = converted(distance, rules, unit)) return *length;
  throw Question(Topic::unit, "",
                 "the rules " + in_quotes(rules.name) + " ask for " + to_text(distance) + " " + rules.unit +
                     ", but the unit of the sizes is not known",
                 "Name the unit.");
}

void replace_conflicts(Instance& instance, const Rules& rules, std::optional<Length> safety_distance) {
  const ClassNumbers numbers = class_numbers(instance.classes);
  instance.conflicts.clear();
  instance.safety_distance = safety_distance ? safety_distance : rules_distance(rules, instance.unit);
  for (Conflict conflict : rules.conflicts) {
    const auto first = numbers.find(rules.classes[conflict.first]);
    const auto second = numbers.find(rules.classes[conflict.second]);
    if (first == numbers.end() || second == numbers.end()) continue;
    conflict.first = first->second;
    conflict.second = second->second;
    if (conflict.distance) {
      conflict.distance = converted_or_ask(*conflict.distance, rules, instance.unit);
    } else if (conflict.kind == ConflictKind::partial && !instance.safety_distance && rules.safety_distance) {
      instance.safety_distance = converted_or_ask(*rules.safety_distance, rules, instance.unit);
    }
    instance.conflicts.push_back(std::move(conflict));
  }
}

// A conflict between two classes of a single item restricts nothing.
bool restricts(const Instance& instance) {
  std::vector<std::vector<const Item*>> holders(instance.classes.size());
  for (const Customer& customer : instance.customers) {
    for (const Item& item : customer.items) {
      for (const ClassIndex index : item.classes) holders[index].push_back(&item);
    }
  }
  return std::any_of(instance.conflicts.begin(), instance.conflicts.end(), [&](const Conflict& conflict) {
    return holders[conflict.first].size() > 1 || holders[conflict.first] != holders[conflict.second];
  });
}

std::string mapping_words(const ClassReading& reading, const Rules& rules) {
  Names parts;
  for (const std::string& name : reading.classes) {
    parts.push_back(in_quotes(name) +
                    (rules.labels.contains(name) ? " (" + rules.labels.at(name) + ")" : ""));
  }
  return "Class " + in_quotes(reading.label) + " is read as " +
         (parts.empty() ? "neutral" : joined(parts, " and ")) + ".";
}

Names warnings_for(const Instance& instance, const Rules& rules) {
  if (rules.classes.empty()) {
    return instance.classes.empty() ? Names()
                                    : Names{"No rules are chosen, so no class is kept from another."};
  }
  if (!restricts(instance))
    return {"The rules " + in_quotes(rules.name) + " restrict nothing in this round."};
  const std::optional<Length> theirs = rules_distance(rules, instance.unit);
  if (!theirs || instance.safety_distance >= theirs) return {};
  return {"The safety distance is below the rules' " + to_text(*rules.safety_distance) + " " + rules.unit +
          "."};
}

}  // namespace

std::optional<Length> rules_distance(const Rules& rules, std::string_view unit) {
  return rules.safety_distance ? converted(*rules.safety_distance, rules, unit) : std::nullopt;
}

std::vector<ClassReading> class_readings(const Instance& instance, const Rules& rules,
                                         const ClassChoices& choices) {
  const ClassFinder finder(rules, choices);
  std::map<std::string, ClassReading> by_label;
  for (const auto& use : classes_in_use(instance)) {
    for (const ClassReading& reading : finder.read(instance.classes[use.first])) {
      by_label.emplace(lower_case(reading.label), reading);
    }
  }
  std::vector<ClassReading> readings;
  readings.reserve(by_label.size());
  for (const auto& entry : by_label) readings.push_back(entry.second);
  return readings;
}

RulesApplied apply_rules(Instance instance, const Rules& rules, const ClassChoices& choices,
                         std::optional<Length> safety_distance) {
  RulesApplied applied;
  for (const ClassReading& reading : class_readings(instance, rules, choices)) {
    if (reading.match == Match::mapped) applied.mappings.push_back(mapping_words(reading, rules));
  }
  replace_classes(instance, rules, translate(instance, rules, ClassFinder(rules, choices)));
  replace_conflicts(instance, rules, safety_distance);
  applied.warnings = warnings_for(instance, rules);
  applied.instance = std::move(instance);
  return applied;
}

}  // namespace hazroute
