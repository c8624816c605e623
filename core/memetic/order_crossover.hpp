// Order crossover (OX), as the paper's section 3.2 words it.
#pragma once

#include "memetic/crossover.hpp"
#include "model/random.hpp"
#include "routing/splitter.hpp"
#include "routing/trace.hpp"

namespace hazroute {

// Keeps the places `from` to `to` of `first`, both included, and fills the others from left to right in the
// order of `second`.
Tour order_crossover(const Tour& first, const Tour& second, std::int32_t from, std::int32_t to);

class OrderCrossover final : public Crossover {
 public:
  OrderCrossover(Splitter& splitter, Random& random, Trace& trace)
      : splitter_(splitter), random_(random), trace_(trace) {}

  Offspring child(const Plan& first, const Plan& second) override;

 private:
  Splitter& splitter_;
  Random& random_;
  Trace& trace_;
};

}  // namespace hazroute
