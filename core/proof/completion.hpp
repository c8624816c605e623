// A lower bound on the reduced cost of getting home from each customer with some of one resource left.
//
// It is the cheapest ng-path (Baldacci, Mingozzi and Roberti 2011): one that may come back to a customer, but
// only after a stop that does not count that customer among its few nearest.
#pragma once

#include <span>
#include <vector>

#include "proof/effort.hpp"
#include "proof/relaxed_problem.hpp"

namespace hazroute::proof {

class Completion {
 public:
  // The effort must outlive it.
  Completion(const RelaxedProblem& relaxed, Effort& effort);

  // `legs` has the reduced cost from each place to each, row by row, or `beyond_any_cost`.
  void compute(const Resource& resource, std::span<const Amount> legs);

  // The resource in coarse steps, rounded so that no route is lost. A leg's steps include those of the place
  // that it leaves.
  [[nodiscard]] std::int32_t steps_of(CustomerIndex from, CustomerIndex to) const {
    return steps_[from * (customers_ + 1) + to];
  }
  [[nodiscard]] std::int32_t most_steps() const { return most_steps_; }

  // `left` is what there is on arrival. The first is the quicker, and weaker.
  [[nodiscard]] Amount from(CustomerIndex customer, std::int32_t left) const {
    return left < 0 ? beyond_any_cost : of_any_memory_[left * customers_ + customer];
  }
  [[nodiscard]] Amount from(CustomerIndex customer, std::int32_t left, CustomerSet visited) const;

 private:
  // One bit for each of a customer's nearest: those that a path from it visits, and still remembers.
  using Memory = std::uint32_t;

  void count_steps(const Resource& resource);
  void extend(CustomerIndex customer, std::int32_t used, Memory memory, std::span<const Amount> legs);
  [[nodiscard]] std::size_t cell(CustomerIndex customer, std::int32_t steps) const {
    return static_cast<std::size_t>(steps * customers_ + customer) * memories_;
  }

  Effort* effort_;
  std::int32_t customers_;
  Memory memories_;
  std::vector<Tour> nearest_;
  std::vector<std::uint8_t> bits_;  // Of the first customer in the second's memory; 0 if it is not near.
  std::vector<std::int32_t> steps_;
  std::int32_t most_steps_ = 0;
  // By steps, customer and memory: the cheapest path within those steps whose memory is a part of that one.
  std::vector<Amount> table_;
  std::vector<Amount> so_far_;  // Its latest layer.
  std::vector<Amount> of_any_memory_;
};

}  // namespace hazroute::proof
