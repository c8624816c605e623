#include "state/loading.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web {
namespace {

constexpr double seconds_per_item = 0.45;
constexpr double seconds_per_refused_item = 1.9;
// Playing hurries through the ordinary items of a load, so that all of them take about this long.
constexpr double seconds_per_load = 1.8;
constexpr double fastest_item = 0.08;

}  // namespace

Loading::Loading(LoadingStory story) : story_(std::move(story)) { seek(std::nullopt); }

void Loading::play() {
  if (complete()) playback_.seek(0);
  stepping_ = false;
  playback_.play(step_count());
}

void Loading::pause() {
  stepping_ = true;
  playback_.play(items_begun());
}

void Loading::step_forward() {
  if (on_last_item()) return seek(std::nullopt);
  seek(finished() ? 0 : items_begun());
  playback_.play(std::min(step() + 1, step_count()));
}

void Loading::step_back() { seek(finished() ? step() : items_begun() - 1); }

void Loading::shelf_forward() {
  step_forward();
  if (finished()) return;
  std::int32_t end = std::min(step() + 1, step_count());
  while (end < step_count() && !story_.steps[end].opens_shelf) ++end;
  playback_.play(end);
}

void Loading::shelf_back() {
  std::int32_t end = std::max(items_begun() - 1, 0);
  while (end > 0 && !story_.steps[end].opens_shelf) --end;
  seek(end);
}

void Loading::seek(std::optional<std::int32_t> step) {
  stepping_ = step && *step <= step_count();
  playback_.seek(std::clamp(step.value_or(step_count()), 0, step_count()));
}

void Loading::advance(double seconds) {
  playback_.advance(seconds, step_count(), [this](std::int32_t step) {
    return Playback::Step{step + 1, seconds_for(step)};
  });
}

double Loading::seconds_for(std::int32_t step) const {
  const auto refused = [](const LoadingStep& one) { return !one.refusals.empty(); };
  if (!refused(story_.steps[step])) {
    return playing() ? std::clamp(seconds_per_load / step_count(), fastest_item, seconds_per_item)
                     : seconds_per_item;
  }
  // The first refusal teaches; the later ones only repeat it.
  const bool repeats = playing() && std::any_of(story_.steps.begin(), story_.steps.begin() + step, refused);
  return repeats ? seconds_per_refused_item / 3 : seconds_per_refused_item;
}

}  // namespace hazroute::web
