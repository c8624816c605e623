#include "cli/input.hpp"

#include "analysis/split_customers.hpp"
#include "cli/day_flags.hpp"
#include "cli/files.hpp"
#include "cli/hints.hpp"
#include "cli/rules_flags.hpp"
#include "cli/sheet_flags.hpp"
#include "cli/sheet_input.hpp"
#include "cli/sizes.hpp"
#include "io/in_file.hpp"
#include "io/link/link.hpp"
#include "io/read_instance.hpp"
#include "model/validate.hpp"

namespace hazroute::cli {
namespace {

FlagGroup instance_flags() {
  return {"Changing the instance",
          {{"--number", "N", "Which of the instances in a .2bp file (default 1)"},
           {"--rotation", "", "Let items be turned by 90 degrees"},
           {"--unloading-order", "", "Keep each stop's way to the door free"},
           {"--service", "delivery|collection", "Whether goods are brought or fetched"},
           {"--unit", "UNIT", "The unit of the sizes: mm, cm, dm, m, in or ft"},
           {"--rules", "NAME|FILE", "Segregation rules: us-highway, adr, or a file"},
           {"--class", "LABEL=CLASS", "Read a label as this class of the rules, or as none; may be repeated",
            true},
           {"--safety-distance", "D", "The gap of partial conflicts, in the unit of the sizes"},
           {"--distances", "FILE", "Road distances, as a spreadsheet"},
           {"--distance-unit", "km|m|mi", "The unit of road distances that name none"},
           {"--rounding", "none|nearest|dimacs",
            "Round each straight leg to a whole number, or cut it to one decimal"},
           {"--split-customers", "", "Serve a customer that needs several vehicles in several visits"}}};
}

void change_options(const Arguments& arguments, Instance& instance) {
  if (arguments.has("--rotation")) instance.rotation = true;
  if (arguments.has("--unloading-order")) instance.unloading_order = true;
  if (const auto service = arguments.choice("--service", {"delivery", "collection"})) {
    instance.service = static_cast<Service>(*service);
  }
  if (const auto rounding = arguments.choice("--rounding", {"none", "nearest", "dimacs"})) {
    instance.rounding = static_cast<Rounding>(*rounding);
  }
  if (const std::string unit = unit_flag(arguments); !unit.empty()) {
    if (!instance.unit.empty() && instance.unit != unit) {
      throw InputError("--unit", "the instance is in " + instance.unit, "Leave the flag out.");
    }
    instance.unit = unit;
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
  return {"INSTANCE", "",
          "Hazroute JSON, Iori, Solomon, VRPLIB, .2bp, a spreadsheet or a link; - is standard input"};
}

std::vector<FlagGroup> with_instance_flags(std::vector<FlagGroup> groups) {
  groups.push_back(instance_flags());
  groups.push_back(day_flags());
  groups.push_back(sheet_flags());
  return groups;
}

Input read_input_instance(const Arguments& arguments) {
  Input input{.source = read_source(arguments.text("INSTANCE").value_or("-")),
              .flags = changing_words(arguments)};
  const Source& source = input.source;
  Instance& instance = input.instance;
  const bool from_sheet = file_kind(source.bytes) == FileKind::spreadsheet;
  std::map<std::string, CustomerIndex> ids;
  std::optional<sheet::Fleet> fleet = fleet_flag(arguments);
  if (from_sheet) {
    if (arguments.has("--number"))
      throw InputError("--number", "only a .2bp file holds several instances", "Leave the flag out.");
    sheet::Round round = read_sheet_input(arguments, source, fleet);
    instance = std::move(round.instance);
    ids = std::move(round.ids);
  } else {
    instance = read_instance(source.bytes, source.name, arguments.count("--number", 1, INT32_MAX, 1));
    refuse_sheet_flags(arguments);
  }
  change_options(arguments, instance);
  add_road_distances(arguments, ids, instance);
  change_fleet(arguments, fleet, instance);
  change_day(arguments, instance);
  if (const std::optional<sheet::Note> note = from_sheet ? sheet::assume_speed(instance) : std::nullopt)
    tell(worded(*note, flag_hint(instance.geometry)));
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
