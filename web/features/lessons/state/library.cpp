#include "features/lessons/state/library.hpp"

#include <algorithm>

#include "assets/assets.hpp"
#include "features/lessons/state/lesson_file.hpp"
#include "io/link/link_bytes.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr const char* section = "lesson";
constexpr std::string_view received_key = "lessons.received";

const SharedLesson* built_in(std::string_view id) {
  for (const SharedLesson& lesson : built_in_lessons()) {
    if (lesson->id == id) return &lesson;
  }
  return nullptr;
}

}  // namespace

std::span<const SharedLesson> built_in_lessons() {
  static const std::vector<SharedLesson> all = [] {
    std::vector<SharedLesson> lessons;
    for (const assets::File& file : assets::list("lessons")) {
      Lesson lesson = read_lesson(file.bytes);
      const std::string stem = hazroute::file_stem(file.path);
      lesson.id = stem.substr(stem.find('-') + 1);
      lessons.push_back(std::make_shared<Lesson>(std::move(lesson)));
    }
    return lessons;
  }();
  return all;
}

bool is_built_in(const Lesson& lesson) { return built_in(lesson.id) != nullptr; }

SharedLesson lesson_after(const Lesson& lesson) {
  const SharedLesson* found = built_in(lesson.id);
  return found == nullptr || found == &built_in_lessons().back() ? nullptr : *(found + 1);
}

SharedLesson lesson_to_take(const Progress& progress) {
  const SharedLesson* latest = built_in(progress.latest());
  if (latest != nullptr && !progress.finished(**latest)) return *latest;
  for (const SharedLesson& lesson : built_in_lessons()) {
    if (!progress.finished(*lesson)) return lesson;
  }
  return nullptr;
}

Link lesson_link(const LessonPlace& place) {
  const bool by_id = is_built_in(*place.lesson);
  LinkWriter out;
  out.maybe(place.step);
  out.number(by_id ? 1 : 0);
  out.text(by_id ? place.lesson->id : place.lesson->source);
  return {.sections = {{section, out.take()}}};
}

std::optional<LessonPlace> lesson_in(const Link& link) {
  const auto found = link.sections.find(section);
  if (found == link.sections.end()) return std::nullopt;
  LinkReader in(found->second);
  const std::optional<std::int32_t> step = in.maybe();
  const bool by_id = in.flag();
  const std::string text = in.text();
  if (!by_id) return LessonPlace{std::make_shared<Lesson>(read_lesson(text)), step};
  if (const SharedLesson* lesson = built_in(text)) return LessonPlace{*lesson, step};
  throw InputError("", "This version of hazroute has no lesson " + in_quotes(text),
                   "Reload the page, or open the link where it was made.");
}

void keep_received(Browser& browser, const Lesson& lesson) { browser.store(received_key, lesson.source); }

SharedLesson last_received(Browser& browser) {
  const std::optional<std::string> text = browser.load(received_key);
  try {
    return text ? std::make_shared<Lesson>(read_lesson(*text)) : nullptr;
  } catch (const InputError&) {
    return nullptr;  // It is a copy: its link or file opens it again, or says what is wrong.
  }
}

}  // namespace hazroute::web::lessons
