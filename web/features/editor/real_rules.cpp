#include "features/editor/real_rules.hpp"

#include <memory>

#include "io/apply_rules.hpp"
#include "model/error.hpp"
#include "platform/icons.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Preview {
  Rules rules;
  std::shared_ptr<const Instance> before;
  std::optional<RulesApplied> applied{};
  std::string refusal{};
};

Preview preview_of(const Rules& rules, std::shared_ptr<const Instance> instance) {
  Preview preview{rules, std::move(instance)};
  try {
    preview.applied = apply_rules(*preview.before, rules);
  } catch (const InputError& error) {
    preview.refusal =
        error.place() + (error.place().empty() ? "" : ": ") + error.cause() +
        ". Name each class by its number in these rules, as in \"8 acids\", and give the sizes a unit.";
  }
  return preview;
}

void draw_preview(const Ui& ui, const Preview& preview) {
  paragraph(ui, rules_caveat, Font::strong);
  for (const std::string& words : {preview.rules.source, preview.rules.distances, preview.rules.leaves_out})
    help(ui, words);
  section(ui, "In this round");
  if (!preview.applied) {
    paragraph(ui, preview.refusal, Font::body, ui.theme.warning);
    return;
  }
  paragraph(ui, "They replace its classes and conflicts, and give " +
                    drawing::count_words(count_of(preview.applied->instance.conflicts), "conflict") + ".");
  for (const std::string& mapping : preview.applied->mappings) paragraph(ui, mapping);
  for (const std::string& warning : preview.applied->warnings)
    paragraph(ui, warning, Font::body, ui.theme.warning);
}

void open_preview(const Editing& editing, const Rules& rules) {
  const auto preview =
      std::make_shared<const Preview>(preview_of(rules, editing.workspace.subject().instance));
  const auto footer = [editing, preview](Ui& ui) {
    const bool current = preview->before == editing.workspace.subject().instance;
    if (!button(ui, "Use these rules", {.look = Look::primary, .enabled = current && preview->applied}))
      return;
    editing.change("Use " + preview->rules.name,
                   [preview](Instance& edited) { edited = preview->applied->instance; });
    editing.shell.close_dialog();
  };
  editing.shell.open_dialog(
      {.title = rules.name, .body = [preview](Ui& ui) { draw_preview(ui, *preview); }, .footer = footer});
}

}  // namespace

void draw_real_rules(const Ui& ui, const Editing& editing) {
  const Menu menu(ui, "real rules", button(ui, "Real rules…", {.icon = icon::balance_scale}), 44);
  if (!menu) return;
  for (const Rules& rules : rule_presets()) {
    if (menu_row(ui, rules.name)) editing.shell.later([editing, rules] { open_preview(editing, rules); });
  }
}

}  // namespace hazroute::web
