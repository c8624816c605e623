// One round of ruin and recreate. The threshold is drawn first and the loads are packed last, so only a plan
// that would be accepted costs any packing.
#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "routing/ruin/recreate.hpp"
#include "routing/trace.hpp"

namespace hazroute {

// What a round may do, and what it must beat. Costs are raw.
struct Terms {
  std::int32_t fleet = 0;
  double temperature = 0;
  double price = 0;         // Of leaving a mean customer unserved.
  float bar = 0;            // The promise that a load needs, on average.
  std::int64_t record = 0;  // A plan that serves all for less is worth more packing.
};

class Rounds {
 public:
  // All must outlive it.
  Rounds(const Problem& problem, CachedPacker& packer, const Neighbours& neighbours, Random& random,
         Work& work);

  // Keeps the `fleet` fullest routes, whose loads must be packed; the others' customers become unserved.
  void begin(std::vector<Tour> routes, std::int32_t fleet);
  // Never answers `best`. Fills in `trace` if there is one.
  RuinOutcome play(const Terms& terms, RuinTrace* trace);
  // Gives each unserved customer a place, in as many further routes as that takes.
  void serve_all();

  [[nodiscard]] const Draft& draft() const { return draft_; }
  // The trips that the last accepted round made different.
  [[nodiscard]] std::span<const std::int32_t> new_trips() const { return accepted_; }
  // The draft's raw cost, and the price of its unserved customers.
  [[nodiscard]] double value(double price) const {
    return static_cast<double>(draft_.cost()) + price * burden(unserved_);
  }
  [[nodiscard]] bool serves_all() const { return unserved_.empty(); }
  [[nodiscard]] std::int64_t ticks_packing() const { return ticks_packing_; }

 private:
  [[nodiscard]] double burden(CustomerIndex customer) const;
  [[nodiscard]] double burden(const Tour& customers) const;
  void take_apart();
  bool put_together(const Terms& terms, float bar, double threshold);
  bool pack(float bar);
  void accept();

  const Problem* problem_;
  CachedPacker* packer_;
  const Neighbours* neighbours_;
  Random* random_;
  Work* work_;
  Draft draft_;
  Recreator recreator_;
  Tour unserved_;
  Tour waiting_;  // Those whom the round leaves unserved.
  Tour removed_;
  std::vector<std::int32_t> accepted_;
  std::vector<std::pair<float, std::int32_t>> to_pack_;  // Promise and trip.
  std::int64_t ticks_packing_ = 0;
};

}  // namespace hazroute
