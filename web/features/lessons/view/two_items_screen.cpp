#include "features/lessons/view/two_items_screen.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "drawing/floor_gaps.hpp"
#include "drawing/marks.hpp"
#include "drawing/words.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web::lessons {
namespace {

std::string measure_words(const TwoItems& items, double length) {
  const std::string& unit = items.instance().unit;
  const std::int32_t decimals = items.pitch() >= whole_length(10) ? 0 : 2;
  return drawing::number_words(length, decimals) + (unit.empty() ? "" : " " + unit);
}

// Every point that is nearer to the first item, as the crow flies, than the safety distance.
void draw_euclidean_zone(const Theme& theme, const drawing::FloorFrame& frame, const TwoItems& items) {
  const Area item = to_area(drawing::to_rect(frame, items.box(0)));
  const auto radius = static_cast<float>(to_units(items.needed()) * frame.scale);
  const std::array<ImVec2, 4> corners{item.max, {item.min.x, item.max.y}, item.min, {item.max.x, item.min.y}};
  const Area floor = to_area(intersection(frame.floor, frame.area));
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRect(floor.min, floor.max, true);
  constexpr float quarter = std::numbers::pi_v<float> / 2;
  for (std::size_t at = 0; at < corners.size(); ++at) {
    list.PathArcTo(corners[at], radius, quarter * static_cast<float>(at),
                   quarter * static_cast<float>(at + 1));
  }
  list.PathStroke(theme.accent, ImDrawFlags_Closed, theme.line * 1.25F);
  list.PopClipRect();
}

drawing::Shapes measures(const Theme& theme, const drawing::FloorFrame& frame, const TwoItems& items) {
  const drawing::Palette palette = palette_of(theme);
  const drawing::Rect first = drawing::to_rect(frame, items.box(0));
  const drawing::Rect second = drawing::to_rect(frame, items.box(1));
  drawing::Shapes shapes;
  if (!items.allowed())
    shapes.emplace_back(drawing::Rectangle{second, {}, {palette.conflict, theme.line * 1.5F}});
  if (items.gap() > Length()) {
    drawing::FigureSpace space(frame.area);
    for (const drawing::Rect item : {first, second}) space.avoid(item);
    drawing::add_gap_arrow(shapes, first, second, measure_words(items, to_units(items.gap())),
                           items.allowed() ? palette.ink : palette.conflict, palette.paper, space);
  }
  if (items.corner_line) {
    drawing::add_dashed_line(shapes, first.min, second.min, {palette.accent, theme.line});
    for (const drawing::Vec corner : {first.min, second.min}) {
      shapes.emplace_back(
          drawing::Circle{corner, theme.dot * 1.25F, palette.accent, {palette.paper, theme.hairline}});
    }
  }
  return shapes;
}

void draw_figures(const Ui& ui, Area row, const TwoItems& items) {
  const Theme& theme = ui.theme;
  struct Figure {
    const char* name;
    double length;
    ImU32 colour;
  };
  std::vector<Figure> figures{{"across", to_units(items.gap_across()), theme.ink},
                              {"along", to_units(items.gap_along()), theme.ink},
                              {"d∞", to_units(items.gap()), items.allowed() ? theme.good : theme.conflict}};
  if (items.corner_line) figures.push_back({"corners", to_units(items.corner_distance()), theme.accent});
  if (items.euclidean) figures.push_back({"Euclidean", items.euclidean_gap(), theme.accent});
  const float width = row.width() / static_cast<float>(figures.size());
  const Font face = width > theme.space * 16 ? Font::headline : Font::strong;
  for (const Figure& figure : figures) {
    const Area cell = row.cut_left(width);
    const std::string words = measure_words(items, figure.length);
    const Area name =
        draw_text({cell.centre().x, cell.min.y}, figure.name, Font::small, theme.muted, anchor::top);
    draw_text({cell.centre().x, name.max.y}, words, face, figure.colour, anchor::top);
    add_widget(
        {std::string(figure.name) + ": " + words, cell.min.x, cell.min.y, cell.width(), cell.height()});
  }
}

// For keys and fingers. The floor lies on its side, so its y runs to the right.
void draw_nudges(const Ui& ui, Area row, TwoItems& items) {
  struct Nudge {
    const char* icon;
    const char* way;
    std::int64_t x;
    std::int64_t y;
  };
  constexpr std::array<Nudge, 4> nudges{{{icon::arrow_left, "left", 0, -1},
                                         {icon::arrow_right, "right", 0, 1},
                                         {icon::arrow_up, "up", -1, 0},
                                         {icon::arrow_down, "down", 1, 0}}};
  const float width = row.width() / nudges.size();
  for (const Nudge& nudge : nudges) {
    place_control(ui, row.cut_left(width));
    if (!icon_button(ui, nudge.icon, std::string("Move the second item ") + nudge.way, {})) continue;
    items.move(1, {items.box(1).x + items.pitch() * nudge.x, items.box(1).y + items.pitch() * nudge.y});
  }
}

void draw_verdict(const Ui& ui, Area row, const TwoItems& items) {
  const bool allowed = items.allowed();
  const char* words = allowed ? "Allowed" : (items.overlap() ? "They overlap" : "Too close");
  if (!items.held)
    announce("two items", words + (": the gap is " + measure_words(items, to_units(items.gap()))));
  const ImU32 colour = allowed ? ui.theme.good : ui.theme.conflict;
  const Font face = ui.narrow ? Font::strong : Font::title;
  const ImVec2 sign{row.min.x, row.cut_left(ui.theme.space * 3).centre().y};
  draw_text(sign, allowed ? icon::check : icon::times, Font::body, colour, anchor::left);
  const Area ground = draw_text({row.min.x, sign.y}, words, face, colour, anchor::left);
  add_widget({words, ground.min.x, ground.min.y, ground.width(), ground.height()});
}

}  // namespace

void TwoItemsScreen::draw(const Ui& ui, Area area, TwoItems& items) {
  const Theme& theme = ui.theme;
  draw_card(theme, area);
  area = area.inset(theme.space * 1.5F, theme.space);
  Area head = area.cut_top(theme.control_height);
  const Area figures = area.cut_bottom(theme.space * (ui.narrow ? 4.5F : 7));
  draw_nudges(ui, head.cut_right((theme.control_height + theme.dot) * 4), items);
  place_control(ui, head.cut_right(theme.control_height + theme.space * 1.5F));
  if (icon_button(ui, icon::circle_o, "Euclidean zone",
                  {.on = items.euclidean, .hint = "For contrast: the same distance as the crow flies."})) {
    items.euclidean = !items.euclidean;
  }
  draw_floor(ui, area.inset(0, theme.dot), items);
  draw_verdict(ui, head, items);
  draw_figures(ui, figures, items);
}

void TwoItemsScreen::draw_floor(const Ui& ui, Area area, TwoItems& items) {
  const FloorInput input = floor_.interact(area, items.instance(), items.route(),
                                           {.drag_items = true, .plain_wheel_zooms = false});
  if (input.drag) items.move(input.drag->placement, input.drag->corner);
  items.held = input.drag && !input.drag->ended;
  floor_.draw(
      ui, items.instance(),
      {.route = &items.route(), .numbered = false, .zones_for = items.route().placements[1], .most_gaps = 0});
  if (items.euclidean) draw_euclidean_zone(ui.theme, floor_.frame(), items);
  paint(measures(ui.theme, floor_.frame(), items), area);
}

}  // namespace hazroute::web::lessons
