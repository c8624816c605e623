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
  show(0);
}

Script::Script(Narrator narrator, const std::vector<Tour>& routes, std::int32_t route)
    : narrator_(std::move(narrator)),
      title_("Vehicle " + ordinal(route)),
      chapters_{class_order_chapter(narrator_, routes, route)} {
  show(0);
}

std::int32_t Script::first_step(std::int32_t chapter) const {
  std::int32_t step = 0;
  for (const Chapter& earlier : chapters().first(chapter)) step += count_of(earlier.steps);
  return step;
}

void Script::seek(std::int32_t step) {
  pause();
  show(step);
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
  show(at_end() ? 0 : step_ + 1);
  playing_ = !at_end();
}

void Script::advance(double seconds) {
  if (!playing_) return;
  waited_ += seconds;
  if (waited_ >= seconds_per_step) play();
}

void Script::show(std::int32_t step) {
  step_ = std::clamp(step, 0, step_count() - 1);
  waited_ = 0;
  chapter_ = 0;
  while (first_step(chapter_ + 1) <= step_) ++chapter_;
  scene_ = chapters_[chapter_].steps[step_ - first_step(chapter_)]();
}

}  // namespace hazroute::web::inside
