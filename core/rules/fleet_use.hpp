// How many vehicles of each type a plan uses, beside how many there are.
#pragma once

#include <algorithm>
#include <vector>

#include "model/plan.hpp"
#include "rules/route_rules.hpp"

namespace hazroute {

class FleetUse {
 public:
  // The rules must outlive it.
  explicit FleetUse(const RouteRules& rules, const Plan& plan = {})
      : rules_(&rules), used_(rules.type_count()), tolerated_(used_), spare_(rules.all_types()) {
    for (const Route& route : plan.routes) add(route.type, 1);
  }

  void add(TypeIndex type, std::int32_t vehicles) {
    excess_ -= std::max(-left(type), 0);
    used_[type] += vehicles;
    excess_ += std::max(-left(type), 0);
    spare_ = left(type) > 0 || used_[type] < tolerated_[type] ? spare_.with(type) : spare_.without(type);
  }
  // From now on, a vehicle that is over the limit now is spare again once it has been emptied.
  void tolerate_excess() {
    tolerated_ = used_;
    for (const TypeIndex type : rules_->all_types()) add(type, 0);
  }

  // Negative for a type that is over its limit.
  [[nodiscard]] std::int32_t left(TypeIndex type) const { return rules_->fleet_size(type) - used_[type]; }
  [[nodiscard]] TypeSet spare() const { return spare_; }
  [[nodiscard]] std::int32_t excess() const { return excess_; }

 private:
  const RouteRules* rules_;
  std::vector<std::int32_t> used_;
  std::vector<std::int32_t> tolerated_;
  TypeSet spare_;
  std::int32_t excess_ = 0;
};

}  // namespace hazroute
