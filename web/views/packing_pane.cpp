#include "views/packing_pane.hpp"

#include <algorithm>

#include "drawing/floor_balance.hpp"
#include "drawing/floor_story.hpp"
#include "drawing/floor_zones.hpp"
#include "drawing/loading_words.hpp"
#include "model/fleet.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/history_plot.hpp"
#include "views/recording.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Arrangement {
  Area floor;
  Area words;
  drawing::LegendFrame legend;
};

float words_height(const Theme& theme, Area area) {
  const bool roomy = area.height() > theme.space * 40 || area.width() < theme.space * 52;
  return theme.space * (roomy ? 7.5F : 5.5F);
}

Arrangement legend_beside(const Theme& theme, Area area, const Instance& instance, const Route* route) {
  const Area words = area.cut_bottom(words_height(theme, area));
  const float room = std::clamp(area.width() * 0.26F, theme.space * 14, theme.space * 34);
  const drawing::LegendFrame legend =
      drawing::fit_legend(instance, route, to_rect(Area(area).cut_right(room)));
  if (!legend.classes.empty()) area.max.x = legend.area.min.x - theme.space / 2;
  return {area, words, legend};
}

Arrangement legend_below(const Theme& theme, Area area, const Instance& instance, const Route* route) {
  if (area.width() < theme.space * 52 && area.height() < theme.space * 44) {
    // On a phone the floor needs the whole width, so the words and the legend share what is left.
    const float least = theme.space * 12.5F;
    const float spare = area.height() - least - drawing::floor_height_for(instance, area.width(), route);
    Area words = area.cut_bottom(least + std::max(0.0F, spare * 0.6F));
    const drawing::LegendFrame legend =
        drawing::fit_legend(instance, route, to_rect(Area(words).cut_right(theme.space * 16)));
    if (!legend.classes.empty()) words.max.x = legend.area.min.x - theme.space;
    return {area, words, legend};
  }
  Area below = area.cut_bottom(std::clamp(area.height() * 0.3F, theme.space * 20, theme.space * 30));
  const Area words = area.width() < theme.space * 80
                         ? area.cut_bottom(words_height(theme, area))
                         : below.cut_left(below.width() * 0.6F).cut_bottom(words_height(theme, area));
  return {area, words, drawing::fit_legend(instance, route, to_rect(below))};
}

// Whichever leaves the larger floor, unless its legend lacks classes for little gain.
Arrangement arrange(const Theme& theme, Area area, const Instance& instance, const Route* route) {
  const Arrangement beside = legend_beside(theme, area, instance, route);
  const Arrangement below = legend_below(theme, area, instance, route);
  const auto scale = [&](const Arrangement& one) {
    return drawing::fit_floor(instance, to_rect(one.floor)).scale;
  };
  const double handicap = below.legend.left_out > beside.legend.left_out ? 1.3 : 1.05;
  return scale(below) > handicap * scale(beside) ? below : beside;
}

// Empty without a route. A plan from a file may list its placements in another order than the story does.
Route route_in_loading_order(Stage& stage) {
  if (stage.route() == nullptr) return {};
  const Loading* loading = loading_of(stage);
  if (loading == nullptr) return *stage.route();
  Route route{stage.route()->customers, {}, stage.route()->type};
  for (const LoadingStep& step : loading->story().steps) {
    if (step.placed) route.placements.push_back(step.placement);
  }
  return route;
}

void say(const Theme& theme, Area area, std::string_view words) {
  draw_text(area.centre(), words, Font::body, theme.muted, anchor::centre, area.width());
}

}  // namespace

