// One iteration of ruin and recreate: slack induction by string removals, or SISR (Christiaens and Vanden
// Berghe 2020). The limit for acceptance is drawn first and the loads are packed last, so only a plan that
// would be accepted costs any packing.
#pragma once

#include <array>
#include <optional>
#include <utility>
#include <vector>

#include "routing/descent.hpp"
#include "routing/ruin/overload_price.hpp"
#include "routing/ruin/recreate.hpp"
#include "routing/ruin/replay.hpp"
#include "routing/ruin/retyping.hpp"
#include "routing/ruin/ruin.hpp"
#include "routing/trace.hpp"

namespace hazroute {

// What an iteration may do, and what it must beat. Costs are raw.
struct SisrSettings {
  std::int32_t fleet = 0;
  double temperature = 0;
  double penalty = 0;           // Of leaving a mean customer unserved.
  float packing_threshold = 0;  // The promise that a load needs, on average.
  std::int64_t record = 0;      // A plan that serves all for less is worth more packing.
  OverloadPrice overload_price{};
};

class Sisr {
 public:
  // All must outlive it.
  Sisr(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours, Random& random,
       Work& work);

  // The routes' loads must be packed. Strings are removed around the customers of `region`, but never from
  // the first `closed` routes.
  void begin(std::span<const Tour> routes, Tour region, std::span<const TypeIndex> types = {},
             std::int32_t closed = 0);
  // Of those that pass through the region.
  void unserve_smallest_route();
  // As many as the fleet lacks, type by type.
  void unserve_extra_routes();
  // Never answers `best`. Fills in `trace` if there is one.
  RuinOutcome iterate(const SisrSettings& settings, RuinTrace* trace);
  // Inserts each unserved customer, in as many further routes as that takes.
  void serve_all();
  // Forgets the tear. While it watches, it keeps the iteration that shortens a complete plan most.
  void watch_tears(bool watches);
  [[nodiscard]] const std::optional<Tear>& tear() const { return tear_; }

  [[nodiscard]] const WorkingPlan& working() const { return working_; }
  // The routes that the last accepted iteration made different.
  [[nodiscard]] std::span<const std::int32_t> new_routes() const { return accepted_; }
  // After the outcome `unpacked`: the new routes that did pack, before one failed.
  [[nodiscard]] std::span<const Route> packed_in_vain() const { return packed_in_vain_; }
  // The working plan's raw cost, with the price of its overload and the penalty of its unserved customers.
  [[nodiscard]] double value(double penalty, const OverloadPrice& price) const {
    return priced_cost(price) + penalty * penalty_factor(unserved_);
  }
  [[nodiscard]] bool is_valid() const { return serves_all() && working_.overload() == 0; }
  [[nodiscard]] bool serves_all() const { return unserved_.empty(); }
  [[nodiscard]] std::int64_t ticks_packing() const { return ticks_packing_; }

 private:
  // How many times the penalty it costs to leave the customer unserved: 1 for one of mean size.
  [[nodiscard]] double penalty_factor(CustomerIndex customer) const;
  [[nodiscard]] double penalty_factor(const Tour& customers) const;
  [[nodiscard]] double priced_cost(const OverloadPrice& price) const {
    return static_cast<double>(working_.cost()) + price.of(working_.overload());
  }
  bool unserve_smallest_among(std::span<const CustomerIndex> customers, TypeSet types);
  [[nodiscard]] InsertionTerms terms_of(const SisrSettings& settings, float packing_threshold) const;
  CustomerIndex draw_centre();
  std::span<const CustomerIndex> customers_around(CustomerIndex centre);
  void ruin_strings(const SisrSettings& settings);
  bool recreate(const SisrSettings& settings, float packing_threshold, double acceptable);
  bool pack(float packing_threshold);
  void note_tear(double gain);
  void accept();

  const Problem* problem_;
  CachedPackers packers_;
  bool packs_;  // Whether a floor matters.
  const Neighbours* neighbours_;
  Random* random_;
  Work* work_;
  WorkingPlan working_;
  Recreator recreator_;
  Retyping retyping_;
  bool overloads_;  // Whether routes may be overloaded.
  Replay replay_;
  Tour region_;
  CustomerIndex anchor_ = 0;
  std::int32_t visits_left_ = 0;  // Near the anchor.
  std::array<CustomerIndex, 16> drawn_{};
  std::vector<Gap> gaps_;
  Tour moved_;
  Tour unserved_;
  Tour waiting_;  // Those whom the iteration leaves unserved.
  Tour removed_;
  std::vector<std::int32_t> accepted_;
  std::vector<Route> packed_in_vain_;
  std::vector<std::pair<float, std::int32_t>> to_pack_;  // Promise and route.
  std::int64_t ticks_packing_ = 0;
  bool watches_tears_ = false;
  std::optional<Tear> tear_;
};

}  // namespace hazroute
