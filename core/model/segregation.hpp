// What keeps goods apart, as plain data: single conflicts, and the table of a regulation.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "model/meta.hpp"
#include "model/units.hpp"

namespace hazroute {

enum class ConflictKind : std::uint8_t { partial, total };

struct Conflict {
  ClassIndex first = 0;
  ClassIndex second = 0;
  ConflictKind kind = ConflictKind::partial;
  std::optional<Length> distance{};  // Absent: the shared safety distance.
  Meta meta{};
  bool operator==(const Conflict&) const = default;
};

// A part of a regulation that its table does not model. It bears on goods that include one of `classes` and
// one of `with`; an empty list asks for nothing.
struct Omission {
  std::string text{};
  std::vector<std::string> classes{};
  std::vector<std::string> with{};
  bool operator==(const Omission&) const = default;
};

// Segregation rules apart from any goods. Their classes are the rows of a table, and need not be named as
// people write a class: "8L" is the row for a written "8".
struct Rules {
  std::string id{};  // "us-highway"; empty unless it is a preset.
  std::string name{};
  std::string source{};
  std::vector<Omission> leaves_out{};
  std::string distances{};  // Which are the regulation's, and which are ours.
  std::string unit{};       // Of its distances; empty: that of the instance.
  std::vector<std::string> classes{};
  std::map<std::string, std::string> labels{};  // What a class holds: "corrosive liquids".
  // What other names stand for. A name that covers several classes stands for the strictest.
  std::map<std::string, std::vector<std::string>> aliases{};
  std::optional<Length> safety_distance{};
  std::vector<Conflict> conflicts{};
  // Explosives of different compatibility groups, such as 1.1A and 1.1D, never share a vehicle.
  bool separate_compatibility_groups = false;
  bool operator==(const Rules&) const = default;
};

// The user's answers: the classes of the rules that a written class stands for. None: the goods are neutral.
using ClassChoices = std::map<std::string, std::vector<std::string>>;

}  // namespace hazroute