void PackingPane::draw_header(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  const Instance& instance = stage_.instance();
  const Route* route = stage_.route();
  std::string title = "Packing";
  if (route != nullptr) {
    const std::int32_t vehicles = count_of(stage_.shown().plan->routes);
    title = all_floors_
                ? drawing::count_words(vehicles, "vehicle")
                : "Vehicle " + std::to_string(stage_.vehicle() + 1) + " of " + std::to_string(vehicles);
    if (drawing::has_floor(instance) && recording() == nullptr) draw_choices(ui, area);
    if (const std::string& type = vehicle_of(instance, *route).id; !type.empty() && !all_floors_)
      title = elided(title + " · " + type, Font::title, area.width());
  }
  const Area ground = draw_text({area.min.x, area.centre().y}, title, Font::title, theme.ink, anchor::left);
  if (route == nullptr || all_floors_) return;
  area.cut_left(ground.width() + theme.space * 1.5F);
  const drawing::Units& units = stage_.units();
  std::string figures = (units.weight.empty() ? "weight " : "") +
                        drawing::load_words(drawing::route_load(instance, *route),
                                            vehicle_of(instance, *route).capacity, units);
  if (drawing::has_floor(instance)) {
    const std::string floor = drawing::percent_words(drawing::floor_share(instance, *route)) + " floor";
    figures = text_size(floor + " · " + figures).x > area.width() ? floor : floor + " · " + figures;
  }
  if (text_size(figures).x <= area.width())
    draw_text({area.min.x, area.centre().y + 1}, figures, Font::body, theme.muted, anchor::left);
}

void PackingPane::draw_choices(const Ui& ui, Area& header) {
  const auto place = [&](float width) {
    const Area room = header.cut_right(width);
    ImGui::SetCursorScreenPos({room.min.x, room.centre().y - ui.theme.control_height / 2});
  };
  place(ui.theme.control_height);
  if (icon_button(ui, icon::th_large, "All floors", {.look = Look::quiet, .on = all_floors_}))
    all_floors_ = !all_floors_;
  const Loading* loading = loading_of(stage_);
  if (all_floors_ || loading == nullptr || (loading->story().by_shelves && !stage_.as_shelves())) return;
  const ButtonOptions options{
      .on = stage_.as_shelves(),
      .hint = "What the paper's shelf packer makes of the same goods. The plan stays as it is."};
  header.cut_right(ui.theme.space / 2);
  place(button_width(ui, "As shelves", options));
  if (button(ui, "As shelves", options)) stage_.set_as_shelves(!stage_.as_shelves());
  header.cut_right(ui.theme.space);
}

void PackingPane::draw_body(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  const Instance& instance = stage_.instance();
  if (std::exchange(subject_revision_, stage_.subject_revision()) != stage_.subject_revision())
    floor_.show_all();
  if (!drawing::has_floor(instance))
    return say(theme, area, "This instance has no floor: only weight limits a load.");

  const Route* route = stage_.route();
  if (all_floors_ && route != nullptr) {
    all_floors_ = !grid_.draw(ui, area, stage_);
    return;
  }
  const float row_height = theme.control_height + (area.height() > theme.space * 48 ? theme.space * 2 : 0);
  const Area controls = area.cut_bottom(recording() == nullptr ? row_height : 0);
  const Arrangement parts = arrange(theme, area, instance, route);
  const Route loaded = route_in_loading_order(stage_);
  const std::optional<LoadingWords> on_floor = draw_floor(ui, parts.floor, loaded);
  const std::optional<LoadingWords> on_legend = draw_legend(ui, parts.legend, loaded);
  if (route == nullptr) {
    return say(theme, parts.words,
               stage_.shown().merging ? "Trips merge only while their goods fit one floor." : "No plan yet.");
  }
  controls_.draw_words(ui, parts.words, on_floor ? on_floor : on_legend);
  if (recording() == nullptr) controls_.draw_row(ui, controls);
}

