#include "drawing/floor_shelves.hpp"

#include "drawing/floor_story.hpp"
#include "drawing/marks.hpp"
#include "drawing/text_fit.hpp"

namespace hazroute::drawing {
namespace {

// A band's tab lies above the wall and the wheels, between these heights.
constexpr float tab_top = 21;
constexpr float tab_bottom = 7;

// In pixels. Lines move once an item stands.
std::vector<float> shelf_edges(const FloorFrame& frame, const FloorScene& scene) {
  std::vector<float> edges;
  if (scene.story == nullptr) return edges;
  for (const Length end : shelf_ends(*scene.story, scene.step)) edges.push_back(to_pixel(frame, {{}, end}).x);
  return edges;
}

}  // namespace

void add_shelf_bands(Shapes& shapes, const FloorFrame& frame, const FloorScene& scene,
                     const Palette& palette) {
  const Rect& floor = frame.floor;
  float left = floor.min.x;
  std::int32_t number = 0;
  for (const float right : shelf_edges(frame, scene)) {
    const bool odd = ++number % 2 == 1;
    const Rect tab{{left, floor.min.y - tab_top}, {right, floor.min.y - tab_bottom}};
    shapes.push_back(Rectangle{tab, mixed(palette.paper, palette.faint, odd ? 0.9F : 0.45F)});
    if (odd)
      shapes.push_back(Rectangle{{{left, floor.min.y}, {right, floor.max.y}}, faded(palette.faint, 0.25F)});
    for (const std::string& name : {"shelf " + std::to_string(number), std::to_string(number)}) {
      if (text_width(name, 10) + 2 > width(tab)) continue;
      shapes.push_back(Text{centre(tab), name, palette.ink, 10, Align::centre, true});
      break;
    }
    left = right;
  }
}

void add_shelf_lines(Shapes& shapes, const FloorFrame& frame, const FloorScene& scene,
                     const Palette& palette) {
  const std::vector<float> edges = shelf_edges(frame, scene);
  const bool loading = explained_step(scene).has_value();
  const float top = frame.floor.min.y - tab_top;
  for (const float& x : edges) {
    if (!loading || &x != &edges.back()) {
      shapes.push_back(Segment{{x, top}, {x, frame.floor.max.y}, {loading ? palette.ink : palette.muted, 1}});
      continue;
    }
    add_dashed_line(shapes, {x, top}, {x, frame.floor.max.y}, {palette.ink, 1.5F}, 4);
    const Text name{{x + 5, top + 7}, "open shelf line", palette.muted, 12, Align::left};
    if (name.at.x + text_width(name.text, name.size) < frame.area.max.x) shapes.push_back(name);
  }
}

}  // namespace hazroute::drawing
