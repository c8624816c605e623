#include "features/lessons/view/lessons.hpp"

#include <algorithm>
#include <utility>

#include "features/lessons/state/lesson_file.hpp"
#include "features/lessons/state/library.hpp"
#include "features/lessons/view/catalogue.hpp"
#include "platform/icons.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web::lessons {
namespace {

// A question does not, nor does something to do that is done at the scene's own moment.
bool needs_timeline(const Step& step) {
  if (!step.task) return true;
  if (step.task->kind != TaskKind::act) return false;
  const std::optional<Scene>& after = step.task->after;
  return !after || after->example != step.scene.example || after->view.moment != step.scene.view.moment ||
         after->member != step.scene.member;
}

}  // namespace

bool Lessons::open_files(const std::vector<OpenedFile>& files) {
  if (files.size() != 1 || was_read_ahead(files[0]) || !is_lesson_file(files[0].bytes)) return false;
  open_received(std::make_shared<Lesson>(read_lesson(files[0].bytes)));
  return true;
}

bool Lessons::can_capture() {
  const bool ours =
      shell.screen().empty() || screen_ == OwnScreen::two_items || inspection_.walkthrough() != nullptr;
  return ours && !workspace.instance().customers.empty();
}

Command Lessons::offer() {
  const bool begun = !course_.progress().latest().empty();
  return {.label = begun ? "Go on learning" : "Take a lesson",
          .icon = icon::graduation_cap,
          .place = Place::offer,
          .hint = "Five minutes on the problem, or on one part of the method.",
          .act = [this] {
            if (const SharedLesson next = lesson_to_take(course_.progress())) return course_.open(next);
            shell.run_command("lessons");
          }};
}

void Lessons::open_received(const SharedLesson& lesson, std::optional<std::int32_t> step) {
  shell.close_dialog();
  course_.open(lesson, step);
  if (!is_built_in(*lesson)) keep_received(browser, *lesson);
}

bool Lessons::open_link(const Link& link) {
  const std::optional<LessonPlace> place = lesson_in(link);
  if (place) {
    open_received(place->lesson, place->step);
  } else if (course_.lesson()) {
    course_.leave();
    update();
  }
  return place.has_value();
}

void Lessons::add_to_link(Link& link) {
  if (screen_ == OwnScreen::sheet) {
    link = lesson_link({course_.lesson()});
    return;
  }
  if (course_.exercise() == nullptr || !course_.director().on_stage() || !can_capture()) return;
  // A link to the first step is a link to the lesson, which goes on where its student left it.
  link = lesson_link({course_.lesson(), course_.step() > 0 ? std::optional(course_.step()) : std::nullopt});
}

void Lessons::storage_changed(std::string_view key) {
  if (key == Progress::key) course_.progress().load();
}

void Lessons::update() {
  course_.update();
  if (std::exchange(arranged_, course_.director().revision()) != course_.director().revision())
    arrange_panes();
  follow_screen();
}

void Lessons::arrange_panes() {
  Chrome& chrome = shell.chrome();
  const Scene* scene = course_.director().scene();
  if (scene == nullptr) {
    if (!chrome_before_) return;
    chrome.story = chrome_before_->story;
    chrome.transport = chrome_before_->transport;
    chrome.panes = std::exchange(chrome_before_, std::nullopt)->panes;
    shell.maximise({});
    return;
  }
  if (!chrome_before_) chrome_before_ = chrome;
  chrome.story = false;
  chrome.panes = scene->panes;
  shell.maximise(scene->view.maximised);
  shell.close_drawer();
  if (screen_ == OwnScreen::none && !inspection_.is_open()) shell.close_screen();
}

Lessons::OwnScreen Lessons::wanted_screen() {
  const SharedLesson& lesson = course_.lesson();
  if (lesson && course_.director().on_stage() &&
      (course_.exercise() != nullptr ? lesson->steps[course_.step()].on_sheet : lesson->is_assignment()))
    return OwnScreen::sheet;
  return course_.director().two_items() != nullptr ? OwnScreen::two_items : OwnScreen::none;
}

void Lessons::follow_screen() {
  const OwnScreen wanted = wanted_screen();
  // Set first, so that closing the screen here is not taken for the visitor's Back.
  if (std::exchange(screen_, wanted) == wanted) return;
  if (wanted == OwnScreen::none) return shell.close_screen();
  const auto draw = [this](Ui& ui, Area area) {
    if (wanted_screen() == OwnScreen::sheet) return worksheet_->draw_sheet(ui, area, course_.step());
    if (TwoItems* items = course_.director().two_items()) two_items_screen_.draw(ui, area, *items);
  };
  const auto closed = [this, wanted] {
    if (screen_ != wanted) return;
    screen_ = OwnScreen::none;
    if (wanted == OwnScreen::two_items) return course_.director().close_two_items();
    if (wanted_screen() == OwnScreen::sheet) course_.leave();
  };
  shell.open_screen(
      {.title = wanted == OwnScreen::sheet ? "Assignment" : "Two items", .draw = draw, .closed = closed});
}

void Lessons::list_commands(Commands& commands) {
  commands.push_back(
      under_learn({.id = "lessons",
                   .label = "Lessons",
                   .icon = icon::graduation_cap,
                   .hint = "Guided lessons on the problem and the method, and assignments.",
                   .on = course_.lesson() != nullptr,
                   .keys = ImGuiKey_L,
                   .act = [this] { open_catalogue(shell, course_, worksheet_->assignments()); }}));
  commands.push_back(under_learn(
      {.id = "glossary", .label = "Glossary", .icon = icon::book, .act = [this] { open_glossary(shell); }}));
  if (course_.lesson()) list_step_commands(commands);
}

void Lessons::list_step_commands(Commands& commands) {
  const auto add = [&commands](std::string label, ImGuiKeyChord keys, bool enabled,
                               std::function<void()> act) {
    commands.push_back({.label = std::move(label),
                        .place = Place::keys_only,
                        .enabled = enabled,
                        .keys = keys,
                        .act = std::move(act)});
  };
  const Exercise* exercise = course_.exercise();
  add("Next step of the lesson", ImGuiKey_PageDown, exercise != nullptr,
      [this] { course_.go_to(course_.step() + 1); });
  add("Previous step of the lesson", ImGuiKey_PageUp, course_.step() > 0,
      [this] { course_.go_to(course_.step() - 1); });
  for (std::int32_t choice = 0; exercise != nullptr && choice < count_of(exercise->choices()); ++choice) {
    add("Give answer " + std::to_string(choice + 1), ImGuiKey_1 + choice, !exercise->done(), [this, choice] {
      if (course_.exercise() != nullptr) course_.exercise()->choose(choice);
    });
  }
}

void Lessons::frame(Ui& ui, Area& room) {
  if (!course_.lesson()) return;
  card_.draw(ui, room, *worksheet_);
  if (!chrome_before_) return;
  const bool crowded = ui.narrow && !card_.folded() && course_.exercise() != nullptr;
  const bool transport =
      chrome_before_->transport && (!crowded || needs_timeline(course_.lesson()->steps[course_.step()]));
  if (std::exchange(shell.chrome().transport, transport) != transport) ui.moving = true;
}

void Lessons::overlay(Ui& ui, Area screen) {
  const Exercise* exercise = course_.exercise();
  if (exercise == nullptr || exercise->done() || !course_.director().on_stage()) return;
  pointer_.draw(ui, course_.lesson()->steps[course_.step()].points_at, shell.commands(), screen);
}

}  // namespace hazroute::web::lessons
