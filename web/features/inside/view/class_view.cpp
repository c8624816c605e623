// The classes of a load in a row, their conflicts as arcs, and the order taking shape below.
#include <algorithm>

#include "drawing/floor_items.hpp"
#include "features/inside/view/figure_views.hpp"
#include "views/canvas.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {

void draw_classes(const Ui& ui, const Wording& say, Area area, const ClassFigure& figure) {
  const Theme& theme = ui.theme;
  const Instance& instance = say.instance();
  const Area whole = area;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  draw_text(area.cut_top(theme.space * 2.5F).min, "Conflicts within this load", Font::small_strong,
            theme.ink);
  const Area order = area.cut_bottom(theme.space * 5);
  const Area words = area.cut_bottom(theme.space * 5);
  const Area row = area.cut_bottom(theme.space * 5);
  const std::int32_t count = count_of(figure.classes);
  const float pitch = std::min(area.width() / static_cast<float>(count), theme.space * 17);
  const float radius = std::min(pitch * 0.4F, theme.space * 2.25F);
  const auto x_of = [&](std::int32_t at) {
    return area.centre().x + pitch * (static_cast<float>(at) - static_cast<float>(count - 1) / 2);
  };

  for (std::int32_t a = 0; a < count; ++a) {
    for (std::int32_t b = a + 1; b < count; ++b) {
      if (!is_conflict(say.cargo().conflicts().between(figure.classes[a], figure.classes[b]))) continue;
      const float rise = std::min(area.height(), theme.space * 9) * static_cast<float>(b - a + 1) /
                         static_cast<float>(count);
      draw_arch({x_of(a), area.max.y}, x_of(b), rise, theme.conflict, theme.line);
    }
  }

  drawing::Shapes diamonds;
  const drawing::Palette palette = palette_of(theme);
  for (std::int32_t at = 0; at < count; ++at) {
    const ClassIndex own = figure.classes[at];
    const ImVec2 middle{x_of(at), row.centre().y};
    if (!figure.order.empty() && figure.order.back() == own) {
      list.AddCircleFilled(middle, radius + theme.dot, with_opacity(theme.accent, 0.14F));
      list.AddCircle(middle, radius + theme.dot, theme.accent, 0, theme.line);
    }
    drawing::add_class_diamond(diamonds, instance, own, to_vec(middle), radius, palette);
    const bool skipped = std::find(figure.skipped.begin(), figure.skipped.end(), own) != figure.skipped.end();
    const std::string degree = drawing::count_words(figure.degrees[at], "conflict");
    const bool wide = pitch >= theme.space * 9;
    if (wide)
      draw_text({middle.x, words.min.y + theme.dot},
                elided(instance.classes[own], Font::small_strong, pitch - theme.dot), Font::small_strong,
                theme.ink, anchor::top);
    draw_text({middle.x, words.min.y + theme.space * (wide ? 2.5F : 0.5F)},
              !wide     ? std::to_string(figure.degrees[at])
              : skipped ? "passed over"
                        : degree,
              Font::small, skipped ? theme.warning : theme.muted, anchor::top);
    if (pointer_in({{middle.x - pitch / 2, row.min.y}, {middle.x + pitch / 2, words.max.y}}))
      show_tooltip(ui, instance.classes[own], degree);
  }

  const float left =
      draw_text({order.min.x, order.centre().y}, "Order", Font::small_strong, theme.ink, anchor::left).max.x +
      theme.space;
  const float step = std::min((order.max.x - left) / static_cast<float>(count), theme.space * 5);
  for (std::int32_t at = 0; at < count; ++at) {
    const ImVec2 middle{left + step * (static_cast<float>(at) + 0.5F), order.centre().y};
    if (at < count_of(figure.order)) {
      drawing::add_class_diamond(diamonds, instance, figure.order[at], to_vec(middle), step * 0.42F, palette);
    } else {
      list.AddNgonFilled(middle, step * 0.42F, theme.well, 4);
    }
  }
  paint(diamonds, whole);
}

}  // namespace hazroute::web::inside
