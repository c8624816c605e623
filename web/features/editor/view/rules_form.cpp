#include "features/editor/view/rules_form.hpp"

#include <algorithm>
#include <cmath>

#include "drawing/marks.hpp"
#include "drawing/placard.hpp"
#include "features/editor/state/item_edits.hpp"
#include "features/editor/state/rule_edits.hpp"
#include "features/editor/view/rules_picker.hpp"
#include "hazards/conflicts.hpp"
#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "state/typed_number.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/plot.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr const char* distance_label = "Change the safety distance";

void draw_distance(const Ui& ui, const Editing& editing) {
  const Instance& instance = editing.workspace.instance();
  const Length now = shared_distance(instance).value_or(Length());
  if (const auto typed = field_row(ui, with_unit("Safety distance", shown_unit_of(instance)),
                                   to_text(shown_length(instance, now)))) {
    editing.change(distance_label, [words = *typed](Instance& edited) {
      edited.safety_distance = typed_size(edited, "Safety distance", words, Length());
    });
  }
  const DistanceScale scale = distance_scale(instance);
  if (const auto move = slider(ui, "Safety distance slider", to_units(now), scale.high, scale.step,
                               ImGui::GetContentRegionAvail().x)) {
    const Length distance(std::llround(move->value * thousandths));
    editing.change(
        distance_label, [distance](Instance& edited) { edited.safety_distance = distance; }, move->continues);
  }
  const auto own =
      std::count_if(instance.conflicts.begin(), instance.conflicts.end(),
                    [](const Conflict& one) { return one.kind == ConflictKind::partial && one.distance; });
  if (own == 0) return;
  help(ui, drawing::count_words(own, "pair") + " of classes " + (own == 1 ? "has its" : "have their") +
               " own distance.");
  if (button(ui, "Use this distance for all pairs")) {
    editing.change("Use one distance for all pairs", [now](Instance& edited) {
      edited.safety_distance = now;
      for (Conflict& conflict : edited.conflicts) conflict.distance.reset();
    });
  }
}

Area next_square(const Theme& theme) {
  const ImVec2 corner = ImGui::GetCursorScreenPos();
  return {corner, {corner.x + theme.control_height, corner.y + theme.control_height}};
}

void draw_sign(const Ui& ui, const Instance& instance, ClassIndex index) {
  const Area area = next_square(ui.theme);
  ImGui::Dummy(area.size());
  drawing::Shapes shapes;
  drawing::add_class_diamond(shapes, instance, index, to_vec(area.centre()), area.width() / 2 - 1,
                             palette_of(ui.theme));
  paint(shapes, area);
  tooltip(ui, instance.classes[index]);
}

void paint_cell(const Theme& theme, Area area, std::optional<ConflictKind> kind) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(area.min, area.max, kind == ConflictKind::total ? theme.conflict : theme.well,
                     theme.dot);
  if (kind == ConflictKind::total) draw_mark(theme, area.centre(), Mark::cross, theme.card, area.width() / 5);
  if (kind != ConflictKind::partial) return;
  drawing::Shapes shapes;
  drawing::add_hatching(shapes, to_rect(area.inset(theme.hairline, theme.hairline)),
                        {palette_of(theme).conflict}, theme.space * 0.75F);
  paint(shapes, area);
  list.AddRect(area.min, area.max, theme.conflict, theme.dot, 0, theme.hairline);
}

std::string rule_words(const Instance& instance, const std::optional<Conflict>& conflict) {
  if (!conflict) return "No conflict. Click to keep them apart.";
  if (conflict->kind == ConflictKind::total) {
    const bool own = std::count(instance.conflicts.begin(), instance.conflicts.end(), *conflict) > 0;
    return std::string("Total conflict: never in one vehicle. ") +
           (own ? "Click to clear it." : "The rules say so.");
  }
  const Length distance = conflict->distance.value_or(instance.safety_distance.value_or(Length()));
  return "Partial conflict: " + drawing::length_words(instance, distance) + " apart. Click to make it total.";
}

void draw_cell(const Ui& ui, const Editing& editing, std::span<const Conflict> conflicts, ClassIndex row,
               ClassIndex column) {
  const Instance& instance = editing.workspace.instance();
  const std::string pair = instance.classes[row] + " and " + instance.classes[column];
  const Area area = next_square(ui.theme);
  ImGui::PushID(column);
  if (hit_area(pair, area)) {
    editing.change("Change the rule for " + pair,
                   [row, column](Instance& edited) { cycle_conflict(edited, row, column); });
  }
  ImGui::PopID();
  const std::optional<Conflict> conflict = conflict_between(instance, conflicts, row, column);
  describe_last_item({.role = Role::button, .value = rule_words(instance, conflict)});
  paint_cell(ui.theme, area, conflict ? std::optional(conflict->kind) : std::nullopt);
  if (!ImGui::IsItemHovered()) return;
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  ImGui::GetWindowDrawList()->AddRect(area.min, area.max, ui.theme.accent, ui.theme.dot, 0, ui.theme.line);
  tooltip(ui, pair, rule_words(instance, conflict));
}

