#include "views/shell/timeline_slider.hpp"

#include <algorithm>
#include <cmath>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "state/narration.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// Of the track, for all merges together.
constexpr double folded_share = 0.08;

// The first `folded` of its positions lie closer together than the rest.
struct Track {
  Area area;
  std::int32_t first = 0;
  std::int32_t length = 1;
  std::int32_t folded = 0;

  [[nodiscard]] double start_share() const { return folded > 0 ? folded_share : 0; }
  [[nodiscard]] float x_of(std::int32_t position) const {
    const double along = std::clamp(position - first, 0, length);
    const double share = along < folded ? start_share() * along / folded
                                        : std::lerp(start_share(), 1.0, (along - folded) / (length - folded));
    return area.min.x + area.width() * static_cast<float>(share);
  }
  [[nodiscard]] std::int32_t position_at(double share) const {
    share = std::clamp(share, 0.0, 1.0);
    const double along = share < start_share()
                             ? share / start_share() * folded
                             : folded + (share - start_share()) / (1 - start_share()) * (length - folded);
    return first + static_cast<std::int32_t>(std::lround(along));
  }
};

// Takes its room off the left of `area`.
void draw_fold_button(const Ui& ui, Player& player, Area& area) {
  const bool unfolded = player.merges_unfolded();
  ImGui::SetCursorScreenPos(area.cut_left(ui.theme.control_height).min);
  if (icon_button(
          ui, icon::arrows_h, "Unfold the merges",
          {.look = Look::quiet,
           .on = unfolded,
           .hint =
               "The savings merges that make the first plan are folded into the start of the timeline."})) {
    player.set_merges_unfolded(!unfolded);
  }
}

void draw_marks(const Theme& theme, const Track& track, const Player& player) {
  ImDrawList& list = *ImGui::GetWindowDrawList();
  float last_best = 0;
  float last_generation = 0;
  std::int32_t generation = 0;
  for (const Moment& moment : player.timeline().moments()) {
    if (moment.number < track.first || moment.number > track.first + track.length) continue;
    const float x = std::round(track.x_of(moment.number));
    if (std::exchange(generation, moment.generation) != moment.generation &&
        x - last_generation >= theme.space) {
      const float top = track.area.max.y + theme.line;
      list.AddRectFilled({x, top}, {x + theme.hairline, top + theme.dot}, theme.faint);
      last_generation = x;
    }
    if (moment.new_best && x - last_best >= theme.dot) {
      list.AddCircleFilled({x, track.area.min.y - theme.space * 0.75F}, theme.line * 1.1F,
                           moment.number <= player.position() ? theme.accent : theme.faint);
      last_best = x;
    }
  }
}

void describe(const Ui& ui, const Player& player, std::int32_t position) {
  const Moment* moment = player.timeline().at(position);
  const std::string best = moment == nullptr ? "Clarke and Wright's savings join single trips into routes."
                                             : (moment->new_best ? "New best: " : "Best so far: ") +
                                                   score_words(moment->best->score, player.stage().units());
  show_tooltip(ui, position_words(*player.run(), position), best);
}

}  // namespace

void draw_timeline(const Ui& ui, Player& player, const Chrome& chrome, Area area) {
  const Theme& theme = ui.theme;
  const std::int32_t end = player.timeline().end();
  const std::int32_t first = chrome.first_position.value_or(0);
  const std::int32_t length = std::max(1, std::min(end, chrome.last_position.value_or(end)) - first);
  const std::int32_t merges = count_of(player.timeline().merges()) - first;
  const bool foldable = merges < length && merges > 2 * folded_share * length;
  if (foldable) draw_fold_button(ui, player, area);
  const Track track{area.inset(theme.space, area.height() / 2 - theme.line), first, length,
                    foldable && !player.merges_unfolded() ? merges : 0};

  hit_area("Timeline", area);
  describe_last_item({.role = Role::slider,
                      .value = player.run() ? position_words(*player.run(), player.position()) : "",
                      .position = static_cast<double>(std::clamp(player.position() - first, 0, track.length)),
                      .high = static_cast<double>(track.length)});
  const bool hovered = ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride);
  if (end > 0) {
    const std::optional<double> held = held_share(track.area);
    if (held) player.seek(std::min(end, track.position_at(*held)));
    if (const int arrow = arrow_on_item(); arrow != 0) arrow > 0 ? player.step_forward() : player.step_back();
    if (ImGui::IsItemFocused() && ImGui::GetIO().NavVisible) {
      if (ImGui::IsKeyPressed(ImGuiKey_Home)) player.seek(first);
      if (ImGui::IsKeyPressed(ImGuiKey_End)) player.follow();
    }
    if (hovered) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (hovered && !held) {
      describe(ui, player,
               track.position_at((ImGui::GetMousePos().x - track.area.min.x) / track.area.width()));
    }
  }
  const ImVec2 thumb{track.x_of(player.position()), track.area.centre().y};
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddRectFilled(track.area.min, track.area.max, theme.border, theme.line);
  list.AddRectFilled(track.area.min, {thumb.x, track.area.max.y}, theme.accent, theme.line);
  if (track.folded > 0) {
    const float fold = std::round(track.x_of(first + track.folded));
    list.AddRectFilled({fold - theme.line, track.area.min.y}, {fold + theme.hairline, track.area.max.y},
                       theme.page);
  }
  draw_marks(theme, track, player);
  draw_thumb(theme, thumb);
}

}  // namespace hazroute::web
