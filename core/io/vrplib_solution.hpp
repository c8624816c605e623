// The .sol format of CVRPLIB: routes without loads. Customer k is the k-th customer of the instance, so node
// k + 1 of a file whose depot is node 1.
#pragma once

#include <string>
#include <string_view>

#include "io/plan_file.hpp"

namespace hazroute {

// Takes UTF-8. Throws InputError.
PlanFile read_vrplib_solution(std::string_view text, const Instance& instance);

std::string write_vrplib_solution(const Instance& instance, const Plan& plan);

}  // namespace hazroute
