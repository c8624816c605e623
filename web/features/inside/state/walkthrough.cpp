#include "features/inside/state/walkthrough.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web::inside {
namespace {

constexpr double seconds_per_step = 1.5;

std::string title_of(const MemberInside& inside) {
  if (inside.judged) {
    return "Child " + ordinal(inside.judged->number) + " of generation " +
           std::to_string(inside.judged->generation);
  }
  return inside.joined->migrant ? "A migrant" : "First member " + ordinal(inside.joined->slot);
}

}  // namespace

Walkthrough::Walkthrough(Wording wording, TracedMember traced)
    : wording_(std::move(wording)),
      traced_(std::move(traced)),
      title_(title_of(traced_.inside)),
      parts_(parts_of(wording_, traced_)) {
  make_slide();
}

Walkthrough::Walkthrough(Wording wording, const std::vector<Tour>& routes, std::int32_t route)
    : wording_(std::move(wording)),
      title_("Vehicle " + ordinal(route)),
      parts_{class_order_part(wording_, routes, route)} {
  make_slide();
}

std::int32_t Walkthrough::first_step(std::int32_t part) const {
  std::int32_t step = 0;
  for (const Part& earlier : parts().first(part)) step += count_of(earlier.steps);
  return step;
}

void Walkthrough::seek(std::int32_t step) {
  playback_.seek(std::clamp(step, 0, step_count() - 1));
  make_slide();
}

void Walkthrough::seek_part(std::string_view title) {
  for (std::int32_t part = 0; part < count_of(parts_); ++part) {
    if (parts_[part].title == title) seek(first_step(part));
  }
}

void Walkthrough::seek_merge(std::int32_t merges) {
  const std::vector<std::int32_t>& steps = parts_[0].merge_steps;
  if (merges > 0 && merges <= count_of(steps)) seek(steps[merges - 1]);
}

void Walkthrough::play() {
  seek(at_end() ? 0 : step() + 1);
  playback_.play(step_count() - 1);
}

void Walkthrough::advance(double seconds) {
  const std::int32_t before = step();
  playback_.advance(seconds, step_count(), [](std::int32_t step) {
    return Playback::Step{step + 1, seconds_per_step};
  });
  if (step() != before) make_slide();
}

void Walkthrough::make_slide() {
  part_ = 0;
  while (first_step(part_ + 1) <= step()) ++part_;
  slide_ = parts_[part_].steps[step() - first_step(part_)]();
}

}  // namespace hazroute::web::inside
