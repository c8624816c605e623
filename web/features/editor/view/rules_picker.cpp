#include "features/editor/view/rules_picker.hpp"

#include "hazards/conflicts.hpp"
#include "io/apply_rules.hpp"
#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {

void draw_rules_picker(const Ui& ui, const Editing& editing) {
  constexpr const char* own = "My own";
  const std::optional<Rules>& now = editing.workspace.instance().rules;
  const float width = ui.theme.space * 22;
  row_label(ui, "Rules", width);
  const Menu menu(ui, "rules", dropdown_button(ui, "Choice of rules", now ? now->name : own, width), 40);
  if (!menu) return;
  for (const Rules& preset : rule_presets()) {
    const bool on = now && now->id == preset.id;
    const char* hint = now ? "" : "They replace your own conflicts. The classes stay as written.";
    if (!menu_row(ui, preset.name, {.hint = hint, .on = on}) || on) continue;
    editing.change("Change the rules", [preset](Instance& edited) { set_rules(edited, preset); });
  }
  if (menu_row(ui, own, {.hint = "Keeps the present conflicts, for you to change freely.", .on = !now}) &&
      now) {
    editing.change("Change the rules", detach_rules);
  }
}

void draw_rules_remarks(const Ui& ui, const Editing& editing) {
  const Instance& instance = editing.workspace.instance();
  gap(ui, 0.5F);
  for (const std::string& note : rules_notes(instance))
    paragraph(ui, note, Font::small_strong, ui.theme.warning);
  for (const ClassReading& reading : readings_of(instance)) {
    if (reading.match == Match::mapped || reading.match == Match::chosen) {
      help(ui, reading_sentence(reading, *instance.rules));
    }
  }
  if (instance.rules) help(ui, rules_caveat);
  if (button(ui, instance.rules ? "Read a class differently…" : "Real rules…",
             {.icon = icon::gavel, .enabled = !instance.classes.empty()})) {
    editing.shell.later([&shell = editing.shell] { shell.run_command("segregation-rules"); });
  }
}

}  // namespace hazroute::web
