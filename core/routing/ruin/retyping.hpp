// The moves of ruin and recreate that concern a mixed fleet: which route gets which type of vehicle.
#pragma once

#include "model/work.hpp"
#include "routing/ruin/day_insertion.hpp"
#include "routing/ruin/ruin.hpp"

namespace hazroute {

class Retyping {
 public:
  // The references must outlive it.
  Retyping(const Problem& problem, CachedPackers packers, Random& random, Work& work);

  // After ruin, now and then: empties the route at the gap, gives it another type, or opens a route for a
  // removed customer. Cheapest insertion would never pay for these. Appends those whom it takes out.
  void shake(WorkingPlan& working, Gap gap, Tour& removed, const InsertionTerms& terms);
  // At most this much raw cost can `settle` win back on the changed routes, however many they take in.
  std::int64_t possible_saving(const WorkingPlan& working);
  // After recreate: each changed route takes the cheapest spare type that holds it.
  void settle(WorkingPlan& working, const InsertionTerms& terms);

 private:
  TypeIndex one_of(TypeSet types);
  void change_type(WorkingPlan& working, Gap gap, Tour& removed, float packing_threshold);
  std::int32_t some_route_of(const WorkingPlan& working, TypeIndex type);
  void shrink_to(WorkingPlan& working, Gap gap, TypeIndex type, Tour& removed, float packing_threshold);
  void open_route(WorkingPlan& working, CustomerIndex customer);
  [[nodiscard]] std::int64_t overload_as(const WorkingPlan& working, std::int32_t route,
                                         TypeIndex type) const;
  // By the order of visits and by the floor.
  bool suits(const WorkingRoute& route, TypeIndex type, float packing_threshold);

  const RouteRules* rules_;
  CachedPackers packers_;
  Random* random_;
  Work* work_;
  bool packs_;
};

}  // namespace hazroute
