// An instance made ready for solving: its cargo, and the rules and costs of its routes. It never changes, so
// islands can share one.
#pragma once

#include <span>

#include "hazards/cargo.hpp"
#include "model/fitness.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"
#include "rules/route_rules.hpp"

namespace hazroute {

class Problem {
 public:
  // The instance must be well formed (model/validate.hpp). Takes time and memory quadratic in the customers.
  explicit Problem(Instance instance);

  [[nodiscard]] const Instance& instance() const { return instance_; }
  [[nodiscard]] const Cargo& cargo() const { return cargo_; }
  [[nodiscard]] const RouteRules& rules() const { return rules_; }

  [[nodiscard]] std::int32_t customer_count() const { return depot(); }
  // Short for the members of Legs.
  [[nodiscard]] CustomerIndex depot() const { return rules_.legs().depot(); }
  [[nodiscard]] Cost leg(CustomerIndex from, CustomerIndex to) const {
    return rules_.legs().between(from, to);
  }
  [[nodiscard]] const std::int32_t* legs_from(CustomerIndex from) const { return rules_.legs().from(from); }
  [[nodiscard]] const std::int32_t* legs_to(CustomerIndex to) const { return rules_.legs().to(to); }
  [[nodiscard]] bool symmetric() const { return rules_.legs().symmetric(); }
  // Whether a route driven backwards is as good.
  [[nodiscard]] bool reversible() const { return symmetric() && !rules_.time_matters(); }
  [[nodiscard]] double to_distance(Cost cost) const { return rules_.legs().to_distance(cost); }

  [[nodiscard]] Cost route_cost(std::span<const CustomerIndex> route, TypeIndex type = 0) const;
  [[nodiscard]] Cost route_cost(const Route& route) const { return route_cost(route.customers, route.type); }
  // Of all types. The number of customers when the fleet is unlimited or larger than that.
  [[nodiscard]] std::int32_t fleet_size() const { return fleet_size_; }
  // See model/fleet.hpp.
  [[nodiscard]] bool has_day_rules() const { return rules_.type_matters() || rules_.order_matters(); }
  [[nodiscard]] Fitness fitness(const Plan& plan) const;

 private:
  Instance instance_;
  Cargo cargo_;
  RouteRules rules_;
  std::int32_t fleet_size_;
};

}  // namespace hazroute
