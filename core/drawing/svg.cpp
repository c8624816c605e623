#include "drawing/svg.hpp"

#include <array>

#include "model/decimal.hpp"
#include "text/unicode.hpp"

namespace hazroute::drawing {
namespace {

bool xml_allows(char32_t code) {
  return code < ' ' ? code == '\t' || code == '\n' || code == '\r' : code != 0xFFFE && code != 0xFFFF;
}

// To a hundredth of a pixel.
std::string number(float value) {
  return to_text(Length(10 * std::llround(std::clamp(value, -1e9F, 1e9F) * 100)));
}

std::string attribute(std::string_view name, std::string_view value) {
  return " " + std::string(name) + "=\"" + std::string(value) + "\"";
}
std::string attribute(std::string_view name, float value) { return attribute(name, number(value)); }

std::string paint(const std::string& name, Colour colour) {
  if (colour.alpha == 0) return attribute(name, "none");
  constexpr std::string_view digits = "0123456789abcdef";
  std::string hex = "#";
  for (const unsigned part : {colour.red, colour.green, colour.blue})
    hex += {digits[part >> 4U], digits[part & 15U]};
  const float opacity = static_cast<float>(colour.alpha) / 255;
  return attribute(name, hex) + (opacity < 1 ? attribute(name + "-opacity", opacity) : "");
}

std::string paint(Stroke stroke) {
  return stroke.colour.alpha == 0 ? ""
                                  : paint("stroke", stroke.colour) + attribute("stroke-width", stroke.width);
}

std::string element(const Segment& line) {
  return "<line" + attribute("x1", line.from.x) + attribute("y1", line.from.y) + attribute("x2", line.to.x) +
         attribute("y2", line.to.y) + paint(line.stroke) + "/>";
}

std::string element(const Circle& circle) {
  return "<circle" + attribute("cx", circle.centre.x) + attribute("cy", circle.centre.y) +
         attribute("r", circle.radius) + paint("fill", circle.fill) + paint(circle.stroke) + "/>";
}

std::string element(const Rectangle& box) {
  return "<rect" + attribute("x", box.rect.min.x) + attribute("y", box.rect.min.y) +
         attribute("width", std::max(width(box.rect), 0.0F)) +
         attribute("height", std::max(height(box.rect), 0.0F)) +
         (box.rounding > 0 ? attribute("rx", box.rounding) : "") + paint("fill", box.fill) +
         paint(box.stroke) + "/>";
}

std::string element(const Polygon& polygon) {
  std::string points;
  for (const Vec point : polygon.points)
    points += (points.empty() ? "" : " ") + number(point.x) + "," + number(point.y);
  return "<polygon" + attribute("points", points) + paint("fill", polygon.fill) + paint(polygon.stroke) +
         "/>";
}

std::string element(const Text& text) {
  constexpr std::array<std::string_view, 3> anchors{"start", "middle", "end"};
  return "<text" + attribute("x", text.at.x) + attribute("y", text.at.y + baseline_drop * text.size) +
         attribute("font-size", text.size) + (text.strong ? attribute("font-weight", "600") : "") +
         attribute("text-anchor", anchors[static_cast<std::size_t>(text.align)]) +
         paint("fill", text.colour) + ">" + markup_text(text.text) + "</text>";
}

}  // namespace

std::string markup_text(std::string_view text) {
  constexpr std::string_view special = "&<>\"'";
  constexpr std::array<std::string_view, 5> entities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  std::string markup;
  while (!text.empty()) {
    const Character character = first_character(text);
    if (const std::size_t index = special.find(text[0]); index != std::string_view::npos) {
      markup += entities[index];
    } else {
      markup += xml_allows(character.code.value_or(0)) ? character.bytes : "\uFFFD";
    }
    text.remove_prefix(character.bytes.size());
  }
  return markup;
}

std::string write_svg(const Picture& picture) {
  std::string svg =
      "<svg" + attribute("xmlns", "http://www.w3.org/2000/svg") + attribute("width", picture.size.x) +
      attribute("height", picture.size.y) +
      attribute("viewBox", "0 0 " + number(picture.size.x) + " " + number(picture.size.y)) +
      attribute("role", "img") + attribute("font-family", "Inter, Helvetica, Arial, sans-serif") +
      attribute("stroke-linejoin", "round") + ">\n<title>" + markup_text(picture.title) + "</title>\n";
  svg += element(Rectangle{{{}, picture.size}, picture.background}) + "\n";
  for (const Shape& shape : picture.shapes) {
    svg += std::visit([](const auto& one) { return element(one); }, shape) + "\n";
  }
  return svg + "</svg>\n";
}

}  // namespace hazroute::drawing
