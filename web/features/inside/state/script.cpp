#include "features/inside/state/script.hpp"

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

Script::Script(Narrator narrator, Making making)
    : narrator_(std::move(narrator)),
      making_(std::move(making)),
      title_(title_of(making_.inside)),
      chapters_(chapters_of(narrator_, making_)) {
  make_scene();
}

Script::Script(Narrator narrator, const std::vector<Tour>& routes, std::int32_t route)
    : narrator_(std::move(narrator)),
      title_("Vehicle " + ordinal(route)),
      chapters_{class_order_chapter(narrator_, routes, route)} {
  make_scene();
}

std::int32_t Script::first_step(std::int32_t chapter) const {
  std::int32_t step = 0;
  for (const Chapter& earlier : chapters().first(chapter)) step += count_of(earlier.steps);
  return step;
}

void Script::seek(std::int32_t step) {
  playback_.seek(std::clamp(step, 0, step_count() - 1));
  make_scene();
}

void Script::seek_chapter(std::string_view title) {
  for (std::int32_t chapter = 0; chapter < count_of(chapters_); ++chapter) {
    if (chapters_[chapter].title == title) seek(first_step(chapter));
  }
}

void Script::seek_merge(std::int32_t merges) {
  const std::vector<std::int32_t>& steps = chapters_[0].merge_steps;
  if (merges > 0 && merges <= count_of(steps)) seek(steps[merges - 1]);
}

void Script::play() {
  seek(at_end() ? 0 : step() + 1);
  playback_.play(step_count() - 1);
}

void Script::advance(double seconds) {
  const std::int32_t before = step();
  playback_.advance(seconds, step_count(), [](std::int32_t step) {
    return Playback::Step{step + 1, seconds_per_step};
  });
  if (step() != before) make_scene();
}

void Script::make_scene() {
  chapter_ = 0;
  while (first_step(chapter_ + 1) <= step()) ++chapter_;
  scene_ = chapters_[chapter_].steps[step() - first_step(chapter_)]();
}

}  // namespace hazroute::web::inside
