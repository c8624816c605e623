#include "features/instances/state/random_form.hpp"

namespace hazroute::web {

std::int32_t RandomForm::conflicts() const { return (classes * (classes - 1) / 2 * density + 50) / 100; }

Instance RandomForm::instance() const {
  Instance made = generate_instance(places);
  if (classes > 0) {
    made = with_hazard_classes(std::move(made), {.seed = places.seed,
                                                 .classes = classes,
                                                 .partial_conflicts = conflicts(),
                                                 .safety_distance = whole_length(distance)});
  }
  made.vehicles.front().count = fleet;
  return made;
}

std::string RandomForm::command_line() const {
  std::string line = "hazroute generate";
  const auto add = [&line](const char* flag, std::string_view value) {
    line.append(" ").append(flag).append(" ").append(value);
  };
  add("--customers", std::to_string(places.customers));
  add("--depot-position", depot_position_names[static_cast<std::size_t>(places.depot)]);
  add("--clustering", clustering_names[static_cast<std::size_t>(places.clustering)]);
  if (places.item_class) add("--item-class", std::to_string(*places.item_class));
  add("--classes", std::to_string(classes));
  if (classes > 0) {
    add("--partial-conflicts", std::to_string(conflicts()));
    add("--safety-distance", std::to_string(distance));
  }
  if (fleet) add("--vehicles", std::to_string(*fleet));
  add("--seed", std::to_string(places.seed));
  return line;
}

}  // namespace hazroute::web
