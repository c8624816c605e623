// Which steps of which lessons this browser has done, and where each was left.
#pragma once

#include <map>
#include <set>
#include <string>

#include "features/lessons/state/lesson.hpp"
#include "host/browser.hpp"

namespace hazroute::web::lessons {

struct LessonProgress {
  std::int32_t step = 0;
  std::set<std::int32_t> done{};
  bool operator==(const LessonProgress&) const = default;
};

class Progress {
 public:
  static constexpr std::string_view key = "lessons.progress";

  explicit Progress(Browser& browser) : browser_(browser) { load(); }

  // Within the lesson's steps, whatever is stored.
  [[nodiscard]] LessonProgress of(const Lesson& lesson) const;
  [[nodiscard]] bool finished(const Lesson& lesson) const {
    return of(lesson).done.size() == lesson.steps.size();
  }
  // The id of the lesson that was open last.
  [[nodiscard]] const std::string& latest() const { return latest_; }

  void visit(const Lesson& lesson, std::int32_t step);
  void complete(const Lesson& lesson, std::int32_t step);
  void forget_all();
  // Until the page is left. What has been done since is kept too.
  [[nodiscard]] bool can_restore() const { return !forgotten_.empty(); }
  void restore();
  // Again when another tab has changed it.
  void load();

 private:
  void store();

  Browser& browser_;
  std::map<std::string, LessonProgress> lessons_;
  std::string latest_;
  std::map<std::string, LessonProgress> forgotten_;
  std::string forgotten_latest_;
  bool of_later_version_ = false;  // Then it is left as it is.
};

}  // namespace hazroute::web::lessons
