// Looks in the pool for routes that together serve everyone for less than a given plan. A customer may be in
// two of them, since it can be taken out of a load.
#pragma once

#include <optional>

#include "model/random.hpp"
#include "packing/cache/cached_packer.hpp"
#include "routing/pool/core_columns.hpp"
#include "routing/pool/cover_search.hpp"
#include "routing/pool/route_pool.hpp"

namespace hazroute {

class Recombination {
 public:
  // The references but `random` must outlive it, and the pool and the plan must not change. In a large plan
  // it works on the routes around a random customer.
  Recombination(const Problem& problem, CachedPackers packers, const RoutePool& pool, const Plan& plan,
                std::int64_t ticks, Random& random, Work& work);
  Recombination(const Recombination&) = delete;
  Recombination& operator=(const Recombination&) = delete;
  ~Recombination() = default;

  // A few milliseconds. True when it has finished.
  bool step();
  [[nodiscard]] std::optional<Plan> better_plan();

 private:
  void choose_window(Random& random);
  void list_candidates();
  void begin_search();

  const Problem* problem_;
  CachedPackers packers_;
  const RoutePool* pool_;
  const Plan* plan_;
  Work* work_;
  std::int64_t end_;
  std::vector<const Route*> kept_;    // The plan's routes outside the window.
  std::vector<std::int32_t> row_of_;  // By customer; −1 outside the window.
  double unit_ = 1;                   // The raw cost that the covering problem calls 1.
  double cutoff_ = 0;
  Cover candidates_{0, 0};
  std::vector<std::int32_t> entry_of_;  // By column, of `candidates_` and later of `core_`.
  std::optional<CoreColumns> pricing_;
  Cover core_{0, 0};
  std::optional<CoverSearch> search_;
};

}  // namespace hazroute
