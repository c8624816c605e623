#include "views/loading_controls.hpp"

#include <algorithm>

#include "drawing/floor_balance.hpp"
#include "drawing/floor_story.hpp"
#include "drawing/loading_words.hpp"
#include "model/fleet.hpp"
#include "platform/appearance.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/recording.hpp"
#include "views/text.hpp"
#include "views/vehicle_list.hpp"

namespace hazroute::web {
namespace {

// An item may go back into a gap of an earlier shelf.
std::ptrdiff_t shelf_of(const LoadingStory& story, std::int32_t step) {
  const std::vector<Length> ends = shelf_ends(story, step + 1);
  return std::upper_bound(ends.begin(), ends.end(), story.steps[step].placement.y) - ends.begin();
}

LoadingWords faults_of(const Stage& stage) {
  LoadingWords narration{.conflict = true};
  std::int32_t count = 0;
  for (const Violation& violation : stage.shown().violations) {
    if (violation.route == stage.vehicle() && count++ == 0) narration.reason = violation.message;
  }
  narration.subject = drawing::count_words(count, "violation") + " in this vehicle";
  return narration;
}

LoadingWords narration_of(Stage& stage, std::optional<std::int32_t> explained) {
  const Loading* loading = loading_of(stage);
  if (loading == nullptr) return faults_of(stage);
  const Instance& instance = stage.instance();
  const Route& route = *stage.route();
  const LoadingStory& story = loading->story();
  if (!explained && loading->complete() && stage.as_shelves())
    return {"The same goods, by shelves", drawing::shelves_words(instance, story),
            left_out(story) != nullptr};
  if (!explained && loading->complete()) {
    if (const drawing::BalanceWords balance = drawing::balance_words(instance, route); !balance.axles.empty())
      return {balance.centre, balance.axles, balance.overloaded};
    return {drawing::count_words(count_of(route.placements), "item") + " for " +
                drawing::count_words(count_of(route.customers), "stop"),
            drawing::finished_words(instance, stage.cargo().conflicts(), route)};
  }
  if (!explained) return {"An empty floor", drawing::order_words(instance, story)};
  const std::int32_t step = *explained;
  const LoadingStep& one = story.steps[step];
  const std::string shelf =
      story.by_shelves && one.placed ? "shelf " + std::to_string(shelf_of(story, step) + 1) + " · " : "";
  return {"Item " + std::to_string(step + 1) + " of " + std::to_string(loading->step_count()) + " · " +
              shelf + drawing::customer_words(instance, one.placement.customer) + " · " +
              drawing::item_words(instance, one.placement),
          drawing::step_words(instance, story, step), !one.refusals.empty()};
}

void draw_listed(ImVec2 at, const std::string& words, Font face, ImU32 colour, float width) {
  const Area ground = draw_text(at, words, face, colour, anchor::top_left, width);
  add_widget({words, ground.min.x, ground.min.y, ground.width(), ground.height()});
}

void draw_thumbnails(const Ui& ui, Area row, Stage& stage) {
  const Theme& theme = ui.theme;
  const Instance& instance = stage.instance();
  const std::vector<Route>& routes = stage.shown().plan->routes;
  const float margin = theme.space * 0.75F;
  const float badge = theme.space * (routes.size() > 9 ? 3.5F : 2.75F);
  const float floor_height = row.height() - 2 * margin;
  const Vehicle& roomiest = roomiest_vehicle(instance);
  const auto aspect = static_cast<float>(to_units(roomiest.length) / to_units(roomiest.width));
  const float width = badge + floor_height * std::clamp(aspect, 1.0F, 4.0F) + 1.5F * margin;
  const auto room_for = [&] { return std::max(0, static_cast<std::int32_t>(row.width() / width)); };
  if (room_for() < count_of(routes)) {
    const auto turn = [&](Area place, const char* icon, std::string_view id, std::string_view label,
                          std::int32_t by) {
      ImGui::SetCursorScreenPos({place.min.x, place.centre().y - place.width() / 2});
      if (icon_button(ui, icon, label, {.id = id}))
        stage.select({.route = (stage.vehicle() + by + count_of(routes)) % count_of(routes)});
    };
    const Area next = row.cut_right(theme.control_height);
    turn(row.cut_right(theme.control_height), icon::angle_left, "previous-vehicle", "Previous vehicle", -1);
    turn(next, icon::angle_right, "next-vehicle", "Next vehicle", 1);
  }
  const std::int32_t shown = std::min(room_for(), count_of(routes));
  if (shown == 0) return;
  const std::int32_t first = std::min(stage.vehicle() / shown * shown, count_of(routes) - shown);
  const drawing::Palette palette = palette_of(theme);
  row = row.cut_right(width * static_cast<float>(shown));
  for (std::int32_t vehicle = first; vehicle < first + shown; ++vehicle) {
    const Area place = row.cut_left(width);
    vehicle_control(ui, place, stage, vehicle, "Floor");
    identify_last_item("floor-" + std::to_string(vehicle + 1));
    Area inside = place.inset(0, margin);
    inside.cut_left(margin / 2);
    inside.cut_right(margin);
    draw_vehicle_badge(theme, inside.cut_left(badge).centre(), vehicle);
    paint(drawing::draw_thumbnail(instance, stage.cargo().conflicts(),
                                  drawing::fit_thumbnail(instance, to_rect(inside), &routes[vehicle]),
                                  routes[vehicle], palette),
          place);
  }
}

}  // namespace

Loading* loading_of(Stage& stage) {
  return stage.route() == nullptr || is_faulty(stage, stage.vehicle()) ? nullptr : &stage.loading();
}

std::optional<std::int32_t> LoadingControls::explained_step() const {
  const Loading* loading = loading_of(stage_);
  if (loading == nullptr) return std::nullopt;
  return drawing::explained_step({.story = &loading->story(),
                                  .step = loading->step(),
                                  .progress = static_cast<float>(loading->progress()),
                                  .explain_last = loading->on_last_item()});
}

void LoadingControls::draw_words(const Ui& ui, Area area, const std::optional<LoadingWords>& pointed) const {
  const Theme& theme = ui.theme;
  const LoadingWords narration = pointed ? *pointed : narration_of(stage_, explained_step());
  const Loading* loading = loading_of(stage_);
  const bool rests_on_step = loading != nullptr && !loading->finished() && !loading->moving();
  if (recording() == nullptr && (pointed ? shown_focus().has_value() : rests_on_step)) {
    announce("loading", narration.subject + ". " + narration.reason);
  }
  area.cut_top(theme.space / 2);
  draw_listed(area.cut_top(theme.space * 2.25F).min,
              elided(narration.subject, Font::small_strong, area.width()), Font::small_strong, theme.muted,
              0);
  const auto fits = [&](Font face) {
    return text_size(narration.reason, face, area.width()).y <= area.height();
  };
  const Font face = fits(Font::body) ? Font::body : Font::small;
  draw_listed(area.min, fits(face) ? narration.reason : elided(narration.reason, face, area.width() - 1),
              face, narration.conflict ? theme.conflict : theme.ink, area.width());
}

void LoadingControls::draw_buttons(const Ui& ui, Area& row, Loading& loading) {
  const auto press = [&](const char* icon, std::string_view label, bool enabled, Look look) {
    const Area place = row.cut_left(ui.theme.control_height);
    ImGui::SetCursorScreenPos({place.min.x, place.centre().y - place.width() / 2});
    return icon_button(ui, icon, label, {.look = look, .enabled = enabled});
  };
  const bool any = loading.step_count() > 0;
  const bool shelves = loading.story().by_shelves;
  if (shelves && press(icon::angle_double_left, "Previous shelf", loading.step() > 0, Look::quiet))
    loading.shelf_back();
  if (press(icon::chevron_left, "Previous item", loading.step() > 0, Look::quiet)) loading.step_back();
  identify_last_item("previous-item");
  if (loading.playing()) {
    if (press(icon::pause, "Pause loading", true, Look::outlined)) loading.pause();
  } else if (press(loading.complete() ? icon::repeat : icon::play, "Play loading", any, Look::outlined)) {
    loading.play();
  }
  if (press(icon::chevron_right, "Next item", any, Look::quiet)) loading.step_forward();
  identify_last_item("next-item");
  if (shelves && press(icon::angle_double_right, "Next shelf", any, Look::quiet)) loading.shelf_forward();
  row.cut_left(ui.theme.space);
}

void LoadingControls::draw_row(const Ui& ui, Area row) {
  if (Loading* loading = loading_of(stage_)) draw_buttons(ui, row, *loading);
  draw_thumbnails(ui, row, stage_);
}

}  // namespace hazroute::web
