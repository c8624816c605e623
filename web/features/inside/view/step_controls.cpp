#include "features/inside/view/step_controls.hpp"

#include <algorithm>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {
namespace {

const Command* command_with(const Shell& shell, std::string_view id) {
  const Commands& commands = shell.commands();
  const auto found =
      std::find_if(commands.begin(), commands.end(), [id](const Command& one) { return one.id == id; });
  return found != commands.end() ? &*found : nullptr;
}

void command_button(const Ui& ui, Shell& shell, Area place, std::string_view id) {
  const Command* command = command_with(shell, id);
  if (command == nullptr) return;
  const bool main = command->keys == ImGuiKey_Space;
  const std::string hint = "Key: " + keys_words(command->keys);
  place_control(ui, place);
  const ButtonOptions options{.look = main ? Look::primary : Look::quiet,
                              .enabled = command->enabled,
                              .hint = hint,
                              .width = place.width(),
                              .id = id};
  if (icon_button(ui, command->icon, command->label, options)) shell.later(command->act);
}

}  // namespace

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
  command_button(ui, shell, member.cut_left(theme.control_height), "previous-member");
  command_button(ui, shell, next, "next-member");
  const std::string title = inspection.walkthrough() != nullptr
                                ? inspection.walkthrough()->title()
                                : "Member " + ordinal(inspection.member().value_or(0));
  draw_text(member.centre(), elided(title, Font::strong, member.width()), Font::strong, theme.ink,
            anchor::centre);
  add_widget({title, member.min.x, member.min.y, member.width(), member.height()});
  draw_entries(ui, shell, menu, run_until, fit, Look::outlined);
}

void draw_parts(const Ui& ui, Shell& shell, Walkthrough& walkthrough, Area row) {
  std::vector<std::string_view> titles;
  for (const Part& part : walkthrough.parts()) titles.emplace_back(part.title);
  std::optional<std::int32_t> chosen;
  place_control(ui, row);
  if (segmented_width(ui, titles) <= row.width()) {
    chosen = segmented(ui, titles, walkthrough.part());
  } else if (const Menu menu(ui, "Part",
                             dropdown_button(ui, "Part", titles[walkthrough.part()], row.width()));
             menu) {
    for (std::int32_t part = 0; part < count_of(titles); ++part) {
      if (menu_row(ui, titles[part], {.on = part == walkthrough.part()})) chosen = part;
    }
    menu_heading(ui, walkthrough.title());
    for (const std::string_view id : {"previous-member", "next-member"}) {
      const Command* command = command_with(shell, id);
      if (command != nullptr &&
          menu_row(ui, command->label, {.icon = command->icon, .enabled = command->enabled}))
        shell.later(command->act);
    }
  }

  if (chosen) walkthrough.seek(walkthrough.first_step(*chosen));
}

void list_step_commands(Inspection& inspection, Commands& commands) {
  const auto add = [&](const char* id, const char* label, const char* icon, ImGuiKeyChord keys, bool enabled,
                       std::function<void()> act) {
    commands.push_back({.id = id,
                        .label = label,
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
    add("previous-member", "Previous member", icon::chevron_left, ImGuiKey_P, *member > 0, open(*member - 1));
    add("next-member", "Next member", icon::chevron_right, ImGuiKey_N,
        *member + 1 < inspection.member_count(), open(*member + 1));
  }
  const Walkthrough* walkthrough = inspection.walkthrough();
  // Another command of the same frame may have dropped the walkthrough.
  const auto seek = [&inspection](std::int32_t step) {
    return [&inspection, step] {
      if (inspection.walkthrough() != nullptr) inspection.walkthrough()->seek(step);
    };
  };
  const bool ready = walkthrough != nullptr;
  const std::int32_t step = ready ? walkthrough->step() : 0;
  const std::int32_t part = ready ? walkthrough->part() : 0;
  const auto start_of = [&](std::int32_t one) { return ready ? walkthrough->first_step(one) : 0; };
  const bool opening = step == start_of(part) && part > 0;
  const bool more = ready && !walkthrough->at_end();
  const bool playing = inspection.playing();
  add("previous-part", "Previous part", icon::fast_backward, ImGuiKey_UpArrow, step > 0,
      seek(start_of(opening ? part - 1 : part)));
  add("previous-step", "Previous step", icon::step_backward, ImGuiKey_LeftArrow, step > 0, seek(step - 1));
  add("play-steps", playing ? "Pause" : "Play", playing ? icon::pause : icon::play, ImGuiKey_Space, true,
      [&inspection] { inspection.toggle_play(); });
  add("next-step", "Next step", icon::step_forward, ImGuiKey_RightArrow, more, seek(step + 1));
  add("next-part", "Next part", icon::fast_forward, ImGuiKey_DownArrow, more, seek(start_of(part + 1)));
}

void draw_steps(const Ui& ui, Shell& shell, Walkthrough* walkthrough, Area row, bool focus_play) {
  const Theme& theme = ui.theme;
  for (const std::string_view id :
       {"previous-part", "previous-step", "play-steps", "next-step", "next-part"}) {
    const bool plays = id == "play-steps";
    command_button(ui, shell, row.cut_left(theme.control_height * (plays ? 1.375F : 1)), id);
    if (plays && focus_play) focus_last_item();
    row.cut_left(theme.line);
  }
  if (walkthrough == nullptr) return;

  const std::string count = " of " + std::to_string(walkthrough->step_count());
  const std::string lead = ui.narrow ? "" : "step ";
  const Area status = row.cut_right(
      text_size(lead + std::to_string(walkthrough->step_count()) + count, Font::small_strong).x +
      theme.space);
  place_control(ui, row);
  if (walkthrough->step_count() > 1) {
    if (const auto move =
            slider(ui, "Step", walkthrough->step(), walkthrough->step_count() - 1, 1, row.width())) {
      walkthrough->seek(static_cast<std::int32_t>(move->value));
    }
  }
  draw_text({status.max.x, status.centre().y}, lead + ordinal(walkthrough->step()) + count,
            Font::small_strong, theme.ink, anchor::right);
  add_widget({"step " + ordinal(walkthrough->step()) + count, status.min.x, status.min.y, status.width(),
              status.height()});
}

}  // namespace hazroute::web::inside
