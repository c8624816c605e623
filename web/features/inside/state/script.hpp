// The chapters of one member in a row, and the step that is on show: it steps, seeks and plays.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "features/inside/state/chapters.hpp"
#include "state/playback.hpp"

namespace hazroute::web::inside {

class Script {
 public:
  Script(Narrator narrator, Making making);
  // The class order of one route alone.
  Script(Narrator narrator, const std::vector<Tour>& routes, std::int32_t route);
  // Its chapters refer to its members.
  Script(const Script&) = delete;
  Script& operator=(const Script&) = delete;
  ~Script() = default;

  [[nodiscard]] const Narrator& narrator() const { return narrator_; }
  // "Child 3 of generation 12"
  [[nodiscard]] const std::string& title() const { return title_; }
  [[nodiscard]] std::span<const Chapter> chapters() const { return chapters_; }
  // Steps count from 0 through all chapters; the chapter after the last begins at step_count().
  [[nodiscard]] std::int32_t first_step(std::int32_t chapter) const;
  [[nodiscard]] std::int32_t step_count() const { return first_step(count_of(chapters_)); }

  [[nodiscard]] std::int32_t step() const { return playback_.position(); }
  [[nodiscard]] bool at_end() const { return step() + 1 == step_count(); }
  [[nodiscard]] std::int32_t chapter() const { return chapter_; }
  [[nodiscard]] const Scene& scene() const { return scene_; }

  // All of these pause. Steps out of range go to the nearest end, and an unknown title goes nowhere.
  void seek(std::int32_t step);
  void seek_chapter(std::string_view title);
  // To where so many savings merges have happened.
  void seek_merge(std::int32_t merges);

  [[nodiscard]] bool playing() const { return playback_.playing(); }
  // From the start if it is at the end.
  void play();
  void pause() { playback_.pause(); }
  void advance(double seconds);

 private:
  void make_scene();

  Narrator narrator_;
  Making making_;
  std::string title_;
  std::vector<Chapter> chapters_;
  Playback playback_;
  std::int32_t chapter_ = 0;
  Scene scene_;
};

}  // namespace hazroute::web::inside
