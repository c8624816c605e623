#include "analysis/compare/design.hpp"

#include <algorithm>
#include <array>

#include "model/error.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"

namespace hazroute {
namespace {

Variant changed(std::string name, Settings settings, std::string_view setting, std::string_view value) {
  set_setting(settings.parameters, setting, value);
  return {std::move(name), settings};
}

void check_count(std::int32_t values) {
  if (values >= 2 && values <= most_variants) return;
  throw InputError("Values", "a study compares 2 to " + std::to_string(most_variants) + " values",
                   "Write them with spaces between, as in 10 20 40.");
}

void add_new(Design& design, Variant variant, std::string_view value) {
  if (std::find(design.variants.begin(), design.variants.end(), variant) != design.variants.end()) {
    throw InputError("Values", in_quotes(value) + " is there twice", "Remove one.");
  }
  design.variants.push_back(std::move(variant));
}

}  // namespace

Instance with_options(Instance instance, const InstanceOptions& options) {
  instance.rotation = instance.rotation || options.rotation;
  instance.unloading_order = instance.unloading_order || options.unloading_order;
  if (options.safety_distance) instance.safety_distance = options.safety_distance;
  return instance;
}

std::int32_t trial_count(const Design& design) { return design.seeds * count_of(design.variants); }

RunSpec trial_spec(const Design& design, std::int32_t trial) {
  const std::int32_t variants = count_of(design.variants);
  RunSpec spec{.settings = design.variants[trial % variants].settings,
               .seed = design.first_seed + static_cast<std::uint32_t>(trial / variants)};
  if (design.work) spec.settings.parameters.generations = 0;
  return spec;
}

std::string trial_name(const Design& design, std::int32_t trial) {
  return design.variants[trial % count_of(design.variants)].name + ", seed " +
         std::to_string(trial_spec(design, trial).seed);
}

std::int64_t usual_trial_work(const Instance& instance) {
  const std::int64_t customers = count_of(instance.customers);
  return std::clamp<std::int64_t>(250 * customers * customers, 50'000, 2'000'000);
}

Design delta_design(const Settings& base) {
  return {"Does population management help?",
          {changed("Δ off", base, "population_management", "false"),
           changed("Δ on", base, "population_management", "true")}};
}

Design packer_design(const Settings& base) {
  return {
      "What is the strong packer worth?",
      {changed("Shelf packer", base, "packer", "shelf"), changed("Strong packer", base, "packer", "strong")}};
}

Design rotation_design(const Settings& base) {
  return {"What does turning items gain?", {{"As given", base}, {"With rotation", base, {.rotation = true}}}};
}

Design unloading_order_design(const Settings& base) {
  return {"What does an unloading order cost?",
          {{"As given", base}, {"With unloading order", base, {.unloading_order = true}}}};
}

Design safety_design(const Settings& base, const std::vector<Length>& distances) {
  check_count(count_of(distances));
  Design design{"What does keeping conflicts apart cost?"};
  for (const Length distance : distances) {
    const std::string value = number_text(to_units(distance));
    add_new(design, {"Safety distance " + value, base, {.safety_distance = distance}}, value);
  }
  return design;
}

Design latin_square_design() {
  constexpr std::array<std::int32_t, 3> sizes{10, 20, 40};
  constexpr std::array<std::string_view, 3> rates{"0.1", "0.5", "1"};
  Design design{.question = "Which of NG, NP and α matter?",
                .factors = {"generations", "population", "local_search_rate"}};
  for (std::size_t row = 0; row < sizes.size(); ++row) {
    for (std::size_t column = 0; column < sizes.size(); ++column) {
      Settings settings = preset_settings(Preset::paper);
      settings.parameters.generations = sizes[row];
      settings.parameters.population = sizes[column];
      // This square holds the paper's own choice, (20, 20, 1).
      const std::string rate(rates[(row + column) % rates.size()]);
      const std::string name =
          "NG " + std::to_string(sizes[row]) + ", NP " + std::to_string(sizes[column]) + ", α " + rate;
      design.variants.push_back(changed(name, settings, "local_search_rate", rate));
    }
  }
  return design;
}

Design setting_design(const Settings& base, std::string_view name, const std::vector<std::string>& values) {
  check_count(count_of(values));
  Design design;
  for (const std::string& value : values) {
    Variant variant = changed("", base, name, value);
    const Setting& setting = *find_setting(name);
    variant.name = std::string(setting.label) + ": " + setting_words(setting, variant.settings.parameters);
    add_new(design, std::move(variant), value);
    design.question = "Does the setting “" + std::string(setting.label) + "” matter?";
  }
  return design;
}

const Setting* find_setting(std::string_view name) {
  for (const Setting& setting : all_settings()) {
    if (setting.name == name) return &setting;
  }
  return nullptr;
}

std::string setting_words(const Setting& setting, const Parameters& parameters) {
  if (setting.kind == SettingKind::toggle) return setting.get(parameters) != 0 ? "on" : "off";
  std::string words = setting_text(setting, parameters);
  std::replace(words.begin(), words.end(), '_', ' ');
  return words;
}

}  // namespace hazroute
