// The solver's parameters by name: presets, `--set NAME=VALUE`, the page's drawer and the plan's record.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "memetic/parameters.hpp"

namespace hazroute {

enum class Preset : std::uint8_t { paper, tuned };

std::string_view preset_name(Preset preset);
// Throws InputError for an unknown name.
Preset preset_named(std::string_view name);

struct Settings {
  Preset preset = Preset::paper;  // Where the parameters started from.
  Parameters parameters{};
  bool operator==(const Settings&) const = default;
};

Settings preset_settings(Preset preset);

enum class SettingKind : std::uint8_t { choice, toggle, integer, real };

// Every setting can be read and written as a number: a choice by its index, a toggle as 0 or 1.
struct Setting {
  std::string_view name{};
  std::string_view label{};
  std::string_view group{};
  std::string_view help{};  // One line.
  SettingKind kind = SettingKind::integer;
  double low = 0;
  double high = 1;
  std::vector<std::string_view> choices{};
  double (*get)(const Parameters&) = nullptr;
  void (*set)(Parameters&, double) = nullptr;
};

// In the order in which to list them, group by group.
std::span<const Setting> all_settings();

// The text that set_setting takes: "shelf", "true", "20", "0.5".
std::string setting_text(const Setting& setting, const Parameters& parameters);
// Throws InputError for an unknown name or a value out of range.
void set_setting(Parameters& parameters, std::string_view name, std::string_view value);

}  // namespace hazroute
