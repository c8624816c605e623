// Each part of the method as a part: its pseudocode, and its steps for one member. A part only retells
// the solver's trace. Its steps refer to the wording and the traced member, which must outlive it.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "features/inside/state/wording.hpp"
#include "run/look_inside.hpp"

namespace hazroute::web::inside {

struct Part {
  std::string title{};
  std::vector<std::string> code{};  // Two leading spaces for each level.
  // A large plan has thousands of steps, so a slide is made only when it is shown.
  std::vector<std::function<Slide()>> steps{};
  std::vector<std::int32_t> merge_steps{};  // Savings only: the step that shows each merge.
};

// One member, and the settings under which it was made.
struct TracedMember {
  MemberInside inside{};
  Parameters parameters{};

  [[nodiscard]] const Trace& trace() const { return inside.trace; }
  [[nodiscard]] const Plan& plan() const { return inside.judged ? inside.judged->plan : inside.joined->plan; }
  [[nodiscard]] const Plan& unimproved() const { return trace().unimproved ? *trace().unimproved : plan(); }
  [[nodiscard]] const Score& score() const {
    return inside.judged ? inside.judged->score : inside.joined->score;
  }
  [[nodiscard]] double distance(Cost cost) const {
    return static_cast<double>(cost.raw()) * inside.distance_per_cost;
  }
  [[nodiscard]] bool by_shelves() const { return parameters.packer == PackerKind::shelf; }
  [[nodiscard]] const Resident& resident(MemberId id) const;
  // 0 or 1; of a child.
  [[nodiscard]] const Resident& parent(std::int32_t which) const {
    return resident(inside.judged->parents[which].winner);
  }
};

// Those that apply to this member, in order.
std::vector<Part> parts_of(const Wording& say, const TracedMember& traced);

Part savings_part(const Wording& say, const TracedMember& traced);
Part tournament_part(const Wording& say, const TracedMember& traced);
Part order_crossover_part(const Wording& say, const TracedMember& traced);
Part route_exchange_part(const Wording& say, const TracedMember& traced);
Part split_part(const Wording& say, const TracedMember& traced);
Part cutting_part(const Wording& say, const TracedMember& traced);
Part local_search_part(const Wording& say, const TracedMember& traced);
Part ruin_part(const Wording& say, const TracedMember& traced);
Part admission_part(const Wording& say, const TracedMember& traced);
// For one route of any plan; its load must have a class.
Part class_order_part(const Wording& say, const std::vector<Tour>& routes, std::int32_t route);

// The residents from the best to the worst, by distance.
BarFigure ranking_figure(const Wording& say, const TracedMember& traced);
void tag_member(BarFigure& figure, MemberId member, Ink ink, const std::string& tag);

}  // namespace hazroute::web::inside
