#include "features/compare/state/run_words.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "analysis/compare/design.hpp"
#include "hazards/conflicts.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "run/obstacles.hpp"

namespace hazroute::web {
namespace {

using Facts = std::vector<std::pair<std::string, std::string>>;

Facts instance_facts(const Subject& subject) {
  const Instance& instance = *subject.instance;
  const std::optional<std::int32_t> fleet = fleet_count(instance);
  return {{"Instance", subject.title},
          {"Customers", std::to_string(instance.customers.size())},
          {"Conflicts", std::to_string(conflicts_of(instance).size())},
          {"Safety distance",
           instance.safety_distance ? drawing::length_words(instance, *instance.safety_distance) : "none"},
          {"Fleet limit", fleet ? std::to_string(*fleet) : "none"},
          {"Rotation", instance.rotation ? "on" : "off"},
          {"Unloading order", instance.unloading_order ? "on" : "off"}};
}

Facts setup_facts(const RunSetup& setup) {
  const RunSpec& spec = setup.spec;
  Facts facts{{"Preset", std::string(preset_name(spec.settings.preset))},
              {"Seed", std::to_string(spec.seed)}};
  for (const Setting& setting : all_settings()) {
    const bool endless = setting.name == "generations" && spec.settings.parameters.generations == 0;
    facts.emplace_back(setting.label, endless ? "no end" : setting_words(setting, spec.settings.parameters));
  }
  facts.emplace_back("Workers", std::to_string(spec.islands));
  facts.emplace_back("Starting plan", spec.start ? "given" : "none");
  facts.emplace_back("Work limit", setup.limits.work ? std::to_string(*setup.limits.work) : "none");
  facts.emplace_back("Time limit (s)", setup.limits.seconds ? number_text(*setup.limits.seconds) : "none");
  return facts;
}

void add_differing(std::vector<FigureRow>& rows, const Facts& first, const Facts& second) {
  for (std::size_t index = 0; index < first.size(); ++index) {
    const auto& [name, value] = first[index];
    if (value != second[index].second) rows.push_back({{name, value, second[index].second}});
  }
}

std::set<std::pair<CustomerIndex, CustomerIndex>> legs_of(const Plan& plan) {
  constexpr CustomerIndex depot = -1;
  std::set<std::pair<CustomerIndex, CustomerIndex>> legs;
  for (const Route& route : plan.routes) {
    CustomerIndex from = depot;
    for (const CustomerIndex to : route.customers) {
      legs.emplace(std::min(from, to), std::max(from, to));
      from = to;
    }
    legs.emplace(depot, from);
  }
  return legs;
}

}  // namespace

std::string settings_name(const Settings& settings) {
  const Parameters usual = preset_settings(settings.preset).parameters;
  std::string name(preset_name(settings.preset));
  std::int32_t changes = 0;
  for (const Setting& setting : all_settings()) {
    if (setting.get(settings.parameters) == setting.get(usual) || ++changes > 1) continue;
    const std::string label(setting.name == "population_management" ? "Δ" : setting.label);
    name += ", " + label + " " + setting_words(setting, settings.parameters);
  }
  return changes > 1 ? name + " and " + std::to_string(changes - 1) + " more" : name;
}

std::string run_name(const Run& run) {
  return settings_name(run.setup().spec.settings) + " · seed " + std::to_string(run.setup().spec.seed);
}

std::vector<FigureRow> differences(const Run& first, const Run& second) {
  std::vector<FigureRow> rows;
  add_differing(rows, instance_facts(first.subject()), instance_facts(second.subject()));
  if (rows.empty() && first.subject().instance != second.subject().instance &&
      first.instance() != second.instance()) {
    rows.push_back({{"Instance", "one version", "another"}});
  }
  add_differing(rows, setup_facts(first.setup()), setup_facts(second.setup()));
  return rows;
}

FigureTable pair_table(const Run& first, const Run& second) {
  FigureTable table{first.subject().title + ": " + run_name(first) + " (A) and " + run_name(second) + " (B)",
                    {{"", true}, {"A"}, {"B"}},
                    differences(first, second)};
  if (!first.best() || !second.best()) return table;
  const auto add = [&](const char* name, const auto& figure) {
    table.rows.push_back({{name, figure(*first.best()), figure(*second.best())}});
  };
  add("Cost", [](const RunResult& one) { return fixed_text(one.score.cost, 2); });
  table.rows.back().total = true;
  add("Vehicles", [](const RunResult& one) { return std::to_string(one.score.vehicles); });
  add("Within the fleet limit", [](const RunResult& one) { return one.feasible ? "yes" : "no"; });
  add("Work", [](const RunResult& one) { return std::to_string(one.record.work); });
  return table;
}

FigureTable curves_table(const Run& first, const Run& second) {
  FigureTable table{.columns = {{"side"},
                                {"instance"},
                                {"run"},
                                {"work"},
                                {"generation"},
                                {"best"},
                                {"mean"},
                                {"worst"},
                                {"delta"}}};
  for (const auto& [side, run] : {std::pair("A", &first), std::pair("B", &second)}) {
    for (const Moment& moment : run->timeline().moments()) {
      if (!moment.best) continue;
      table.rows.push_back(
          {{side, run->subject().title, run_name(*run), std::to_string(moment.work),
            std::to_string(moment.generation), cost_text(moment.best->score.cost),
            cost_text(moment.mean_cost), cost_text(moment.worst_cost), std::to_string(moment.next_delta)}});
    }
    // The run may have ended within a child, or another island may hold its best plan.
    if (const std::optional<RunResult>& best = run->best()) {
      table.rows.push_back({{side, run->subject().title, run_name(*run), std::to_string(best->record.work),
                             "", cost_text(best->score.cost), "", "", ""}});
    }
  }
  return table;
}

bool same_places(const Instance& first, const Instance& second) {
  return first.depot.position == second.depot.position &&
         std::equal(
             first.customers.begin(), first.customers.end(), second.customers.begin(), second.customers.end(),
             [](const Customer& a, const Customer& b) { return a.id == b.id && a.position == b.position; });
}

std::int32_t own_legs(const Plan& plan, const Plan& other) {
  auto legs = legs_of(plan);
  for (const auto& leg : legs_of(other)) legs.erase(leg);
  return count_of(legs);
}

std::vector<Counterpart> counterparts_of(const Run& run) {
  std::vector<Counterpart> counterparts;
  const auto offer = [&](std::string label, const auto& change) {
    RunSetup setup = run.setup();
    setup.spec.start.reset();
    change(setup);
    try {
      check_support(run.instance(), setup.spec.settings.parameters);
    } catch (const InputError&) {
      if (setup.spec.seed == run.setup().spec.seed) return;
    }
    counterparts.push_back({std::move(label), std::move(setup)});
  };
  const Settings& now = run.setup().spec.settings;
  const Preset other = now.preset == Preset::paper ? Preset::tuned : Preset::paper;
  offer("With the preset " + std::string(preset_name(other)), [other](RunSetup& setup) {
    setup.spec.settings = preset_settings(other);
    setup.limits = {};
  });
  offer("With the next seed", [](RunSetup& setup) { ++setup.spec.seed; });
  const bool managed = now.parameters.population_management;
  offer(managed ? "With Δ off" : "With Δ on",
        [managed](RunSetup& setup) { setup.spec.settings.parameters.population_management = !managed; });
  const bool shelves = now.parameters.packer == PackerKind::shelf;
  offer(shelves ? "With the strong packer" : "With the shelf packer", [shelves](RunSetup& setup) {
    setup.spec.settings.parameters.packer = shelves ? PackerKind::strong : PackerKind::shelf;
  });
  return counterparts;
}

}  // namespace hazroute::web
