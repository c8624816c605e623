#include "features/compare/state/experiment_form.hpp"

#include <algorithm>
#include <utility>

#include "model/error.hpp"
#include "text/strings.hpp"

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
    case ExperimentKind::given:
      break;
  }
  return form.given;
}

bool makes(const ExperimentForm& form, const Design& design) {
  try {
    const Settings base = preset_settings(design.variants.front().settings.preset);
    return variants_of(form, base).variants == design.variants;
  } catch (const InputError&) {
    return false;  // Its values repeat.
  }
}

}  // namespace

Design design_of_two(Variant first, Variant second) {
  return {"Which settings find shorter plans?", {std::move(first), std::move(second)}};
}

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
  base = design.variants.front().settings.preset == Preset::tuned ? BaseSettings::tuned : BaseSettings::paper;
  for (const ExperimentKind ready :
       {ExperimentKind::delta, ExperimentKind::latin_square, ExperimentKind::packer}) {
    kind = ready;
    if (makes(*this, design)) return;
  }
  kind = ExperimentKind::one_setting;
  for (const Setting& one : all_settings()) {
    std::vector<std::string> texts;
    for (const Variant& variant : design.variants)
      texts.push_back(setting_text(one, variant.settings.parameters));
    setting = one.name;
    values = joined(texts, " ");
    if (makes(*this, design)) return;
  }
  choose_setting(*find_setting(ExperimentForm().setting));
  kind = ExperimentKind::given;
  given = {design.question, design.variants, design.factors};
}

bool ExperimentForm::has_base() const {
  return kind != ExperimentKind::latin_square && kind != ExperimentKind::given;
}

bool ExperimentForm::has_values() const {
  const SettingKind of = find_setting(setting)->kind;
  return kind == ExperimentKind::one_setting && (of == SettingKind::integer || of == SettingKind::real);
}

bool ExperimentForm::can_equal_work() const {
  if (kind == ExperimentKind::one_setting) return setting != "generations";
  if (kind != ExperimentKind::given) return kind != ExperimentKind::latin_square;
  const Parameters& first = given.variants.front().settings.parameters;
  return std::any_of(given.variants.begin() + 1, given.variants.end(), [&first](const Variant& variant) {
    Parameters other = variant.settings.parameters;
    return std::exchange(other.generations, first.generations) == first.generations || other != first;
  });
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
