// A table of the fleet: one row for each type of vehicle.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/sheet/remarks.hpp"
#include "io/sheet/table.hpp"
#include "model/instance.hpp"
#include "text/numbers.hpp"

namespace hazroute::sheet {

// Whether it has a header with a capacity, and nothing of customers or positions.
bool looks_like_fleet(const Table& table);

// As written, before the round's units are known.
struct Fleet {
  std::string name{};  // Of its table.
  std::vector<Vehicle> vehicles{};
  // Each is empty if the table names none.
  std::string unit{};
  std::string weight_unit{};
  std::string distance_unit{};
  std::vector<Note> notes{};

  [[nodiscard]] std::vector<std::string> ids() const;
};

// Throws InputError.
Fleet read_fleet(const Table& table, std::optional<DecimalMark> mark);

// Gives the instance these vehicles, in its own units, and returns what that assumed. Throws InputError.
std::vector<Note> set_fleet(Instance& instance, const Fleet& fleet);

// For a round whose times matter and that has no speed: says which is assumed, and sets it if the legs are in
// metres.
std::optional<Note> assume_speed(Instance& instance);

}  // namespace hazroute::sheet
