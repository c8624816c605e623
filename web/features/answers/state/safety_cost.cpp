#include "features/answers/state/safety_cost.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web {
namespace {

SafetySweepJob sweep_job(const Instance& instance, std::vector<Length> distances, std::uint32_t seed,
                         const Plan* best) {
  // The shelf packer would charge its own waste to the safety distance.
  RunSpec spec = setup_of(Preset::tuned, seed).spec;
  if (best != nullptr) spec.start = *best;
  const std::int64_t work =
      std::clamp<std::int64_t>(std::int64_t{20'000} * count_of(instance.customers), 100'000, 2'000'000);
  return {instance, std::move(distances), std::move(spec), work};
}

}  // namespace

SafetyCost::SafetyCost(WorkerPool& pool, Subject subject, std::uint32_t seed, const Plan* best)
    : subject_(std::move(subject)),
      distances_(sweep_distances(*subject_.instance)),
      points_(distances_.size()),
      job_(pool, sweep_job(*subject_.instance, distances_, seed, best)) {}

std::int32_t SafetyCost::present() const {
  const auto found =
      std::lower_bound(distances_.begin(), distances_.end(), main_safety_distance(*subject_.instance));
  return std::min(static_cast<std::int32_t>(found - distances_.begin()), count_of(distances_) - 1);
}

const SweepPoint* SafetyCost::point(std::int32_t index) const {
  const std::optional<SweepPoint>& solved = points_[index];
  return solved ? &*solved : nullptr;
}

const SweepPoint* SafetyCost::planned(std::int32_t index) const {
  const SweepPoint* solved = point(index);
  return solved != nullptr && solved->trouble.empty() ? solved : nullptr;
}

void SafetyCost::update() {
  for (SweepPoint& solved : job_.take_parts<SweepPoint>()) {
    const auto found = std::find(distances_.begin(), distances_.end(), solved.distance);
    if (found != distances_.end()) points_[found - distances_.begin()] = std::move(solved);
  }
}

std::string price_words(const Subject& subject, const SweepPoint& point, const SweepPoint& at_zero) {
  if (point.distance == Length()) return "Without a safety distance, conflicting items may touch.";
  const std::string keeping = "Keeping " + drawing::length_words(*subject.instance, point.distance);
  const double extra = point.cost - at_zero.cost;
  const std::int32_t vehicles = point.vehicles - at_zero.vehicles;
  std::string price;
  if (extra > 1e-9 * point.cost) {
    price = drawing::cost_words(extra, subject.units);
    if (subject.units.distance.empty()) price = "a distance of " + price;
    if (at_zero.cost > 0) price += " (" + drawing::number_words(100 * extra / at_zero.cost, 1) + "%)";
  }
  if (vehicles > 0) price += (price.empty() ? "" : " and ") + drawing::count_words(vehicles, "vehicle");
  return price.empty() ? keeping + " costs nothing here." : keeping + " adds " + price + ".";
}

}  // namespace hazroute::web
