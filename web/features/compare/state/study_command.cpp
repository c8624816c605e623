#include "features/compare/state/study_command.hpp"

#include "io/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

std::string shell_quoted(std::string_view word) { return "'" + replace_all(word, "'", R"('\'')") + "'"; }

// With "./", no name is taken for a flag or for one of parallel's own signs.
std::string path_word(std::string_view file) { return shell_quoted("./" + std::string(file)); }

std::string variant_flags(const Design& design, std::int32_t variant) {
  const Settings settings = trial_spec(design, variant).settings;
  const Parameters usual = preset_settings(settings.preset).parameters;
  std::string flags = "--preset " + std::string(preset_name(settings.preset));
  for (const Setting& setting : all_settings()) {
    if (setting.get(settings.parameters) != setting.get(usual))
      flags += " --set " + std::string(setting.name) + "=" + setting_text(setting, settings.parameters);
  }
  const InstanceOptions& options = design.variants[variant].options;
  if (options.rotation) flags += " --rotation";
  if (options.unloading_order) flags += " --unloading-order";
  if (options.safety_distance)
    flags += " --safety-distance " + number_text(to_units(*options.safety_distance));
  return flags;
}

std::string sequence(std::int64_t first, std::int64_t count) {
  return "$(seq " + std::to_string(first) + " " + std::to_string(first + count - 1) + ")";
}

// --link goes round the values as the family does.
std::string generation(const Family& family) {
  constexpr std::array<const char*, 3> flags{" --customers ", " --partial-conflicts ", " --safety-distance "};
  const std::string flag = flags[static_cast<std::size_t>(family.property)];
  std::vector<std::string> values;
  for (std::int32_t member = 0; member < count_of(family.values); ++member) {
    const bool counts_pairs = family.property == Property::density;
    values.push_back(
        std::to_string(counts_pairs ? family.recipe_of(member).conflicts() : family.value_of(member)));
  }
  std::string line = replace_all(family.recipe_of(0).command_line(), flag + values.front(), flag + "{1}");
  line = replace_all(line, " --seed 1", " --seed {2}");
  return "parallel --link " + line + " --output study-{2}.json ::: " + joined(values, " ") +
         " ::: " + sequence(1, family.size()) + " && ";
}

// Returns what must run first, and adds the files to solve.
std::string list_files(const Study& study, std::vector<std::string>& files) {
  std::vector<std::string> without_classes;
  for (const StudyInstance& one : study.instances()) {
    if (!one.subject.instance) continue;
    const bool gets_classes = study.design().add_hazards && one.subject.instance->classes.empty();
    if (gets_classes) without_classes.push_back(path_word(one.file));
    files.push_back(path_word(one.file + (gets_classes ? ".classes.json" : "")));
  }
  if (without_classes.empty()) return "";
  return "parallel hazroute generate {} --seed " + std::to_string(study.design().first_seed) +
         " --output {}.classes.json ::: " + joined(without_classes, " ") + " && ";
}

}  // namespace

std::string study_command(const Study& study) {
  const Design& design = study.design();
  const std::optional<Family>& family = study.family();
  std::vector<std::string> files;
  std::string line = family ? generation(*family) : list_files(study, files);
  line += std::string("parallel -k hazroute solve ") + (family ? "study-{1}.json" : "{1}") +
          " --seed {2} '{=3 uq=}'";
  if (design.work) line += " --work " + std::to_string(*design.work);
  if (design.add_hazards) line += " --vehicles unlimited";
  line += " --summary ::: " + (family ? sequence(1, family->size()) : joined(files, " "));
  line += " ::: " + sequence(design.first_seed, design.seeds) + " :::";
  for (std::int32_t variant = 0; variant < count_of(design.variants); ++variant)
    line += " " + shell_quoted(variant_flags(design, variant));
  return line + " > runs.jsonl";
}

}  // namespace hazroute::web
