#include "io/vrplib_solution.hpp"

#include <algorithm>
#include <map>

#include "io/lines.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

// With a mixed fleet, route k is vehicle k, and the vehicles count from 1, type by type.
std::vector<std::int64_t> first_numbers(const Instance& instance) {
  std::vector<std::int64_t> firsts{1};
  for (const Vehicle& vehicle : instance.vehicles)
    firsts.push_back(firsts.back() + vehicle.count.value_or(count_of(instance.customers)));
  return firsts;
}

void read_type(const Line& line, const Instance& instance, PlanFile& file) {
  const std::string_view label = line.text.substr(5, line.text.find(':') - 5);
  const std::int64_t number =
      to_whole(line.number_in(trimmed(replace_all(label, "#", ""))), 0, INT32_MAX, line.place());
  const std::vector<std::int64_t> firsts = first_numbers(instance);
  const auto next = std::upper_bound(firsts.begin(), firsts.end(), number);
  if (next != firsts.begin() && next != firsts.end()) {
    file.plan.routes.back().type = static_cast<TypeIndex>(next - firsts.begin() - 1);
  } else if (count_of(file.strays) < most_violations) {
    file.strays.push_back({ViolationKind::unknown_vehicle,
                           "The fleet has no vehicle number " + std::to_string(number) + ".",
                           count_of(file.plan.routes) - 1});
  }
}

void read_route(const Line& line, const Instance& instance, PlanFile& file) {
  const std::size_t colon = line.text.find(':');
  if (colon == std::string_view::npos) {
    throw InputError(line.place(), "the route has no colon", "Write it like Route #1: 4 2 7.");
  }
  const std::int32_t number = count_of(file.plan.routes);
  Route& route = file.plan.routes.emplace_back();
  for (const std::string_view word : words_of(line.text.substr(colon + 1))) {
    const std::int64_t customer = to_whole(line.number_in(word), 0, INT32_MAX, line.place());
    if (customer >= 1 && customer <= count_of(instance.customers)) {
      route.customers.push_back(static_cast<CustomerIndex>(customer - 1));
    } else if (count_of(file.strays) < most_violations) {
      file.strays.push_back({ViolationKind::unknown_customer,
                             "Vehicle " + std::to_string(number + 1) +
                                 ": the instance has no customer number " + std::to_string(customer) + ".",
                             number});
    }
  }
  if (!has_mixed_fleet(instance)) return;
  if (route.customers.empty()) {
    file.plan.routes.pop_back();  // A vehicle that stays at the depot.
  } else {
    read_type(line, instance, file);
  }
}

}  // namespace

PlanFile read_vrplib_solution(std::string_view text, const Instance& instance) {
  PlanFile file;
  for (LineReader lines(text); !lines.at_end();) {
    const Line line = lines.take();
    const std::string start = lower_case(line.text.substr(0, 6));
    // Solvers add lines of their own, such as the time that they took.
    if (start.starts_with("route") && start != "routes") read_route(line, instance, file);
    if (start.starts_with("cost")) {
      const std::string_view rest = trimmed(line.text.substr(4));
      file.cost = line.number_in(trimmed(rest.substr(rest.starts_with(':') ? 1 : 0)));
    }
  }
  return file;
}

std::string write_vrplib_solution(const Instance& instance, const Plan& plan) {
  const std::vector<std::int64_t> firsts = first_numbers(instance);
  std::vector<std::int64_t> next = firsts;
  std::map<std::int64_t, const Route*> numbered;
  for (const Route& route : plan.routes) {
    if (route.customers.empty()) continue;
    // A route for which its type has no vehicle left comes after the whole fleet.
    const std::size_t type = &vehicle_of(instance, route) - instance.vehicles.data();
    numbered[(next[type] < firsts[type + 1] ? next[type] : next.back())++] = &route;
  }
  std::string text;
  for (const auto& entry : numbered) {
    text += "Route #" + std::to_string(entry.first) + ":";
    for (const CustomerIndex customer : entry.second->customers) text += " " + std::to_string(customer + 1);
    text += "\n";
  }
  return text + "Cost " + number_text(plan_cost(instance, plan)) + "\n";
}

}  // namespace hazroute
