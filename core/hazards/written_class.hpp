// Hazard classes and UN numbers as people write them: "3.0", "Class 3", "4,1", "3 (6.1)", "8 PG II", "1.4S".
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

// The bare code of each class that the text names, the primary hazard first; none for neutral goods. What is
// no class of the UN system stays as it is written, so that it can be asked about.
std::vector<std::string> hazard_labels(std::string_view text);

// The classes to give an item for a cell: its labels, each with the words that describe it ("8 PG II").
std::vector<std::string> written_classes(std::string_view cell);

// Takes each class of the instance for a cell, and replaces it by its written classes, sorted by name.
void split_class_cells(Instance& instance);

// Whether a label is a class or division of the UN system, with or without a letter: "3", "1.4S", "5.2+1".
bool is_un_class(std::string_view label);

// "PG", "II" or "PGIII".
bool is_packing_group(std::string_view word);

// The letter of an explosive such as "1.4S", '?' for an explosive without one, and absent for other goods.
std::optional<char> compatibility_group(std::string_view label);

// Food and animal feed are a class so that they can be kept from poisons, but are no dangerous goods.
bool is_food(std::string_view label);

// "UN0081" for "UN 0081", "un0081", "0081" and "81". North American numbers keep their "NA".
std::optional<std::string> un_number_in(std::string_view cell);

}  // namespace hazroute