std::optional<LoadingWords> PackingPane::draw_floor(Ui& ui, Area area, const Route& route) {
  const Instance& instance = stage_.instance();
  const Loading* loading = loading_of(stage_);
  FloorOptions options = options_;
  if (loading != nullptr) options.standing = loading->step();
  const Placement* waiting = loading != nullptr ? left_out(loading->story()) : nullptr;
  const Area outside =
      area.cut_right(waiting != nullptr ? drawing::room_for_left_out(instance, *waiting, area.width()) : 0);
  const FloorInput input = floor_.interact(area, instance, route, options);
  Focus focus;
  std::optional<LoadingWords> words;
  if (input.placement) {
    const Placement& placement = route.placements[*input.placement];
    focus = {.customer = placement.customer, .item = placement.item};
    stage_.hover(focus);
    words = {instance.customers[placement.customer].id + " · " + drawing::item_words(instance, placement),
             drawing::position_words(instance, placement)};
  }
  if (input.clicked) stage_.select(focus);
  if (const std::optional<drawing::Vec> centre = drawing::centre_pixel(instance, floor_.frame(), route);
      centre && (loading == nullptr || loading->complete())) {
    const Area mark = to_area(drawing::around(*centre, {16, 16}));
    add_widget({"Centre of gravity", mark.min.x, mark.min.y, mark.width(), mark.height()});
    if (input.pointer && ImGui::IsMouseHoveringRect(mark.min, mark.max))
      words = {drawing::balance_words(instance, route).centre,
               "The finished load is slid and mirrored to balance it. The search does not heed balance."};
  }

  const Focus& hovered = stage_.hovered();
  const Focus& lit = hovered.customer || hovered.hazard_class ? hovered : stage_.selected();
  drawing::FloorScene scene{.route = &route,
                            .vehicle = stage_.vehicle(),
                            .numbered = stage_.route() != nullptr,
                            .explain_last = controls_.explained_step().has_value(),
                            .lit = {lit.customer, lit.item, lit.hazard_class},
                            .violations = stage_.shown().violations};
  if (loading != nullptr) {
    scene.story = &loading->story();
    scene.step = loading->step();
    // With motion reduced, each item appears in its place.
    scene.progress = ui.theme.easing_seconds > 0 ? static_cast<float>(loading->progress()) : 0;
  }
  if (lit.customer && lit.item && stage_.route_of(*lit.customer) == stage_.vehicle()) {
    scene.zones_for = Placement{*lit.customer, *lit.item};
  }
  floor_.draw(ui, instance, scene);
  if (waiting != nullptr && loading->complete())
    paint(drawing::draw_left_out(instance, floor_.frame(), *waiting, to_rect(outside), palette_of(ui.theme)),
          outside);
  return words;
}

std::optional<LoadingWords> PackingPane::draw_legend(const Ui& ui, drawing::LegendFrame frame,
                                                     const Route& route) {
  if (frame.classes.empty()) return std::nullopt;
  const Instance& instance = stage_.instance();
  const ConflictTable& conflicts = stage_.cargo().conflicts();
  const bool clicked = hit_area("Class conflicts", to_area(frame.area));
  identify_last_item("class-conflicts");
  describe_last_item({.role = Role::drawing});
  std::optional<drawing::ClassPair> pair;
  if (ImGui::IsItemHovered()) pair = drawing::legend_pair_at(frame, to_vec(ImGui::GetIO().MousePos));
  for (std::int32_t row = 0; const ClassIndex own : frame.classes) {
    const drawing::Rect diamond = drawing::legend_diamond(frame, row++);
    add_widget(
        {"Legend: " + instance.classes[own], diamond.min.x, diamond.min.y, width(diamond), height(diamond)});
  }
  if (clicked) {
    const bool another = pair && pair->first != stage_.selected().hazard_class;
    stage_.select(another ? Focus{.hazard_class = pair->first} : Focus{});
  }
  frame.chosen = stage_.selected().hazard_class;

  std::optional<LoadingWords> words;
  if (const std::optional<ClassIndex> own = pair ? pair->first : frame.chosen) {
    const bool barred = !drawing::zones_against(instance, conflicts, *own, route.placements).empty();
    words = {instance.classes[*own], drawing::barred_words(instance, *own, barred)};
  }
  if (pair) {
    stage_.hover({.hazard_class = pair->first});
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (pair->first != pair->second || is_conflict(conflicts.between(pair->first, pair->first)))
      words = {instance.classes[pair->first] + " and " + instance.classes[pair->second],
               drawing::rule_words(instance, conflicts, *pair)};
  } else if (const std::optional<std::int32_t> step = controls_.explained_step()) {
    // The rule that refuses the item under way.
    const std::vector<Refusal>& refusals = stage_.loading().story().steps[*step].refusals;
    if (!refusals.empty())
      pair = drawing::ClassPair{refusals.front().own_class, refusals.front().other_class};
  }
  paint(drawing::draw_legend(instance, conflicts, frame, pair, palette_of(ui.theme)),
        to_area(grown(frame.area, 8)));
  return words;
}

}  // namespace hazroute::web
