#include "io/apply_rules.hpp"

#include <algorithm>
#include <map>

#include "hazards/conflicts.hpp"
#include "io/question.hpp"
#include "model/decimal.hpp"
#include "model/goods.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute {
namespace {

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

// The choices on top of the instance's earlier ones, with each class spelt as the rules spell it.
ClassChoices all_choices(const Instance& instance, const Rules& rules, const ClassChoices& choices) {
  ClassChoices all = instance.rules == rules ? instance.readings : ClassChoices();
  const ClassReader reader(rules, {});
  for (const auto& choice : choices) {
    std::erase_if(all, [&](const auto& old) { return name_key(old.first) == name_key(choice.first); });
    std::vector<std::string>& rows = all[choice.first];
    for (const std::string& name : choice.second) {
      const ClassReading reading = reader.read(name);
      if (reading.match != Match::exact) {
        throw InputError("class " + in_quotes(name),
                         "the rules " + in_quotes(rules.name) + " have no such class",
                         "Use one of " + some_in_quotes(rules.classes, 40) + ".");
      }
      rows.push_back(reading.classes[0]);
    }
  }
  return all;
}

// Without rules there is no table to read a class under, so a choice renames it.
void rename_classes(Instance& instance, const ClassChoices& choices) {
  if (choices.empty()) return;
  const ClassReader reader({}, choices);
  std::vector<std::vector<ClassIndex>> meanings;
  for (const std::string& written : std::exchange(instance.classes, {})) {
    const ClassReading reading = reader.read(written);
    std::vector<ClassIndex>& meaning = meanings.emplace_back();
    for (const std::string& name : reading.match == Match::chosen ? reading.classes : std::vector{written}) {
      const auto found = std::find(instance.classes.begin(), instance.classes.end(), name);
      meaning.push_back(static_cast<ClassIndex>(found - instance.classes.begin()));
      if (found == instance.classes.end()) instance.classes.push_back(name);
    }
  }
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      for (const ClassIndex old : std::exchange(item.classes, {})) {
        for (const ClassIndex now : meanings[old]) {
          if (std::count(item.classes.begin(), item.classes.end(), now) == 0) item.classes.push_back(now);
        }
      }
    }
  }
}

// The rows of its own class: "2.1", "2.2", "2.3A" and "2.3B" for a plain "2".
std::string likely_rows(const Rules& rules, const std::string& written) {
  std::vector<std::string> rows = rules.classes;
  std::erase_if(rows, [&](const std::string& row) { return !row.starts_with(written + "."); });
  return rows.empty() ? "" : " " + in_quotes(written) + " may be " + some_in_quotes(rows) + ".";
}

void ask_about_unknown_classes(const Instance& instance) {
  const std::vector<ClassReading> readings = readings_of(instance);
  std::vector<std::string> unknown;
  std::string place;
  std::string hints;
  for (const auto& use : classes_in_use(instance)) {
    if (readings[use.first].match != Match::unknown) continue;
    if (unknown.empty()) place = customer_called(instance.customers[use.second].id);
    unknown.push_back(instance.classes[use.first]);
    hints += likely_rows(*instance.rules, unknown.back());
  }
  if (unknown.empty()) return;
  const bool one = unknown.size() == 1;
  throw Question(Topic::hazard_class, one ? place : "",
                 "the rules " + in_quotes(instance.rules->name) + " do not know the class" +
                     (one ? " " : "es ") + some_in_quotes(unknown, 20),
                 std::string("Say which of their classes ") + (one ? "it" : "each") +
                     " is, or that it is neutral." + hints);
}

