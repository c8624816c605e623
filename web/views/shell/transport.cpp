#include "views/shell/transport.hpp"

#include <algorithm>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "state/narration.hpp"
#include "state/typed_number.hpp"
#include "views/menu.hpp"
#include "views/shell/command_views.hpp"
#include "views/shell/timeline_slider.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view group = "Transport";

void draw_buttons(const Ui& ui, Shell& shell, Area& row, bool focus_play) {
  for (const Command& command : shell.commands()) {
    if (command.group != group) continue;
    const bool main = command.keys == ImGuiKey_Space;
    const float width = ui.theme.control_height * (main ? 1.375F : 1);
    const std::string hint =
        command.hint + (command.hint.empty() ? "" : "\n") + "Key: " + keys_words(command.keys);
    place_control(ui, row.cut_left(width + ui.theme.line));
    // Play and Pause are one control, which keeps the keyboard's focus as it changes.
    const ButtonOptions options{.look = main ? Look::primary : Look::quiet,
                                .enabled = command.enabled,
                                .hint = hint,
                                .width = width,
                                .id = main ? "play" : command.id};
    if (icon_button(ui, command.icon, command.label, options)) shell.later(command.act);
    if (main && focus_play) focus_last_item();
  }
}

void draw_speed(const Ui& ui, Player& player, Area area) {
  const auto words = [](double speed) { return number_to_type(speed) + "×"; };
  place_control(ui, area);
  const bool opens =
      dropdown_button(ui, "Speed", words(player.playback().speed()), area.width(), Font::small_strong);
  tooltip(ui, "Speed", "Of the playback. The solver always runs as fast as it can.");
  if (const Menu menu(ui, "Speed", opens, 14); menu) {
    for (const double speed : playback_speeds) {
      if (menu_row(ui, words(speed), {.on = speed == player.playback().speed()})) player.set_speed(speed);
    }
  }
}

std::string solver_words(const Run& run) {
  const std::string preset(preset_name(run.setup().spec.settings.preset));
  const double seconds = run.solver().progress().seconds;
  const std::string time = drawing::number_words(seconds, seconds < 1 && run.ended() ? 2 : 1) + " s";
  switch (run.solver().state()) {
    case RemoteState::running:
      return preset + " · solving, " + time;
    case RemoteState::paused:
      return preset + " · paused at " + time;
    case RemoteState::stopped:
      return preset + " · stopped after " + time;
    case RemoteState::failed:
      return preset + " · failed";
    case RemoteState::finished:
      break;
  }
  return preset + " · solved in " + time;
}

void draw_status(const Ui& ui, const Player& player, Area area) {
  if (!player.run()) return;
  const auto line = [&](const std::string& words, Font face, ImU32 colour, ImVec2 pivot) {
    const Area ground =
        draw_text({area.min.x, area.centre().y}, elided(words, face, area.width()), face, colour, pivot);
    add_widget({words, ground.min.x, ground.min.y, ground.width(), ground.height()});
  };
  line(position_words(*player.run(), player.position()), Font::small_strong, ui.theme.ink, {0, 1});
  line(solver_words(*player.run()), Font::small, ui.theme.muted, anchor::top_left);
}

}  // namespace

void list_transport_commands(Workspace& workspace, Commands& commands) {
  Player& player = workspace.player();
  const auto add = [&](const char* id, const char* label, const char* icon, ImGuiKeyChord keys, bool enabled,
                       std::function<void()> act, const char* hint = "") {
    commands.push_back({id, label, icon, Place::keys_only, std::string(group), hint, enabled, false, true,
                        keys, std::move(act)});
  };
  const bool has_run = player.run() != nullptr;
  const bool before_end = has_run && (!player.at_end() || player.computing());
  add("to-the-start", "To the start", icon::fast_backward, ImGuiKey_Home, player.position() > 0,
      [&player] { player.seek(0); });
  add("step-back", "Step back", icon::step_backward, ImGuiKey_LeftArrow, player.position() > 0,
      [&player] { player.step_back(); });
  if (player.playback().playing()) {
    add("pause", "Pause", icon::pause, ImGuiKey_Space, true, [&player] { player.pause(); });
  } else {
    add("play", "Play", icon::play, ImGuiKey_Space, true, [&workspace] { workspace.play(); });
  }
  add("step-forward", "Step forward", icon::step_forward, ImGuiKey_RightArrow, before_end,
      [&player] { player.step_forward(); });
  add("to-the-end", "To the end", icon::fast_forward, ImGuiKey_End, before_end,
      [&player] { player.follow(); });
  add(
      "stop", "Stop", icon::stop, ImGuiKey_S, player.computing(), [&player] { player.stop(); },
      "Ends the search and keeps the best plan so far.");
  const std::span<const Moment> moments = player.timeline().moments();
  if (std::any_of(moments.begin(), moments.end(),
                  [](const Moment& one) { return one.newcomer->descent.tear.has_value(); })) {
    commands.push_back(
        {.label = "Show ruin and recreate",
         .icon = icon::scissors,
         .place = Place::pane,
         .group = std::string(pane_key(PaneId::routes)),
         .hint = "For each child, the step that gained most: strings of customers torn out, and put back.",
         .on = player.every_tear(),
         .act = [&player] { player.set_every_tear(!player.every_tear()); }});
  }
  if (player.timeline().stride() > 1 && player.timeline().after(player.position()) > player.position() + 1) {
    commands.push_back(
        {.label = "Every child here",
         .icon = icon::search_plus,
         .place = Place::transport,
         .hint = "A long run keeps only some of its children. This computes those near here again.",
         .icon_only = true,
         .act = [&workspace] { workspace.recompute_here(); }});
  }
}

float transport_height(const Ui& ui) {
  return ui.theme.control_height * (ui.narrow ? 2.0F : 1.0F) + ui.theme.space * 2;
}

void draw_transport(const Ui& ui, Workspace& workspace, Shell& shell, Area area, bool focus_play) {
  const Theme& theme = ui.theme;
  const Landmark landmark("Playback");
  const Region region("transport", area);
  Area row = area.inset(0, theme.space);
  Area line = ui.narrow ? row.cut_top(theme.control_height) : Area{};
  draw_buttons(ui, shell, row, focus_play);
  row.cut_left(theme.space / 2);
  const BarEntries entries = entries_at(shell.commands(), Place::transport);
  const float spare = row.width() - entries_width(ui, entries, Fit::icons) - theme.line;
  draw_speed(ui, workspace.player(), row.cut_left(std::clamp(spare, theme.space * 6, theme.space * 9)));

  const Fit fit = entries_width(ui, entries, Fit::full) > row.width() * 0.35F ? Fit::icons : Fit::full;
  const Area extras = row.cut_right(entries_width(ui, entries, fit));
  if (!ui.narrow) line = row.inset(theme.space, 0);
  const float status = text_size("generation 000 of 00 · child 00", Font::small_strong).x;
  draw_status(ui, workspace.player(), line.cut_right(status));
  line.cut_right(theme.space);
  draw_timeline(ui, workspace.player(), shell.chrome(), line);
  draw_entries(ui, shell, extras, entries, fit, Look::outlined);
}

}  // namespace hazroute::web
