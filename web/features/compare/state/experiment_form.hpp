// What the visitor has chosen for the next experiment, and the design that it makes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "analysis/compare/design.hpp"

namespace hazroute::web {

enum class ExperimentKind : std::uint8_t { delta, latin_square, packer, one_setting, given };
enum class BaseSettings : std::uint8_t { paper, tuned, on_screen };

Design design_of_two(Variant first, Variant second);

struct ExperimentForm {
  ExperimentKind kind = ExperimentKind::delta;
  BaseSettings base = BaseSettings::paper;
  std::string setting = "population";
  std::string values = "5 10 20 40";  // As typed; a switch or a choice takes all its values.
  // Variants as they are: those of two runs, or of a link that no other kind describes.
  Design given =
      design_of_two({"paper", preset_settings(Preset::paper)}, {"tuned", preset_settings(Preset::tuned)});
  std::int32_t seeds = 20;
  std::uint32_t first_seed = 1;
  bool equal_work = true;
  std::optional<std::int64_t> work{};  // Absent: usual_trial_work.

  // Also suggests values for it.
  void choose_setting(const Setting& chosen);
  // Becomes the form that makes this design.
  void describe(const Design& design);
  [[nodiscard]] bool has_base() const;
  [[nodiscard]] bool has_values() const;
  // Not where the number of generations is what varies.
  [[nodiscard]] bool can_equal_work() const;
  // Throws InputError.
  [[nodiscard]] Design design(const Instance& instance, const Settings& on_screen) const;
};

}  // namespace hazroute::web
