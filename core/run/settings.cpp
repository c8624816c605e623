#include "run/settings.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "model/error.hpp"
#include "model/units.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

std::string listed(const std::vector<std::string_view>& words) {
  std::string text;
  for (const std::string_view word : words) text += (text.empty() ? "" : ", ") + std::string(word);
  return text;
}

std::optional<double> parse_value(const Setting& setting, std::string_view value) {
  if (setting.kind == SettingKind::choice) {
    const auto found = std::find(setting.choices.begin(), setting.choices.end(), value);
    if (found == setting.choices.end()) return std::nullopt;
    return static_cast<double>(found - setting.choices.begin());
  }
  if (setting.kind == SettingKind::toggle) {
    if (value == "true" || value == "on" || value == "1") return 1;
    if (value == "false" || value == "off" || value == "0") return 0;
    return std::nullopt;
  }
  const std::optional<double> number = parse_number(trimmed(value));
  if (!number || *number < setting.low || *number > setting.high) return std::nullopt;
  if (setting.kind == SettingKind::integer && *number != std::floor(*number)) return std::nullopt;
  return number;
}

std::string allowed_values(const Setting& setting) {
  if (setting.kind == SettingKind::choice) return "one of " + listed(setting.choices);
  if (setting.kind == SettingKind::toggle) return "true or false";
  return std::string(setting.kind == SettingKind::integer ? "a whole number" : "a number") + " from " +
         number_text(setting.low) + " to " + number_text(setting.high);
}

}  // namespace

std::string_view preset_name(Preset preset) { return preset == Preset::paper ? "paper" : "tuned"; }

Preset preset_named(std::string_view name) {
  for (const Preset preset : {Preset::paper, Preset::tuned}) {
    if (name == preset_name(preset)) return preset;
  }
  throw InputError("preset", "there is none called " + in_quotes(name), "Use paper or tuned.");
}

std::string setting_text(const Setting& setting, const Parameters& parameters) {
  const double value = setting.get(parameters);
  if (setting.kind == SettingKind::choice)
    return std::string(setting.choices[static_cast<std::size_t>(value)]);
  if (setting.kind == SettingKind::toggle) return value != 0 ? "true" : "false";
  return number_text(value);
}

void set_setting(Parameters& parameters, std::string_view name, std::string_view value) {
  std::vector<std::string_view> names;
  for (const Setting& setting : all_settings()) {
    names.push_back(setting.name);
    if (setting.name != name) continue;
    const std::optional<double> number = parse_value(setting, value);
    if (!number) {
      throw InputError("setting " + in_quotes(name), in_quotes(value) + " is not allowed",
                       "Give " + allowed_values(setting) + ".");
    }
    setting.set(parameters, *number);
    return;
  }
  throw InputError("setting " + in_quotes(name), "there is no such setting",
                   "Use one of " + listed(names) + ".");
}

}  // namespace hazroute
