#include "features/lessons/state/progress.hpp"

#include <algorithm>

#include "features/lessons/state/lesson_file.hpp"
#include "io/json.hpp"
#include "model/error.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr std::string_view progress_format = "hazroute-progress";

std::int32_t step_of(const Json& json) { return static_cast<std::int32_t>(json.whole(0, most_steps)); }

}  // namespace

LessonProgress Progress::of(const Lesson& lesson) const {
  const auto found = lessons_.find(lesson.id);
  if (found == lessons_.end()) return {};
  LessonProgress progress = found->second;
  progress.step = std::min(progress.step, count_of(lesson.steps) - 1);
  progress.done.erase(progress.done.lower_bound(count_of(lesson.steps)), progress.done.end());
  return progress;
}

void Progress::visit(const Lesson& lesson, std::int32_t step) {
  latest_ = lesson.id;
  lessons_[lesson.id].step = step;
  store();
}

void Progress::complete(const Lesson& lesson, std::int32_t step) {
  if (lessons_[lesson.id].done.insert(step).second) store();
}

void Progress::forget_all() {
  forgotten_ = lessons_;
  forgotten_latest_ = latest_;
  browser_.erase(key);
  load();
}

void Progress::restore() {
  for (auto& [id, progress] : forgotten_)
    lessons_.try_emplace(id, progress).first->second.done.merge(progress.done);
  forgotten_.clear();
  if (latest_.empty()) latest_ = forgotten_latest_;
  store();
}

void Progress::load() {
  lessons_.clear();
  latest_.clear();
  of_later_version_ = false;
  const std::optional<std::string> text = browser_.load(key);
  if (!text) return;
  try {
    const JsonDocument document = parse_json(*text);
    const Json root(document);
    of_later_version_ = root.at("version").number() > 1;
    root.expect_format(progress_format, 1);
    latest_ = root.at("latest").string();
    const Json all = root.at("lessons");
    for (const std::string_view id : all.keys()) {
      LessonProgress& one = lessons_[std::string(id)];
      one.step = step_of(all.at(id).at("step"));
      for (const Json& step : all.at(id).at("done").elements()) one.done.insert(step_of(step));
    }
  } catch (const InputError&) {
    return;  // What could be read is kept, and the lessons work without the rest.
  }
}

void Progress::store() {
  if (of_later_version_) return;
  JsonObject all;
  for (const auto& [id, progress] : lessons_) {
    std::vector<std::string> done;
    for (const std::int32_t step : progress.done) done.push_back(std::to_string(step));
    JsonObject one;
    one.add("step", std::to_string(progress.step)).add("done", "[" + joined(done, ", ") + "]");
    all.add(id, one.on_one_line());
  }
  JsonObject root;
  root.add("format", json_string(progress_format)).add("version", "1").add("latest", json_string(latest_));
  browser_.store(key, root.add("lessons", all.on_one_line()).on_one_line());
}

}  // namespace hazroute::web::lessons
