#include "io/rules.hpp"

#include <algorithm>

#include "assets/assets.hpp"
#include "hazards/derive.hpp"
#include "hazards/reading.hpp"
#include "io/conflicts_json.hpp"
#include "io/encoding.hpp"
#include "io/in_file.hpp"
#include "io/instance_json.hpp"
#include "io/text_format.hpp"
#include "model/decimal.hpp"
#include "model/equipment.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

std::string text_or_none(const Json& root, std::string_view key) {
  const std::optional<Json> value = root.find(key);
  return value ? value->string() : "";
}

std::vector<std::string> rows_named(const Json& names, const ClassNumbers& numbers) {
  std::vector<std::string> rows;
  for (const Json& name :
       names.kind() == JsonKind::array ? names.elements(limits::classes) : std::vector{names}) {
    read_class(name, numbers);
    rows.push_back(name.string());
  }
  return rows;
}

// One text, or a list of texts with the classes that each bears on.
std::vector<Omission> read_omissions(const Json& json, const ClassNumbers& numbers) {
  std::vector<Omission> omissions;
  if (json.kind() != JsonKind::array) {
    if (!json.string().empty()) omissions.push_back({json.string()});
    return omissions;
  }
  for (const Json& entry : json.elements(limits::classes)) {
    entry.allow_only({"text", "classes", "with"});
    Omission& omission = omissions.emplace_back();
    omission.text = entry.at("text").string();
    if (const auto names = entry.find("classes")) omission.classes = rows_named(*names, numbers);
    if (const auto names = entry.find("with")) omission.with = rows_named(*names, numbers);
  }
  return omissions;
}

void read_names(const Json& root, const ClassNumbers& numbers, Rules& rules) {
  const auto keys_of = [&](const char* key) {
    std::vector<std::string_view> keys =
        root.find(key) ? root.at(key).keys() : std::vector<std::string_view>();
    if (count_of(keys) > 10 * limits::classes) root.at(key).refuse("there are too many", "Use fewer.");
    return keys;
  };
  for (const std::string_view name : keys_of("labels")) {
    if (!numbers.contains(std::string(name))) {
      root.at("labels").refuse("the class " + in_quotes(name) + " is not declared", "Correct it.");
    }
    rules.labels[std::string(name)] = root.at("labels").at(name).string();
  }
  for (const std::string_view name : keys_of("aliases")) {
    std::vector<std::string>& classes = rules.aliases[std::string(name)];
    for (const ClassIndex index : read_classes(root.at("aliases").at(name), numbers)) {
      classes.push_back(rules.classes[index]);
    }
  }
}

Rules read_rules_json(const Json& root) {
  root.expect_format("hazroute-rules", 1);
  root.allow_only({"format", "version", "name", "source", "leaves_out", "distances", "unit",
                   "safety_distance", "classes", "labels", "aliases", "conflicts",
                   "separate_compatibility_groups", "meta"});
  Rules rules{.name = text_or_none(root, "name"),
              .source = text_or_none(root, "source"),
              .distances = text_or_none(root, "distances"),
              .unit = text_or_none(root, "unit"),
              .classes = root.at("classes").strings()};
  if (!rules.unit.empty() && !floor_unit_named(rules.unit)) {
    root.at("unit").refuse(in_quotes(rules.unit) + " is no unit", "Use mm, cm, dm, m, in or ft.");
  }
  if (const auto distance = root.find("safety_distance")) rules.safety_distance = distance->length();
  const ClassNumbers numbers = class_numbers(rules.classes);
  rules.conflicts = read_conflicts(root, numbers);
  read_names(root, numbers, rules);
  if (const auto omissions = root.find("leaves_out")) rules.leaves_out = read_omissions(*omissions, numbers);
  if (const auto apart = root.find("separate_compatibility_groups")) {
    rules.separate_compatibility_groups = apart->boolean();
  }
  // The shared distance may still come from the user.
  validate({.vehicles = {{.capacity = Load(1)}},
            .classes = rules.classes,
            .safety_distance = rules.safety_distance.value_or(Length()),
            .conflicts = rules.conflicts,
            .customers = {{.id = "any"}}});
  return rules;
}

// Each own conflict of the instance gets rows of its own in the table, named as its classes are written. Such
// a row also keeps the conflicts of the rows that the class is read as.
void add_own_conflicts(const Instance& instance, Rules& rules) {
  const std::vector<ClassReading> readings = readings_of(instance);
  const auto row_of = [&](ClassIndex own) {
    const ClassReading& reading = readings[own];
    const bool is_row = reading.match == Match::exact;
    const std::string name = is_row ? reading.classes[0] : reading.label + " (own)";
    const auto found = std::find(rules.classes.begin(), rules.classes.end(), name);
    if (found != rules.classes.end()) return static_cast<ClassIndex>(found - rules.classes.begin());
    rules.classes.push_back(name);
    (rules.aliases[reading.label] = reading.classes).push_back(name);
    return count_of(rules.classes) - 1;
  };
  for (Conflict conflict : instance.conflicts) {
    conflict.first = row_of(conflict.first);
    conflict.second = row_of(conflict.second);
    rules.conflicts.push_back(std::move(conflict));
  }
}

