// What safety costs: one subject solved for a range of safety distances, point by point.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "features/answers/job/safety_sweep.hpp"
#include "state/subject.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

class SafetyCost {
 public:
  // Starts at once. The instance must have a partial conflict; `best` may be null.
  SafetyCost(WorkerPool& pool, Subject subject, std::uint32_t seed, const Plan* best);

  [[nodiscard]] const Subject& subject() const { return subject_; }
  // Rising.
  [[nodiscard]] const std::vector<Length>& distances() const { return distances_; }
  // The index of the subject's own distance.
  [[nodiscard]] std::int32_t present() const;
  // Null until it is solved.
  [[nodiscard]] const SweepPoint* point(std::int32_t index) const;
  // Null too where there is no plan.
  [[nodiscard]] const SweepPoint* planned(std::int32_t index) const;
  [[nodiscard]] const JobClient& job() const { return job_; }

  // After every worker message.
  void update();

 private:
  Subject subject_;
  std::vector<Length> distances_;
  std::vector<std::optional<SweepPoint>> points_;
  RemoteJob<SafetySweepJob> job_;
};

// "Keeping 1.0 m adds 12.4 km (5.5%) and 1 vehicle."
std::string price_words(const Subject& subject, const SweepPoint& point, const SweepPoint& at_zero);

}  // namespace hazroute::web
