#include "features/lessons/view/step_view.hpp"

#include <algorithm>
#include <utility>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web::lessons {
namespace {

// A button whose words wrap, with the key that presses it.
bool choice_button(const Ui& ui, std::int32_t number, const ShownChoice& choice, bool done) {
  const Theme& theme = ui.theme;
  Area area = remaining_area();
  const float sign_width = theme.space * 4;
  const float wrap = area.width() - sign_width - theme.space;
  area = area.cut_top(
      std::max(theme.control_height, text_size(choice.text, Font::body, wrap).y + theme.space * 1.5F));
  const std::string key = std::to_string(number + 1);
  const bool clicked = hit_area("Answer " + key + ": " + choice.text, area);
  describe_last_item({.role = Role::button, .value = choice.tried && !choice.right ? "wrong" : ""});
  const Unspoken unspoken;
  const bool hovered = ImGui::IsItemHovered() && !done;
  if (hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  const bool wrong = choice.tried && !choice.right;
  const ImU32 tone = done ? theme.good : (wrong ? theme.warning : theme.accent);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  if (hovered) list.AddRectFilled(area.min, area.max, with_opacity(tone, 0.07F), theme.control_radius);
  list.AddRect(area.min, area.max, hovered || done ? tone : theme.border, theme.control_radius, 0,
               theme.hairline);
  const ImVec2 sign = area.cut_left(sign_width).centre();
  draw_text(sign, done ? icon::check : (wrong ? icon::times : key.c_str()), Font::small_strong, tone,
            anchor::centre);
  draw_text({area.min.x, area.centre().y}, choice.text, Font::body, wrong ? theme.muted : theme.ink,
            anchor::left, wrap);
  return clicked;
}

std::string verdict_words(Grade grade, TaskKind kind) {
  if (grade == Grade::wrong) return "Not quite";
  if (grade == Grade::shown) return "The answer";
  if (grade == Grade::right) return kind == TaskKind::act ? "Done" : "Right";
  return "";
}

void listed(const Ui& ui, const std::string& words, Font face, ImU32 colour) {
  paragraph(ui, words, face, colour);
  name_last_item(words);
}

}  // namespace

void StepView::clear() {
  prose_.close_term();
  typed_.clear();
  verdict_.clear();
}

void StepView::act(std::function<void(Exercise&)> action) {
  shell_.later([this, action = std::move(action)] {
    if (Exercise* exercise = course_.exercise()) action(*exercise);
  });
}

void StepView::draw(Ui& ui) {
  const Step& step = course_.lesson()->steps[course_.step()];
  const Exercise& exercise = *course_.exercise();
  if (exercise.ready()) announce("lesson", step.title + ". " + exercise.text() + " " + exercise.prompt());
  prose_.begin();
  if (!step.title.empty() && !ui.narrow) listed(ui, step.title, Font::title, ui.theme.ink);
  prose_.paragraph(ui, exercise.text());
  if (!exercise.fault().empty())
    listed(ui, "A fault in this lesson. " + exercise.fault(), Font::small, ui.theme.warning);
  if (exercise.astray()) {
    listed(ui, "You have left this step's scene. Press Reset the scene to go back.", Font::small,
           ui.theme.warning);
  }
  if (!step.task) return;
  if (!exercise.ready()) {
    if (exercise.fault().empty()) listed(ui, "Setting the scene…", Font::small, ui.theme.muted);
    return;
  }
  gap(ui, 0.25F);
  prose_.paragraph(ui, exercise.prompt(), Font::strong);
  if (step.task->kind == TaskKind::choose) draw_choices(ui, exercise);
  if (step.task->kind == TaskKind::number && !exercise.done()) draw_number(ui);
  if (step.task->kind == TaskKind::act && !exercise.done() && !step.task->hint.empty())
    help(ui, step.task->hint);
  const float verdict_top = ImGui::GetCursorPosY();
  draw_verdict(ui, exercise);
  if (exercise.can_show_answer() && button(ui, "Show me", {.icon = icon::eye, .look = Look::quiet})) {
    act(&Exercise::show_answer);
  }
  const std::string head = verdict_words(exercise.grade(), step.task->kind);
  const std::string verdict = head + (head.empty() ? "" : ". ") + exercise.feedback();
  announce("verdict", verdict);
  if (std::exchange(verdict_, verdict) != verdict) {
    // All of it, or else its beginning.
    ImGui::SetScrollY(std::min(verdict_top - ui.theme.dot,
                               ImGui::GetCursorPosY() - ImGui::GetWindowHeight() + ui.theme.space));
    ui.moving = true;
  }
}

void StepView::draw_choices(const Ui& ui, const Exercise& exercise) {
  for (std::int32_t number = 0; number < count_of(exercise.choices()); ++number) {
    const ShownChoice& choice = exercise.choices()[number];
    if (exercise.done() && !choice.right) continue;
    if (choice_button(ui, number, choice, exercise.done()))
      act([number](Exercise& one) { one.choose(number); });
  }
}

void StepView::draw_number(const Ui& ui) {
  const std::optional<std::string> typed =
      text_field(ui, "Your answer", typed_, ui.theme.space * 16, "a number");
  if (typed) typed_ = *typed;
  ImGui::SameLine();
  if (button(ui, "Check") || typed) act([this](Exercise& one) { one.answer(typed_); });
}

void StepView::draw_verdict(Ui& ui, const Exercise& exercise) {
  const std::string verdict =
      verdict_words(exercise.grade(), course_.lesson()->steps[course_.step()].task->kind);
  if (verdict.empty() && exercise.feedback().empty()) return;
  const Theme& theme = ui.theme;
  const ImU32 tone =
      !exercise.done() ? theme.warning : (exercise.grade() == Grade::right ? theme.good : theme.accent);
  gap(ui, 0.25F);
  const Callout callout(theme, tone);
  if (!verdict.empty()) listed(ui, verdict, Font::strong, tone);
  prose_.paragraph(ui, exercise.feedback(), Font::body, theme.space);
}

}  // namespace hazroute::web::lessons