void draw_class(const Ui& ui, const Editing& editing, ClassIndex index, float name_width) {
  const std::string& name = editing.workspace.instance().classes[index];
  if (icon_button(ui, icon::trash_o, "Delete class " + name)) {
    editing.change("Delete class " + name, [index](Instance& edited) { remove_class(edited, index); });
  }
  ImGui::SameLine(0, 0);
  if (const auto typed = text_field(ui, "Name of class " + name, name, name_width)) {
    editing.change("Rename class " + name,
                   [index, words = *typed](Instance& edited) { rename_class(edited, index, words); });
  }
}

void draw_key(const Ui& ui) {
  const auto entry = [&ui](std::optional<ConflictKind> kind, const char* words) {
    const float side = ImGui::GetFontSize();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    paint_cell(ui.theme, {corner, {corner.x + side, corner.y + side}}, kind);
    ImGui::Dummy({side, side});
    ImGui::SameLine(0, ui.theme.space / 2);
    text(ui, words, Font::small, ui.theme.muted);
  };
  entry(std::nullopt, "none");
  ImGui::SameLine(0, ui.theme.padding);
  entry(ConflictKind::partial, "partial: keep apart");
  ImGui::SameLine(0, ui.theme.padding);
  entry(ConflictKind::total, "total: never together");
}

}  // namespace

void RulesForm::draw(const Ui& ui, const Editing& editing) {
  draw_rules_picker(ui, editing);
  draw_distance(ui, editing);
  section(ui, "Conflicts");
  if (!editing.workspace.instance().classes.empty()) {
    help(ui, "Click a cell to go from none to partial to total.");
    draw_matrix(ui, editing);
    gap(ui, 0.25F);
    draw_key(ui);
    gap(ui, 0.5F);
  }
  if (const auto typed =
          text_field(ui, "New class", "", ImGui::GetContentRegionAvail().x, "Add a class: type its name")) {
    editing.change("Add a class", [name = *typed](Instance& edited) { add_class(edited, name); });
  }
  draw_rules_remarks(ui, editing);
}

void RulesForm::draw_matrix(const Ui& ui, const Editing& editing) {
  const Theme& theme = ui.theme;
  const Instance& instance = editing.workspace.instance();
  const std::int32_t count = count_of(instance.classes);
  const std::vector<Conflict> conflicts = conflicts_of(instance);
  const float between = theme.space / 2;
  const float pitch = theme.control_height + between;
  const float room = ImGui::GetContentRegionAvail().x - theme.control_height;
  const std::int32_t columns =
      std::clamp(static_cast<std::int32_t>((room - theme.space * 9) / pitch), 1, count);
  const float name_width = std::min(room - pitch * static_cast<float>(columns), theme.space * 26);
  const float left = ImGui::GetCursorPosX();
  if (columns < count) {
    if (icon_button(ui, icon::angle_left, "Earlier columns", {.enabled = first_column_ > 0}))
      first_column_ -= columns;
    ImGui::SameLine(0, between);
    if (icon_button(ui, icon::angle_right, "Later columns", {.enabled = first_column_ + columns < count}))
      first_column_ += columns;
    ImGui::SameLine();
  }
  first_column_ = std::clamp(first_column_, 0, count - columns);
  ImGui::SetCursorPosX(left + theme.control_height + name_width + between);
  for (ClassIndex column = first_column_; column < first_column_ + columns; ++column) {
    if (column > first_column_) ImGui::SameLine(0, between);
    draw_sign(ui, instance, column);
  }
  for (ClassIndex row = 0; row < count; ++row) {
    const Area square = next_square(theme).inset(0, -2 * pitch);
    if (!ImGui::IsRectVisible(square.min, square.max)) {
      ImGui::Dummy({0, theme.control_height});
      continue;
    }
    ImGui::PushID(row);
    draw_class(ui, editing, row, name_width);
    for (ClassIndex column = first_column_; column < first_column_ + columns; ++column) {
      ImGui::SameLine(0, between);
      draw_cell(ui, editing, conflicts, row, column);
    }
    ImGui::PopID();
  }
}

}  // namespace hazroute::web
