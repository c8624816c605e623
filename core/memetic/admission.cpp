#include "memetic/admission.hpp"

#include <algorithm>

#include "memetic/broken_pairs.hpp"

namespace hazroute {
namespace {

// With crowding, Δ's share moves so that this many of the children are rejected, copies of members aside: no
// Δ would let those in.
constexpr double rejected_share = 0.25;
constexpr double share_speed = 0.05;

}  // namespace

std::vector<std::int32_t> Admission::distances_to(const Member& newcomer) const {
  std::vector<std::int32_t> distances;
  distances.reserve(population_->size());
  for (std::int32_t slot = 0; slot < population_->size(); ++slot) {
    const Member& member = (*population_)[slot];
    distances.push_back(parameters_.admission == AdmissionKind::crowding
                            ? broken_pairs(newcomer.plan, member.plan)
                            : broken_pairs(newcomer.giant_tour, member.giant_tour));
  }
  return distances;
}

// With crowding the threshold never moves, and so stays the least Δ.
std::int32_t Admission::delta() const {
  if (!crowds(parameters_)) return threshold_.value();
  return std::max(threshold_.value(), static_cast<std::int32_t>(share_ * population_->mean_distance()));
}

std::optional<std::int32_t> Admission::judge(const Member& child, const std::vector<std::int32_t>& distances,
                                             Random& random) {
  if (crowds(parameters_)) {
    const std::optional<std::int32_t> slot = crowd(child, distances);
    if (std::find(distances.begin(), distances.end(), 0) == distances.end())
      share_ = std::clamp(share_ + share_speed * (rejected_share - (slot ? 0 : 1)), 0.0, 1.0);
    return slot;
  }
  if (manages_population(parameters_)) {
    const bool accepted = threshold_.admits(*std::min_element(distances.begin(), distances.end()));
    threshold_.count(accepted);
    if (!accepted) return std::nullopt;
  }
  return population_->random_slot_of_worse_half(random);
}

// The members within Δ are the child's rivals. It must beat them all, and then replaces the worst of them. So
// each member improves in its own neighbourhood, and a good one cannot fill the population with its children.
std::optional<std::int32_t> Admission::crowd(const Member& child,
                                             const std::vector<std::int32_t>& distances) const {
  const std::vector<std::int32_t> ranking = population_->ranking();
  const std::int32_t reach = delta();
  std::int32_t replaced = ranking.back();
  for (const std::int32_t slot : ranking) {
    if (distances[slot] > reach) continue;
    if ((*population_)[slot].fitness <= child.fitness) return std::nullopt;
    replaced = slot;
  }
  return replaced;
}

}  // namespace hazroute
