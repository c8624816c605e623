// Decides where each member is annealed, for how long, and how hot.
#pragma once

#include <optional>

#include "routing/ruin/annealing.hpp"

namespace hazroute {

class Scheduler {
 public:
  // All must outlive it.
  Scheduler(const Problem& problem, const CachedPackers& packers, const Neighbours& neighbours,
            Random& random, const Work& work);

  // Without a `parent` the region is the whole plan. `record` is the best plan of any member, or null before
  // the first.
  Schedule schedule_for(const Plan& plan, const Plan* parent, const Plan* record);
  // Children that anneal back into their parent are a waste, so the next ones get more heat and room.
  void note_child(bool is_copy);

 private:
  [[nodiscard]] bool looks_wide() const { return !packs_ && problem_->rules().type_count() > 1; }
  Tour region_of(const Plan& child, const Plan& parent);
  std::int32_t fewest_vehicles(std::int32_t vehicles_of_record);

  const Problem* problem_;
  Random* random_;
  const Work* work_;
  bool packs_;
  bool is_at_one_place_;
  std::int32_t least_vehicles_;
  double heat_ = 1;                     // A factor on the temperature and the region of a child.
  double urgency_ = 1;                  // See Schedule.
  std::int32_t trials_with_fewer_ = 0;  // Since the record last lost a vehicle.
  std::int32_t vehicles_of_record_ = 0;
};

}  // namespace hazroute
