// The small language in which lessons speak of facts: "after.distance < distance and vehicles = 2".
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "features/lessons/state/facts.hpp"

namespace hazroute::web::lessons {

// A fact is read from the step's scene or, with "after." before its name, from the outcome of its task.
struct Sights {
  const Sight* scene = nullptr;
  const Sight* after = nullptr;
};

class Formula {
 public:
  Formula() = default;
  // Facts, numbers and 'words', joined by + and -. Both throw InputError without a place.
  static Formula sum(std::string_view text);
  // Comparisons of sums, joined by "and".
  static Formula condition(std::string_view text);

  [[nodiscard]] const std::string& text() const { return text_; }
  // Of a sum, and of a condition. Both throw InputError if a fact cannot be read.
  [[nodiscard]] Value value(Sights sights) const;
  [[nodiscard]] bool holds(Sights sights) const;

 private:
  struct Term {
    const Fact* fact = nullptr;  // Else it is `constant`.
    std::string argument{};
    bool after = false;
    Value constant{};
    bool subtracted = false;
  };
  using Sum = std::vector<Term>;
  struct Comparison {
    Sum left{};
    std::string sign{};
    Sum right{};
  };
  class Parser;

  static Value add_up(const Sum& sum, Sights sights);

  std::string text_;
  std::vector<Comparison> comparisons_;  // A sum is the left side of one.
};

// Puts the fact in place of each "{fact}"; without sights, an ellipsis. Other braces are text. Throws
// InputError if a fact cannot be read.
std::string filled(std::string_view text, Sights sights);

}  // namespace hazroute::web::lessons
