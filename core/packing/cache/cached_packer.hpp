// A packer that remembers every load it tried, and spends its work where a success is likely.
#pragma once

#include <algorithm>
#include <limits>
#include <memory>

#include "model/work.hpp"
#include "packing/by_type.hpp"
#include "packing/cache/load_cache.hpp"
#include "packing/cache/odds.hpp"
#include "packing/load_search.hpp"
#include "rules/problem.hpp"

namespace hazroute {

class CachedPacker final : public Packer {
 public:
  // Promises (see odds.hpp) of the loads that are settled.
  static constexpr float packed = 1;
  static constexpr float impossible = -std::numeric_limits<float>::infinity();

  // The strong packer, for the floor of this type. The arguments must outlive it.
  CachedPacker(const Problem& problem, Random& random, Work& work, TypeIndex type = 0);
  // The same memory and odds around a packer that gives its whole answer at once.
  CachedPacker(const Problem& problem, std::unique_ptr<Packer> plain, Work& work);

  bool fits(std::span<const CustomerIndex> route) override;
  Layout layout(std::span<const CustomerIndex> route) override;
  [[nodiscard]] bool order_matters() const override { return grid_.ordered(); }
  void adopt(const Route& route) override;
  void tidy() override { cache_.tidy(); }

  // For a search that has no other way to ask than `fits`: that then tries harder.
  void insist();

  [[nodiscard]] const LoadGauge& gauge() const { return gauge_; }
  // False when any customers fit together, as in plain vehicle routing.
  [[nodiscard]] bool floor_matters() const { return sure_items_ < static_cast<float>(grid_.pieces().size()); }
  // Whether a part of a packed load is packed too.
  [[nodiscard]] bool keeps_parts() const { return keeps_parts_; }

  [[nodiscard]] float promise(const LoadSummary& load) const {
    if (is_sure(load)) return packed;
    const LoadCache::Entry* entry = cache_.find(load.key);
    if (entry == nullptr) return odds_.promise(load, {});
    return entry->verdict == Verdict::packed ? packed : entry->promise;
  }
  // The promise that it had before any attempt.
  [[nodiscard]] float first_promise(const LoadSummary& load) const { return odds_.promise(load, {}); }
  // Makes attempts for as long as the load's promise reaches the threshold, and some 20 ms at most.
  bool fits_above(float threshold, std::span<const CustomerIndex> route, const LoadSummary& load);
  // Takes the route's layout from a packed load that holds its customers, in the same order if that matters.
  void inherit(std::span<const CustomerIndex> route, const LoadSummary& load, const LoadSummary& whole);
  // Keeps a packed load's layout through the next `tidy`.
  void keep(const LoadSummary& load) {
    if (!is_sure(load)) cache_.use(load.key);
  }

 private:
  [[nodiscard]] bool is_sure(const LoadSummary& load) const {
    return load.traits[LoadSummary::items] <= sure_items_;
  }
  bool attempt(float threshold, std::int64_t ticks, std::span<const CustomerIndex> route,
               const LoadSummary& load);
  void assign(std::span<const CustomerIndex> route);

  Work* work_;
  Grid grid_;
  LoadGauge gauge_;
  std::unique_ptr<LoadSearch> search_;
  float sure_items_ = static_cast<float>(search_->sure_items());
  bool keeps_parts_ = search_->takes_any_layout();
  float plain_threshold_;
  Odds odds_{grid_.area()};
  LoadCache cache_;
  Lot lot_{grid_};
  Spots spots_;
};

using CachedPackers = ByType<CachedPacker>;

inline bool a_floor_matters(const CachedPackers& packers) {
  return std::any_of(packers.all().begin(), packers.all().end(),
                     [](const auto* one) { return one->floor_matters(); });
}

}  // namespace hazroute
