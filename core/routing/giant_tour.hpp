// The chromosome of a plan: its routes one after another, without delimiters.
#pragma once

#include <vector>

#include "model/plan.hpp"

namespace hazroute {

inline Tour giant_tour(const Plan& plan) {
  Tour tour;
  for (const Route& route : plan.routes) {
    tour.insert(tour.end(), route.customers.begin(), route.customers.end());
  }
  return tour;
}

// The routes without their layouts.
inline std::vector<Tour> tours_of(const Plan& plan) {
  std::vector<Tour> tours;
  tours.reserve(plan.routes.size());
  for (const Route& route : plan.routes) tours.push_back(route.customers);
  return tours;
}

inline Plan plan_of(const std::vector<Tour>& tours) {
  Plan plan;
  plan.routes.reserve(tours.size());
  for (const Tour& tour : tours) plan.routes.push_back({tour});
  return plan;
}

}  // namespace hazroute
