#include "features/lessons/view/catalogue.hpp"

#include <utility>

#include "features/lessons/state/glossary.hpp"
#include "features/lessons/state/library.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web::lessons {
namespace {

void draw_row(const Ui& ui, Shell& shell, Course& course, const SharedLesson& lesson,
              const std::string& label) {
  const Theme& theme = ui.theme;
  Area row = remaining_area().cut_top(theme.control_height);
  const Area status = row.cut_right(theme.space * 7);
  ImGui::PushID(lesson.get());
  if (list_row(ui, label, lesson->summary, course.lesson() && course.lesson()->id == lesson->id,
               row.width())) {
    shell.later([&shell, &course, lesson] {
      shell.close_dialog();
      course.open(lesson);
    });
  }
  ImGui::PopID();
  const bool finished = course.progress().finished(*lesson);
  const std::string words = finished ? "✓ Done"
                                     : std::to_string(course.progress().of(*lesson).done.size()) + " of " +
                                           std::to_string(lesson->steps.size());
  const Area ground = draw_text({status.max.x, status.centre().y}, words, Font::small_strong,
                                finished ? theme.good : theme.muted, anchor::right);
  add_widget({lesson->title + ": " + words, ground.min.x, ground.min.y, ground.width(), ground.height()});
}

void draw_lessons(const Ui& ui, Shell& shell, Course& course, const std::vector<SharedLesson>& others) {
  help(ui, "About five minutes each. This browser remembers how far you have come.");
  for (std::int32_t number = 0; const SharedLesson& lesson : built_in_lessons()) {
    draw_row(ui, shell, course, lesson, std::to_string(++number) + ". " + lesson->title);
  }
  if (!others.empty()) section(ui, "Assignments");
  for (const SharedLesson& lesson : others) draw_row(ui, shell, course, lesson, lesson->title);
  Progress& progress = course.progress();
  if (progress.can_restore()) {
    if (button(ui, "Put my progress back", {.icon = icon::undo, .look = Look::quiet, .id = "forget"}))
      progress.restore();
  } else if (!progress.latest().empty() &&
             button(ui, "Forget my progress", {.look = Look::quiet, .id = "forget"})) {
    progress.forget_all();
  }
}

void command_button(const Ui& ui, Shell& shell, const char* id, const char* label, const char* icon) {
  if (!button(ui, label, {.icon = icon})) return;
  shell.later([&shell, id] {
    shell.close_dialog();
    shell.run_command(id);
  });
}

}  // namespace

void open_catalogue(Shell& shell, Course& course, std::vector<SharedLesson> others) {
  shell.open_dialog({.title = "Lessons",
                     .body = [&shell, &course, others = std::move(others)](
                                 Ui& ui) { draw_lessons(ui, shell, course, others); },
                     .footer =
                         [&shell](Ui& ui) {
                           command_button(ui, shell, "glossary", "Glossary", icon::book);
                           ImGui::SameLine();
                           command_button(ui, shell, "make-assignment", "Make an assignment", icon::pencil);
                         }});
}

void open_glossary(Shell& shell) {
  shell.open_dialog({.title = "Glossary", .body = [](Ui& ui) {
                       for (const Term& term : glossary()) {
                         text(ui, term.name, Font::strong);
                         paragraph(ui, term.meaning, Font::body, ui.theme.muted);
                         gap(ui, 0.5F);
                       }
                     }});
}

}  // namespace hazroute::web::lessons
