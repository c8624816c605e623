#include "cli/input.hpp"

#include <algorithm>

#include "analysis/split_customers.hpp"
#include "cli/files.hpp"
#include "cli/sheet_input.hpp"
#include "cli/sizes.hpp"
#include "io/apply_rules.hpp"
#include "io/in_file.hpp"
#include "io/link/link.hpp"
#include "io/read_instance.hpp"
#include "io/strings.hpp"
#include "model/validate.hpp"

namespace hazroute::cli {
namespace {

FlagGroup instance_flags() {
  return {"Changing the instance",
          {{"--vehicles", "N|unlimited", "The size of the fleet"},
           {"--rotation", "", "Let items be turned by 90 degrees"},
           {"--unloading-order", "", "Keep each stop's way to the door free"},
           {"--service", "delivery|collection", "Whether goods are brought or fetched"},
           {"--floor", "WIDTHxLENGTH", "The vehicle's floor, in the unit of the sizes"},
           {"--capacity", "N", "The weight that a vehicle carries"},
           {"--unit", "UNIT", "The unit of the sizes: mm, cm, dm, m, in or ft"},
           {"--rules", "NAME|FILE", "Segregation rules: us-highway, adr, or a file"},
           {"--class", "LABEL=CLASS", "Read a label as this class of the rules, or as none; may be repeated",
            true},
           {"--safety-distance", "D", "The gap of partial conflicts, in the unit of the sizes"},
           {"--distances", "FILE", "Road distances, as a spreadsheet"},
           {"--rounding", "none|nearest", "Whether each straight leg is rounded to a whole number"},
           {"--split-customers", "", "Serve a customer that needs several vehicles in several visits"}}};
}

void change_vehicle(const Arguments& arguments, Vehicle& vehicle) {
  if (arguments.has("--vehicles")) vehicle.count = vehicles_flag(arguments);
  if (const std::optional<Floor> floor = floor_flag(arguments)) {
    vehicle.width = floor->width;
    vehicle.length = floor->length;
  }
  vehicle.capacity = load_flag(arguments, "--capacity").value_or(vehicle.capacity);
}

void change_options(const Arguments& arguments, Instance& instance) {
  if (arguments.has("--rotation")) instance.rotation = true;
  if (arguments.has("--unloading-order")) instance.unloading_order = true;
  if (const auto service = arguments.choice("--service", {"delivery", "collection"})) {
    instance.service = static_cast<Service>(*service);
  }
  if (const auto rounding = arguments.choice("--rounding", {"none", "nearest"})) {
    instance.rounding = static_cast<Rounding>(*rounding);
  }
  if (const std::string unit = unit_flag(arguments); !unit.empty()) {
    if (!instance.unit.empty() && instance.unit != unit) {
      throw InputError("--unit", "the instance is in " + instance.unit, "Leave the flag out.");
    }
    instance.unit = unit;
  }
}

Rules rules_flag(const Arguments& arguments) {
  const std::optional<std::string> word = arguments.text("--rules");
  if (!word) return {};
  std::vector<std::string> ids;
  for (Rules& preset : rule_presets()) {
    if (preset.id == lower_case(*word)) return std::move(preset);
    ids.push_back(preset.id);
  }
  if (file_exists(*word)) return read_rules(read_input(*word), *word);
  throw InputError("--rules", "there is no preset or file called " + some_in_quotes({*word}),
                   "Use " + joined(ids, ", ") + ", or a file.");
}

void put_under_rules(const Arguments& arguments, Instance& instance) {
  const Rules rules = rules_flag(arguments);
  ClassChoices choices;
  for (const auto& pair : arguments.pairs("--class")) {
    std::vector<std::string>& classes = choices[pair.first];
    if (!is_among(lower_case(pair.second), "none|neutral")) classes.push_back(pair.second);
  }
  const std::optional<Length> distance = length_flag(arguments, "--safety-distance");
  const bool own_distances =
      std::any_of(rules.conflicts.begin(), rules.conflicts.end(),
                  [](const Conflict& conflict) { return conflict.distance.has_value(); });
  if (instance.unit.empty() && !rules.unit.empty() && (!distance || own_distances)) {
    instance.unit = unit_of_real_floor(instance.vehicle.width);
    if (!instance.unit.empty()) tell_assumed_unit(instance.unit);
  }
  RulesApplied applied = with_flag_hints([&] { return apply_rules(instance, rules, choices, distance); });
  if (!rules.id.empty()) tell(rules.name + ": " + rules.distances + " " + std::string(rules_caveat));
  for (const std::string& note : applied.mappings) tell(note);
  for (const std::string& note : applied.warnings) tell(note);
  instance = std::move(applied.instance);
}

void change_rules(const Arguments& arguments, bool from_sheet, Instance& instance) {
  if (from_sheet || arguments.has("--rules")) {
    put_under_rules(arguments, instance);
  } else if (arguments.has("--class")) {
    throw InputError("--class", "there are no rules to map to", "Add --rules.");
  } else if (const std::optional<Length> distance = length_flag(arguments, "--safety-distance")) {
    instance.safety_distance = distance;
  }
}

std::vector<std::string> changing_words(const Arguments& arguments) {
  std::vector<std::string> words;
  for (const FlagGroup& group : with_instance_flags({})) {
    for (const Flag& flag : group.flags) {
      for (const std::string& word : arguments.all(flag.name)) {
        words.push_back(flag.name);
        if (!flag.value.empty()) words.push_back(word);
      }
    }
  }
  return words;
}

}  // namespace

Source read_source(const std::string& word) {
  if (is_link(word) && !file_exists(word)) return {"the link", word};
  return {word == "-" ? "standard input" : word, read_input(word)};
}

Flag instance_word() {
  return {"INSTANCE", "", "Hazroute JSON, Iori, VRPLIB, a spreadsheet or a link; - is standard input"};
}

std::vector<FlagGroup> with_instance_flags(std::vector<FlagGroup> groups) {
  groups.push_back(instance_flags());
  groups.push_back(sheet_flags());
  return groups;
}

Input read_input_instance(const Arguments& arguments) {
  Input input{.source = read_source(arguments.text("INSTANCE").value_or("-")),
              .flags = changing_words(arguments)};
  const Source& source = input.source;
  Instance& instance = input.instance;
  const bool from_sheet = file_kind(source.bytes) == FileKind::spreadsheet;
  if (from_sheet) {
    read_sheet_input(arguments, input);
  } else {
    refuse_sheet_flags(arguments);
    instance = read_instance(source.bytes, source.name);
  }
  change_vehicle(arguments, instance.vehicle);
  change_options(arguments, instance);
  if (const auto path = arguments.text("--distances"))
    instance.distances = read_distances(arguments, *path, instance);
  if (instance.geometry == Geometry::geographic && instance.distances.empty()) input.units.distance = "km";
  change_rules(arguments, from_sheet, instance);
  validate(instance);
  if (arguments.has("--split-customers")) {
    SplitCustomers split = in_file(source.name, [&] { return split_customers(instance); });
    for (const std::string& note : split.notes) tell(note);
    instance = std::move(split.instance);
  }
  return input;
}

}  // namespace hazroute::cli
