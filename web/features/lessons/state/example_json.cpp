// An example of a lesson file: a sample, an instance or a share link, and how it is solved.
#include <limits>

#include "features/lessons/state/scene_json.hpp"
#include "features/links/state/shared_result.hpp"
#include "io/instance_json.hpp"
#include "model/error.hpp"
#include "run/obstacles.hpp"

namespace hazroute::web::lessons {
namespace {

std::shared_ptr<const Plan> shared(const std::optional<Plan>& plan) {
  return plan ? std::make_shared<Plan>(*plan) : nullptr;
}

// For what throws InputError without knowing where in the file it is.
template <typename Action>
auto at_place(const Json& json, const Action& action) {
  try {
    return action();
  } catch (const InputError& error) {
    json.refuse((error.place().empty() ? "" : error.place() + ": ") + error.cause(), error.remedy());
  }
}

Subject read_subject(const Json& json) {
  const std::optional<Json> sample = json.find("sample");
  if (sample.has_value() == json.find("instance").has_value()) {
    json.refuse("An example needs one of \"sample\", \"instance\" and \"link\"", "Give exactly one.");
  }
  const std::string id = sample ? sample->string() : "";
  Subject subject = sample ? at_place(*sample, [&id] { return subject_of(sample_named(id)); })
                           : subject_of(read_instance_json(json.at("instance")));
  Instance instance = *subject.instance;
  if (const auto unit = json.find("weight_unit")) instance.weight_unit = unit->string();
  if (const auto unit = json.find("distance_unit")) instance.distance_unit = unit->string();
  subject.units = drawing::units_of(instance);
  subject.instance = std::make_shared<Instance>(std::move(instance));
  at_place(json, [&subject] { check_obstacles(*subject.instance, Cargo(*subject.instance)); });
  return subject;
}

RunSetup read_setup(const Json& json) {
  const std::optional<Json> preset = json.find("preset");
  const bool tuned = preset && preset->choice({"paper", "tuned"}) == 1;
  RunSetup setup = setup_of(tuned ? Preset::tuned : Preset::paper);
  if (const auto seed = json.find("seed")) {
    setup.spec.seed = static_cast<std::uint32_t>(seed->whole(0, std::numeric_limits<std::uint32_t>::max()));
  }
  const std::optional<Json> work = json.find("work");
  setup.limits.work = work ? work->whole(0, most_unasked_work) : default_work;
  const std::optional<Json> settings = json.find("settings");
  for (const std::string_view name : settings ? settings->keys() : std::vector<std::string_view>()) {
    const Json value = settings->at(name);
    const std::string text = value.kind() == JsonKind::string ? value.string() : value.compact();
    at_place(value, [&] { set_setting(setup.spec.settings.parameters, name, text); });
  }
  return setup;
}

}  // namespace

Example example_of_link(const std::string& name, const std::string& link) {
  const Link read = read_link(link);
  Example example{name, subject_of(read), {}, link, shared(read.best)};
  if (read.run) example.setup = RunSetup{read.run->spec, {.work = read.run->work}};
  // Any other plan on screen is a moment of the run, which is the scene's to choose.
  if (!read.run || !read.sections.contains("view")) example.shown = shared(read.shown);
  return example;
}

Example read_example(const std::string& name, const Json& json) {
  const std::optional<Json> link = json.find("link");
  if (link) {
    json.allow_only({"link"});
    return at_place(*link, [&name, text = link->string()] { return example_of_link(name, text); });
  }
  json.allow_only(
      {"sample", "instance", "weight_unit", "distance_unit", "preset", "seed", "work", "settings"});
  return {name, read_subject(json), read_setup(json)};
}

}  // namespace hazroute::web::lessons
