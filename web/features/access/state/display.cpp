#include "features/access/state/display.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <exception>

#include "io/json.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view format = "hazroute-display";
constexpr std::array<std::string_view, 3> theme_names = {"system", "light", "dark"};

}  // namespace

std::string write_display(const Display& display) {
  return JsonObject()
      .add("format", json_string(format))
      .add("version", "1")
      .add("theme", json_string(theme_names[static_cast<std::size_t>(display.theme)]))
      .add("projector", display.projector ? "true" : "false")
      .on_one_line();
}

Display read_display(std::string_view text) {
  try {
    const JsonDocument document = parse_json(text);
    const Json json(document);
    json.expect_format(format, 1);
    return {
        static_cast<ThemeChoice>(json.at("theme").choice({theme_names[0], theme_names[1], theme_names[2]})),
        json.at("projector").boolean()};
  } catch (const std::exception&) {
    return {};
  }
}

float projector_magnification(float width, float height) {
  const float wanted = std::clamp(std::min(width / 1024, height / 576), 1.25F, 3.0F);
  const float most = std::max(1.0F, std::min(width / 340, height / 340));
  // In eighths, so that resizing the window seldom rasterises the fonts again.
  return std::floor(std::min(wanted, most) * 8 + 0.01F) / 8;
}

}  // namespace hazroute::web
