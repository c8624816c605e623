#include "features/export/view/slide.hpp"

#include "views/canvas.hpp"
#include "views/recording.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// Small, so that the page's smallest type can be read from the back of a room.
constexpr ImVec2 slide_size{800, 450};

void draw_chart(Ui& ui, Area area, const Chart& chart) {
  const Area header = area.cut_top(ui.theme.header_height);
  if (chart.header) {
    chart.header(ui, header);
  } else {
    draw_text({header.min.x, header.centre().y}, chart.name, Font::title, ui.theme.ink, anchor::left);
  }
  ImGui::SetCursorScreenPos(area.min);
  chart.body(ui, area);
}

}  // namespace

drawing::Picture make_slide(const Theme& page_theme, std::span<const Chart> charts, double seconds) {
  Theme theme = page_theme;
  theme.easing_seconds = seconds > 0 ? Theme().easing_seconds : 0;
  Ui ui{theme, seconds};
  drawing::Shapes shapes = record(slide_size, [&](Area whole) {
    Area area = whole.inset(theme.padding * 1.5F, theme.space);
    const Area foot = area.cut_bottom(theme.space * 3);
    const auto count = static_cast<float>(charts.size());
    const float width = (area.width() - theme.padding * (count - 1)) / count;
    for (const Chart& chart : charts) {
      draw_chart(ui, area.cut_left(width), chart);
      area.cut_left(theme.padding);
    }
    draw_text({foot.min.x, foot.centre().y}, elided(charts[0].caption, Font::small, foot.width()),
              Font::small, theme.muted, anchor::left);
  });
  return {to_vec(slide_size), colour_of(theme.card), charts[0].name + ": " + charts[0].caption,
          std::move(shapes)};
}

}  // namespace hazroute::web
