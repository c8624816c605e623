#include "io/plan_file.hpp"

#include <algorithm>
#include <cmath>

#include "io/encoding.hpp"
#include "io/in_file.hpp"
#include "io/link/link.hpp"
#include "io/numbers.hpp"
#include "io/plan_json.hpp"
#include "io/text_format.hpp"
#include "io/vrplib_solution.hpp"
#include "model/fleet.hpp"
#include "text/strings.hpp"

namespace hazroute {

namespace {

// By way of JSON, which matches the link's customers to the instance's by id.
PlanFile plan_of_link(std::string_view text, const Instance& instance) {
  const Link link = read_link(text);
  if (!link.instance || !link.best) throw InputError("", "this link holds no plan", "Solve it first.");
  return read_plan_json(write_plan_json(*link.instance, *link.best, link.run), instance);
}

// Published costs have two decimals; very large ones lose digits to the order of the sum.
bool is_same_cost(double stated, double cost) {
  return std::abs(stated - cost) <= std::max(std::min(0.01, cost / 10'000), cost * 1e-12);
}

// A sentence, if another rounding of the legs explains the cost that a plan states.
std::string rounding_remedy(Instance instance, const Plan& plan, double stated) {
  const Rounding own = instance.rounding;
  const auto explains = [&](Rounding rounding) {
    instance.rounding = rounding;
    return is_same_cost(stated, plan_cost(instance, plan));
  };
  if (explains(Rounding::none)) {
    return std::string(" The instance ") +
           (own == Rounding::nearest ? "rounds each leg to a whole number" : "cuts each leg to one decimal") +
           ", and the plan does not: use --rounding none, or switch off Rounded legs in the page's settings.";
  }
  if (explains(Rounding::nearest)) {
    return " The plan rounds each leg to a whole number, and the instance does not: use --rounding nearest, "
           "or "
           "switch on Rounded legs in the page's settings.";
  }
  return explains(Rounding::dimacs) ? " The plan cuts each leg to one decimal: use --rounding dimacs." : "";
}

}  // namespace

PlanFile read_plan(std::string_view bytes, std::string_view file_name, const Instance& instance) {
  return in_file(file_name, [&] {
    const std::string text = decode_text(bytes);
    const TextFormat format = text_format(text);
    if (format == TextFormat::json) return read_plan_json(text, instance);
    if (format == TextFormat::link) return plan_of_link(text, instance);
    if (format == TextFormat::vrplib_solution) return read_vrplib_solution(text, instance);
    throw InputError("", trimmed(text).empty() ? "the file is empty" : "this is not a plan",
                     "Give a plan as hazroute JSON or as a VRPLIB .sol file.");
  });
}

std::vector<Violation> check_plan_file(const Instance& instance, const PlanFile& file) {
  std::vector<Violation> violations = file.strays;
  for (Violation& violation : check_plan(instance, file.plan)) violations.push_back(std::move(violation));
  const bool whole_routes = std::none_of(file.strays.begin(), file.strays.end(), [](const Violation& stray) {
    return stray.kind == ViolationKind::unknown_customer || stray.kind == ViolationKind::unknown_vehicle;
  });
  const double cost = plan_cost(instance, file.plan);
  if (file.cost && whole_routes && !is_same_cost(*file.cost, cost)) {
    // Two decimals, or as many as tell the two apart.
    std::int32_t decimals = 2;
    while (decimals < 17 && fixed_text(*file.cost, decimals) == fixed_text(cost, decimals)) ++decimals;
    const auto rounded = [decimals](double value) {
      return number_text(parse_number(fixed_text(value, decimals)).value_or(value));
    };
    violations.push_back({ViolationKind::wrong_cost, "The plan states a cost of " + rounded(*file.cost) +
                                                         ", but its routes cost " + rounded(cost) + "." +
                                                         rounding_remedy(instance, file.plan, *file.cost)});
  }
  return violations;
}

}  // namespace hazroute
