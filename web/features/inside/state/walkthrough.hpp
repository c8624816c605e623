// The parts of one member in a row, and the step that is on show: it steps, seeks and plays.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "features/inside/state/parts.hpp"
#include "state/playback.hpp"

namespace hazroute::web::inside {

class Walkthrough {
 public:
  Walkthrough(Wording wording, TracedMember traced);
  // The class order of one route alone.
  Walkthrough(Wording wording, const std::vector<Tour>& routes, std::int32_t route);
  // Its parts refer to its members.
  Walkthrough(const Walkthrough&) = delete;
  Walkthrough& operator=(const Walkthrough&) = delete;
  ~Walkthrough() = default;

  [[nodiscard]] const Wording& wording() const { return wording_; }
  // "Child 3 of generation 12"
  [[nodiscard]] const std::string& title() const { return title_; }
  [[nodiscard]] std::span<const Part> parts() const { return parts_; }
  // Steps count from 0 through all parts; the part after the last begins at step_count().
  [[nodiscard]] std::int32_t first_step(std::int32_t part) const;
  [[nodiscard]] std::int32_t step_count() const { return first_step(count_of(parts_)); }

  [[nodiscard]] std::int32_t step() const { return playback_.position(); }
  [[nodiscard]] bool at_end() const { return step() + 1 == step_count(); }
  [[nodiscard]] std::int32_t part() const { return part_; }
  [[nodiscard]] const Slide& slide() const { return slide_; }

  // All of these pause. Steps out of range go to the nearest end, and an unknown title goes nowhere.
  void seek(std::int32_t step);
  void seek_part(std::string_view title);
  // To where so many savings merges have happened.
  void seek_merge(std::int32_t merges);

  [[nodiscard]] bool playing() const { return playback_.playing(); }
  // From the start if it is at the end.
  void play();
  void pause() { playback_.pause(); }
  void advance(double seconds);

 private:
  void make_slide();

  Wording wording_;
  TracedMember traced_;
  std::string title_;
  std::vector<Part> parts_;
  Playback playback_;
  std::int32_t part_ = 0;
  Slide slide_;
};

}  // namespace hazroute::web::inside
