#include "views/shell/page_shell.hpp"

#include <exception>

#include <imgui_internal.h>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/outline.hpp"
#include "views/shell/command_views.hpp"
#include "views/shell/notice_stack.hpp"
#include "views/shell/story_strip.hpp"
#include "views/shell/transport.hpp"

namespace hazroute::web {
namespace {

constexpr float narrow_width_in_steps = 92;

void begin_page_window() {
  ImGui::SetNextWindowPos({0, 0});
  ImGui::SetNextWindowSize(ImGui::GetIO().DisplaySize);
  ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
  ImGui::Begin("##page", nullptr,
               ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoScrollWithMouse |
                   ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoSavedSettings);
  ImGui::PopStyleVar();
}

void list_undo_commands(Workspace& workspace, Commands& commands) {
  const std::string undo(workspace.history().undo_label());
  const std::string redo(workspace.history().redo_label());
  commands.push_back({.id = "undo",
                      .label = "Undo",
                      .icon = icon::undo,
                      .hint = undo,
                      .enabled = !undo.empty(),
                      .keys = ImGuiMod_Ctrl | ImGuiKey_Z,
                      .act = [&workspace] { workspace.undo(); }});
  Command again{.id = "redo",
                .label = "Redo",
                .icon = icon::repeat,
                .hint = redo,
                .enabled = !redo.empty(),
                .keys = ImGuiMod_Ctrl | ImGuiKey_Y,
                .act = [&workspace] { workspace.redo(); }};
  commands.push_back(again);
  again.place = Place::keys_only;
  again.keys = ImGuiMod_Ctrl | ImGuiMod_Shift | ImGuiKey_Z;
  commands.push_back(again);
}

}  // namespace

PageShell::PageShell(Browser& browser, Workspace& workspace, ListFeatures list_features)
    : browser_(browser),
      workspace_(workspace),
      top_bar_(workspace, *this),
      panes_(workspace.player(), *this) {
  features_ = list_features({browser, workspace, *this}, panes_.routes());
}

bool PageShell::guarded(const std::function<void()>& action, std::string_view title) {
  try {
    if (action) action();
    return true;
  } catch (const std::exception& error) {
    workspace_.notices().error(std::string(title), error.what());
    return false;
  }
}

Charts PageShell::charts() {
  if (screen_) return screen_->charts ? screen_->charts() : Charts();
  return panes_.charts(workspace_.subject().title);
}

ViewPosition PageShell::view() {
  ViewPosition view = workspace_.player().view();
  view.maximised = panes_.maximised();
  return view;
}

void PageShell::restore(const ViewPosition& view) {
  panes_.maximise(view.maximised);
  workspace_.player().restore(view);
}

bool PageShell::run_command(std::string_view id) {
  for (const Command& command : list_commands()) {
    if (command.id != id || !command.enabled) continue;
    guarded(command.act);
    return true;
  }
  return false;
}

Commands PageShell::list_commands() {
  Commands commands;
  commands.reserve(commands_.size());
  if (!screen_ || screen_->transport) list_transport_commands(workspace_, commands);
  list_preset_commands(workspace_, commands);
  if (!screen_) list_undo_commands(workspace_, commands);
  for (const SharedFeature& feature : features_.all) feature->list_commands(commands);
  return commands;
}

bool PageShell::frame(double seconds) {
  Theme theme;
  if (browser_.prefers_reduced_motion()) theme.easing_seconds = 0;
  for (const SharedFeature& feature : features_.all) feature->adjust_theme(theme);
  apply_theme(theme);
  Ui ui{theme, seconds, ImGui::GetIO().DisplaySize.x < theme.space * narrow_width_in_steps};
  const bool drawn = guarded([&] {
    workspace_.player().confine(chrome_.first_position, chrome_.last_position);
    ui.moving = workspace_.advance(seconds);
    commands_ = list_commands();
    draw(ui);
  });
  if (!drawn) ImGui::ErrorCheckEndFrameRecover(nullptr);
  // One more frame shows the notice; a fault in every frame must not keep the page awake.
  const bool newly_failed = !std::exchange(frame_failed_, !drawn) && !drawn;
  // A new value outdates the refusal of the one before.
  if (drawn && draft_outline().entry_taken) workspace_.notices().dismiss(refusal_title);
  const bool acts = !later_.empty();
  for (const std::function<void()>& action : std::exchange(later_, {})) guarded(action);
  return ui.moving || acts || newly_failed;
}

void PageShell::draw(Ui& ui) {
  const Theme& theme = ui.theme;
  begin_page_window();
  const Area whole{{}, ImGui::GetIO().DisplaySize};
  const float margin = ui.narrow || !chrome_.top_bar ? theme.space : theme.padding;
  Area room = whole.inset(margin, 0);
  hear_escape();
  hear_keys(*this);
  if (chrome_.top_bar) {
    const Area bar = room.cut_top(theme.header_height);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(whole.min, {whole.max.x, bar.max.y}, theme.card);
    list.AddRectFilled({whole.min.x, bar.max.y}, {whole.max.x, bar.max.y + theme.hairline}, theme.border);
    top_bar_.draw(ui, bar);
  }
  room.cut_top(theme.space);
  const bool has_transport = chrome_.transport && (!screen_ || screen_->transport);
  const Area transport = room.cut_bottom(has_transport ? transport_height(ui) : margin);
  // Before the panes, so that Tab reaches it before their many controls.
  if (has_transport) draw_transport(ui, workspace_, *this, transport, top_bar_.has_opened() && !drawer_);
  const Area quiet = draw_room(ui, room);

  const std::shared_ptr<Panel> dialog = dialog_;
  const auto notices = [&] { return draw_notices(ui, workspace_.notices(), *this, dialog ? room : quiet); };
  if (dialog_frame_.draw(ui, dialog.get(), notices)) later([this] { close_dialog(); });
  if (!dialog) notices();
  for (const SharedFeature& feature : features_.all) feature->overlay(ui, whole);
  menu_was_open_ = ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup);
  ImGui::Dummy({0, 0});
  ImGui::End();
}

