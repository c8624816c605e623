#include "cli/input.hpp"

#include "cli/files.hpp"
#include "cli/sizes.hpp"
#include "io/read_instance.hpp"
#include "model/validate.hpp"

namespace hazroute::cli {
namespace {

FlagGroup instance_flags() {
  return {"Changing the instance",
          {{"--vehicles", "N|unlimited", "The size of the fleet"},
           {"--rotation", "", "Let items be turned by 90 degrees"},
           {"--unloading-order", "", "Keep each stop's way to the door free"},
           {"--rounding", "none|nearest", "Whether each leg is rounded to a whole number"}}};
}

}  // namespace

Flag instance_word() { return {"INSTANCE", "", "Hazroute JSON, Iori or VRPLIB; - is standard input"}; }

std::vector<FlagGroup> with_instance_flags(std::vector<FlagGroup> groups) {
  groups.push_back(instance_flags());
  return groups;
}

Input read_input_instance(const Arguments& arguments) {
  const std::string path = arguments.text("INSTANCE").value_or("-");
  Input input{read_instance(read_input(path), path), path};
  Instance& instance = input.instance;
  if (arguments.has("--vehicles")) instance.vehicle.count = vehicles_flag(arguments);
  if (arguments.has("--rotation")) instance.rotation = true;
  if (arguments.has("--unloading-order")) instance.unloading_order = true;
  if (const auto rounding = arguments.choice("--rounding", {"none", "nearest"})) {
    instance.rounding = static_cast<Rounding>(*rounding);
  }
  validate(instance);
  for (const Flag& flag : instance_flags().flags) {
    for (const std::string& word : arguments.all(flag.name)) {
      input.flags.push_back(flag.name);
      if (!flag.value.empty()) input.flags.push_back(word);
    }
  }
  return input;
}

}  // namespace hazroute::cli
