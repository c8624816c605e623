#include "features/import/state/rules_choice.hpp"

#include <algorithm>

#include "model/error.hpp"

namespace hazroute::web {

void RulesChoice::choose(std::int32_t option) {
  chosen = option;
  classes.clear();
  safety_distance.reset();
}

void RulesChoice::take_file(Rules rules) {
  std::erase_if(options,
                [](const RulesOption& one) { return one.rules.id.empty() && !one.rules.classes.empty(); });
  options.insert(options.end() - 1, {"From file", std::move(rules)});
  choose(count_of(options) - 2);
}

RulesChoice rules_to_choose_from(const Instance* on_screen) {
  RulesChoice choice;
  for (const Rules& preset : rule_presets()) choice.options.push_back({preset.name, preset});
  if (on_screen != nullptr && (on_screen->rules || !on_screen->conflicts.empty())) {
    choice.options.push_back({"On screen", rules_of_instance(*on_screen)});
  }
  choice.options.push_back({"None", {}});
  return choice;
}

RulesPreview preview_rules(const Instance& instance, const RulesChoice& choice) {
  RulesPreview preview;
  if (!choice.chosen && !instance.classes.empty()) {
    preview.question = "Choose the rules that keep the classes apart.";
    return preview;
  }
  const Rules none;
  const Rules& rules = choice.chosen ? *choice.rules() : none;
  try {
    preview.readings = class_readings(instance, rules, choice.classes);
    preview.applied = apply_rules(instance, rules, choice.classes, choice.safety_distance);
  } catch (const InputError& error) {
    preview.question = error.what();
  }
  return preview;
}

}  // namespace hazroute::web
