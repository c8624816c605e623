#include "features/compare/view/experiment_form_view.hpp"

#include <array>
#include <limits>

#include "state/typed_number.hpp"
#include "text/strings.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// In the order of ExperimentKind.
constexpr std::array<std::string_view, 5> kind_labels{"Δ on against off", "NG, NP and α in nine runs",
                                                      "Shelf against strong packer", "Any one setting",
                                                      "The settings of two runs"};

void draw_setting_choice(const Ui& ui, ExperimentForm& form) {
  const float width = ImGui::GetContentRegionAvail().x;
  const bool opens = dropdown_button(ui, "Setting to vary", find_setting(form.setting)->label, width);
  if (const Menu menu(ui, "Setting to vary", opens); menu) {
    for (const Setting& setting : all_settings()) {
      if (menu_row(ui, setting.label, {.hint = setting.help, .on = setting.name == form.setting})) {
        form.choose_setting(setting);
      }
    }
  }
  if (!form.has_values()) return;
  if (const auto typed = field_row(ui, "Values", form.values)) form.values = *typed;
}

void draw_kind(const Ui& ui, ExperimentForm& form) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {0, 0});
  for (std::int32_t index = 0; index < count_of(kind_labels); ++index) {
    const auto kind = static_cast<ExperimentKind>(index);
    const bool many = kind == ExperimentKind::given && form.given.variants.size() > 2;
    if (list_row(ui, many ? "The settings in the link" : kind_labels[index], {}, kind == form.kind))
      form.kind = kind;
  }
  ImGui::PopStyleVar();
  gap(ui, 0.5F);
  if (form.kind == ExperimentKind::one_setting) draw_setting_choice(ui, form);
  if (form.kind == ExperimentKind::latin_square) {
    help(ui,
         "A Latin square, as in the paper. It gives no levels, so these are ours:\nNG and NP 10, 20, 40; α "
         "0.1, 0.5, 1.");
  }
  if (form.kind == ExperimentKind::given) {
    std::vector<std::string> names;
    for (const Variant& variant : form.given.variants) names.push_back("“" + variant.name + "”");
    help(ui, joined(names, " against ") + ". Choose others under Two runs.");
  }
  if (!form.has_base()) return;
  constexpr std::array<std::string_view, 3> bases{"As paper", "As tuned", "As on screen"};
  help(ui, "All other settings");
  if (const auto clicked = segmented(ui, bases, static_cast<std::int32_t>(form.base),
                                     ImGui::GetContentRegionAvail().x, Size::small)) {
    form.base = static_cast<BaseSettings>(*clicked);
  }
}

}  // namespace

void draw_experiment_form(const Ui& ui, Comparison& comparison, Shell& shell) {
  ExperimentForm& form = comparison.form;
  draw_kind(ui, form);
  gap(ui, 0.5F);
  if (const auto typed = field_row(ui, "Seeds", std::to_string(form.seeds))) {
    shell.later([&form, text = *typed] {
      form.seeds = static_cast<std::int32_t>(typed_whole("Seeds", text, 2, most_seeds));
    });
  }
  if (const auto typed = field_row(ui, "First seed", std::to_string(form.first_seed))) {
    shell.later([&form, text = *typed] {
      form.first_seed = static_cast<std::uint32_t>(
          typed_whole("First seed", text, 0, std::numeric_limits<std::uint32_t>::max() - most_seeds));
    });
  }
  if (!form.can_equal_work()) {
    help(ui, "Each run ends with its last generation, so their work differs.");
    return;
  }
  toggle(ui, "Equal work", form.equal_work);
  if (!form.equal_work) {
    help(ui, "Each run ends as its settings say, so their work may differ.");
    return;
  }
  const std::int64_t work = form.work.value_or(usual_trial_work(comparison.viewer.instance()));
  if (const auto typed = field_row(ui, "Work per run", std::to_string(work))) {
    shell.later([&form, text = *typed] {
      form.work =
          text.empty() ? std::nullopt : std::optional(typed_whole("Work per run", text, 1, most_work));
    });
  }
  help(ui, "In place of NG. A million is about a second.");
}

}  // namespace hazroute::web
