// A lesson as plain data: its examples, and steps that each set a scene and may set a task.
// One with questions, whose answers are handed in, is an assignment.
#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "features/lessons/state/formula.hpp"
#include "features/lessons/state/question.hpp"
#include "features/lessons/state/two_items.hpp"
#include "state/subject.hpp"
#include "state/view_position.hpp"

namespace hazroute::web::lessons {

// An instance and one run of it.
struct Example {
  std::string name{};
  Subject subject{};
  std::optional<RunSetup> setup{};  // Absent: it is not solved.
  // Of one that is given as a share link:
  std::string link{};
  std::shared_ptr<const Plan> best{};
  std::shared_ptr<const Plan> shown{};  // It stands on screen whatever the moment.
  std::string json{};                   // As its file has it.
};

// A place in "Inside one generation".
struct InsideView {
  std::string part{};
  std::int32_t step = 0;  // Within the part; one past its end stands for its last.
  bool operator==(const InsideView&) const = default;
};

inline constexpr const char* class_order_part = "Class order";

struct Scene {
  std::int32_t example = 0;
  ViewPosition view{};
  std::optional<MemberId> member{};  // The moment at which it arrives, in place of view.moment.
  std::vector<PaneId> panes{};       // Empty: all of them.
  std::optional<InsideView> inside{};
  std::optional<TwoItemsView> two_items{};
  bool operator==(const Scene&) const = default;
};

struct Choice {
  std::string text{};
  Formula right_if{};
  std::string why_not{};
};

enum class TaskKind : std::uint8_t { choose, number, act };

struct Task {
  TaskKind kind = TaskKind::choose;
  std::string prompt{};
  std::vector<Choice> choices{};
  Formula answer{};  // The number, or the condition that the student is to bring about.
  double within = 0;
  std::string hint{};
  std::string explanation{};
  std::optional<Scene> after{};  // Where a prediction is seen to come true; one way to do what is asked.
};

struct Step {
  std::string title{};
  std::string text{};
  Scene scene{};
  std::vector<std::string> points_at{};  // Ids or labels of controls; the first that is on screen is meant.
  std::optional<Task> task{};
  std::vector<Formula> claims{};
  std::optional<Question> question{};  // Never beside a task.
  bool on_sheet = false;               // It has no scene of its own: the question's sheet hides a stand-in.
};

struct Lesson {
  std::string id{};  // Names it in links if it is built in, and in the stored progress.
  std::string title{};
  std::string summary{};
  std::vector<Example> examples{};
  std::vector<Step> steps{};  // At least one.
  std::string source{};       // Its file, without white space.

  [[nodiscard]] bool is_assignment() const {
    return std::any_of(steps.begin(), steps.end(),
                       [](const Step& step) { return step.question.has_value(); });
  }
};

using SharedLesson = std::shared_ptr<const Lesson>;

}  // namespace hazroute::web::lessons
