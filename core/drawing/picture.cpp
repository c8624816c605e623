#include "drawing/picture.hpp"

namespace hazroute::drawing {
namespace {

struct Lowering {
  float by;

  void operator()(Segment& line) const {
    line.from.y += by;
    line.to.y += by;
  }
  void operator()(Circle& circle) const { circle.centre.y += by; }
  void operator()(Rectangle& box) const {
    box.rect.min.y += by;
    box.rect.max.y += by;
  }
  void operator()(Polygon& polygon) const {
    for (Vec& point : polygon.points) point.y += by;
  }
  void operator()(Text& text) const { text.at.y += by; }
};

}  // namespace

void append(Shapes& shapes, Shapes more) {
  shapes.insert(shapes.end(), std::make_move_iterator(more.begin()), std::make_move_iterator(more.end()));
}

void stack(Picture& picture, Picture more) {
  for (Shape& shape : more.shapes) {
    std::visit(Lowering{picture.size.y}, shape);
    picture.shapes.push_back(std::move(shape));
  }
  picture.size = {std::max(picture.size.x, more.size.x), picture.size.y + more.size.y};
}

}  // namespace hazroute::drawing
