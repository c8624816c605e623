#include "cli/exports.hpp"

#include <algorithm>
#include <array>

#include "cli/files.hpp"
#include "drawing/svg.hpp"
#include "io/link/link.hpp"
#include "io/load_sheets.hpp"
#include "io/plan_csv.hpp"
#include "io/plan_json.hpp"
#include "io/vrplib_solution.hpp"
#include "model/error.hpp"
#include "png/png.hpp"

namespace hazroute::cli {
namespace {

constexpr std::array<const char*, 6> file_flags{"--output", "--history", "--json",
                                                "--sol",    "--csv",     "--sheets"};
constexpr std::array<const char*, 2> folder_flags{"--svg", "--png"};

void write_pictures(const std::string& folder, const char* ending, const drawing::CheckedPlan& checked,
                    std::string (*write)(const drawing::Picture&)) {
  write_output(folder + "/map" + ending, write(drawing::map_picture(checked)));
  if (checked.instance.vehicles.front().width == Length()) return;
  const std::int32_t vehicles = count_of(checked.plan.routes);
  const auto path = [&](std::int32_t index) {
    return folder + "/vehicle-" + std::to_string(index + 1) + ending;
  };
  for (std::int32_t vehicle = 0; vehicle < vehicles; ++vehicle) {
    write_output(path(vehicle), write(drawing::floor_picture(checked, vehicle)));
  }
  if (file_exists(path(vehicles)))
    tell(path(vehicles) + " is left from an earlier plan, and is not part of this one.");
}

void print_link(const Arguments& arguments, const Instance& instance, const PlanFile& file) {
  std::string address = arguments.text("--link-address").value_or(HAZROUTE_PUBLIC_URL);
  if (address.empty()) {
    address = "http://127.0.0.1:8080/";
    tell(
        "The link works on this computer only, while ./run serves the page. --link-address names a public "
        "one.");
  }
  const std::string url = link_url(address, {.instance = instance, .run = file.run, .best = file.plan});
  if (url.size() > longest_safe_link) {
    tell("The link has " + std::to_string(url.size()) +
         " characters; mail and chat may cut it. Send it in a file.");
  }
  write_output("-", url + "\n");
}

bool wants_link(const Arguments& arguments) {
  return arguments.has("--link") || arguments.has("--link-address");
}

}  // namespace

FlagGroup export_flags() {
  return {"Exports (the FILE - is standard output)",
          {{"--json", "FILE", "The plan as JSON"},
           {"--sol", "FILE", "The routes as a VRPLIB solution"},
           {"--csv", "FILE", "A table of stops and item positions"},
           {"--sheets", "FILE", "A printable load sheet for each vehicle, as HTML"},
           {"--svg", "FOLDER", "map.svg, and vehicle-1.svg and so on for the floors"},
           {"--png", "FOLDER", "The same pictures as PNG"},
           {"--link", "", "Print a link that opens the plan on the page"},
           {"--link-address", "URL", "The same, with the page at this address"}}};
}

void check_targets(const Arguments& arguments) {
  std::vector<std::string> paths;
  for (const char* flag : file_flags) {
    const std::optional<std::string> path = arguments.text(flag);
    if (!path) continue;
    for (const char* input : {"INSTANCE", "PLAN", "--rules", "--distances", "--places"}) {
      const std::vector<std::string> inputs = arguments.all(input);
      if (std::none_of(inputs.begin(), inputs.end(),
                       [&](const std::string& one) { return same_file(*path, one); }))
        continue;
      throw InputError(flag, "this would replace an input file", "Name another file.");
    }
    if (std::find(paths.begin(), paths.end(), *path) != paths.end()) {
      throw InputError(flag, "another output goes to the same place", "Name another file.");
    }
    paths.push_back(*path);
    check_writable(*path);
  }
  for (const char* flag : folder_flags) {
    const std::optional<std::string> folder = arguments.text(flag);
    if (!folder) continue;
    make_folder(*folder);
    check_writable(*folder + "/map");
  }
}

bool exports_to_standard_output(const Arguments& arguments) {
  return wants_link(arguments) || std::any_of(file_flags.begin(), file_flags.end(),
                                              [&](const char* flag) { return arguments.text(flag) == "-"; });
}

void write_exports(const Arguments& arguments, const Input& input, const PlanFile& file, const Proof* proof) {
  const Instance& instance = input.instance;
  if (const auto path = arguments.text("--json"))
    write_output(*path, write_plan_json(instance, file.plan, file.run, proof));
  if (const auto path = arguments.text("--sol"))
    write_output(*path, write_vrplib_solution(instance, file.plan));
  if (const auto path = arguments.text("--csv")) write_output(*path, write_plan_csv(instance, file.plan));
  const auto checked = [&] { return drawing::CheckedPlan(instance, file.plan); };
  if (const auto path = arguments.text("--sheets")) write_output(*path, write_load_sheets(checked()));
  if (const auto folder = arguments.text("--svg"))
    write_pictures(*folder, ".svg", checked(), drawing::write_svg);
  if (const auto folder = arguments.text("--png"))
    write_pictures(*folder, ".png", checked(), drawing::write_png);
  if (wants_link(arguments)) print_link(arguments, instance, file);
}

}  // namespace hazroute::cli
