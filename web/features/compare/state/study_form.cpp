#include "features/compare/state/study_form.hpp"

#include <algorithm>
#include <utility>

#include "features/compare/state/run_words.hpp"
#include "model/error.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t seeds_for_many = 5;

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

std::vector<Length> distances_of(const std::string& typed) {
  std::vector<Length> distances;
  for (const std::string& value : typed_values(typed, true))
    distances.push_back(typed_length("Distances", value, Length()));
  return distances;
}

Family family_of(const StudyForm& form) {
  Family family = form.family;
  const PropertyRange& range = family.range();
  family.values.clear();
  for (const std::string& value : typed_values(form.family_values, false))
    family.values.push_back(
        static_cast<std::int32_t>(typed_whole(range.label, value, range.low, range.high)));
  if (family.values.empty()) {
    throw InputError(std::string(range.label), "there are no values",
                     "Write them with spaces between, as in " + std::string(range.usual_values) + ".");
  }
  return family;
}

Design variants_of(const StudyForm& form, const Settings& base) {
  switch (form.kind) {
    case StudyKind::delta:
      return delta_design(base);
    case StudyKind::latin_square:
      return latin_square_design();
    case StudyKind::packer:
      return packer_design(base);
    case StudyKind::one_setting:
      return setting_design(base, form.setting, values_of(*find_setting(form.setting), form.values));
    case StudyKind::rotation:
      return rotation_design(base);
    case StudyKind::unloading_order:
      return unloading_order_design(base);
    case StudyKind::safety:
      return safety_design(base, distances_of(form.distances));
    case StudyKind::alone:
      return {"How good are the plans?", {{settings_name(base), base}}};
    case StudyKind::given:
      break;
  }
  return form.given;
}

