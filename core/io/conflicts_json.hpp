// Classes and conflicts in JSON, as instances and rules files both hold them.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "io/json.hpp"
#include "model/instance.hpp"

namespace hazroute {

using ClassNumbers = std::map<std::string, ClassIndex>;

ClassNumbers class_numbers(const std::vector<std::string>& classes);

// These throw InputError for a class that is not declared.
ClassIndex read_class(const Json& name, const ClassNumbers& classes);
// A name, or a list of names.
std::vector<ClassIndex> read_classes(const Json& names, const ClassNumbers& classes);
// The list under "conflicts", if there is one.
std::vector<Conflict> read_conflicts(const Json& root, const ClassNumbers& classes);

std::string conflicts_json(const std::vector<Conflict>& conflicts, const std::vector<std::string>& classes);
// `{"8": ["8 solid"]}`.
std::string choices_json(const ClassChoices& choices);

Meta meta_of(const Json& object);

}  // namespace hazroute
