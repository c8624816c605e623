#include "views/history_plot.hpp"

#include <algorithm>

#include "state/narration.hpp"
#include "views/controls.hpp"
#include "views/recording.hpp"
#include "views/text.hpp"

namespace hazroute::web {

double generation_of(const Player& player, const Moment& moment) {
  return generation_at(moment, player.run()->setup().spec.settings.parameters.population);
}

Axis generation_axis(const Player& player) {
  const std::span<const Moment> moments = player.timeline().moments();
  Range range{0, 1};
  range.include(generation_of(player, moments.front()));
  range.include(generation_of(player, moments.back()));
  return {.range = range.padded(0.008), .title = "generation", .whole = true, .least_tick = 0};
}

const Moment* point_at_moment(const Plot& plot, std::string_view label, Player& player) {
  const std::optional<Datum> pointer = plot.pointer(label);
  if (!pointer) return nullptr;
  const std::span<const Moment> moments = player.timeline().moments();
  const auto away = [&](const Moment& one) { return generation_of(player, one) - pointer->x; };
  auto found =
      std::partition_point(moments.begin(), moments.end() - 1, [&](auto& one) { return away(one) < 0; });
  if (found != moments.begin() && -away(*(found - 1)) < away(*found)) --found;
  if (ImGui::IsItemActive() && ImGui::IsMouseDown(ImGuiMouseButton_Left)) player.seek(found->number);
  player.stage().hover({.member = found->newcomer->id});
  return &*found;
}

const Moment* lit_moment(const Player& player) {
  const Stage& stage = player.stage();
  const std::optional<MemberId> lit =
      stage.hovered().member ? stage.hovered().member : stage.selected().member;
  if (!lit) return nullptr;
  const std::span<const Moment> moments = player.timeline().moments();
  const auto found = std::partition_point(moments.begin(), moments.end(),
                                          [&](auto& one) { return one.newcomer->id < *lit; });
  return found != moments.end() && found->newcomer->id == *lit ? &*found : nullptr;
}

void draw_pane_title(const Ui& ui, std::string_view title, Area& header) {
  const Area words =
      draw_text({header.min.x, header.centre().y}, title, Font::strong, ui.theme.ink, anchor::left);
  header.cut_left(words.width() + ui.theme.padding);
}

std::optional<std::int32_t> header_choice(const Ui& ui, Area& header,
                                          std::span<const std::string_view> labels, std::int32_t chosen) {
  if (recording() != nullptr) return std::nullopt;
  const Area room = header.cut_right(segmented_width(ui, labels, Size::small) + ui.theme.space / 2);
  ImGui::SetCursorScreenPos({room.min.x, room.centre().y - control_height(ui.theme, Size::small) / 2});
  return segmented(ui, labels, chosen, 0, Size::small);
}

void draw_waiting(const Ui& ui, const Player& player, Area area) {
  const char* words = "No run yet";
  if (player.computing()) words = "Making the first member…";
  if (!player.timeline().merges().empty())
    words = "The population comes once the savings have made a first plan";
  draw_text(area.centre(), words, Font::small, ui.theme.muted, anchor::centre, area.width());
}

}  // namespace hazroute::web