bool makes(const StudyForm& form, const Design& design) {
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

void StudyForm::choose_source(InstanceSource chosen) {
  const bool was_many = std::exchange(source, chosen) != InstanceSource::on_screen;
  const bool many = source != InstanceSource::on_screen;
  if (many != was_many && seeds == (was_many ? seeds_for_many : StudyForm().seeds))
    seeds = many ? seeds_for_many : StudyForm().seeds;
}

void StudyForm::choose_property(Property chosen) {
  family.property = chosen;
  family_values = family.range().usual_values;
}

void StudyForm::choose_kind(StudyKind chosen) {
  kind = chosen;
  // Shelves know neither.
  const bool needs_strong_packer = kind == StudyKind::rotation || kind == StudyKind::unloading_order;
  if (needs_strong_packer && base == BaseSettings::paper) base = BaseSettings::tuned;
}

void StudyForm::choose_setting(const Setting& chosen) {
  setting = chosen.name;
  const bool from_zero = chosen.get(Parameters()) < 10;
  values = chosen.kind == SettingKind::real ? "0 0.5 1" : (from_zero ? "0 2 5 10" : "5 10 20 40");
}

void StudyForm::describe(const StudyInstances& instances) {
  if (instances.family) {
    source = InstanceSource::family;
    family = *instances.family;
    std::vector<std::string> texts;
    for (const std::int32_t value : family.values) texts.push_back(std::to_string(value));
    family_values = joined(texts, " ");
  } else if (instances.all.size() > 1) {
    source = InstanceSource::files;
    files = instances.all;
  } else {
    source = InstanceSource::on_screen;
  }
}

void StudyForm::describe(const Design& design) {
  add_hazards = design.add_hazards;
  seeds = design.seeds;
  first_seed = design.first_seed;
  equal_work = design.work.has_value();
  work = design.work;
  base = design.variants.front().settings.preset == Preset::tuned ? BaseSettings::tuned : BaseSettings::paper;
  if (design.variants.front().options.safety_distance) {
    std::vector<std::string> texts;
    for (const Variant& one : design.variants)
      texts.push_back(number_to_type(to_units(one.options.safety_distance.value_or(Length()))));
    distances = joined(texts, " ");
  }
  for (const StudyKind ready :
       {StudyKind::delta, StudyKind::latin_square, StudyKind::packer, StudyKind::rotation,
        StudyKind::unloading_order, StudyKind::safety, StudyKind::alone}) {
    kind = ready;
    if (makes(*this, design)) return;
  }
  kind = StudyKind::one_setting;
  for (const Setting& one : all_settings()) {
    std::vector<std::string> texts;
    for (const Variant& variant : design.variants)
      texts.push_back(setting_text(one, variant.settings.parameters));
    setting = one.name;
    values = joined(texts, " ");
    if (makes(*this, design)) return;
  }
  choose_setting(*find_setting(StudyForm().setting));
  kind = StudyKind::given;
  given = {design.question, design.variants, design.factors};
}

bool StudyForm::has_base() const { return kind != StudyKind::latin_square && kind != StudyKind::given; }

bool StudyForm::has_values() const {
  const SettingKind of = find_setting(setting)->kind;
  return kind == StudyKind::one_setting && (of == SettingKind::integer || of == SettingKind::real);
}

bool StudyForm::can_equal_work() const {
  if (kind == StudyKind::one_setting) return setting != "generations";
  if (kind != StudyKind::given) return kind != StudyKind::latin_square;
  const Parameters& first = given.variants.front().settings.parameters;
  return given.variants.size() == 1 ||
         std::any_of(given.variants.begin() + 1, given.variants.end(), [&first](const Variant& variant) {
           Parameters other = variant.settings.parameters;
           return std::exchange(other.generations, first.generations) == first.generations || other != first;
         });
}

std::int64_t StudyForm::usual_work(const Instance& on_screen) const {
  constexpr std::int64_t for_many = 100'000;
  constexpr std::int64_t for_files = 1'000'000;
  if (source == InstanceSource::on_screen) return usual_trial_work(on_screen);
  return source == InstanceSource::files ? for_files : for_many;
}

StudyInstances StudyForm::instances(const Subject& on_screen) const {
  if (source == InstanceSource::family) return generate_family(family_of(*this));
  StudyInstances chosen;
  if (source == InstanceSource::files) chosen.all = files;
  if (source == InstanceSource::on_screen && on_screen.instance && !on_screen.instance->customers.empty())
    chosen.all.push_back(study_instance(on_screen));
  for (const Sample& sample : source == InstanceSource::samples ? list_samples() : std::vector<Sample>()) {
    if (samples.contains(sample.id)) chosen.all.push_back(study_instance(subject_of(sample)));
  }
  if (chosen.all.empty())
    throw InputError("", "There is no instance to run a study on", "Choose some first.");
  return chosen;
}

Design StudyForm::design(const Instance& instance, const Settings& on_screen) const {
  const Preset preset = base == BaseSettings::tuned ? Preset::tuned : Preset::paper;
  Design design = variants_of(*this, base == BaseSettings::on_screen ? on_screen : preset_settings(preset));
  design.seeds = seeds;
  design.first_seed = first_seed;
  if (equal_work && can_equal_work()) design.work = work.value_or(usual_work(instance));
  design.add_hazards = add_hazards && source == InstanceSource::files;
  return design;
}

std::vector<ReadyStudy> ready_studies() {
  const StudyForm delta{.source = InstanceSource::family, .seeds = seeds_for_many};
  StudyForm density{.source = InstanceSource::family,
                    .family = {.copies = 4},
                    .kind = StudyKind::safety,
                    .base = BaseSettings::tuned,
                    .seeds = 2};
  density.choose_property(Property::density);
  return {{"Does Δ matter?", delta}, {"What does conflict density cost?", density}};
}

StudyForm form_for_files(std::vector<StudyInstance> files) {
  return {.source = InstanceSource::files,
          .files = std::move(files),
          .kind = StudyKind::alone,
          .seeds = 1,
          .equal_work = false};
}

}  // namespace hazroute::web