// Notices keep off the drawer and the plots: they lie on the foot of the first pane, which is usually the
// map.
Area PageShell::draw_room(Ui& ui, Area room) {
  for (const SharedFeature& feature : features_.all) feature->frame(ui, room);
  if (const std::shared_ptr<Panel> drawer = drawer_; drawer && draw_drawer(ui, *drawer, room)) {
    later([this] { close_drawer(); });
  }
  if (const std::shared_ptr<Screen> screen = screen_) {
    panes_.hide();
    const Landmark landmark(screen->title, Landmark::panel);
    draw_screen_strip(ui, *screen, *this, room);
    const Region region("screen", room);
    screen->draw(ui, room);
    return room;
  }
  const bool crowded = ui.narrow && drawer_ && workspace_.trouble().empty();
  if ((chrome_.story && !crowded) || workspace_.guest_kind() == GuestKind::trial)
    draw_story_strip(ui, workspace_, *this, room);
  panes_.draw(ui, room);
  return panes_.drawn().front().area;
}

// Closes one thing, the topmost. Menus and dialogs hear it themselves.
void PageShell::hear_escape() {
  if (!ImGui::IsKeyPressed(ImGuiKey_Escape, false) || menu_was_open_) return;
  Notices& notices = workspace_.notices();
  if (!notices.all().empty()) {
    notices.dismiss(notices.all().back().topic);
  } else if (drawer_) {
    later([this] { close_drawer(); });
  } else if (screen_) {
    later([this] { close_screen(); });
  } else if (chrome_.pane_actions && panes_.maximised()) {
    panes_.maximise({});
  } else if (workspace_.guest_kind() == GuestKind::trial) {
    later([this] { workspace_.go_back(); });
  }
}

}  // namespace hazroute::web
