// Members, or counts, as bars from zero.
#include <algorithm>

#include "drawing/marks.hpp"
#include "features/inside/view/figure_views.hpp"
#include "views/canvas.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {
namespace {

// Above its bar, and above any tag that is in its way.
void draw_tag(const Theme& theme, Area ground, ImVec2 top, const Bar& bar, std::vector<Area>& taken) {
  const ImVec2 size = text_size(bar.tag, Font::small_strong);
  const float half = size.x / 2 + theme.dot;
  const float x = std::max(ground.min.x + half, std::min(top.x, ground.max.x - half));
  Area plate{{x - half, top.y - size.y - theme.space}, {x + half, top.y - theme.dot}};
  const auto collides = [&](Area other) { return drawing::common_area(to_rect(plate), to_rect(other)) > 0; };
  while (std::any_of(taken.begin(), taken.end(), collides)) {
    plate.min.y -= theme.dot;
    plate.max.y -= theme.dot;
  }
  taken.push_back(plate);
  const ImU32 colour = ink_colour(theme, bar.ink);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddLine(top, {top.x, plate.max.y}, colour, theme.hairline);
  list.AddRectFilled(plate.min, plate.max, mix(theme.card, colour, 0.16F), theme.dot);
  draw_text(plate.centre(), bar.tag, Font::small_strong, theme.ink, anchor::centre);
}

}  // namespace

void draw_bars(const Ui& ui, Area area, const BarFigure& figure) {
  const Theme& theme = ui.theme;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  draw_text(area.cut_top(theme.space * 3).min, figure.title, Font::small_strong, theme.ink);
  if (figure.threshold) area.cut_right(text_size(figure.threshold_words, Font::small_strong).x + theme.space);
  const Area axis = area.cut_bottom(theme.space * 2);
  draw_text(axis.centre(), figure.axis, Font::small, theme.muted, anchor::centre);
  const Area labels = area.cut_bottom(theme.space * 2.5F);

  double highest = std::max(figure.threshold.value_or(0), 1e-300);
  float widest_label = 0;
  for (const Bar& bar : figure.bars) {
    highest = std::max(highest, bar.value);
    widest_label = std::max(widest_label, text_size(bar.label, Font::tiny).x);
  }
  const float room = area.height() - std::min(theme.space * 9, area.height() * 0.4F);
  const auto y_of = [&](double value) { return area.max.y - room * static_cast<float>(value / highest); };
  const auto count = static_cast<float>(figure.bars.size());
  const float pitch = std::min(area.width() / count, theme.space * 14);
  const float left = area.centre().x - pitch * count / 2;
  const auto x_of = [&](std::int32_t at) { return left + pitch * (static_cast<float>(at) + 0.5F); };

  if (figure.worse_half) {
    const Area half{{x_of(*figure.worse_half) - pitch / 2, area.min.y}, {left + pitch * count, area.max.y}};
    list.AddRectFilled(half.min, half.max, theme.well, theme.dot, ImDrawFlags_RoundCornersTop);
    draw_text({half.centre().x, half.min.y + theme.dot}, "worse half", Font::small, theme.muted, anchor::top);
  }
  for (std::int32_t at = 0; at < count_of(figure.bars); ++at) {
    const Bar& bar = figure.bars[at];
    const float half = std::max(pitch * 0.36F, theme.hairline / 2);
    const ImU32 colour =
        bar.ink == Ink::spent ? mix(theme.card, theme.faint, 0.6F) : ink_colour(theme, bar.ink);
    list.AddRectFilled({x_of(at) - half, y_of(bar.value)}, {x_of(at) + half, area.max.y}, colour);
    if (widest_label + theme.line <= pitch || (!bar.tag.empty() && widest_label <= pitch * 2)) {
      draw_text({x_of(at), labels.centre().y}, bar.label, pitch > theme.space * 4 ? Font::small : Font::tiny,
                bar.tag.empty() ? theme.muted : theme.ink, anchor::centre);
    }
    if (pointer_in({{x_of(at) - pitch / 2, area.min.y}, {x_of(at) + pitch / 2, labels.max.y}})) {
      show_tooltip(ui, (figure.axis.empty() ? "" : "Member ") + bar.label, bar.words);
    }
  }
  list.AddLine({area.min.x, area.max.y}, area.max, theme.faint, theme.hairline);

  if (figure.threshold) {
    const float y = y_of(*figure.threshold);
    drawing::Shapes line;
    drawing::add_dashed_line(line, {area.min.x, y}, {area.max.x, y},
                             {palette_of(theme).ink, theme.hairline * 1.5F});
    paint(line, area.inset(0, -theme.line));
    draw_text({area.max.x + theme.dot, y}, figure.threshold_words, Font::small_strong, theme.ink,
              anchor::left);
  }
  std::vector<Area> taken;
  for (std::int32_t at = 0; at < count_of(figure.bars); ++at) {
    const Bar& bar = figure.bars[at];
    if (!bar.tag.empty()) draw_tag(theme, area, {x_of(at), y_of(bar.value)}, bar, taken);
  }
}

}  // namespace hazroute::web::inside
