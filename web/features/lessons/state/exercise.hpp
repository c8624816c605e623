// One step while a student works on it: its words with the facts filled in, and the verdict on each answer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "features/lessons/state/director.hpp"
#include "features/lessons/state/offscreen_scene.hpp"

namespace hazroute::web::lessons {

enum class Grade : std::uint8_t { open, wrong, right, shown };

struct ShownChoice {
  std::string text{};
  bool right = false;
  bool tried = false;
};

class Exercise {
 public:
  // Sets the step's scene. The lesson must outlive it.
  Exercise(WorkerPool& pool, ExampleRuns& runs, Director& director, const Lesson& lesson, const Step& step);

  // After the director's update.
  void update();

  // Until then the facts in its words are ellipses, and it takes no answer.
  [[nodiscard]] bool ready() const { return ready_; }
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] const std::string& prompt() const { return prompt_; }
  [[nodiscard]] const std::vector<ShownChoice>& choices() const { return choices_; }

  void choose(std::int32_t choice);
  // Text that is no number gets a word on that as its feedback.
  void answer(std::string_view typed);
  void show_answer();
  void reset_scene();

  [[nodiscard]] Grade grade() const { return grade_; }
  [[nodiscard]] bool done() const { return grade_ == Grade::right || grade_ == Grade::shown; }
  [[nodiscard]] bool can_show_answer() const;
  // The student has left the scene so far that the step needs it reset.
  [[nodiscard]] bool astray() const;
  // Why an answer is wrong, or the explanation.
  [[nodiscard]] const std::string& feedback() const { return feedback_; }
  // What is wrong with the lesson itself, such as a false claim; usually empty.
  [[nodiscard]] const std::string& fault() const { return fault_; }

 private:
  void prepare();
  void watch();
  void show(const Scene& scene);
  void miss(const std::string& words);
  void finish(Grade grade, Sights sights);
  void check_claims(Sights sights);
  [[nodiscard]] bool takes(TaskKind kind) const;
  [[nodiscard]] bool at_scenes_member() const;
  [[nodiscard]] Sights sights() const;
  // Runs it, and keeps an InputError as the fault.
  void guarded(const std::function<void()>& action);

  Director& director_;
  const Lesson& lesson_;
  const Step& step_;
  OffscreenScene scene_;
  std::optional<OffscreenScene> after_;
  bool ready_ = false;
  bool asked_to_see_ = false;
  std::string text_;
  std::string prompt_;
  std::vector<ShownChoice> choices_;
  Grade grade_ = Grade::open;
  std::string feedback_;
  std::string fault_;
};

}  // namespace hazroute::web::lessons
