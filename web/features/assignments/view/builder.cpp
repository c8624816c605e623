#include "features/assignments/view/builder.hpp"

#include "features/assignments/state/attempt.hpp"
#include "features/lessons/state/library.hpp"
#include "platform/icons.hpp"
#include "text/strings.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web::assignments {
namespace {

constexpr std::string_view builder_title = "Make an assignment";
constexpr std::string_view add_label = "Add this moment";

}  // namespace

void Builder::list_commands(Commands& commands) {
  const bool open = shell.drawer() == builder_title;
  commands.push_back(under_learn({.id = "make-assignment",
                                  .label = std::string(builder_title),
                                  .icon = icon::pencil,
                                  .hint = "Collect moments, questions and games, and share them as a link.",
                                  .on = open,
                                  .act = [this] { open_drawer(); }}));
  commands.push_back({.label = std::string(add_label),
                      .icon = icon::plus,
                      .hint = "Makes what is on screen the next step of your assignment.",
                      .enabled = lessons_.can_capture(),
                      .keys = ImGuiKey_M,
                      .act = [this] { add(moment_on_screen()); }});
  if (!open || lessons_.course().lesson()) return;
  commands.push_back({.label = "Present your assignment",
                      .place = Place::keys_only,
                      .enabled = !draft_.steps().empty(),
                      .keys = ImGuiKey_PageDown,
                      .act = [this] { present(0); }});
}

void Builder::storage_changed(std::string_view key) {
  if (key == Draft::key) draft_.load();
}

void Builder::open_drawer() {
  received_ = lessons::last_received(browser);
  shell.open_drawer({.title = std::string(builder_title),
                     .body = [this](Ui& ui) { draw_body(ui); },
                     .footer = [this](Ui& ui) { draw_footer(ui); },
                     .header = [this](Ui& ui) { draw_header(ui); }});
}

ScreenMoment Builder::moment_on_screen() {
  lessons::Scene scene = lessons_.course().director().capture();
  scene.view.maximised = shell.maximised();
  scene.panes = shell.chrome().panes;
  return {links_.link_to_screen(), workspace.player().pinned(), std::move(scene)};
}

void Builder::add(std::optional<ScreenMoment> moment, std::optional<lessons::Question> question) {
  draft_.add(std::move(moment), std::move(question));
  frames_to_scroll_ = 2;
  open_drawer();
}

void Builder::add_game(const Challenge& game) {
  shell.close_screen();
  add(std::nullopt, game_question(game));
}

void Builder::add_question(lessons::QuestionKind kind) {
  lessons::Question question{kind};
  question.size = question.type().usual_size;
  // By the clock, so that next week's question of this kind has other numbers.
  question.seed = static_cast<std::uint32_t>(static_cast<std::uint64_t>(browser.now() * 1000) % 1'000'000);
  if (kind == lessons::QuestionKind::choice) question.choices = {"Yes", "No"};
  const bool about_screen = !question.varies() && lessons_.can_capture();
  add(about_screen ? std::optional(moment_on_screen()) : std::nullopt, std::move(question));
}

void Builder::present(std::int32_t step) {
  shell.close_drawer();
  lessons_.course().open(draft_.assignment(), step);
}

void Builder::draw_header(const Ui& ui) {
  const float width = (remaining_area().width() - ui.theme.space) / 2;
  if (button(ui, add_label, {.icon = icon::plus, .enabled = lessons_.can_capture(), .width = width}))
    shell.later([this] { add(moment_on_screen()); });
  ImGui::SameLine(0, ui.theme.space);
  constexpr std::string_view label = "Add a question";
  if (const Menu menu(ui, label,
                      button(ui, label, {.icon = icon::plus, .look = Look::primary, .width = width}), 40);
      menu) {
    menu_heading(ui, "With each student's own numbers");
    for (std::size_t index = 0; index < lessons::question_types.size(); ++index) {
      const auto kind = static_cast<lessons::QuestionKind>(index);
      if (kind == lessons::QuestionKind::challenge) {
        menu_heading(ui, "About the moment on screen");
      } else if (menu_row(ui, lessons::question_types[index].label)) {
        shell.later([this, kind] { add_question(kind); });
      }
    }
  }
}

void Builder::draw_start(const Ui& ui) {
  constexpr std::string_view label = "Start from…";
  if (const Menu menu(ui, label, dropdown_button(ui, label, label, remaining_area().width()), 40); menu) {
    std::vector<SharedLesson> starts(ready_assignments().begin(), ready_assignments().end());
    if (received_ && fits_a_draft(*received_)) starts.push_back(received_);
    starts.emplace_back();
    for (const SharedLesson& start : starts) {
      ImGui::PushID(start.get());
      if (menu_row(ui, start ? start->title : "Nothing"))
        shell.later([this, start] { draft_.start_from(start); });
      ImGui::PopID();
    }
  }
}

