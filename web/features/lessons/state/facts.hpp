// What a lesson can read from a scene, by name: "distance", "weight(A, B)". docs/lessons.md lists them.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "features/lessons/state/two_items.hpp"
#include "run/look_inside.hpp"
#include "state/player.hpp"

namespace hazroute::web::lessons {

struct Value {
  std::string words{};  // As a sentence shows it, with its unit.
  std::optional<double> number{};
};

// "12.5 km" as its figure and its unit. The figure ends with the last digit, so it may be empty.
struct Quantity {
  std::string_view figure{};
  std::string_view unit{};
};
Quantity quantity_in(std::string_view words);

// A scene, on screen or off it.
struct Sight {
  Player* player = nullptr;
  const TwoItems* two_items = nullptr;
  const MemberInside* inside = nullptr;
  std::string part{};  // Of "Inside one generation", if that is open.
  std::int32_t part_step = 0;
};

struct Fact {
  std::string_view name{};
  // `argument` is what stands in brackets after the name. Throws InputError if the scene has no such thing.
  std::function<Value(const Sight&, std::string_view argument)> read{};
};

std::span<const Fact> all_facts();
// Null for an unknown name.
const Fact* fact_named(std::string_view name);

}  // namespace hazroute::web::lessons
