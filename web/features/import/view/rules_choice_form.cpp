#include "features/import/view/import_views.hpp"
#include "model/decimal.hpp"
#include "state/typed_number.hpp"
#include "text/strings.hpp"
#include "views/fields.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

std::string class_with_label(const Rules& rules, const std::string& name) {
  return rules.labels.contains(name) && !rules.labels.at(name).starts_with(name)
             ? name + " · " + rules.labels.at(name)
             : name;
}

std::string reading_words(const Rules& rules, const ClassReading& reading) {
  if (reading.match == Match::unknown) return "unknown: choose";
  if (reading.classes.empty()) return "neutral";
  return reading.classes.size() == 1 ? class_with_label(rules, reading.classes[0])
                                     : joined(reading.classes, " and ");
}

void draw_reading(const Ui& ui, const Rules& rules, const ClassReading& reading,
                  const Change<RulesChoice>& change) {
  const float width = ImGui::GetContentRegionAvail().x * 0.72F;
  row_label(ui, is_digit(reading.label[0]) ? "Class " + reading.label : reading.label, width);
  const bool opens = dropdown_button(ui, "Class " + reading.label, reading_words(rules, reading), width,
                                     reading.match == Match::exact ? Font::small : Font::small_strong);
  if (reading.match == Match::unknown) mark_as_open(ui);
  const auto offer = [&](const std::string& words, const std::vector<std::string>& classes) {
    if (menu_row(ui, words, {.on = reading.match != Match::unknown && classes == reading.classes})) {
      change([label = reading.label, classes](RulesChoice& choice) { choice.classes[label] = classes; });
    }
  };
  if (const Menu menu(ui, "class", opens, 46); menu) {
    // The rows of its own class come first, since the list is long.
    for (const bool akin : {true, false}) {
      if (!akin) offer("neutral", {});
      for (const std::string& name : rules.classes) {
        if ((name[0] == reading.label[0]) == akin) offer(class_with_label(rules, name), {name});
      }
    }
  }
}

void draw_readings(const Ui& ui, const Rules& rules, const RulesPreview& preview,
                   const Change<RulesChoice>& change) {
  ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {ui.theme.space, ui.theme.space / 2});
  // What needs a look comes first.
  for (const bool exact : {false, true}) {
    for (std::int32_t index = 0; index < count_of(preview.readings); ++index) {
      if ((preview.readings[index].match == Match::exact) != exact) continue;
      ImGui::PushID(index);
      draw_reading(ui, rules, preview.readings[index], change);
      ImGui::PopID();
    }
  }
  ImGui::PopStyleVar();
}

void draw_distance(const Ui& ui, const RulesChoice& choice, const std::string& unit, Typos& typos,
                   const Change<RulesChoice>& change) {
  const std::optional<Length> now =
      choice.safety_distance ? choice.safety_distance : rules_distance(*choice.rules(), unit);
  const std::string label = unit.empty() ? "Safety distance" : "Safety distance (" + unit + ")";
  if (const auto typed = checked_field(ui, typos, "Safety distance", label, now ? to_text(*now) : "")) {
    change([&typos, words = *typed](RulesChoice& state) {
      typos.take("Safety distance", words,
                 [&] { state.safety_distance = typed_length("Safety distance", words, Length()); });
    });
  }
}

}  // namespace

void draw_rules_choice(const Ui& ui, const RulesChoice& choice, const RulesPreview& preview,
                       const std::string& unit, Typos& typos, const Change<RulesChoice>& change) {
  question_heading(ui, "Which rules keep the classes apart?", !choice.chosen && !preview.question.empty());
  std::vector<std::string_view> labels;
  labels.reserve(choice.options.size());
  for (const RulesOption& option : choice.options) labels.emplace_back(option.label);
  if (const auto index =
          segmented(ui, labels, choice.chosen.value_or(-1), ImGui::GetContentRegionAvail().x)) {
    typos.forget("Safety distance");
    change([index](RulesChoice& state) { state.choose(*index); });
  }
  help(ui, rules_caveat);
  if (preview.applied) {
    for (const std::string& warning : preview.applied->warnings)
      paragraph(ui, warning, Font::small_strong, ui.theme.warning);
  }
  if (!choice.chosen || choice.rules()->classes.empty()) return;
  const Rules& rules = *choice.rules();
  draw_distance(ui, choice, unit, typos, change);
  if (!rules.distances.empty()) help(ui, rules.distances);
  draw_readings(ui, rules, preview, change);
  gap(ui, 0.25F);
  if (preview.applied && !preview.applied->mappings.empty())
    help(ui, "A class that covers several rows starts at the stricter one.");
  if (!rules.source.empty()) help(ui, "Source: " + rules.source);
  if (!rules.leaves_out.empty()) help(ui, "Left out: " + all_left_out(rules));
}

}  // namespace hazroute::web
