// What the visitor chooses for a random instance, and the command that makes the same one.
#pragma once

#include <string>

#include "analysis/generator.hpp"

namespace hazroute::web {

struct RandomForm {
  InstanceRecipe places{.item_class = 3};
  std::int32_t classes = 5;
  std::int32_t density = 40;  // The percentage of pairs of classes that keep a distance.
  std::int32_t distance = 4;
  std::optional<std::int32_t> fleet{};

  [[nodiscard]] std::int32_t conflicts() const;
  // Throws InputError.
  [[nodiscard]] Instance instance() const;
  [[nodiscard]] std::string command_line() const;

  bool operator==(const RandomForm&) const = default;
};

}  // namespace hazroute::web
