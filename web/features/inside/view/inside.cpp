#include "features/inside/view/inside.hpp"

#include <array>

#include "features/inside/view/step_controls.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {
namespace {

struct GoalWords {
  const char* label;
  const char* none_left;
  ImGuiKeyChord keys;
};

// By Goal.
constexpr std::array<GoalWords, 3> goal_words{
    {{"The next new best", "No further new best", ImGuiKey_B},
     {"The next rejection", "No further rejection", ImGuiKey_R},
     {"The next change of Δ", "No further change of Δ", ImGuiKey_D}}};

void draw_waiting(const Ui& ui, Area area, const Inspection& inspection) {
  const Theme& theme = ui.theme;
  draw_card(theme, area);
  const std::string error = inspection.error();
  const std::string words =
      error.empty() ? "Solving again up to this member, to see how it was made…" : error;
  const float width = std::min(area.width() - theme.padding * 2, theme.space * 60);
  const Area text = draw_text(area.centre(), words, Font::body, error.empty() ? theme.muted : theme.warning,
                              anchor::bottom, width);
  add_widget({words, text.min.x, text.min.y, text.width(), text.height()});
  if (!error.empty()) return;
  Area track{{text.min.x, text.max.y + theme.padding}, {text.max.x, text.max.y + theme.padding + theme.dot}};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(track.min, track.max, theme.border, theme.line);
  const Area done = track.cut_left(track.width() * static_cast<float>(inspection.progress()));
  list.AddRectFilled(done.min, done.max, theme.accent, theme.line);
}

}  // namespace

void Inside::update() {
  follow_run_until();
  inspection_.update();
  if (title() == open_title_) return;
  const std::string_view wanted = title();
  // Cleared first, so that replacing or closing the screen here is not taken for the visitor's Back.
  open_title_ = {};
  if (wanted.empty()) return shell.close_screen();
  shell.open_screen({.title = std::string(wanted),
                     .draw = [this](Ui& ui, Area area) { draw(ui, area); },
                     .closed =
                         [this] {
                           if (!std::exchange(open_title_, {}).empty()) inspection_.close();
                         },
                     .narrow_strip = [this](Ui& ui, Area row) { draw_narrow_strip(ui, row); }});
  open_title_ = wanted;
}

std::string_view Inside::title() const {
  if (!inspection_.is_open()) return {};
  return inspection_.member() ? "Inside one generation" : "Class order";
}

void Inside::list_commands(Commands& commands) {
  if (inspection_.is_open()) {
    list_step_commands(inspection_, commands);
    if (inspection_.member()) list_run_until(commands);
    return;
  }
  if (!shell.screen().empty()) return;
  list_run_until(commands);
  commands.push_back(
      {.label = "Look inside",
       .icon = icon::search,
       .place = Place::transport,
       .hint = "Step through how the selected member, or the one at this point of the timeline, was made.",
       .enabled = inspection_.member_count() > 0,
       .keys = ImGuiKey_I,
       .act = [this] {
         inspection_.open_present_member();
         focus_play_ = true;
       }});
  if (!has_class_order(workspace.stage())) return;
  commands.push_back({.label = "Class order",
                      .icon = icon::sort_amount_desc,
                      .place = Place::pane,
                      .group = std::string(pane_key(PaneId::packing)),
                      .hint = "Step through the order in which the classes of this vehicle are loaded.",
                      .icon_only = true,
                      .act = [this] {
                        inspection_.open_class_order();
                        focus_play_ = true;
                      }});
}

void Inside::list_run_until(Commands& commands) {
  for (const Goal goal : {Goal::new_best, Goal::rejection, Goal::delta_change}) {
    const GoalWords& words = goal_words[static_cast<std::size_t>(goal)];
    commands.push_back({.label = words.label,
                        .icon = icon::flag_checkered,
                        .place = Place::transport,
                        .group = "Run until",
                        .enabled = workspace.run() != nullptr,
                        .on = run_until_.goal() == goal,
                        .keys = words.keys,
                        .act = [this, goal] { run_until_.start(goal); }});
  }
}

void Inside::follow_run_until() {
  const std::optional<Goal> goal = run_until_.goal();
  if (!goal) return;
  const RunUntil::Status status = run_until_.update();
  if (status == RunUntil::Status::reached && inspection_.member()) inspection_.open_present_member();
  if (status != RunUntil::Status::none_left) return;
  workspace.notices().news(goal_words[static_cast<std::size_t>(*goal)].none_left,
                           "The run ends without one.");
  // The timeline goes back to the member that is still on show.
  if (const std::optional<MemberId> member = inspection_.member()) {
    workspace.player().seek(count_of(workspace.player().timeline().merges()) + *member + 1);
  }
}

void Inside::draw_narrow_strip(const Ui& ui, Area row) {
  slide_view_.draw_tabs(ui, row);
  row.cut_right(ui.theme.space);
  Walkthrough* walkthrough = inspection_.walkthrough();
  if (walkthrough != nullptr && inspection_.member()) return draw_parts(ui, shell, *walkthrough, row);
  draw_text({row.min.x, row.centre().y}, elided(title(), Font::title, row.width()), Font::title, ui.theme.ink,
            anchor::left);
}

void Inside::draw(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  // Under a lesson's card, a phone has no room for the member's row.
  const bool tight = ui.narrow && area.height() < theme.space * 54;
  Walkthrough* walkthrough = inspection_.walkthrough();
  if (inspection_.member() && !tight) {
    Area row = area.cut_top(theme.control_height);
    area.cut_top(theme.space);
    draw_member(ui, shell, inspection_, row);
    if (walkthrough != nullptr && !ui.narrow) draw_parts(ui, shell, *walkthrough, row);
  }
  if (walkthrough != nullptr) walkthrough->advance(ui.seconds);
  draw_steps(ui, shell, walkthrough, area.cut_bottom(theme.control_height),
             std::exchange(focus_play_, false));
  area.cut_bottom(tight ? theme.dot : theme.space);
  if (walkthrough == nullptr) return draw_waiting(ui, area, inspection_);
  if (walkthrough->playing()) ui.moving = true;
  slide_view_.draw(ui, area, *walkthrough, inspection_.revision(), shell.chrome().top_bar);
}

}  // namespace hazroute::web::inside
