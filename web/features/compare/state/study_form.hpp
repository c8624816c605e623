// What the visitor has chosen for the next study, and the instances and the design that it makes.
#pragma once

#include <cstdint>
#include <optional>
#include <set>
#include <string>

#include "analysis/compare/design.hpp"
#include "features/compare/state/study_instances.hpp"

namespace hazroute::web {

enum class InstanceSource : std::uint8_t { on_screen, samples, files, family };
enum class StudyKind : std::uint8_t {
  delta,
  latin_square,
  packer,
  one_setting,
  rotation,
  unloading_order,
  safety,
  alone,
  given
};
enum class BaseSettings : std::uint8_t { paper, tuned, on_screen };

Design design_of_two(Variant first, Variant second);

struct StudyForm {
  InstanceSource source = InstanceSource::on_screen;
  std::set<std::string> samples{};  // Their ids.
  std::vector<StudyInstance> files{};
  Family family{};  // Its values are those of `family_values`.
  std::string family_values{property_ranges.front().usual_values};
  bool add_hazards = false;

  StudyKind kind = StudyKind::delta;
  BaseSettings base = BaseSettings::paper;
  std::string setting = "population";
  std::string values = "5 10 20 40";  // As typed; a switch or a choice takes all its values.
  std::string distances = "0 4";
  // Variants as they are: those of two runs, or of a link that no other kind describes.
  Design given =
      design_of_two({"paper", preset_settings(Preset::paper)}, {"tuned", preset_settings(Preset::tuned)});
  std::int32_t seeds = 20;
  std::uint32_t first_seed = 1;
  bool equal_work = true;
  std::optional<std::int64_t> work{};  // Absent: usual_work.

  // Each also suggests values.
  void choose_source(InstanceSource chosen);
  void choose_property(Property chosen);
  void choose_kind(StudyKind chosen);
  void choose_setting(const Setting& chosen);
  // Becomes the form that makes these.
  void describe(const StudyInstances& instances);
  void describe(const Design& design);
  [[nodiscard]] bool has_base() const;
  [[nodiscard]] bool has_values() const;
  // Not where the number of generations is what varies.
  [[nodiscard]] bool can_equal_work() const;
  [[nodiscard]] std::int64_t usual_work(const Instance& on_screen) const;
  // Both throw InputError.
  [[nodiscard]] StudyInstances instances(const Subject& on_screen) const;
  [[nodiscard]] Design design(const Instance& instance, const Settings& on_screen) const;
};

struct ReadyStudy {
  std::string_view name{};
  StudyForm form{};
};

std::vector<ReadyStudy> ready_studies();
// Each file once with the preset paper, as in the paper's tables.
StudyForm form_for_files(std::vector<StudyInstance> files);

}  // namespace hazroute::web
