#include "features/assignments/view/assignments.hpp"

#include <algorithm>
#include <utility>

#include "features/lessons/state/lesson_file.hpp"
#include "features/lessons/state/library.hpp"
#include "io/encoding.hpp"
#include "io/sheet/xlsx.hpp"
#include "model/error.hpp"
#include "platform/icons.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web::assignments {
namespace {

// The file of the visitor's own assignment while it is open, so that a reload finds it again.
constexpr std::string_view open_key = "assignments.open";

// Empty unless it is text with links. A large file is decoded only if it plainly has one.
std::string links_text(const OpenedFile& file) {
  if (sheet::is_workbook(file.bytes) || (was_read_ahead(file) && !has_text(file.bytes, "#v"))) return "";
  try {
    const std::string text = decode_text(file.bytes);
    return links_in(text).empty() ? "" : text + "\n";
  } catch (const InputError&) {
    return "";
  }
}

}  // namespace

Assignments::Assignments(PageParts page, lessons::Lessons& lessons, Links& links, const Draft& draft)
    : Feature(page),
      lessons_(lessons),
      course_(lessons.course()),
      draft_(draft),
      answers_(page, homework_, sheet_, links),
      reloaded_over_guest_(names_a_guest(browser.url())) {
  lessons.set_worksheet(*this);
}

void Assignments::start() {
  if (!std::exchange(reloaded_over_guest_, false)) return;
  if (const std::optional<std::string> file = browser.load(open_key))
    go_on_with(std::make_shared<lessons::Lesson>(lessons::read_lesson(*file)));
}

void Assignments::go_on_with(const SharedLesson& assignment) {
  course_.open(assignment, course_.progress().of(*assignment).step);
}

// Attempts go into the class's table, and so does any link while that is open.
bool Assignments::open_files(const std::vector<OpenedFile>& files) {
  std::string text;
  std::vector<std::string> without_link;
  for (const OpenedFile& file : files) {
    const std::string own = links_text(file);
    if (own.empty()) without_link.push_back(file.name.empty() ? "the text" : in_quotes(file.name));
    text += own;
  }
  const bool opens_one = links_in(text).size() == 1 && files[0].by_script;
  if (!class_dialog_.is_open() && (opens_one || !holds_attempt(text))) return false;
  if (!without_link.empty()) {
    workspace.notices().error(
        "No attempt in " + joined(without_link, ", "),
        "Paste the whole address of each attempt, or drop the file that it was saved as.");
  }
  table_.add(text);
  class_dialog_.open();
  return true;
}

bool Assignments::open_link(const Link& link) {
  if (const std::optional<Attempt> attempt = attempt_of(link)) {
    table_.add("#" + link_fragment(link));
    look_at(*attempt);
    return true;
  }
  const std::optional<Challenge> game = challenge_in(link);
  if (game) lessons_.open_received(assignment_of(*game));
  return game.has_value();
}

// At its summary, unless it has only one step.
void Assignments::look_at(const Attempt& attempt) {
  homework_.look_at(attempt);
  browser.erase(open_key);
  course_.open(attempt.assignment, 0);
  if (attempt.answers.size() > 1) course_.go_to(count_of(attempt.answers));
}

void Assignments::storage_changed(std::string_view key) {
  if (key == ClassTable::key && class_dialog_.is_open()) table_.load();
}

void Assignments::follow_course() {
  const SharedLesson open =
      course_.lesson() && course_.lesson()->is_assignment() ? course_.lesson() : nullptr;
  if (open == homework_.attempt().assignment) return;
  if (open) {
    homework_.take_up(open);
    browser.store(open_key, open->source);
  } else {
    homework_.close();
    browser.erase(open_key);
  }
}

void Assignments::update() {
  follow_course();
  homework_.update();
  if (solver_.update()) {
    homework_.mark();
    table_.mark();
  }
  if (homework_.own() && answered(course_.step()))
    course_.progress().complete(*course_.lesson(), course_.step());
}

void Assignments::list_commands(Commands& commands) {
  commands.push_back(under_learn({.id = "class-results",
                                  .label = std::string(class_title),
                                  .icon = icon::list_ol,
                                  .hint = "Paste or drop a class's attempts, and get them marked.",
                                  .act = [this] { class_dialog_.open(); }}));
  if (const std::shared_ptr<Match> match = homework_.match(course_.step());
      match && !homework_.attempt().handed_in) {
    commands.push_back({.id = "undo",
                        .label = "Undo",
                        .icon = icon::undo,
                        .hint = "The last move",
                        .enabled = match->hand().can_undo(),
                        .keys = ImGuiMod_Ctrl | ImGuiKey_Z,
                        .act = [match] { match->hand().undo(); }});
  }
  if (course_.lesson() || !homework_.has_unfinished()) return;
  commands.push_back({.label = "Back to the assignment",
                      .icon = icon::pencil,
                      .place = Place::offer,
                      .hint = "Your answers are kept. Lessons lists all your assignments.",
                      .act = [this] {
                        if (const std::vector<Attempt> kept = homework_.kept(); !kept.empty())
                          go_on_with(kept.front().assignment);
                      }});
}

void Assignments::draw_question(Ui& ui, std::int32_t step) { answers_.draw_question(ui, step); }

void Assignments::draw_hand_in(Ui& ui) { answers_.draw_hand_in(ui); }

void Assignments::draw_sheet(Ui& ui, Area area, std::int32_t step) { sheet_.draw(ui, area, step); }

bool Assignments::answered(std::int32_t step) {
  const std::vector<std::string>& answers = homework_.attempt().answers;
  return step < count_of(answers) && !answers[step].empty();
}

std::vector<SharedLesson> Assignments::assignments() {
  std::vector<SharedLesson> all(ready_assignments().begin(), ready_assignments().end());
  const auto add = [&all](const SharedLesson& one) {
    if (one && std::none_of(all.begin(), all.end(), [&one](auto& known) { return known->id == one->id; }))
      all.push_back(one);
  };
  if (!draft_.steps().empty()) add(draft_.assignment());
  add(lessons::last_received(browser));
  for (const Attempt& attempt : homework_.kept()) add(attempt.assignment);
  return all;
}

}  // namespace hazroute::web::assignments
