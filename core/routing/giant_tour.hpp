// The chromosome of a plan: its routes one after another, without delimiters.
#pragma once

#include "model/plan.hpp"

namespace hazroute {

inline Tour giant_tour(const Plan& plan) {
  Tour tour;
  for (const Route& route : plan.routes)
    tour.insert(tour.end(), route.customers.begin(), route.customers.end());
  return tour;
}

}  // namespace hazroute