void Builder::draw_body(const Ui& ui) {
  draw_start(ui);
  const float width = remaining_area().width() * 0.8F;
  row_label(ui, "Title", width);
  if (const auto typed = text_field(ui, "Title of the assignment", draft_.title(), width))
    shell.later([this, text = *typed] { draft_.set_title(text); });
  if (draft_.steps().empty()) {
    help(ui,
         "A moment is whatever is on screen: an instance, a point of the timeline, a vehicle, or a step "
         "inside a "
         "generation. A question is marked by the solver. For a game on your own instance, see By hand.");
  }
  for (std::int32_t step = 0; step < count_of(draft_.steps()); ++step) draw_step(ui, step);
  if (draft_.can_restore() && button(ui, "Put it back", {.icon = icon::undo, .look = Look::quiet}))
    shell.later([this] { draft_.restore(); });
  if (!draft_.stored()) {
    paragraph(ui, "This browser cannot keep the assignment. Save it as a file before you leave.", Font::small,
              ui.theme.warning);
  }
  gap(ui, 0.5F);
  help(ui,
       "This is for exercises. Everything happens in the student's browser, so it cannot stop a determined "
       "cheat.");
  // The drawer knows its new height only in the second frame.
  if (frames_to_scroll_ > 0 && frames_to_scroll_-- > 0) ImGui::SetScrollHereY(1);
}

void Builder::draw_step(const Ui& ui, std::int32_t step) {
  const std::string name = "step " + std::to_string(step + 1);
  gap(ui, 0.5F);
  Area row = remaining_area().cut_top(ui.theme.control_height);
  Area actions = row.cut_right(ui.theme.control_height * 4);
  draw_text({row.min.x, row.centre().y},
            elided(std::to_string(step + 1) + ". " + draft_.step_name(step), Font::small_strong, row.width()),
            Font::small_strong, ui.theme.muted, anchor::left);
  const auto action = [&](const char* icon, const std::string& label, bool enabled,
                          std::function<void()> act) {
    place_control(ui, actions.cut_left(ui.theme.control_height));
    if (icon_button(ui, icon, label, {.look = Look::quiet, .enabled = enabled})) shell.later(std::move(act));
  };
  action(icon::eye, "Show " + name, true, [this, step] { present(step); });
  action(icon::arrow_up, "Move " + name + " up", step > 0, [this, step] { draft_.swap_with_next(step - 1); });
  action(icon::arrow_down, "Move " + name + " down", step + 1 < count_of(draft_.steps()),
         [this, step] { draft_.swap_with_next(step); });
  action(icon::trash_o, "Remove " + name, true, [this, step] { draft_.remove(step); });
  const lessons::Step& content = draft_.steps()[step];
  const std::optional<lessons::Question>& question = content.question;
  const char* placeholder = "Caption";
  if (question)
    placeholder = question->varies() || !question->link.empty() ? "Your own words, if any" : "Your question";
  if (const auto typed =
          text_field(ui, "Words of " + name, content.text, remaining_area().width(), placeholder))
    shell.later([this, step, text = *typed] { draft_.set_words(step, text); });
  if (question) draw_question(ui, step, *question);
}

void Builder::draw_question(const Ui& ui, std::int32_t step, const lessons::Question& question) {
  const auto field = [&](std::string_view label, const std::string& value, float width,
                         void (Draft::*set)(std::int32_t, const std::string&)) {
    row_label(ui, label, width);
    if (const auto typed =
            text_field(ui, std::string(label) + " of step " + std::to_string(step + 1), value, width))
      shell.later([this, step, set, text = *typed] { (draft_.*set)(step, text); });
  };
  const float number_width = ui.theme.space * 8;
  if (question.varies())
    field(question.type().size_of, std::to_string(question.size), number_width, &Draft::set_size);
  if (question.kind != lessons::QuestionKind::choice) return;
  field("Choices", joined(question.choices, "; "), remaining_area().width() * 0.75F, &Draft::set_choices);
  field("Right choice", std::to_string(question.right + 1), number_width, &Draft::set_right_choice);
}

void Builder::draw_footer(const Ui& ui) {
  const bool any = !draft_.steps().empty();
  if (button(ui, "Present", {.icon = icon::play, .enabled = any, .hint = "As a student will see it."}))
    shell.later([this] { present(0); });
  ImGui::SameLine();
  if (button(ui, "Share it", {.icon = icon::link, .enabled = any}))
    shell.later([this] { links_.share(lessons::lesson_link({draft_.assignment()})); });
  ImGui::SameLine();
  if (button(ui, "Save it",
             {.icon = icon::download,
              .enabled = any,
              .hint = "As a file that opens when it is dropped on the page."})) {
    shell.later([this] {
      browser.download(file_stem({.title = draft_.title()}) + ".lesson.json", "application/json",
                       draft_.file());
    });
  }
}

}  // namespace hazroute::web::assignments
