#include "io/conflicts_json.hpp"

#include <algorithm>

#include "model/decimal.hpp"
#include "model/limits.hpp"
#include "text/quote.hpp"

namespace hazroute {
namespace {

Conflict read_conflict(const Json& json, const ClassNumbers& classes) {
  json.allow_only({"between", "kind", "distance", "meta"});
  const std::vector<Json> pair = json.at("between").elements();
  if (pair.size() != 2) {
    json.at("between").refuse("a conflict is between two classes, not " + std::to_string(pair.size()),
                              "Name one twice for a class that conflicts with itself.");
  }
  Conflict conflict{.first = read_class(pair[0], classes),
                    .second = read_class(pair[1], classes),
                    .kind = static_cast<ConflictKind>(json.at("kind").choice({"partial", "total"})),
                    .meta = meta_of(json)};
  if (const auto distance = json.find("distance")) {
    if (conflict.kind == ConflictKind::total) {
      distance->refuse("a total conflict has no distance", R"(Remove it, or make the conflict "partial".)");
    }
    conflict.distance = distance->length();
  }
  return conflict;
}

}  // namespace

ClassNumbers class_numbers(const std::vector<std::string>& classes) {
  ClassNumbers numbers;
  for (ClassIndex index = 0; index < count_of(classes); ++index) numbers[classes[index]] = index;
  return numbers;
}

ClassIndex read_class(const Json& name, const ClassNumbers& classes) {
  const auto found = classes.find(name.string());
  if (found == classes.end()) {
    name.refuse("the class " + in_quotes(name.string()) + " is not declared",
                R"(Correct it, or add it to "classes".)");
  }
  return found->second;
}

std::vector<ClassIndex> read_classes(const Json& names, const ClassNumbers& classes) {
  if (names.kind() != JsonKind::array) return {read_class(names, classes)};
  std::vector<ClassIndex> list;
  for (const Json& name : names.elements(limits::classes_per_item)) {
    const ClassIndex index = read_class(name, classes);
    if (std::find(list.begin(), list.end(), index) == list.end()) list.push_back(index);
  }
  return list;
}

std::vector<Conflict> read_conflicts(const Json& root, const ClassNumbers& classes) {
  std::vector<Conflict> conflicts;
  if (const auto list = root.find("conflicts")) {
    for (const Json& json : list->elements()) conflicts.push_back(read_conflict(json, classes));
  }
  return conflicts;
}

std::string conflicts_json(const std::vector<Conflict>& conflicts, const std::vector<std::string>& classes) {
  std::vector<std::string> lines;
  for (const Conflict& conflict : conflicts) {
    const bool total = conflict.kind == ConflictKind::total;
    JsonObject object;
    object.add("between", json_strings({classes[conflict.first], classes[conflict.second]}));
    object.add("kind", json_string(total ? "total" : "partial"));
    if (conflict.distance && !total) object.add("distance", to_text(*conflict.distance));
    if (!conflict.meta.empty()) object.add("meta", conflict.meta);
    lines.push_back(object.on_one_line());
  }
  return json_lines(lines);
}

std::string choices_json(const ClassChoices& choices) {
  JsonObject object;
  for (const auto& choice : choices) object.add(choice.first, json_strings(choice.second));
  return object.on_one_line();
}

Meta meta_of(const Json& object) {
  const std::optional<Json> meta = object.find("meta");
  return meta ? meta->compact() : "";
}

}  // namespace hazroute
