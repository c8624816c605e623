// Each part of the method as a chapter: its pseudocode, and its steps for one member. A chapter only retells
// the solver's trace. Its steps refer to the narrator and the making, which must outlive it.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "features/inside/state/narrator.hpp"
#include "run/look_inside.hpp"

namespace hazroute::web::inside {

struct Chapter {
  std::string title{};
  std::vector<std::string> code{};  // Two leading spaces for each level.
  // A large plan has thousands of steps, so a scene is made only when it is shown.
  std::vector<std::function<Scene()>> steps{};
  std::vector<std::int32_t> merge_steps{};  // Savings only: the step that shows each merge.
};

// One member, and the settings under which it was made.
struct Making {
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
std::vector<Chapter> chapters_of(const Narrator& say, const Making& making);

Chapter savings_chapter(const Narrator& say, const Making& making);
Chapter tournament_chapter(const Narrator& say, const Making& making);
Chapter order_crossover_chapter(const Narrator& say, const Making& making);
Chapter route_exchange_chapter(const Narrator& say, const Making& making);
Chapter split_chapter(const Narrator& say, const Making& making);
Chapter cutting_chapter(const Narrator& say, const Making& making);
Chapter local_search_chapter(const Narrator& say, const Making& making);
Chapter ruin_chapter(const Narrator& say, const Making& making);
Chapter admission_chapter(const Narrator& say, const Making& making);
// For one route of any plan; its load must have a class.
Chapter class_order_chapter(const Narrator& say, const std::vector<Tour>& routes, std::int32_t route);

// The residents from the best to the worst, by distance.
BarFigure ranking_figure(const Narrator& say, const Making& making);
void tag_member(BarFigure& figure, MemberId member, Ink ink, const std::string& tag);

}  // namespace hazroute::web::inside
