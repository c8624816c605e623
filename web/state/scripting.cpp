#include "state/scripting.hpp"

#include <limits>

#include "io/json.hpp"
#include "model/limits.hpp"

namespace hazroute::web {
namespace {

// Only the settings carry over from the screen, so that a script's result does not depend on earlier clicks.
RunSetup setup_asked_for(std::string_view json, const Settings& on_screen) {
  const JsonDocument document = parse_json(json);
  const Json options(document);
  options.allow_only({"preset", "seed", "timeLimit", "work", "workers"});
  RunSetup setup{.spec = {.settings = on_screen}};
  if (const auto preset = options.find("preset"))
    setup.spec.settings = preset_settings(preset_named(preset->string()));
  if (const auto seed = options.find("seed")) {
    setup.spec.seed = static_cast<std::uint32_t>(seed->whole(0, std::numeric_limits<std::uint32_t>::max()));
  }
  if (const auto workers = options.find("workers")) {
    setup.spec.islands = static_cast<std::int32_t>(workers->whole(1, limits::islands));
  }
  if (const auto work = options.find("work")) setup.limits.work = work->whole(0, most_work);
  if (const auto seconds = options.find("timeLimit")) {
    if (seconds->number() < 0) seconds->refuse("it is negative", "Give a number of seconds.");
    setup.limits.seconds = seconds->number();
  }
  return setup;
}

}  // namespace

OpenedFile file_to_open(std::string_view json) {
  const JsonDocument document = parse_json(json);
  const Json call(document);
  const std::optional<Json> name = call.find("fileName");
  return {name ? name->string() : "", call.at("text").string(), "", true};
}

bool Scripting::request(RequestId request, std::string_view name, std::string_view json) {
  if (name == "plan") {
    browser_.reply(request, workspace_.best_plan_json());
    return true;
  }
  if (name != "solve") return false;
  workspace_.solve(setup_asked_for(json, workspace_.setup().spec.settings));
  waiting_.push_back({request, workspace_.run()});
  update();
  return true;
}

void Scripting::update() {
  std::erase_if(waiting_, [this](const Waiting& waiting) { return answer(waiting); });
}

bool Scripting::answer(const Waiting& waiting) {
  const std::shared_ptr<Run> run = waiting.run.lock();
  if (!run || run != workspace_.run()) {
    browser_.reject(waiting.request, "Another run has replaced this one.");
  } else if (!run->ended()) {
    return false;
  } else if (run->solver().state() == RemoteState::failed) {
    browser_.reject(waiting.request, run->solver().error());
  } else if (!run->best()) {
    browser_.reject(waiting.request, "The run was stopped before it had a plan.");
  } else {
    browser_.reply(waiting.request, workspace_.best_plan_json());
  }
  return true;
}

}  // namespace hazroute::web
