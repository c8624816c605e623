// Recreate: put each customer where it adds least, but for a position that it skips now and then (a blink).
// Nothing is packed here: a load only has to look promising.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "model/random.hpp"
#include "model/work.hpp"
#include "routing/neighbours.hpp"
#include "routing/ruin/day_insertion.hpp"

namespace hazroute {

class Recreator {
 public:
  // All must outlive it.
  Recreator(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours,
            Random& random, Work& work);

  // Into one of four orders: random, bulkiest first, farthest from the depot first, or nearest first. With
  // opening hours, also by those.
  void sort(Tour& customers);
  // False if the terms allow no position.
  bool insert(WorkingPlan& working, CustomerIndex customer, const InsertionTerms& terms);

  // How much of a vehicle the customer takes, compared with the mean customer.
  [[nodiscard]] float relative_size(CustomerIndex customer) const { return relative_sizes_[customer]; }

 private:
  struct Insertion {
    std::int32_t added_cost = 0;
    std::int32_t route = WorkingPlan::nowhere;
    std::int32_t position = 0;
  };

  template <typename Margin>
  void list_near_routes(const WorkingPlan& working, CustomerIndex customer, std::int64_t area, Margin margin);
  void list_routes_with_room(const WorkingPlan& working, CustomerIndex customer);
  void sort_routes_by_room(const WorkingPlan& working);
  [[nodiscard]] float sort_key(CustomerIndex customer, std::int32_t order) const;
  template <bool blinks>
  Insertion search_route(const WorkingPlan& working, CustomerIndex customer, std::int32_t route,
                         std::int64_t passed = 0);
  void search_full_routes(const WorkingPlan& working, CustomerIndex customer, double price, Insertion& best);
  Insertion first_promising(const WorkingPlan& working, CustomerIndex customer, float packing_threshold,
                            std::int32_t limit);

  const Problem* problem_;
  const CachedPacker* packer_;  // Of the roomiest type.
  const Neighbours* neighbours_;
  Random* random_;
  Work* work_;
  std::vector<float> relative_sizes_;
  std::vector<std::pair<float, CustomerIndex>> keyed_;
  std::vector<std::int32_t> listed_;
  std::span<std::int32_t> routes_;   // The part of `listed_` that is to be searched.
  std::vector<std::int64_t> marks_;  // By route: `mark_` if the list in hand has it.
  std::int64_t mark_ = 0;
  std::vector<Insertion> insertions_;
  Blinks blinks_;
  DayInsertion day_insertion_;
};

}  // namespace hazroute
