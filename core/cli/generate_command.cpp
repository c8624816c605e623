#include <algorithm>

#include "analysis/generator.hpp"
#include "cli/commands.hpp"
#include "cli/files.hpp"
#include "cli/input.hpp"
#include "cli/sizes.hpp"
#include "io/instance_json.hpp"
#include "io/read_instance.hpp"
#include "model/error.hpp"

namespace hazroute::cli {
namespace {

FlagGroup generator_flags() {
  return {"A new instance",
          {{"--customers", "N", "How many (default 25)"},
           {"--depot-position", "central|corner|random", "Where the depot lies (default central)"},
           {"--clustering", "random|clustered|mixed", "How the customers lie (default random)"},
           {"--item-class", "N", "Items as in Iori's class 1 to 5, in place of --max-items"},
           {"--max-items", "N", "Each has 1 to N items; 0 gives a plain CVRP (default 3)"},
           {"--floor", "WIDTHxLENGTH", "The vehicle's floor (default 20x40)"},
           {"--capacity", "N", "The weight that a vehicle carries (default 100)"}}};
}

FlagGroup hazard_flags() {
  return {"Hazard classes",
          {{"--classes", "N", "Each item draws one of N; 0 gives none (default 5)"},
           {"--partial-conflicts", "N", "Pairs of classes that keep their distance (default 4)"},
           {"--total-conflicts", "N", "Pairs that never share a vehicle (default 0)"},
           {"--safety-distance", "D", "Default: a fifth of the floor's shorter side"}}};
}

void refuse_any(const Arguments& arguments, const FlagGroup& group, const std::string& cause) {
  for (const Flag& flag : group.flags) {
    if (flag.name != "--classes" && arguments.has(flag.name))
      throw InputError(flag.name, cause, "Leave it out.");
  }
}

Instance new_instance(const Arguments& arguments) {
  InstanceRecipe recipe{.seed = arguments.seed()};
  recipe.customers = arguments.count("--customers", 0, INT32_MAX, recipe.customers);
  recipe.max_items = arguments.count("--max-items", 0, INT32_MAX, recipe.max_items);
  if (arguments.has("--item-class")) recipe.item_class = arguments.count("--item-class", 1, 5, 1);
  if (recipe.item_class && arguments.has("--max-items"))
    throw InputError("--max-items", "the item class sets the number of items", "Give one of the two.");
  const auto choice = [&arguments](const char* flag, const auto& names) {
    return arguments.choice(flag, std::vector<std::string>(names.begin(), names.end())).value_or(0);
  };
  recipe.depot = static_cast<DepotPosition>(choice("--depot-position", depot_position_names));
  recipe.clustering = static_cast<Clustering>(choice("--clustering", clustering_names));
  if (const std::optional<Floor> floor = floor_flag(arguments)) {
    recipe.floor_width = floor->width;
    recipe.floor_length = floor->length;
  }
  recipe.capacity = load_flag(arguments, "--capacity").value_or(recipe.capacity);
  return generate_instance(recipe);
}

Instance with_hazards(const Arguments& arguments, Instance instance) {
  HazardRecipe recipe{.seed = arguments.seed()};
  const bool plain = arguments.whole("--max-items", 0, INT32_MAX) == 0;
  recipe.classes = arguments.count("--classes", 0, 100, plain ? 0 : recipe.classes);
  if (recipe.classes == 0) {
    refuse_any(arguments, hazard_flags(), "there are no classes");
    return instance;
  }
  recipe.total_conflicts = arguments.count("--total-conflicts", 0, INT32_MAX, 0);
  const std::int32_t pairs_left = recipe.classes * (recipe.classes - 1) / 2 - recipe.total_conflicts;
  recipe.partial_conflicts = arguments.count("--partial-conflicts", 0, INT32_MAX,
                                             std::clamp(pairs_left, 0, recipe.partial_conflicts));
  recipe.safety_distance = length_flag(arguments, "--safety-distance");
  return with_hazard_classes(std::move(instance), recipe);
}

Status run_generate(const Arguments& arguments) {
  const std::optional<std::string> path = arguments.text("INSTANCE");
  const Source source = path ? read_source(*path) : Source();
  if (path) refuse_any(arguments, generator_flags(), "it is for a new instance, not for an existing one");
  Instance instance =
      with_hazards(arguments, path ? read_instance(source.bytes, source.name) : new_instance(arguments));
  for (Vehicle& vehicle : instance.vehicles) {
    if (arguments.has("--vehicles")) vehicle.count = vehicles_flag(arguments);
  }
  write_output(arguments.text("--output").value_or("-"), write_instance_json(instance));
  return Status::done;
}

}  // namespace

Command generate_command() {
  const FlagGroup both{"Both",
                       {{"--seed", "N", "From 0 to 4294967295 (default 1)"},
                        {"--vehicles", "N|unlimited", "The size of the fleet"},
                        {"--output", "FILE", "Write the instance here"}}};
  return {"generate",
          "Print a random instance, or an existing one with random hazard classes",
          "The same arguments give the same instance on every machine.",
          {{"[INSTANCE]", "", "The instance to give classes to; without it, a new one"}},
          {generator_flags(), hazard_flags(), both},
          run_generate};
}

}  // namespace hazroute::cli
