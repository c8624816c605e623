// Recreate: put each customer where it adds least, now and then overlooking a place. Nothing is packed here:
// a load only has to look promising.
#pragma once

#include <utility>
#include <vector>

#include "model/random.hpp"
#include "model/work.hpp"
#include "routing/neighbours.hpp"
#include "routing/ruin/draft.hpp"

namespace hazroute {

class Recreator {
 public:
  // All must outlive it.
  Recreator(const Problem& problem, const CachedPacker& packer, const Neighbours& neighbours, Random& random,
            Work& work);

  // Into one of four orders: random, bulkiest first, farthest from the depot first, or nearest first.
  void sort(Tour& customers);
  // Opens a route only while the draft has fewer than `fleet`. False when the customer has no place whose
  // load has a promise of `bar`, or none that adds less than `limit`.
  bool insert(Draft& draft, CustomerIndex customer, std::int32_t fleet, float bar, std::int64_t limit);

  // How much of a vehicle the customer takes, compared with the mean customer.
  [[nodiscard]] float bulk(CustomerIndex customer) const { return bulks_[customer]; }

 private:
  struct Place {
    std::int32_t growth = 0;
    std::int32_t trip = Draft::nowhere;
    std::int32_t place = 0;
  };

  void list_near_trips(const Draft& draft, CustomerIndex customer);
  template <bool keep_all>
  void search_trip(const Draft& draft, CustomerIndex customer, std::int32_t trip, Place& best);
  Place first_promising(const Draft& draft, CustomerIndex customer, float bar);
  bool overlooks();

  const Problem* problem_;
  const CachedPacker* packer_;
  const Neighbours* neighbours_;
  Random* random_;
  Work* work_;
  std::vector<float> bulks_;
  std::vector<std::pair<float, CustomerIndex>> keyed_;
  std::vector<std::int32_t> trips_;
  std::vector<Place> places_;
  std::int32_t until_overlooking_ = 1;
};

}  // namespace hazroute