void convert_distances(Rules& rules, const std::string& unit) {
  for (Conflict& conflict : rules.conflicts) {
    if (conflict.distance) conflict.distance = in_floor_unit(*conflict.distance, rules, unit);
  }
  rules.unit = unit;
}

}  // namespace

std::vector<Rules> rule_presets() {
  static const std::vector<Rules> presets = [] {
    std::vector<Rules> all;
    for (const assets::File& file : assets::list("rules")) {
      const JsonDocument document = parse_json(file.bytes);
      all.push_back(read_rules_json(Json(document)));
      all.back().id = file_stem(file.path);
    }
    return all;
  }();
  return presets;
}

Rules read_rules(std::string_view bytes, std::string_view file_name) {
  Rules rules = in_file(file_name, [&] {
    const std::string text = decode_text(bytes);
    if (text_format(text) != TextFormat::json) {
      throw InputError("", "this is no rules file",
                       R"(Give JSON of the format "hazroute-rules", or an instance.)");
    }
    if (peek_json_string(text, "format") == "hazroute-instance")
      return rules_of_instance(read_instance_json(text));
    const JsonDocument document = parse_json(text);
    return read_rules_json(Json(document));
  });
  if (rules.name.empty()) rules.name = file_stem(file_name);
  return rules;
}

Rules rules_of_instance(const Instance& instance) {
  const std::string unit = floor_unit_named(instance.unit) ? instance.unit : "";
  if (!instance.rules) {
    return {.name = instance.name,
            .unit = unit,
            .classes = instance.classes,
            .safety_distance = instance.safety_distance,
            .conflicts = instance.conflicts};
  }
  Rules rules = *instance.rules;
  const bool same_distance = instance.safety_distance == rules_distance(rules, instance.unit);
  if (instance.conflicts.empty() && instance.readings.empty() && same_distance) return rules;
  rules.id.clear();
  for (const auto& reading : instance.readings) rules.aliases[reading.first] = reading.second;
  if (!unit.empty()) {
    convert_distances(rules, unit);
    rules.safety_distance = instance.safety_distance;
    if (!same_distance) rules.distances.clear();
  }
  add_own_conflicts(instance, rules);
  return rules;
}

Rules read_rules_value(const Json& value) {
  if (value.kind() != JsonKind::string) return read_rules_json(value);
  std::vector<std::string> ids;
  for (const Rules& preset : rule_presets()) {
    if (preset.id == lower_case(value.string())) return preset;
    ids.push_back(preset.id);
  }
  value.refuse("there is no preset called " + in_quotes(value.string()),
               "Use " + joined(ids, " or ") + ", or give the contents of a rules file.");
}

std::string rules_value(const Rules& rules) {
  if (!rules.id.empty()) return json_string(rules.id);
  JsonObject root;
  root.add("format", json_string("hazroute-rules")).add("version", "1");
  for (const auto& text : {std::pair("name", &rules.name), std::pair("source", &rules.source),
                           std::pair("distances", &rules.distances), std::pair("unit", &rules.unit)}) {
    if (!text.second->empty()) root.add(text.first, json_string(*text.second));
  }
  if (rules.safety_distance) root.add("safety_distance", to_text(*rules.safety_distance));
  if (rules.separate_compatibility_groups) root.add("separate_compatibility_groups", "true");
  root.add("classes", json_strings(rules.classes));
  JsonObject labels;
  for (const auto& label : rules.labels) labels.add(label.first, json_string(label.second));
  if (!labels.empty()) root.add("labels", labels.on_one_line());
  if (!rules.aliases.empty()) root.add("aliases", choices_json(rules.aliases));
  std::vector<std::string> omissions;
  for (const Omission& omission : rules.leaves_out) {
    JsonObject entry;
    entry.add("text", json_string(omission.text)).add("classes", json_strings(omission.classes));
    omissions.push_back(entry.add("with", json_strings(omission.with)).on_one_line());
  }
  if (!omissions.empty()) root.add("leaves_out", json_lines(omissions));
  if (!rules.conflicts.empty()) root.add("conflicts", conflicts_json(rules.conflicts, rules.classes));
  return root.on_one_line();
}

}  // namespace hazroute
