#include "features/import/job/rules_choice.hpp"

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
    choice.options.push_back({std::string(on_screen_label), rules_of_instance(*on_screen)});
  }
  choice.options.push_back({"None", {}});
  return choice;
}

RulesChoice rules_of(const Instance& instance) {
  RulesChoice choice = rules_to_choose_from(nullptr);
  if (!instance.rules) return choice;
  const auto preset = std::find_if(choice.options.begin(), choice.options.end(),
                                   [&](const RulesOption& one) { return one.rules == *instance.rules; });
  if (preset != choice.options.end()) {
    choice.chosen = static_cast<std::int32_t>(preset - choice.options.begin());
  } else {
    choice.take_file(*instance.rules);
  }
  choice.classes = instance.readings;
  choice.safety_distance = instance.safety_distance;
  return choice;
}

RulesPreview preview_rules(Instance instance, const RulesChoice& choice) {
  RulesPreview preview;
  if (!choice.chosen && !instance.classes.empty()) {
    preview.question = "Choose the rules that keep the classes apart.";
    return preview;
  }
  const Rules none;
  const Rules& rules = choice.chosen ? *choice.rules() : none;
  try {
    preview.readings = class_readings(instance, rules, choice.classes);
    preview.applied = apply_rules(std::move(instance), rules, choice.classes, choice.safety_distance);
  } catch (const InputError& error) {
    preview.question = error.what();
  }
  return preview;
}

}  // namespace hazroute::web
