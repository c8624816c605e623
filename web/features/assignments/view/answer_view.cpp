#include "features/assignments/view/answer_view.hpp"

#include <algorithm>

#include "model/error.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"

namespace hazroute::web::assignments {
namespace {

void listed_paragraph(const Ui& ui, const std::string& words, Font face = Font::body,
                      std::optional<ImU32> colour = {}) {
  paragraph(ui, words, face, colour);
  name_last_item(words);
}

std::string_view example_of(AnswerForm form) {
  if (form == AnswerForm::letters) return "as in C A B …";
  if (form == AnswerForm::routes) return "as in C A | B …";
  return form == AnswerForm::corner ? "x, y" : "a number";
}

// How it will be marked, but not whether it is right.
void draw_reading(const Ui& ui, const QuestionVariant& variant, const std::string& typed) {
  if (typed.empty()) return;
  try {
    listed_paragraph(ui, "Kept as " + read_answer(variant, typed), Font::small, ui.theme.muted);
  } catch (const InputError& error) {
    listed_paragraph(ui, error.what(), Font::small, ui.theme.warning);
  }
}

void draw_mark(const Ui& ui, const QuestionMark& mark, bool game) {
  const Theme& theme = ui.theme;
  listed_paragraph(ui, "Answer: " + (mark.given.empty() ? "none" : mark.given));
  if (!mark.right.empty()) listed_paragraph(ui, (game ? "The solver's: " : "Right answer: ") + mark.right);
  if (!mark.points)
    return help(ui, mark.pending ? "The solver is at work…" : "Free text is for the teacher to read.");
  const bool whole = *mark.points == 1;
  const char* sign = whole ? icon::check_circle : (*mark.points > 0 ? icon::adjust : icon::times_circle);
  verdict(ui, sign, "Mark: " + points_words(mark) + " of 1", whole ? theme.good : theme.warning);
}

}  // namespace

void AnswerView::answer(std::int32_t step, std::string text) {
  page_.shell.later([this, step, text = std::move(text)] { homework_.answer(step, text); });
}

void AnswerView::draw_name(const Ui& ui) {
  if (const auto typed =
          text_field(ui, "Your name", homework_.attempt().name, remaining_area().width(), "Your name"))
    page_.shell.later([this, name = *typed] { homework_.set_name(name); });
}

void AnswerView::draw_question(const Ui& ui, std::int32_t step) {
  const Attempt& attempt = homework_.attempt();
  const std::vector<std::int32_t> steps = question_steps(*attempt.assignment);
  const auto index = std::find(steps.begin(), steps.end(), step) - steps.begin();
  const QuestionVariant* variant = homework_.variant(step);
  if (variant == nullptr) {
    listed_paragraph(ui, "Type your name to get your own numbers.", Font::strong);
    return draw_name(ui);
  }
  const std::string heading =
      "Question " + std::to_string(index + 1) + (attempt.name.empty() ? "" : ", for " + attempt.name);
  listed_paragraph(ui, heading, Font::small, ui.theme.muted);
  const bool playing = variant->game && !attempt.handed_in;
  if (playing && ui.narrow) sheet_.match_view(step).draw_verdict(ui);
  if (!variant->prompt.empty())
    listed_paragraph(ui, variant->prompt, variant->game || ui.narrow ? Font::body : Font::strong);
  announce("question", heading + ". " + variant->prompt);
  if (attempt.handed_in) {
    draw_mark(ui, homework_.marks()[index], variant->game.has_value());
    if (variant->game && !homework_.match(step)->hand().judgement().violations.empty())
      sheet_.match_view(step).draw_verdict(ui);
    return;
  }
  if (playing) {
    if (!ui.narrow) sheet_.match_view(step).draw_verdict(ui);
    sheet_.match_view(step).draw_rules(ui);
  } else {
    ImGui::PushID(step);
    variant->form == AnswerForm::choice ? draw_choices(ui, step, *variant) : draw_field(ui, step, *variant);
    ImGui::PopID();
  }
  if (!homework_.stored())
    listed_paragraph(ui, "This browser cannot keep your answers. Hand in before you leave.", Font::small,
                     ui.theme.warning);
}

void AnswerView::draw_field(const Ui& ui, std::int32_t step, const QuestionVariant& variant) {
  std::string text = homework_.attempt().answers[step];
  if (variant.form == AnswerForm::text) {
    // ImGui's Escape takes back all the typing.
    if (text_area(ui, "Your answer", text, {0, ui.theme.space * (ui.narrow ? 10 : 20)}, "Your answer") &&
        !ImGui::IsKeyDown(ImGuiKey_Escape))
      homework_.answer(step, text);
    return;
  }
  if (const auto typed =
          text_field(ui, "Your answer", text, remaining_area().width(), example_of(variant.form)))
    answer(step, *typed);
  draw_reading(ui, variant, text);
}

void AnswerView::draw_choices(const Ui& ui, std::int32_t step, const QuestionVariant& variant) {
  const Theme& theme = ui.theme;
  for (std::int32_t number = 1; number <= count_of(variant.choices); ++number) {
    const std::string& words = variant.choices[number - 1];
    const bool chosen = homework_.attempt().answers[step] == std::to_string(number);
    const float wrap = remaining_area().width() - theme.space * 5;
    Area area = remaining_area().cut_top(
        std::max(theme.control_height, text_size(words, Font::body, wrap).y + theme.space));
    if (hit_area("Answer " + std::to_string(number) + ": " + words, area))
      answer(step, std::to_string(number));
    describe_last_item({.role = Role::button, .value = chosen ? "chosen" : ""});
    const Unspoken unspoken;
    const bool lit = chosen || ImGui::IsItemHovered();
    ImGui::GetWindowDrawList()->AddRect(area.min, area.max, lit ? theme.accent : theme.border,
                                        theme.control_radius, 0, chosen ? theme.line : theme.hairline);
    draw_text(area.cut_left(theme.space * 4).centre(), chosen ? icon::dot_circle_o : icon::circle_o,
              Font::body, chosen ? theme.accent : theme.muted, anchor::centre);
    draw_text({area.min.x, area.centre().y}, words, Font::body, theme.ink, anchor::left, wrap);
  }
}

void AnswerView::draw_hand_in(const Ui& ui) {
  const Attempt& attempt = homework_.attempt();
  if (attempt.handed_in) return draw_handed_in(ui);
  const std::vector<std::int32_t> steps = question_steps(*attempt.assignment);
  const auto given = std::count_if(steps.begin(), steps.end(),
                                   [&](std::int32_t step) { return !attempt.answers[step].empty(); });
  listed_paragraph(
      ui, std::to_string(given) + " of " + drawing::count_words(count_of(steps), "question") + " answered",
      Font::title);
  draw_name(ui);
  if (button(ui, "Hand in",
             {.icon = icon::paper_plane,
              .look = Look::primary,
              .enabled = !homework_.busy(),
              .width = remaining_area().width()})) {
    page_.shell.later([this] {
      homework_.hand_in();
      links_.share(link_to(homework_.attempt()));
    });
  }
  help(ui,
       "That gives you a link to send to your teacher, and shows the right answers. After it, nothing can be "
       "changed. Another name gets other numbers.");
}

void AnswerView::draw_handed_in(const Ui& ui) {
  const Attempt& attempt = homework_.attempt();
  const float width = remaining_area().width();
  listed_paragraph(ui, attempt.name + ": " + total_words(total_of(homework_.marks())), Font::title);
  if (!homework_.own()) {
    if (button(ui, "Back to the class", {.icon = icon::list_ol, .width = width}))
      page_.shell.later([this] { page_.shell.run_command("class-results"); });
    return;
  }
  help(ui, "Nothing has been sent. Give your teacher the link, or the file.");
  if (button(ui, "Copy the link", {.icon = icon::link, .width = width}))
    page_.shell.later([this] { links_.share(link_to(homework_.attempt())); });
  if (button(ui, "Save as a file", {.icon = icon::download, .width = width})) {
    page_.browser.download(file_stem({.title = attempt.assignment->title + " " + attempt.name}) + ".txt",
                           "text/plain", links_.url_of(link_to(attempt)) + "\n");
  }
  section(ui, "Someone else's turn?");
  draw_name(ui);
}

}  // namespace hazroute::web::assignments
