#include "features/saved/state/saved_format.hpp"

#include <limits>

#include "io/instance_json.hpp"
#include "io/json.hpp"
#include "io/numbers.hpp"
#include "io/plan_json.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view format = "hazroute-saved-work";
constexpr std::int32_t version = 1;
constexpr char divider = '\f';  // JSON never holds a bare one.
constexpr std::int64_t largest_count = std::int64_t{1} << 52;

std::string_view part_of(std::string_view text, std::int32_t part) {
  for (; part > 0; --part) {
    const std::size_t end = text.find(divider);
    if (end == std::string_view::npos) return {};
    text.remove_prefix(end + 1);
  }
  return text.substr(0, text.find(divider));
}

std::string setup_json(const RunSetup& setup) {
  const Settings& settings = setup.spec.settings;
  const Parameters usual = preset_settings(settings.preset).parameters;
  JsonObject changed;
  for (const Setting& setting : all_settings()) {
    if (setting.get(settings.parameters) == setting.get(usual)) continue;
    changed.add(setting.name, json_string(setting_text(setting, settings.parameters)));
  }
  JsonObject object;
  object.add("preset", json_string(preset_name(settings.preset)))
      .add("set", changed.on_one_line())
      .add("seed", std::to_string(setup.spec.seed))
      .add("islands", std::to_string(setup.spec.islands));
  if (setup.limits.work) object.add("work", std::to_string(*setup.limits.work));
  if (setup.limits.seconds) object.add("seconds", number_text(*setup.limits.seconds));
  return object.on_one_line();
}

RunSetup setup_from(const Json& header) {
  try {
    const Json json = header.at("setup");
    RunSetup setup = setup_of(
        preset_named(json.at("preset").string()),
        static_cast<std::uint32_t>(json.at("seed").whole(0, std::numeric_limits<std::uint32_t>::max())));
    const Json changed = json.at("set");
    for (const std::string_view name : changed.keys()) {
      set_setting(setup.spec.settings.parameters, name, changed.at(name).string());
    }
    setup.spec.islands = static_cast<std::int32_t>(json.at("islands").whole(1, limits::islands));
    if (const auto work = json.find("work")) setup.limits.work = work->whole(0, largest_count);
    if (const auto seconds = json.find("seconds")) setup.limits.seconds = seconds->number();
    return setup;
  } catch (const InputError&) {
    return setup_of(Preset::tuned);
  }
}

WorkHeader header_from(const Json& json) {
  json.expect_format(format, version);
  const std::optional<Json> date = json.find("date");
  return {json.at("title").string(),
          json.at("facts").string(),
          {json.at("weight_unit").string(), json.at("distance_unit").string()},
          json.at("sequence").whole(0, largest_count),
          json.at("edited").boolean(),
          json.at("stamp").string(),
          json.at("follows").string(),
          date ? date->string() : ""};
}

std::optional<PlanFile> plan_from(std::string_view text, const Instance& instance) {
  try {
    return read_plan_json(text, instance);
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

// FNV-1a.
std::string stamp_of(std::string_view instance_json) {
  std::uint64_t hash = 0xcbf29ce484222325U;
  for (const char byte : instance_json) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001b3U;
  return std::to_string(hash);
}

std::string write_work(const WorkHeader& header, const RunSetup& setup, std::string_view instance_json,
                       std::string_view plan_json) {
  JsonObject line;
  line.add("format", json_string(format))
      .add("version", std::to_string(version))
      .add("title", json_string(header.title))
      .add("facts", json_string(header.facts))
      .add("weight_unit", json_string(header.units.weight))
      .add("distance_unit", json_string(header.units.distance))
      .add("sequence", std::to_string(header.sequence))
      .add("edited", header.edited ? "true" : "false")
      .add("stamp", json_string(header.stamp))
      .add("follows", json_string(header.follows))
      .add("date", json_string(header.date))
      .add("setup", setup_json(setup));
  return line.on_one_line().append(1, divider).append(instance_json).append(1, divider).append(plan_json);
}

std::optional<WorkHeader> read_work_header(std::string_view text) {
  try {
    const JsonDocument document = parse_json(part_of(text, 0));
    return header_from(Json(document));
  } catch (const InputError&) {
    return std::nullopt;
  }
}

WorkRecord read_work(std::string_view text) {
  const JsonDocument document = parse_json(part_of(text, 0));
  WorkRecord record{.header = header_from(Json(document)), .setup = setup_from(Json(document))};
  if (stamp_of(part_of(text, 1)) != record.header.stamp) {
    throw InputError("", "its instance is not as it was saved",
                     "Download what is left of it, and look it over.");
  }
  record.subject = subject_of(read_instance_json(part_of(text, 1)), record.header.units);
  record.subject.title = record.header.title;
  record.subject.edited = record.header.edited;
  record.plan = plan_from(part_of(text, 2), *record.subject.instance);
  return record;
}

std::string_view instance_text_of(std::string_view text) {
  return part_of(text, 1).empty() ? text : part_of(text, 1);
}

}  // namespace hazroute::web
