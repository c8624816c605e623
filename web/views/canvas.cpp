#include "views/canvas.hpp"

#include <array>
#include <cmath>

#include "platform/mirror.hpp"
#include "views/recording.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

using drawing::Vec;

Font face_for(const drawing::Text& text) {
  if (text.size <= 10) return Font::tiny;
  if (text.size <= 13) return text.strong ? Font::small_strong : Font::small;
  if (text.size <= 16) return text.strong ? Font::strong : Font::body;
  return text.size <= 22 ? Font::title : Font::headline;
}

// Upright edges and lines are moved onto the device's pixels, to be sharp.
class Painter {
 public:
  Painter()
      : list_(*ImGui::GetWindowDrawList()),
        density_(std::max(ImGui::GetIO().DisplayFramebufferScale.x, 0.1F)) {}

  void operator()(const drawing::Segment& line) const {
    Vec from = line.from;
    Vec to = line.to;
    if (from.x == to.x) from.x = to.x = snapped(from.x, line.stroke.width);
    if (from.y == to.y) from.y = to.y = snapped(from.y, line.stroke.width);
    const std::array<ImVec2, 2> ends{to_screen(from), to_screen(to)};
    list_.AddPolyline(ends.data(), 2, to_screen(line.stroke.colour), ImDrawFlags_None, line.stroke.width);
  }

  void operator()(const drawing::Circle& circle) const {
    list_.AddCircleFilled(to_screen(circle.centre), circle.radius, to_screen(circle.fill));
    // ImGui draws an outline half a pixel inside its radius.
    list_.AddCircle(to_screen(circle.centre), circle.radius + 0.5F, to_screen(circle.stroke.colour), 0,
                    circle.stroke.width);
  }

  void operator()(const drawing::Rectangle& box) const {
    const bool outlined = box.stroke.colour.alpha > 0;
    const float line = outlined ? box.stroke.width : 0;
    const ImVec2 min{snapped(box.rect.min.x, line), snapped(box.rect.min.y, line)};
    const ImVec2 max{snapped(box.rect.max.x, line), snapped(box.rect.max.y, line)};
    list_.AddRectFilled(min, max, to_screen(box.fill), box.rounding);
    if (!outlined) return;
    list_.PathRect(min, max, box.rounding);
    list_.PathStroke(to_screen(box.stroke.colour), ImDrawFlags_Closed, line);
  }

  void operator()(const drawing::Polygon& polygon) const {
    if (polygon.fill.alpha > 0) {
      trace(polygon);
      list_.PathFillConvex(to_screen(polygon.fill));
    }
    if (polygon.stroke.colour.alpha > 0) {
      trace(polygon);
      list_.PathStroke(to_screen(polygon.stroke.colour), ImDrawFlags_Closed, polygon.stroke.width);
    }
  }

  void operator()(const drawing::Text& text) const {
    const ImVec2 pivot{0.5F * static_cast<float>(text.align), 0.5F};
    // A line is an odd number of pixels high, and its capitals sit below its middle.
    draw_text({text.at.x, text.at.y - 0.5F}, text.text, face_for(text), to_screen(text.colour), pivot);
  }

 private:
  [[nodiscard]] float snapped(float middle, float line) const {
    return std::round((middle - line / 2) * density_) / density_ + line / 2;
  }
  void trace(const drawing::Polygon& polygon) const {
    for (const Vec point : polygon.points) list_.PathLineTo(to_screen(point));
  }

  ImDrawList& list_;
  float density_;
};

}  // namespace

drawing::Colour colour_of(ImU32 colour) {
  const auto part = [colour](unsigned shift) { return static_cast<std::uint8_t>(colour >> shift); };
  return {part(IM_COL32_R_SHIFT), part(IM_COL32_G_SHIFT), part(IM_COL32_B_SHIFT), part(IM_COL32_A_SHIFT)};
}

drawing::Palette palette_of(const Theme& theme) {
  drawing::Palette palette = theme.dark ? drawing::dark_palette() : drawing::light_palette();
  palette.paper = colour_of(theme.card);
  palette.floor = colour_of(theme.page);
  palette.ink = colour_of(theme.ink);
  palette.muted = colour_of(theme.muted);
  palette.accent = colour_of(theme.accent);
  palette.conflict = colour_of(theme.conflict);
  std::transform(theme.routes.begin(), theme.routes.end(), palette.routes.begin(), colour_of);
  return palette;
}

void paint(const drawing::Shape& shape) {
  if (drawing::Shapes* kept = recording()) return kept->push_back(shape);
  std::visit(Painter(), shape);
}

void paint_box(Area area, ImU32 colour) { paint(drawing::Rectangle{to_rect(area), colour_of(colour)}); }

void paint_line(ImVec2 from, ImVec2 to, ImU32 colour, float width) {
  paint(drawing::Segment{to_vec(from), to_vec(to), {colour_of(colour), width}});
}

void paint(const drawing::Shapes& shapes, Area clip) {
  if (drawing::Shapes* kept = recording()) return append(*kept, shapes);
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.PushClipRect(clip.min, clip.max, true);
  const Unspoken unspoken;
  const Painter painter;
  for (const drawing::Shape& shape : shapes) std::visit(painter, shape);
  list.PopClipRect();
}

}  // namespace hazroute::web
