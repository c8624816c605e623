#include "state/scripting.hpp"

#include <cmath>
#include <limits>

#include <nlohmann/json.hpp>

#include "model/error.hpp"
#include "model/limits.hpp"

namespace hazroute::web {
namespace {

using Json = nlohmann::json;

constexpr std::int64_t most_work = std::int64_t{1} << 50;

InputError bad_option(const std::string& name, const Json& value, const std::string& remedy) {
  return {"option \"" + name + "\"", value.dump() + " is not allowed", remedy};
}

std::int64_t whole_option(const std::string& name, const Json& value, std::int64_t low, std::int64_t high) {
  const double number = value.is_number() ? value.get<double>() : std::nan("");
  if (number == std::floor(number) && number >= static_cast<double>(low) &&
      number <= static_cast<double>(high)) {
    return static_cast<std::int64_t>(number);
  }
  throw bad_option(name, value,
                   "Give a whole number from " + std::to_string(low) + " to " + std::to_string(high) + ".");
}

void take_option(RunSetup& setup, const std::string& name, const Json& value) {
  if (name == "preset") {
    setup.spec.settings =
        preset_settings(preset_named(value.is_string() ? value.get<std::string>() : value.dump()));
  } else if (name == "seed") {
    setup.spec.seed =
        static_cast<std::uint32_t>(whole_option(name, value, 0, std::numeric_limits<std::uint32_t>::max()));
  } else if (name == "work") {
    setup.limits.work = whole_option(name, value, 0, most_work);
  } else if (name == "workers") {
    setup.spec.islands = static_cast<std::int32_t>(whole_option(name, value, 1, limits::islands));
  } else if (name == "timeLimit") {
    if (!value.is_number() || value.get<double>() < 0)
      throw bad_option(name, value, "Give a number of seconds.");
    setup.limits.seconds = value.get<double>();
  } else {
    throw InputError("option \"" + name + "\"", "there is no such option",
                     "Use preset, seed, timeLimit, work or workers.");
  }
}

// Only the settings carry over from the screen, so that a script's result does not depend on earlier clicks.
RunSetup setup_asked_for(std::string_view json, const Settings& on_screen) {
  const Json options = Json::parse(json, nullptr, false);
  if (!options.is_object())
    throw InputError("solve", "its options are not an object", "Pass {} for the defaults.");
  RunSetup setup{.spec = {.settings = on_screen}};
  for (const auto& option : options.items()) {
    if (!option.value().is_null()) take_option(setup, option.key(), option.value());
  }
  return setup;
}

}  // namespace

OpenedFile file_to_open(std::string_view json) {
  const Json call = Json::parse(json, nullptr, false);
  const auto has = [&call](const char* key) { return call.contains(key) && call[key].is_string(); };
  if (!has("text")) throw InputError("open", "the text is not a string", "Pass the content of the file.");
  return {has("fileName") ? call["fileName"].get<std::string>() : "", call["text"].get<std::string>(), ""};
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
