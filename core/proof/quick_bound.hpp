// A weak bound for an instance of any size, in time quadratic in the customers.
#pragma once

#include "proof/relaxed_problem.hpp"

namespace hazroute::proof {

std::int32_t fewest_vehicles(const RelaxedProblem& relaxed);

// The greater of two: each place's shortest legs, and the trips that it takes to carry the goods out.
Amount quick_bound(const RelaxedProblem& relaxed);

}  // namespace hazroute::proof
