// Moving one stop of a plan onto another vehicle by hand: what it costs or what forbids it, and pinning it
// there.
#pragma once

#include <optional>
#include <string>

#include "hazards/cargo.hpp"
#include "model/plan.hpp"

namespace hazroute {

struct StopMove {
  CustomerIndex customer = 0;
  std::optional<Plan> plan{};  // With the stop moved, and without a route that this has emptied.
  double added_cost = 0;
  std::string hindrance{};  // Without a plan: a whole sentence.
};

// To the cheapest position in that route that keeps every rule. The plan must keep all but the fleet's size.
// Packing gets a few hundredths of a second, so "no layout" is not always proved, and then says so.
StopMove move_stop(const Instance& instance, const Cargo& cargo, const Plan& plan, CustomerIndex customer,
                   std::int32_t route);

// Makes the customer's vehicle in the plan a type of its own, and the only one that the customer takes. Equal
// vehicles are told apart only by their stops, so the stop's nearest neighbour on the route is then pinned
// too, and returned.
std::optional<CustomerIndex> pin_stop(Instance& instance, Plan& plan, CustomerIndex customer);

}  // namespace hazroute
