#include "features/compare/view/study_form_view.hpp"

#include <array>
#include <limits>

#include "platform/icons.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// In the order of StudyKind.
constexpr std::array<std::string_view, 9> kind_labels{
    "Δ on against off",         "NG, NP and α in nine runs", "Shelf against strong packer",
    "Any one setting",          "With and without rotation", "With and without unloading order",
    "Several safety distances", "One preset alone",          "The settings of two runs"};

// A whole number of the form. One out of range is refused with a notice.
template <typename Number>
void whole_row(const Ui& ui, Shell& shell, std::string_view label, Number& value, std::int64_t low,
               std::int64_t high) {
  if (const auto typed = field_row(ui, label, std::to_string(value)))
    shell.later([=, &value] { value = static_cast<Number>(typed_whole(label, *typed, low, high)); });
}

void draw_samples(const Ui& ui, StudyForm& form) {
  constexpr std::string_view label = "Samples to run";
  const std::string shown = drawing::count_words(count_of(form.samples), "sample") + " chosen";
  if (const Menu menu(ui, label, dropdown_button(ui, label, shown, remaining_area().width())); menu) {
    for (const Sample& sample : list_samples()) {
      if (menu_row(ui, sample.title, {.on = form.samples.contains(sample.id), .closes = false}) &&
          form.samples.erase(sample.id) == 0)
        form.samples.insert(sample.id);
    }
  }
}

void draw_files(const Ui& ui, StudyForm& form, Browser& browser) {
  if (button(ui, "Choose files", {.icon = icon::folder_open_o, .width = remaining_area().width()}))
    browser.pick_files();
  statement(ui,
            form.files.empty()
                ? "Or drop them on the page. Iori's files make the paper's tables."
                : drawing::count_words(count_of(form.files), "file") + ", from " + form.files.front().name,
            Font::small, ui.theme.muted);
  toggle(ui, "Add hazard classes", form.add_hazards);
  row_help(ui, "As in the paper's Table 1: five random classes, four conflicts, and no fleet limit.");
}

void draw_family(const Ui& ui, StudyForm& form, Shell& shell) {
  constexpr std::string_view label = "Property to vary";
  Family& family = form.family;
  const std::string shown = "Varying: " + lower_case(family.range().label);
  if (const Menu menu(ui, label, dropdown_button(ui, label, shown, remaining_area().width())); menu) {
    for (std::size_t index = 0; index < property_ranges.size(); ++index) {
      const auto property = static_cast<Property>(index);
      if (menu_row(ui, property_ranges[index].label, {.on = property == family.property}))
        form.choose_property(property);
    }
  }
  const float width = remaining_area().width() * 0.62F;
  row_label(ui, "Its values", width);
  if (const auto typed = text_field(ui, "Its values", form.family_values, width)) form.family_values = *typed;
  whole_row(ui, shell, "Instances of each", family.copies, 1, most_study_instances);
  const PropertyRange& sizes = property_ranges.front();
  if (family.property != Property::size)
    whole_row(ui, shell, "Customers", family.customers, sizes.low, sizes.high);
}

void draw_instances(const Ui& ui, Comparison& comparison, Shell& shell) {
  constexpr std::array<std::string_view, 4> sources{"On screen", "Samples", "Files", "Random"};
  StudyForm& form = comparison.form;
  if (const auto clicked = segmented(ui, sources, static_cast<std::int32_t>(form.source),
                                     remaining_area().width(), Size::small))
    form.choose_source(static_cast<InstanceSource>(*clicked));
  if (form.source == InstanceSource::on_screen) help(ui, "“" + comparison.viewer.subject().title + "”");
  if (form.source == InstanceSource::samples) draw_samples(ui, form);
  if (form.source == InstanceSource::files) draw_files(ui, form, comparison.viewer.pool().browser());
  if (form.source == InstanceSource::family) draw_family(ui, form, shell);
}

void draw_ready_studies(const Ui& ui, StudyForm& form) {
  constexpr std::string_view label = "Ready studies";
  if (const Menu menu(ui, label, dropdown_button(ui, label, label, remaining_area().width()), 38); menu) {
    for (const ReadyStudy& ready : ready_studies()) {
      if (menu_row(ui, ready.name)) form = ready.form;
    }
  }
}

void draw_setting_choice(const Ui& ui, StudyForm& form) {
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

void draw_kind(const Ui& ui, StudyForm& form) {
  const auto label_of = [&form](StudyKind kind) {
    const bool linked = kind == StudyKind::given && form.given.variants.size() != 2;
    return linked ? "The settings in the link" : kind_labels[static_cast<std::size_t>(kind)];
  };
  constexpr std::string_view label = "Variants to compare";
  if (const Menu menu(ui, label, dropdown_button(ui, label, label_of(form.kind), remaining_area().width()),
                      38);
      menu) {
    for (std::int32_t index = 0; index < count_of(kind_labels); ++index) {
      const auto kind = static_cast<StudyKind>(index);
      if (menu_row(ui, label_of(kind), {.on = kind == form.kind})) form.choose_kind(kind);
    }
  }
  if (form.kind == StudyKind::safety) {
    if (const auto typed = field_row(ui, "Distances", form.distances)) form.distances = *typed;
    row_help(ui, "In the unit of the sizes. At 0, items in partial conflict may touch.");
  }
  if (form.kind == StudyKind::one_setting) draw_setting_choice(ui, form);
  if (form.kind == StudyKind::latin_square) {
    help(ui,
         "A Latin square, as in the paper. It gives no levels, so these are ours:\nNG and NP 10, 20, 40; α "
         "0.1, 0.5, 1.");
  }
  if (form.kind == StudyKind::given) {
    std::vector<std::string> names;
    for (const Variant& variant : form.given.variants) names.push_back("“" + variant.name + "”");
    help(ui, joined(names, " against ") + ". Choose others under Two runs.");
  }
  if (!form.has_base()) return;
  constexpr std::array<std::string_view, 3> bases{"As paper", "As tuned", "As on screen"};
  if (const auto clicked = segmented(ui, bases, static_cast<std::int32_t>(form.base),
                                     ImGui::GetContentRegionAvail().x, Size::small)) {
    form.base = static_cast<BaseSettings>(*clicked);
  }
}

}  // namespace

void draw_study_form(const Ui& ui, Comparison& comparison, Shell& shell) {
  StudyForm& form = comparison.form;
  draw_ready_studies(ui, form);
  section(ui, "Instances");
  draw_instances(ui, comparison, shell);
  section(ui, "Variants");
  draw_kind(ui, form);
  gap(ui, 0.5F);
  whole_row(ui, shell, "Seeds", form.seeds, 1, most_seeds);
  whole_row(ui, shell, "First seed", form.first_seed, 0,
            std::numeric_limits<std::uint32_t>::max() - most_seeds);
  if (!form.can_equal_work()) {
    help(ui, "Each run ends with its last generation, so their work differs.");
    return;
  }
  toggle(ui, "Equal work", form.equal_work);
  if (!form.equal_work) {
    help(ui, "Each run ends as its settings say, so their work may differ.");
    return;
  }
  const std::int64_t work = form.work.value_or(form.usual_work(comparison.viewer.instance()));
  if (const auto typed = field_row(ui, "Work per run", std::to_string(work))) {
    shell.later([&form, text = *typed] {
      form.work =
          text.empty() ? std::nullopt : std::optional(typed_whole("Work per run", text, 1, most_work));
    });
  }
  help(ui, "In place of NG. A million is about a second.");
}

}  // namespace hazroute::web
