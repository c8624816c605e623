// Recreate: put each customer where it adds least, but for a position that it skips now and then (a blink).
// Nothing is packed here: a load only has to look promising.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/random.hpp"
#include "model/work.hpp"
#include "routing/neighbours.hpp"
#include "routing/ruin/working_plan.hpp"

namespace hazroute {

class Recreator {
 public:
  // All must outlive it.
  Recreator(const Problem& problem, const CachedPacker& packer, const Neighbours& neighbours, Random& random,
            Work& work);

  // Into one of four orders: random, bulkiest first, farthest from the depot first, or nearest first.
  void sort(Tour& customers);
  // Opens a route only while the working plan has fewer than `fleet`. False when the customer has no position
  // whose load has a promise of `packing_threshold`, or none that adds less than `limit`. With an
  // `overload_price`, for each unit, a full route may take the customer too.
  bool insert(WorkingPlan& working, CustomerIndex customer, std::int32_t fleet, float packing_threshold,
              std::int64_t limit, std::optional<double> overload_price = {});

  // How much of a vehicle the customer takes, compared with the mean customer.
  [[nodiscard]] float relative_size(CustomerIndex customer) const { return relative_sizes_[customer]; }

 private:
  struct Insertion {
    std::int32_t added_cost = 0;
    std::int32_t route = WorkingPlan::nowhere;
    std::int32_t position = 0;
  };

  template <typename Margin>
  void list_near_routes(const WorkingPlan& working, CustomerIndex customer, Margin margin);
  template <bool keep_all>
  void search_route(const WorkingPlan& working, CustomerIndex customer, std::int32_t route, Insertion& best);
  void search_full_routes(const WorkingPlan& working, CustomerIndex customer, double price, Insertion& best);
  Insertion first_promising(const WorkingPlan& working, CustomerIndex customer, float packing_threshold);
  bool blinks();

  const Problem* problem_;
  const CachedPacker* packer_;
  const Neighbours* neighbours_;
  Random* random_;
  Work* work_;
  std::vector<float> relative_sizes_;
  std::vector<std::pair<float, CustomerIndex>> keyed_;
  std::vector<std::int32_t> routes_;
  std::vector<Insertion> insertions_;
  std::int32_t until_blink_ = 1;
};

}  // namespace hazroute
