#include <algorithm>
#include <chrono>

#include "analysis/split_customers.hpp"
#include "cli/commands.hpp"
#include "cli/exports.hpp"
#include "cli/files.hpp"
#include "cli/history.hpp"
#include "cli/input.hpp"
#include "cli/interrupt.hpp"
#include "cli/progress.hpp"
#include "cli/proving.hpp"
#include "cli/rules_flags.hpp"
#include "drawing/floor_balance.hpp"
#include "drawing/words.hpp"
#include "io/in_file.hpp"
#include "io/numbers.hpp"
#include "io/plan_json.hpp"
#include "io/vrplib_solution.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "run/left_over.hpp"
#include "run/obstacles.hpp"
#include "run/solve.hpp"
#include "text/strings.hpp"

namespace hazroute::cli {
namespace {

using Clock = std::chrono::steady_clock;

double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

RunOptions read_options(const Arguments& arguments) {
  RunOptions options{.threads = arguments.count("--threads", 1, limits::islands, 1)};
  options.limits.work = arguments.whole("--work", 0, 1'000'000'000'000'000);
  options.limits.seconds = arguments.number("--time-limit");
  if (options.limits.seconds && *options.limits.seconds < 0) {
    throw InputError("--time-limit", "it is negative", "Give the seconds to search for.");
  }
  return options;
}

RunSpec read_spec(const Arguments& arguments, std::int32_t threads) {
  RunSpec spec{.settings = preset_settings(preset_named(arguments.text("--preset").value_or("tuned"))),
               .seed = arguments.seed(),
               .islands = arguments.count("--islands", 1, limits::islands, threads)};
  for (const auto& pair : arguments.pairs("--set"))
    set_setting(spec.settings.parameters, pair.first, pair.second);
  return spec;
}

Plan read_start(const std::string& path, const Instance& instance) {
  const Source source = read_source(path);
  const PlanFile file = read_plan(source.bytes, source.name, instance);
  if (!file.strays.empty()) {
    tell(source.name + ": what the instance lacks is left out of the starting plan. " +
         file.strays.front().message);
  }
  return file.plan;
}

std::string summary_line(const Arguments& arguments, const RunResult& result, const Proof* proof,
                         std::int32_t threads, double seconds) {
  const RunSpec& spec = result.record.spec;
  JsonObject line;
  line.add("instance", json_string(arguments.text("INSTANCE").value_or("")));
  line.add("preset", json_string(preset_name(spec.settings.preset))).add("seed", std::to_string(spec.seed));
  line.add("feasible", result.feasible ? "true" : "false").add("cost", number_text(result.score.cost));
  if (proof != nullptr)
    line.add("lower_bound", number_text(proof->lower_bound))
        .add("optimal", proof->optimal ? "true" : "false");
  line.add("vehicles", std::to_string(result.score.vehicles));
  line.add("work", std::to_string(result.record.work)).add("seconds", fixed_text(seconds, 3));
  line.add("children", std::to_string(result.children.made));
  line.add("rejected", std::to_string(result.children.rejected));
  line.add("islands", std::to_string(spec.islands)).add("threads", std::to_string(threads));
  line.add("version", json_string(result.record.version)).add("flags", json_strings(result.record.flags));
  return line.add("settings", settings_json(spec.settings.parameters)).on_one_line() + "\n";
}

void write_plan(const Arguments& arguments, const Instance& instance, const Plan& plan,
                const std::string& json) {
  const std::optional<std::string> path = arguments.text("--output");
  if (!path) {
    if (!arguments.has("--summary") && !exports_to_standard_output(arguments)) write_output("-", json);
    return;
  }
  try {
    write_output(*path, lower_case(*path).ends_with(".sol") ? write_vrplib_solution(instance, plan) : json);
  } catch (const InputError&) {
    if (*path == "-") throw;
    tell("The plan could not be saved, so it goes to standard output.");
    write_output("-", json);
    throw;
  }
}

void tell_outcome(const Arguments& arguments, const Instance& instance, const RunResult& result,
                  double seconds) {
  if (!arguments.has("--quiet") && !arguments.has("--summary")) {
    // The cost is in the numbers as written.
    const std::string kilometres =
        drawing::units_of(instance).distance == "m" && !has_prices(instance)
            ? " That is " + drawing::distance_words(result.score.cost, drawing::units_of(instance)) + "."
            : "";
    tell(std::string(interrupted() ? "Stopped" : "Done") + " after " + fixed_text(seconds, 1) +
         " s: " + score_words(result.score) + "." + kilometres);
  }
  if (const std::optional<std::string> warning = rounding_warning(instance)) tell(*warning);
  for (std::int32_t route = 0; route < count_of(result.plan.routes); ++route) {
    const drawing::BalanceWords balance = drawing::balance_words(instance, result.plan.routes[route]);
    if (balance.overloaded) tell("Vehicle " + std::to_string(route + 1) + ": " + balance.axles);
  }
  if (result.feasible) return;
  const std::optional<std::string> shortfall = fleet_shortfall(instance);
  if (shortfall) tell(*shortfall);
  if (has_day_rules(instance)) {
    constexpr std::int32_t most_explained = 30;
    tell("No feasible plan was found. " + left_over_text(instance, result.plan, most_explained));
    return;
  }
  tell("No feasible plan was found: the best needs " + std::to_string(result.score.vehicles) +
       " vehicles, but the fleet has " + std::to_string(fleet_count(instance).value_or(0)) +
       (shortfall ? ". Raise --vehicles." : ". Search longer, or raise --vehicles."));
}

void check_servable(const Input& input) {
  try {
    check_obstacles(input.instance, Cargo(input.instance));
  } catch (const InputError& error) {
    throw InputError(
        input.source.name + ", " + error.place(), error.cause(),
        error.remedy() +
            (splitting_may_help(input.instance, error.what()) ? " --split-customers does that." : ""));
  }
}

Status run_solve(const Arguments& arguments) {
  const Clock::time_point start = Clock::now();
  RunOptions options = read_options(arguments);
  RunSpec spec = read_spec(arguments, options.threads);
  const Input input = read_input_instance(arguments);
  if (const auto path = arguments.text("--start")) spec.start = read_start(*path, input.instance);
  check_servable(input);
  check_targets(arguments);

  catch_interrupts();
  const Problem problem(input.instance);
  // The limit is for the whole command.
  const auto seconds_left = [start, limit = options.limits.seconds] {
    return limit ? std::optional(std::max(0.0, *limit - seconds_since(start))) : std::nullopt;
  };
  options.limits.seconds = seconds_left();
  if (arguments.has("--prove")) options.limits = limits_before_proof(problem, spec, options.limits);
  History history;
  if (arguments.has("--history")) options.listener = &history;
  RunResult result = in_file(input.source.name, [&] {
    ProgressLine line(!arguments.has("--quiet"));
    options.keep_going = [&](const RunProgress& progress) {
      line.show(progress);
      return !interrupted();
    };
    return solve(problem, spec, options);
  });
  std::optional<Proof> proved;
  if (arguments.has("--prove"))
    proved = prove_result(problem, result, seconds_left(), arguments.has("--quiet"));
  const Proof* proof = proved ? &*proved : nullptr;
  const double seconds = seconds_since(start);
  result.record.flags = input.flags;

  // The search does not repeat a plan that the proof has found.
  const std::optional<RunRecord> record =
      proved && proved->better_plan ? std::nullopt : std::optional(result.record);
  write_plan(arguments, input.instance, result.plan,
             write_plan_json(input.instance, result.plan, record, proof));
  write_exports(arguments, input, {.plan = result.plan, .run = record}, proof);
  if (const auto path = arguments.text("--history")) write_output(*path, history.csv());
  if (arguments.has("--summary"))
    write_output("-", summary_line(arguments, result, proof, options.threads, seconds));
  tell_points(input.instance, result.plan);
  tell_outcome(arguments, input.instance, result, seconds);
  if (proved && !arguments.has("--quiet") && !arguments.has("--summary"))
    tell(proof_outcome(*proved, result));
  return result.feasible ? Status::done : Status::infeasible;
}

std::string settings_help() {
  const Parameters paper = preset_settings(Preset::paper).parameters;
  const Parameters tuned = preset_settings(Preset::tuned).parameters;
  std::string text = "Settings for --set, with their values in paper and in tuned:\n";
  for (const Setting& setting : all_settings()) {
    std::string line = "  " + std::string(setting.name);
    const std::vector<std::string> choices(setting.choices.begin(), setting.choices.end());
    if (!choices.empty()) line += "=" + joined(choices, "|");
    line += " (" + setting_text(setting, paper) + ", " + setting_text(setting, tuned) + ")";
    text += line + "\n      " + std::string(setting.help) + "\n";
  }
  return text;
}

}  // namespace

Command solve_command() {
  const FlagGroup search{"The run",
                         {{"--preset", "paper|tuned", "The paper's method, or our best (default tuned)"},
                          {"--seed", "N", "From 0 to 4294967295 (default 1)"},
                          {"--time-limit", "SECONDS", "Stop after this time; Ctrl-C stops too"},
                          {"--work", "N", "Stop after this work per island, the same on every machine"},
                          {"--prove", "", "Then bound the cost from below, within the same time limit"},
                          {"--threads", "N", "Cores to use (default 1)"},
                          {"--islands", "N", "Populations that swap members (default: the threads)"},
                          {"--start", "PLAN", "Carry on from this plan, repaired if need be"},
                          {"--set", "NAME=VALUE", "Change a setting of the preset; may be repeated", true}}};
  const FlagGroup output{"Output",
                         {{"--output", "FILE", "Write the plan here; a name in .sol gets a VRPLIB solution"},
                          {"--summary", "", "Print one line of JSON about the run instead of the plan"},
                          {"--history", "FILE", "Write a CSV with a row for each child of the first island"},
                          {"--quiet", "", "No progress and no closing line"}}};
  return {"solve",           "Find routes and loads, and print the plan as JSON",   settings_help(),
          {instance_word()}, with_instance_flags({search, output, export_flags()}), run_solve};
}

}  // namespace hazroute::cli
