#include "features/inside/view/step_controls.hpp"

#include <algorithm>

#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {
namespace {

void command_button(const Ui& ui, Shell& shell, Area place, std::string_view label) {
  const Commands& commands = shell.commands();
  const auto command =
      std::find_if(commands.begin(), commands.end(), [&](const Command& one) { return one.label == label; });
  if (command == commands.end()) return;
  const bool main = command->keys == ImGuiKey_Space;
  const std::string hint = "Key: " + keys_words(command->keys);
  place_control(ui, place);
  const ButtonOptions options{.look = main ? Look::primary : Look::quiet,
                              .enabled = command->enabled,
                              .hint = hint,
                              .width = place.width(),
                              .id = main ? "play" : ""};
  if (icon_button(ui, command->icon, label, options)) shell.later(command->act);
}

void draw_member(const Ui& ui, Shell& shell, Inspection& inspection, Area& row) {
  const Theme& theme = ui.theme;
  const BarEntries extras = entries_at(shell.commands(), Place::transport);
  BarEntries run_until;
  std::copy_if(extras.begin(), extras.end(), std::back_inserter(run_until),
               [](const BarEntry& entry) { return entry[0]->group == "Run until"; });
  const Fit fit = ui.narrow ? Fit::icons : Fit::full;
  const Area menu = row.cut_right(entries_width(ui, run_until, fit) + theme.hairline);
  row.cut_right(theme.space);
  const float wanted = text_size("Child 00 of generation 000", Font::strong).x + theme.control_height * 2;
  Area member = row.cut_right(ui.narrow ? row.width() : wanted);
  const Area next = member.cut_right(theme.control_height);
  command_button(ui, shell, member.cut_left(theme.control_height), "Previous member");
  command_button(ui, shell, next, "Next member");
  const std::string title = inspection.script() != nullptr
                                ? inspection.script()->title()
                                : "Member " + ordinal(inspection.member().value_or(0));
  draw_text(member.centre(), elided(title, Font::strong, member.width()), Font::strong, theme.ink,
            anchor::centre);
  add_widget({title, member.min.x, member.min.y, member.width(), member.height()});
  draw_entries(ui, shell, menu, run_until, fit, Look::outlined);
}

void draw_chapters(const Ui& ui, Script& script, Area row) {
  std::vector<std::string_view> titles;
  for (const Chapter& chapter : script.chapters()) titles.emplace_back(chapter.title);
  std::optional<std::int32_t> chosen;
  place_control(ui, row);
  if (segmented_width(ui, titles) <= row.width()) {
    chosen = segmented(ui, titles, script.chapter());
  } else if (const Menu menu(ui, "Part", dropdown_button(ui, "Part", titles[script.chapter()], row.width()));
             menu) {
    for (std::int32_t chapter = 0; chapter < count_of(titles); ++chapter) {
      if (menu_row(ui, titles[chapter], {.on = chapter == script.chapter()})) chosen = chapter;
    }
  }

  if (chosen) script.seek(script.first_step(*chosen));
}

}  // namespace

void list_step_commands(Inspection& inspection, Commands& commands) {
  const auto add = [&](const char* label, const char* icon, ImGuiKeyChord keys, bool enabled,
                       std::function<void()> act) {
    commands.push_back({.label = label,
                        .icon = icon,
                        .place = Place::keys_only,
                        .enabled = enabled,
                        .keys = keys,
                        .act = std::move(act)});
  };
  if (const std::optional<MemberId> member = inspection.member()) {
    const auto open = [&inspection](MemberId id) {
      return [&inspection, id] { inspection.open_member(id); };
    };
    add("Previous member", icon::chevron_left, ImGuiKey_P, *member > 0, open(*member - 1));
    add("Next member", icon::chevron_right, ImGuiKey_N, *member + 1 < inspection.member_count(),
        open(*member + 1));
  }
  const Script* script = inspection.script();
  if (script == nullptr) return;
  // Another command of the same frame may have dropped the script.
  const auto with_script = [&inspection](const std::function<void(Script&)>& act) {
    return [&inspection, act] {
      if (inspection.script() != nullptr) act(*inspection.script());
    };
  };
  const auto seek = [&](std::int32_t step) { return with_script([step](Script& one) { one.seek(step); }); };
  const std::int32_t step = script->step();
  const std::int32_t chapter = script->chapter();
  const bool opening = step == script->first_step(chapter) && chapter > 0;
  add("Previous part", icon::fast_backward, ImGuiKey_UpArrow, step > 0,
      seek(script->first_step(opening ? chapter - 1 : chapter)));
  add("Previous step", icon::step_backward, ImGuiKey_LeftArrow, step > 0, seek(step - 1));
  add(script->playing() ? "Pause" : "Play", script->playing() ? icon::pause : icon::play, ImGuiKey_Space,
      true, with_script(script->playing() ? &Script::pause : &Script::play));
  add("Next step", icon::step_forward, ImGuiKey_RightArrow, !script->at_end(), seek(step + 1));
  add("Next part", icon::fast_forward, ImGuiKey_DownArrow, !script->at_end(),
      seek(script->first_step(chapter + 1)));
}

void draw_chapters_and_member(const Ui& ui, Shell& shell, Inspection& inspection, Area& area) {
  if (!inspection.member()) return;
  const auto next_row = [&] {
    const Area row = area.cut_top(ui.theme.control_height);
    area.cut_top(ui.theme.space);
    return row;
  };
  Area row = next_row();
  draw_member(ui, shell, inspection, row);
  if (ui.narrow) row = next_row();
  if (inspection.script() != nullptr) draw_chapters(ui, *inspection.script(), row);
}

void draw_steps(const Ui& ui, Shell& shell, Script& script, Area& area) {
  const Theme& theme = ui.theme;
  Area row = area.cut_bottom(theme.control_height);
  area.cut_bottom(theme.space);
  const std::string_view play = script.playing() ? "Pause" : "Play";
  for (const std::string_view label :
       std::array<std::string_view, 5>{"Previous part", "Previous step", play, "Next step", "Next part"}) {
    command_button(ui, shell, row.cut_left(theme.control_height * (label == play ? 1.375F : 1)), label);
    row.cut_left(theme.line);
  }

  const std::string count = " of " + std::to_string(script.step_count());
  const std::string lead = ui.narrow ? "" : "step ";
  const Area status = row.cut_right(
      text_size(lead + std::to_string(script.step_count()) + count, Font::small_strong).x + theme.space);
  place_control(ui, row);
  if (script.step_count() > 1) {
    if (const auto move = slider(ui, "Step", script.step(), script.step_count() - 1, 1, row.width())) {
      script.seek(static_cast<std::int32_t>(move->value));
    }
  }
  draw_text({status.max.x, status.centre().y}, lead + ordinal(script.step()) + count, Font::small_strong,
            theme.ink, anchor::right);
  add_widget({"step " + ordinal(script.step()) + count, status.min.x, status.min.y, status.width(),
              status.height()});
}

}  // namespace hazroute::web::inside
