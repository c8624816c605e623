// Gives an instance the road distances of a table, with their unit.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/sheet/remarks.hpp"
#include "io/sheet/table.hpp"
#include "model/instance.hpp"
#include "text/numbers.hpp"

namespace hazroute::sheet {

struct RoadChoices {
  std::optional<DecimalMark> decimal_mark{};
  // "km", "m" or "mi", for a table that names none. Empty: it has none. Absent: a note says that it is
  // unknown.
  std::optional<std::string> unit{};
};

// The numbers stay as written. `ids` are other names for the places. Throws InputError and Question.
std::vector<Note> set_road_distances(Instance& instance, const Table& table, const RoadChoices& choices,
                                     const std::map<std::string, CustomerIndex>& ids = {});

}  // namespace hazroute::sheet
