#include "features/compare/state/experiment_form.hpp"

#include <utility>

#include "io/strings.hpp"

namespace hazroute::web {
namespace {

// "10 20", "10, 20", "10,20" and "10; 20" are two values. So is "0,5 1", since 0 is what a fraction starts
// with.
std::vector<std::string> typed_values(std::string text, bool fractions) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool after_zero = at >= 1 && text[at - 1] == '0' && (at == 1 || text[at - 2] == ' ');
    const bool before_digit = at + 1 < text.size() && is_digit(text[at + 1]);
    if (text[at] == ',') text[at] = fractions && after_zero && before_digit ? '.' : ' ';
    if (text[at] == ';') text[at] = ' ';
  }
  const std::vector<std::string_view> words = words_of(text);
  return {words.begin(), words.end()};
}

std::vector<std::string> values_of(const Setting& setting, const std::string& typed) {
  if (setting.kind == SettingKind::toggle) return {"off", "on"};
  if (setting.kind == SettingKind::choice) return {setting.choices.begin(), setting.choices.end()};
  return typed_values(typed, setting.kind == SettingKind::real);
}

Design variants_of(const ExperimentForm& form, const Settings& base) {
  switch (form.kind) {
    case ExperimentKind::delta:
      return delta_design(base);
    case ExperimentKind::latin_square:
      return latin_square_design();
    case ExperimentKind::packer:
      return packer_design(base);
    case ExperimentKind::one_setting:
      return setting_design(base, form.setting, values_of(*find_setting(form.setting), form.values));
    case ExperimentKind::two_runs:
      break;
  }
  return {"Which settings find shorter plans?", form.two_runs};
}

}  // namespace

void ExperimentForm::choose_setting(const Setting& chosen) {
  setting = chosen.name;
  const bool from_zero = chosen.get(Parameters()) < 10;
  values = chosen.kind == SettingKind::real ? "0 0.5 1" : (from_zero ? "0 2 5 10" : "5 10 20 40");
}

void ExperimentForm::describe(const Design& design) {
  seeds = design.seeds;
  first_seed = design.first_seed;
  equal_work = design.work.has_value();
  work = design.work;
  const Settings& first = design.variants.front().settings;
  base = first.preset == Preset::tuned ? BaseSettings::tuned : BaseSettings::paper;
  for (const ExperimentKind ready :
       {ExperimentKind::delta, ExperimentKind::latin_square, ExperimentKind::packer}) {
    kind = ready;
    if (variants_of(*this, preset_settings(first.preset)).variants == design.variants) return;
  }
  kind = ExperimentKind::two_runs;
  two_runs = {design.variants.front(), design.variants.back()};
}

bool ExperimentForm::has_base() const {
  return kind != ExperimentKind::latin_square && kind != ExperimentKind::two_runs;
}

bool ExperimentForm::has_values() const {
  const SettingKind of = find_setting(setting)->kind;
  return kind == ExperimentKind::one_setting && (of == SettingKind::integer || of == SettingKind::real);
}

bool ExperimentForm::can_equal_work() const {
  if (kind == ExperimentKind::one_setting) return setting != "generations";
  if (kind != ExperimentKind::two_runs) return kind != ExperimentKind::latin_square;
  Parameters first = two_runs[0].settings.parameters;
  const Parameters& second = two_runs[1].settings.parameters;
  const bool same_length = std::exchange(first.generations, second.generations) == second.generations;
  return same_length || first != second;
}

Design ExperimentForm::design(const Instance& instance, const Settings& on_screen) const {
  const Preset preset = base == BaseSettings::tuned ? Preset::tuned : Preset::paper;
  Design design = variants_of(*this, base == BaseSettings::on_screen ? on_screen : preset_settings(preset));
  design.seeds = seeds;
  design.first_seed = first_seed;
  if (equal_work && can_equal_work()) design.work = work.value_or(usual_trial_work(instance));
  return design;
}

}  // namespace hazroute::web
