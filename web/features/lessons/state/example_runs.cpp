#include "features/lessons/state/example_runs.hpp"

#include <algorithm>

#include "features/links/state/shared_result.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr std::size_t most_kept = 4;

bool is_short(const Example& example) {
  return example.setup && count_of(example.subject.instance->customers) <= most_unasked_customers &&
         *example.setup->limits.work <= most_unasked_work / example.setup->spec.islands;
}

}  // namespace

std::shared_ptr<Run> ExampleRuns::run_for(const Example& example, const Scene& scene) {
  if (!is_short(example)) return nullptr;
  const std::optional<std::int32_t> around = scene.member ? scene.member : scene.view.moment;
  std::erase_if(kept_, [](const Kept& one) {
    const RemoteState state = one.run->solver().state();
    return state == RemoteState::stopped || state == RemoteState::failed;
  });
  const auto found = std::find_if(kept_.begin(), kept_.end(), [&](const Kept& one) {
    const bool has_moment = !around || one.detail_around == around || one.run->timeline().stride() == 1;
    return one.run->subject().instance == example.subject.instance && has_moment;
  });
  if (found != kept_.end()) {
    std::rotate(found, found + 1, kept_.end());
  } else {
    if (kept_.size() == most_kept) kept_.erase(kept_.begin());
    const TimelineBudget budget{.detail_around = around};
    kept_.push_back({std::make_shared<Run>(pool_, example.subject, *example.setup, budget), around});
  }
  return kept_.back().run;
}

void take_view(Player& player, const Example& example, const Scene& scene) {
  ViewPosition view = scene.view;
  if (scene.member) view.moment = count_of(player.timeline().merges()) + *scene.member + 1;
  player.follow();
  const bool at_result = !player.run() || (!view.moment && !view.selection.member);
  if (const auto& plan = example.shown ? example.shown : example.best; plan && (example.shown || at_result)) {
    player.pin(plan, example.shown ? "Shown plan" : "Best plan");
  }
  player.restore(view);
}

}  // namespace hazroute::web::lessons
