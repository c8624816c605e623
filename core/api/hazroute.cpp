// The public interface, in terms of the internal one.
#include "hazroute/hazroute.hpp"

#include "io/instance_json.hpp"
#include "io/numbers.hpp"
#include "io/plan_json.hpp"
#include "io/read_instance.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/limits.hpp"
#include "run/solve.hpp"

namespace hazroute::v1 {

struct InstanceData {
  hazroute::Instance instance;
};

struct PlanData {
  std::shared_ptr<const InstanceData> of;
  PlanFile file;
};

namespace {

template <typename Call>
auto with_public_errors(const Call& call) {
  try {
    return call();
  } catch (const InputError& error) {
    throw Error(error.what());
  }
}

Plan make_plan(const Instance& instance, PlanFile file) {
  return Plan(std::make_shared<const PlanData>(PlanData{instance.data(), std::move(file)}));
}

RunSpec spec_of(const hazroute::Instance& instance, const SolveOptions& options) {
  RunSpec spec{.settings = preset_settings(preset_named(options.preset)),
               .seed = options.seed,
               .islands = options.islands.value_or(options.threads)};
  to_whole(options.threads, 1, limits::islands, "threads");
  to_whole(spec.islands, 1, limits::islands, "islands");
  for (const auto& setting : options.settings)
    set_setting(spec.settings.parameters, setting.first, setting.second);
  if (options.start) spec.start = read_plan_json(options.start->to_json(), instance).plan;
  return spec;
}

RunOptions run_options_of(const SolveOptions& options) {
  if (!(options.time_limit.value_or(0) >= 0) || options.work.value_or(0) < 0) {
    throw InputError("", "a limit is negative", "Give 0 or more, or no limit.");
  }
  RunOptions run{.limits = {options.work, options.time_limit}, .threads = options.threads};
  if (options.keep_going) {
    run.keep_going = [&options](const RunProgress& progress) {
      return options.keep_going(progress.best ? std::optional(progress.best->cost) : std::nullopt);
    };
  }
  return run;
}

}  // namespace

std::string Instance::name() const { return data_->instance.name; }

std::vector<std::string> Instance::customers() const {
  std::vector<std::string> ids;
  for (const Customer& customer : data_->instance.customers) ids.push_back(customer.id);
  return ids;
}

std::string Instance::to_json() const { return write_instance_json(data_->instance); }

double Plan::cost() const { return plan_cost(data_->of->instance, data_->file.plan); }

std::vector<Route> Plan::routes() const {
  const std::vector<Customer>& customers = data_->of->instance.customers;
  std::vector<Route> routes;
  for (const hazroute::Route& inner : data_->file.plan.routes) {
    Route& route = routes.emplace_back();
    route.vehicle = vehicle_of(data_->of->instance, inner).id;
    for (const CustomerIndex customer : inner.customers) route.customers.push_back(customers[customer].id);
    for (const hazroute::Placement& at : inner.placements) {
      route.placements.push_back(
          {customers[at.customer].id, at.item, to_units(at.x), to_units(at.y), at.rotated});
    }
  }
  return routes;
}

std::string Plan::to_json() const {
  return write_plan_json(data_->of->instance, data_->file.plan, data_->file.run);
}

std::string version() { return HAZROUTE_VERSION; }

Instance read_instance(std::string_view bytes, std::string_view file_name) {
  return with_public_errors([&] {
    return Instance(
        std::make_shared<const InstanceData>(InstanceData{hazroute::read_instance(bytes, file_name)}));
  });
}

Plan read_plan(const Instance& instance, std::string_view bytes, std::string_view file_name) {
  return with_public_errors(
      [&] { return make_plan(instance, hazroute::read_plan(bytes, file_name, instance.data()->instance)); });
}

Plan solve(const Instance& instance, const SolveOptions& options) {
  return with_public_errors([&] {
    const Problem problem(instance.data()->instance);
    RunResult result =
        hazroute::solve(problem, spec_of(problem.instance(), options), run_options_of(options));
    return make_plan(instance, {.plan = std::move(result.plan), .run = std::move(result.record)});
  });
}

std::vector<std::string> check(const Plan& plan) {
  std::vector<std::string> messages;
  for (Violation& violation : check_plan_file(plan.data()->of->instance, plan.data()->file)) {
    messages.push_back(std::move(violation.message));
  }
  return messages;
}

}  // namespace hazroute::v1
