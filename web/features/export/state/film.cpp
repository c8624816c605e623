#include "features/export/state/film.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t opening_frames = 15;
constexpr std::int32_t closing_frames = 30;

}  // namespace

Film::Film(const Subject& subject, const Player& source, Stretch stretch) : stretch_(stretch) {
  player_.set_subject(subject);
  if (stretch.of_loading) {
    player_.pin(source.stage().shown().plan, {});
    player_.stage().choose_vehicle(source.stage().vehicle());
    player_.stage().set_as_shelves(source.stage().as_shelves());
    player_.stage().loading().seek(stretch.from);
  } else {
    player_.set_run(source.run());
    player_.set_every_tear(source.every_tear());
    player_.set_speed(stretch.speed);
    player_.seek(stretch.from);
    player_.confine(std::nullopt, stretch.to);
    player_.advance(0);
  }
}

std::int32_t Film::position() {
  return stretch_.of_loading ? player_.stage().loading().step() : player_.position();
}

void Film::play() { stretch_.of_loading ? player_.stage().loading().play() : player_.play(); }

void Film::rest() {
  if (!stretch_.of_loading) {
    player_.seek(stretch_.to);
    player_.advance(0);
    return;
  }
  Loading& loading = player_.stage().loading();
  loading.seek(stretch_.to < loading.step_count() ? std::optional(stretch_.to) : std::nullopt);
}

bool Film::advance() {
  if (++frames_ < opening_frames) return true;
  if (frames_at_end_ > 0) return ++frames_at_end_ < closing_frames;
  if (frames_ == opening_frames) play();
  const bool moving = stretch_.of_loading ? player_.stage().advance(frame_seconds * stretch_.speed)
                                          : player_.advance(frame_seconds);
  if (!moving || position() >= stretch_.to) {
    rest();
    frames_at_end_ = 1;
  }
  return true;
}

}  // namespace hazroute::web
