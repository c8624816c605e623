// In an assignment's card: a question with its answer, and handing in.
#pragma once

#include "features/assignments/view/sheet_view.hpp"
#include "features/links/view/links.hpp"

namespace hazroute::web::assignments {

class AnswerView {
 public:
  AnswerView(PageParts page, Homework& homework, SheetView& sheet, Links& links)
      : page_(page), homework_(homework), sheet_(sheet), links_(links) {}

  // Both at ImGui's cursor.
  void draw_question(const Ui& ui, std::int32_t step);
  void draw_hand_in(const Ui& ui);

 private:
  void draw_name(const Ui& ui);
  void draw_field(const Ui& ui, std::int32_t step, const QuestionVariant& variant);
  void draw_choices(const Ui& ui, std::int32_t step, const QuestionVariant& variant);
  void draw_handed_in(const Ui& ui);
  void answer(std::int32_t step, std::string text);

  PageParts page_;
  Homework& homework_;
  SheetView& sheet_;
  Links& links_;
};

}  // namespace hazroute::web::assignments
