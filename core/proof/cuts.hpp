// Finds rows that every plan keeps, and that a fractional choice of routes breaks.
#pragma once

#include <span>
#include <vector>

#include "proof/effort.hpp"
#include "proof/prices.hpp"

namespace hazroute::proof {

// A route of a solution of the linear program.
struct Share {
  const Column* column = nullptr;
  double value = 0;
};

// For each two customers, row by row: how much of one route they share.
std::vector<double> togetherness(std::span<const Share> shares, std::int32_t customers);

// Both give the most violated first, and may miss some.
std::vector<Row> broken_capacity_rows(const RelaxedProblem& relaxed, std::span<const Share> shares,
                                      Effort& effort);
std::vector<Row> broken_triple_rows(std::int32_t customers, std::span<const Share> shares, Effort& effort);

}  // namespace hazroute::proof
