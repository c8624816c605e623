// Which rules the visitor has chosen for some goods, and what each of their classes stands for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "io/apply_rules.hpp"

namespace hazroute::web {

inline constexpr std::string_view on_screen_label = "On screen";

struct RulesOption {
  std::string label{};
  Rules rules{};
};

struct RulesChoice {
  std::vector<RulesOption> options{};
  std::optional<std::int32_t> chosen{};
  ClassChoices classes{};
  std::optional<Length> safety_distance{};  // Absent: the rules' own.

  // Null until one is chosen.
  [[nodiscard]] const Rules* rules() const { return chosen ? &options[*chosen].rules : nullptr; }
  // Forgets the answers that were given for other rules.
  void choose(std::int32_t option);
  // Offers them in place of those on screen, and chooses them.
  void take_file(Rules rules);
};

// The presets, the rules of `on_screen` if it has any, and none at all.
RulesChoice rules_to_choose_from(const Instance* on_screen);

// The same list, with the instance's own rules chosen, and its answers under them.
RulesChoice rules_of(const Instance& instance);

// What a choice makes of an instance.
struct RulesPreview {
  std::vector<ClassReading> readings{};
  std::optional<RulesApplied> applied{};
  std::string question{};  // Why there is nothing in `applied`.
};

RulesPreview preview_rules(Instance instance, const RulesChoice& choice);

}  // namespace hazroute::web
