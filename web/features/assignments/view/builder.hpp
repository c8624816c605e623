// Making an assignment in the page: "Add this moment", and the drawer that lists, tries and shares its steps.
#pragma once

#include "features/assignments/state/draft.hpp"
#include "features/lessons/view/lessons.hpp"
#include "features/links/view/links.hpp"
#include "features/play/state/challenge.hpp"

namespace hazroute::web::assignments {

class Builder final : public Feature {
 public:
  Builder(PageParts page, lessons::Lessons& lessons, Links& links)
      : Feature(page), lessons_(lessons), links_(links) {}

  [[nodiscard]] const Draft& draft() const { return draft_; }
  void add_game(const Challenge& game);

  void list_commands(Commands& commands) override;
  void storage_changed(std::string_view key) override;

 private:
  void open_drawer();
  [[nodiscard]] ScreenMoment moment_on_screen();
  void add(std::optional<ScreenMoment> moment, std::optional<lessons::Question> question = {});
  void add_question(lessons::QuestionKind kind);
  void present(std::int32_t step);
  void draw_header(const Ui& ui);
  void draw_body(const Ui& ui);
  void draw_start(const Ui& ui);
  void draw_step(const Ui& ui, std::int32_t step);
  void draw_question(const Ui& ui, std::int32_t step, const lessons::Question& question);
  void draw_footer(const Ui& ui);

  lessons::Lessons& lessons_;
  Links& links_;
  Draft draft_{browser};
  lessons::SharedLesson received_;  // As it was when the drawer opened.
  std::int32_t frames_to_scroll_ = 0;
};

}  // namespace hazroute::web::assignments
