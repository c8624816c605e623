// Assignments in the page: the attempt at the one that is open, attempts as links and files, and the class's
// table.
#pragma once

#include "features/assignments/state/draft.hpp"
#include "features/assignments/view/answer_view.hpp"
#include "features/assignments/view/class_dialog.hpp"
#include "features/lessons/view/lessons.hpp"

namespace hazroute::web::assignments {

class Assignments final : public Feature, public lessons::Worksheet {
 public:
  Assignments(PageParts page, lessons::Lessons& lessons, Links& links, const Draft& draft);

  void start() override;
  bool open_files(const std::vector<OpenedFile>& files) override;
  bool open_link(const Link& link) override;
  void storage_changed(std::string_view key) override;
  void update() override;
  void list_commands(Commands& commands) override;

  void draw_question(Ui& ui, std::int32_t step) override;
  void draw_hand_in(Ui& ui) override;
  void draw_sheet(Ui& ui, Area area, std::int32_t step) override;
  bool answered(std::int32_t step) override;
  std::vector<SharedLesson> assignments() override;

 private:
  void follow_course();
  void look_at(const Attempt& attempt);
  void go_on_with(const SharedLesson& assignment);

  lessons::Lessons& lessons_;
  lessons::Course& course_;
  const Draft& draft_;
  SolverPlans solver_{workspace.pool()};
  Homework homework_{workspace.pool(), solver_};
  ClassTable table_{browser, solver_};
  SheetView sheet_{homework_, solver_};
  AnswerView answers_;
  ClassDialog class_dialog_{browser, shell, table_,
                            [this](const std::string& text) { open_files({{.bytes = text}}); },
                            [this](const Attempt& attempt) { look_at(attempt); }};
  bool reloaded_over_guest_;
};

}  // namespace hazroute::web::assignments
