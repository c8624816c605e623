#include "cli/history.hpp"

#include <algorithm>

#include "io/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute::cli {

void History::put(std::int32_t slot, const Score& score) {
  if (slot == count_of(members_)) members_.emplace_back();
  members_[slot] = score;
}

void History::on_event(Event event) {
  if (const auto* member = std::get_if<MemberJoined>(&event.what)) put(member->slot, member->score);
  const auto* child = std::get_if<ChildJudged>(&event.what);
  if (child == nullptr) return;
  if (child->replaced_slot) put(*child->replaced_slot, child->score);
  const auto [best, worst] = std::minmax_element(
      members_.begin(), members_.end(), [](const Score& a, const Score& b) { return a.fitness < b.fitness; });
  double sum = 0;
  for (const Score& member : members_) sum += member.cost;
  constexpr std::int32_t decimals = 4;
  csv_ +=
      joined({std::to_string(event.work), std::to_string(child->generation), fixed_text(best->cost, decimals),
              fixed_text(sum / count_of(members_), decimals), fixed_text(worst->cost, decimals),
              std::to_string(child->delta), child->replaced_slot ? "1" : "0"},
             ",") +
      "\n";
}

}  // namespace hazroute::cli
