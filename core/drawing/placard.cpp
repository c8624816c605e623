#include "drawing/placard.hpp"

#include <array>

#include "drawing/marks.hpp"
#include "drawing/text_fit.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

enum class Stripes : std::uint8_t { none, upper_half, whole };

struct Placard {
  std::string_view code{};  // It serves every class or division that starts so.
  Colour upper{};
  Colour lower{};
  Stripes stripes = Stripes::none;
  Colour stripe{};
};

constexpr Colour placard_white = rgb(0xFFFFFF);
constexpr Colour placard_black = rgb(0x111111);
constexpr Colour placard_red = rgb(0xE8112D);
constexpr Colour placard_orange = rgb(0xFF8200);
constexpr Colour placard_yellow = rgb(0xFFD100);
constexpr Colour placard_green = rgb(0x00843D);
constexpr Colour placard_blue = rgb(0x0067C6);

// After the UN Model Regulations, 5.2.2.2.2. Classes 2 and 4 have no placard without their division.
constexpr std::array<Placard, 14> placards{{
    {"1", placard_orange, placard_orange},
    {"2.1", placard_red, placard_red},
    {"2.2", placard_green, placard_green},
    {"2.3", placard_white, placard_white},
    {"3", placard_red, placard_red},
    {"4.1", placard_white, placard_white, Stripes::whole, placard_red},
    {"4.2", placard_white, placard_red},
    {"4.3", placard_blue, placard_blue},
    {"5.2", placard_red, placard_yellow},
    {"5", placard_yellow, placard_yellow},
    {"6", placard_white, placard_white},
    {"7", placard_yellow, placard_white},
    {"8", placard_white, placard_black},
    {"9", placard_white, placard_white, Stripes::upper_half, placard_black},
}};

std::optional<Placard> real_placard(const Instance& instance, ClassIndex hazard_class) {
  const std::string code = un_class_of(instance, hazard_class);
  for (const Placard& placard : placards) {
    if (code.starts_with(placard.code)) return placard;
  }
  return std::nullopt;
}

// Upright bands, each cut off by the diamond's edges.
void add_stripes(Shapes& shapes, Vec middle, float radius, Stripes stripes, Colour colour) {
  constexpr std::int32_t bands = 9;
  const float band = 2 * radius / bands;
  for (std::int32_t index = 0; index < bands; index += 2) {
    const float left = static_cast<float>(index) * band - radius;
    const auto edge = [&](float x, float side) { return middle + Vec{x, side * (radius - std::abs(x))}; };
    const float below = stripes == Stripes::whole ? 1 : 0;
    Polygon stripe{{edge(left, -1)}, colour};
    if (index == bands / 2) stripe.points.push_back(edge(0, -1));
    if (index < bands - 1) stripe.points.push_back(edge(left + band, -1));
    stripe.points.push_back(edge(left + band, below));
    if (index == bands / 2 && below > 0) stripe.points.push_back(edge(0, 1));
    if (index > 0) stripe.points.push_back(edge(left, below));
    shapes.push_back(std::move(stripe));
  }
}

}  // namespace

Colour class_colour(const Instance& instance, ClassIndex hazard_class, const Palette& palette) {
  if (palette.colourless) return palette.muted;
  const std::optional<Placard> placard = real_placard(instance, hazard_class);
  if (!placard) return series_colour(palette, hazard_class);
  for (const Colour colour : {placard->upper, placard->lower, placard->stripe}) {
    if (colour == placard_black) return palette.ink;
    if (colour != placard_white && colour != Colour{}) return colour;
  }
  return palette.muted;
}

void add_class_diamond(Shapes& shapes, const Instance& instance, ClassIndex hazard_class, Vec middle,
                       float radius, const Palette& palette, float opacity) {
  const Colour plain = series_colour(palette, hazard_class);
  const Placard placard = real_placard(instance, hazard_class).value_or(Placard{"", plain, plain});
  const auto shown = [&](Colour colour) {
    return faded(palette.colourless ? grey_of(colour) : colour, opacity);
  };
  add_diamond(shapes, middle, radius, shown(placard.upper), {});
  if (placard.lower != placard.upper) {
    shapes.push_back(Polygon{{middle + Vec{radius, 0}, middle + Vec{0, radius}, middle - Vec{radius, 0}},
                             shown(placard.lower)});
  }
  if (placard.stripes != Stripes::none)
    add_stripes(shapes, middle, radius, placard.stripes, shown(placard.stripe));
  add_diamond(shapes, middle, radius, {}, {faded(palette.ink, 0.75F * opacity), 1});

  // Colour alone must not tell the class, so the sign is written even where it outgrows the diamond.
  std::string sign = class_sign(instance, hazard_class);
  if (radius < 4.5F || text_width(sign, 10) > 2 * radius + 8) return;
  const auto fits = [&](float size) { return text_width(sign, size) + 0.3F * size <= 2 * radius + 1; };
  const float size = radius >= 20 && fits(24) ? 15.0F : (radius >= 14 && fits(18) ? 12.0F : 10.0F);
  const bool patterned = placard.lower != placard.upper || placard.stripes != Stripes::none;
  const Colour plate = patterned ? placard_white : placard.upper;
  const Vec half{text_width(sign, size) / 2 + 0.5F, 0.5F * size};
  if (patterned || half.x + 3 > radius)
    shapes.push_back(Rectangle{{middle - half, middle + half}, shown(plate), {}, 2});
  shapes.push_back(Text{middle, std::move(sign), shown(text_colour_on(plate)), size, Align::centre, true});
}

}  // namespace hazroute::drawing
