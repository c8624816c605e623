// Where lessons come from: assets/lessons, links, and the last one that this browser was sent.
#pragma once

#include <optional>
#include <span>

#include "features/lessons/state/progress.hpp"
#include "host/browser.hpp"
#include "io/link/link.hpp"

namespace hazroute::web::lessons {

// In the order of the course. The file "03-shelves.json" has the id "shelves".
std::span<const SharedLesson> built_in_lessons();
bool is_built_in(const Lesson& lesson);
// The built-in lesson after this one; else null.
SharedLesson lesson_after(const Lesson& lesson);
// The built-in lesson that was left unfinished, else the first that is; null if all are finished.
SharedLesson lesson_to_take(const Progress& progress);

struct LessonPlace {
  SharedLesson lesson{};
  std::optional<std::int32_t> step{};
};

// A built-in lesson goes by its id, and any other in full.
Link lesson_link(const LessonPlace& place);
// Nothing if the link has no lesson. Throws InputError.
std::optional<LessonPlace> lesson_in(const Link& link);

void keep_received(Browser& browser, const Lesson& lesson);
// Null if there is none.
SharedLesson last_received(Browser& browser);

}  // namespace hazroute::web::lessons
