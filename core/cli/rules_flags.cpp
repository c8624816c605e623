#include "cli/rules_flags.hpp"

#include <algorithm>

#include "cli/files.hpp"
#include "cli/hints.hpp"
#include "cli/sizes.hpp"
#include "drawing/plan_words.hpp"
#include "hazards/notes.hpp"
#include "hazards/points.hpp"
#include "hazards/written_class.hpp"
#include "io/apply_rules.hpp"
#include "model/fleet.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::cli {
namespace {

Rules rules_flag(const Arguments& arguments) {
  const std::optional<std::string> word = arguments.text("--rules");
  if (!word) return {};
  std::vector<std::string> ids;
  for (Rules& preset : rule_presets()) {
    if (preset.id == lower_case(*word)) return std::move(preset);
    ids.push_back(preset.id);
  }
  if (file_exists(*word)) return read_rules(read_input(*word), *word);
  throw InputError("--rules", "there is no preset or file called " + in_quotes(*word),
                   "Use " + joined(ids, ", ") + ", or a file.");
}

ClassChoices class_flags(const Arguments& arguments, const Instance& instance) {
  ClassChoices choices;
  for (const auto& pair : arguments.pairs("--class")) {
    // The reader of a sheet has put this class in the place of its UN number already.
    const std::optional<std::string> number =
        is_digit(pair.first[0]) ? std::nullopt : un_number_in(pair.first);
    if (number && std::count(instance.classes.begin(), instance.classes.end(), *number) == 0) continue;
    std::vector<std::string>& classes = choices[pair.first];
    if (!is_among(lower_case(pair.second), "none|neutral")) classes.push_back(pair.second);
  }
  return choices;
}

void put_under_rules(const Arguments& arguments, const Rules& rules, Instance& instance) {
  const std::optional<Length> distance = length_flag(arguments, "--safety-distance");
  const bool own_distances =
      std::any_of(rules.conflicts.begin(), rules.conflicts.end(),
                  [](const Conflict& conflict) { return conflict.distance.has_value(); });
  if (instance.unit.empty() && !rules.unit.empty() && (!distance || own_distances)) {
    instance.unit = unit_of_real_floor(roomiest_vehicle(instance).width);
    if (!instance.unit.empty()) tell_assumed_unit(instance.unit);
  }
  RulesApplied applied = with_flag_hints(
      [&] { return apply_rules(instance, rules, class_flags(arguments, instance), distance); });
  if (!rules.id.empty()) tell(rules.name + ": " + rules.distances + " " + std::string(rules_caveat));
  for (const std::string& note : applied.mappings) tell(note);
  for (const std::string& note : applied.warnings) tell(note);
  instance = std::move(applied.instance);
}

}  // namespace

void ask_about_classes(const Arguments& arguments, const Instance& instance, sheet::Remarks& remarks) {
  // Alone, this query comes from change_rules. The unit here only keeps that from being asked first.
  if (remarks.queries.empty() || !arguments.has("--rules")) return;
  Instance measured = instance;
  if (measured.unit.empty()) measured.unit = "cm";
  remarks.attempt(
      [&] { apply_rules(std::move(measured), rules_flag(arguments), class_flags(arguments, instance)); });
}

void change_rules(const Arguments& arguments, bool from_sheet, Instance& instance) {
  if (from_sheet || arguments.has("--rules")) {
    put_under_rules(arguments, rules_flag(arguments), instance);
  } else if (arguments.has("--class") && !instance.rules) {
    throw InputError("--class", "there are no rules to map to", "Add --rules.");
  } else {
    const std::optional<Length> distance = length_flag(arguments, "--safety-distance");
    if (distance) instance.safety_distance = distance;
    if (arguments.has("--class")) {
      const Rules own = *instance.rules;
      instance =
          with_flag_hints([&] {
            return apply_rules(instance, own, class_flags(arguments, instance), instance.safety_distance);
          }).instance;
    }
  }
  for (const std::string& note : rules_notes(instance)) tell(note);
}

void tell_assumed_unit(const std::string& unit) {
  tell("Sizes are taken to be in " + unit + ", as the floor's width suggests. --unit names another unit.");
}

void tell_points(const Instance& instance, const Plan& plan) {
  if (!counts_points(instance)) return;
  bool over = false;
  for (std::int32_t vehicle = 0; vehicle < count_of(plan.routes); ++vehicle) {
    const PointCount count = points_of(instance, plan.routes[vehicle].customers);
    over = over || count.points > whole_points(adr_points_limit);
    tell("Vehicle " + std::to_string(vehicle + 1) + ": " + drawing::points_words(count) + ".");
  }
  if (over && !points_limit(instance))
    tell("--max-points 1000 keeps every vehicle within the exemption of ADR 1.1.3.6.");
}

}  // namespace hazroute::cli
