#include "io/rules.hpp"

#include "assets/assets.hpp"
#include "io/conflicts_json.hpp"
#include "io/encoding.hpp"
#include "io/in_file.hpp"
#include "io/instance_json.hpp"
#include "io/strings.hpp"
#include "io/text_format.hpp"
#include "model/equipment.hpp"
#include "model/limits.hpp"
#include "model/quote.hpp"
#include "model/validate.hpp"

namespace hazroute {
namespace {

std::string text_or_none(const Json& root, std::string_view key) {
  const std::optional<Json> value = root.find(key);
  return value ? value->string() : "";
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
                   "safety_distance", "classes", "labels", "aliases", "conflicts", "meta"});
  Rules rules{.name = text_or_none(root, "name"),
              .source = text_or_none(root, "source"),
              .leaves_out = text_or_none(root, "leaves_out"),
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
  // The shared distance may still come from the user.
  validate({.vehicle = {.capacity = Load(1)},
            .classes = rules.classes,
            .safety_distance = rules.safety_distance.value_or(Length()),
            .conflicts = rules.conflicts,
            .customers = {{.id = "any"}}});
  return rules;
}

}  // namespace

std::vector<Rules> rule_presets() {
  std::vector<Rules> presets;
  for (const assets::File& file : assets::list("rules")) {
    presets.push_back(read_rules(file.bytes, file.path));
    presets.back().id = file_stem(file.path);
  }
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
  return {.name = instance.name,
          .unit = floor_unit_named(instance.unit) ? instance.unit : "",
          .classes = instance.classes,
          .safety_distance = instance.safety_distance,
          .conflicts = instance.conflicts};
}

}  // namespace hazroute