// Only a distance that these goods need.
void ask_about_unit(const Instance& instance) {
  const Rules& rules = *instance.rules;
  std::vector<std::string> rows;
  for (const ClassReading& reading : class_readings(instance, rules)) {
    rows.insert(rows.end(), reading.classes.begin(), reading.classes.end());
  }
  const auto present = [&](ClassIndex row) {
    return std::count(rows.begin(), rows.end(), rules.classes[row]) > 0;
  };
  for (const Conflict& conflict : rules.conflicts) {
    if (conflict.kind == ConflictKind::total || (!conflict.distance && instance.safety_distance)) continue;
    if (!present(conflict.first) || !present(conflict.second)) continue;
    const std::optional<Length> distance = conflict.distance ? conflict.distance : rules.safety_distance;
    if (!distance) {
      throw InputError("the conflict between " + in_quotes(rules.classes[conflict.first]) + " and " +
                           in_quotes(rules.classes[conflict.second]),
                       "it is partial but has no distance", "Give a safety distance.");
    }
    if (in_floor_unit(*distance, rules, instance.unit)) continue;
    throw Question(Topic::unit, "",
                   "the rules " + in_quotes(rules.name) + " ask for " + to_text(*distance) + " " +
                       rules.unit + ", but the unit of the sizes is not known",
                   "Name the unit.");
  }
}

// Whether some two items conflict.
bool restricts(const Instance& instance) {
  const Hazards hazards = hazards_of(instance);
  const ConflictTable table(instance);
  for (std::int32_t a = 1; a < count_of(hazards.examples); ++a) {
    const bool several = std::count(hazards.of_items.begin(), hazards.of_items.end(), a) > 1;
    for (std::int32_t b = several ? a : a + 1; b < count_of(hazards.examples); ++b) {
      if (is_conflict(table.between(hazards.examples[a], hazards.examples[b]))) return true;
    }
  }
  return false;
}

std::optional<std::string> rules_warning(const Instance& instance) {
  if (!instance.rules) {
    if (classes_in_use(instance).empty()) return std::nullopt;
    return "No rules are chosen, so no class is kept from another.";
  }
  const Rules& rules = *instance.rules;
  const std::optional<Length> theirs = rules_distance(rules, instance.unit);
  if (theirs && instance.safety_distance < theirs) {
    return "The safety distance is below the rules' " + to_text(*rules.safety_distance) + " " + rules.unit +
           ".";
  }
  if (restricts(instance)) return std::nullopt;
  return "The rules " + in_quotes(rules.name) + " restrict nothing in this round.";
}

}  // namespace

std::vector<ClassReading> class_readings(const Instance& instance, const Rules& rules,
                                         const ClassChoices& choices) {
  const bool no_rules = rules.classes.empty();
  const ClassReader reader(rules, no_rules ? choices : all_choices(instance, rules, choices));
  std::vector<ClassReading> readings;
  for (const auto& use : classes_in_use(instance)) {
    const std::string& written = instance.classes[use.first];
    readings.push_back(reader.read(written));
    if (no_rules && readings.back().match == Match::unknown)
      readings.back() = {written, Match::exact, {written}};
  }
  return readings;
}

void set_rules(Instance& instance, const Rules& rules, const ClassChoices& choices,
               std::optional<Length> safety_distance) {
  const bool no_rules = rules.classes.empty();
  Instance changed = instance;
  if (no_rules || !instance.rules) changed.conflicts.clear();
  changed.rules = no_rules ? std::nullopt : std::optional(rules);
  changed.readings = no_rules ? ClassChoices() : all_choices(instance, rules, choices);
  changed.safety_distance = safety_distance ? safety_distance : rules_distance(rules, instance.unit);
  if (!changed.safety_distance && !changed.conflicts.empty())
    changed.safety_distance = instance.safety_distance;
  if (no_rules) {
    rename_classes(changed, choices);
  } else {
    ask_about_unit(changed);
  }
  // A product that the rules imply must follow the item's classes from now on.
  for (Customer& customer : changed.customers) {
    for (Item& item : customer.items) {
      if (item.product == implied_product(changed, item)) item.product.clear();
    }
  }
  instance = std::move(changed);
}

RulesApplied apply_rules(Instance instance, const Rules& rules, const ClassChoices& choices,
                         std::optional<Length> safety_distance) {
  RulesApplied applied;
  for (const ClassReading& reading : class_readings(instance, rules, choices)) {
    if (reading.match == Match::mapped) applied.mappings.push_back(reading_sentence(reading, rules));
  }
  set_rules(instance, rules, choices, safety_distance);
  if (instance.rules) ask_about_unknown_classes(instance);
  if (const std::optional<std::string> warning = rules_warning(instance))
    applied.warnings.push_back(*warning);
  applied.instance = std::move(instance);
  return applied;
}

}  // namespace hazroute
