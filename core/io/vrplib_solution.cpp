#include "io/vrplib_solution.hpp"

#include "io/lines.hpp"
#include "io/numbers.hpp"
#include "model/distance.hpp"
#include "model/error.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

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
  std::string text;
  std::int32_t number = 0;
  for (const Route& route : plan.routes) {
    if (route.customers.empty()) continue;
    text += "Route #" + std::to_string(++number) + ":";
    for (const CustomerIndex customer : route.customers) text += " " + std::to_string(customer + 1);
    text += "\n";
  }
  return text + "Cost " + number_text(plan_distance(instance, plan)) + "\n";
}

}  // namespace hazroute
