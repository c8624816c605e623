#include "views/plot.hpp"

#include <algorithm>
#include <cmath>
#include <vector>

#include "drawing/geometry.hpp"
#include "drawing/words.hpp"
#include "platform/mirror.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/recording.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr float y_tick_spacing = 1.4F;  // In lines of text.
constexpr float x_tick_spacing = 3.6F;
constexpr std::int32_t most_ticks = 100;

struct Tick {
  double value = 0;
  std::string label;
};

float line_height() { return text_size("0", Font::small).y; }

std::vector<Tick> ticks_of(const Axis& axis, Range range, float pixels, float spacing) {
  std::vector<Tick> ticks;
  if (!axis.ticks) return ticks;
  // A large plot spreads its ticks out, rather than have ever more of them.
  const double fitting = std::clamp(pixels / spacing, 2.5F, 5 + pixels / spacing / 3);
  const double step =
      std::max(drawing::round_step((range.high - range.low) / fitting), axis.whole ? 1.0 : 0.0);
  const auto decimals = static_cast<std::int32_t>(std::clamp(std::ceil(-std::log10(step) - 1e-9), 0.0, 9.0));
  const double first = std::ceil(std::max(range.low, axis.least_tick) / step);
  for (std::int32_t index = 0; index < most_ticks && (first + index) * step <= range.high; ++index) {
    const double value = (first + index) * step;
    ticks.push_back({value, drawing::number_words(value, decimals)});
  }
  return ticks;
}

Range drawable(Range range) { return range.empty() ? Range{0, 1} : range.padded(0); }

// Keeps the first, lowest, highest and last point of each column of pixels, so the look stays the same.
std::vector<ImVec2> thinned(const std::vector<ImVec2>& points) {
  std::vector<ImVec2> kept;
  const auto keep = [&kept](ImVec2 point) {
    if (kept.empty() || kept.back().x != point.x || kept.back().y != point.y) kept.push_back(point);
  };
  for (auto first = points.begin(); first != points.end();) {
    const auto past = std::find_if(first, points.end(), [&](ImVec2 one) { return one.x - first->x >= 1; });
    const auto [low, high] = std::minmax_element(first, past, [](ImVec2 a, ImVec2 b) { return a.y < b.y; });
    for (const auto one : {first, std::min(low, high), std::max(low, high), past - 1}) keep(*one);
    first = past;
  }
  return kept;
}

void draw_within(Area clip, ImVec2 from, ImVec2 to, ImU32 colour, float width) {
  if (const auto part = drawing::clip_line(to_vec(from), to_vec(to), to_rect(clip)))
    paint_line(to_screen(part->first), to_screen(part->second), colour, width);
}

void draw_dashes(Area clip, std::span<const ImVec2> points, ImU32 colour, float width, float dash) {
  float travelled = 0;
  for (std::size_t index = 1; index < points.size(); ++index) {
    const ImVec2 from = points[index - 1];
    const ImVec2 to = points[index];
    const float length = std::hypot(to.x - from.x, to.y - from.y);
    const auto along = [&](float way) {
      return ImVec2(from.x + (to.x - from.x) * way / length, from.y + (to.y - from.y) * way / length);
    };
    const float phase = std::fmod(travelled, dash * 2);
    const auto dashes = static_cast<std::int32_t>(std::ceil((length + phase) / (dash * 2)));
    for (std::int32_t one = 0; one < dashes; ++one) {
      const float start = static_cast<float>(one) * dash * 2 - phase;
      const float begin = std::max(start, 0.0F);
      const float end = std::min(start + dash, length);
      if (begin < end) draw_within(clip, along(begin), along(end), colour, width);
    }
    travelled += length;
  }
}

float sample_width(const Theme& theme, Mark mark) {
  return theme.space * (mark == Mark::line || mark == Mark::dashed ? 2 : 1);
}

float entry_width(const Theme& theme, const LegendEntry& entry) {
  return sample_width(theme, entry.mark) + text_size(entry.label, Font::small).x + theme.space * 2;
}

}  // namespace

void Range::include(double value) {
  low = std::min(low, value);
  high = std::max(high, value);
}

Range Range::padded(double share) const {
  if (empty()) return *this;
  const double size = std::max(std::abs(low), std::abs(high));
  const bool flat = high - low <= size * 1e-9;
  const double margin = flat ? (size > 0 ? size / 20 : 1) : (high - low) * share;
  return {low - margin, high + margin};
}

Plot::Plot(const Ui& ui, Area area, const Axis& x, const Axis& y)
    : theme_(ui.theme), ground_(area), x_(drawable(x.range)), y_(drawable(y.range)) {
  const float line = line_height();
  const Unspoken unspoken;
  draw_text(ground_.cut_top(y.title.empty() ? line / 2 : line + theme_.space).min, y.title, Font::small,
            theme_.muted);
  const Area row = ground_.cut_bottom(x.ticks || !x.title.empty() ? line + theme_.space * 0.75F : 0);
  ground_.max.y = std::max(ground_.max.y, ground_.min.y + 1);
  float widest = 0;
  for (const Tick& tick : ticks_of(y, y_, ground_.height(), line * y_tick_spacing)) {
    widest = std::max(widest, text_size(tick.label, Font::small).x + theme_.space);
  }
  ground_.cut_left(widest);
  ground_.max.x = std::max(ground_.max.x, ground_.min.x + 1);
  draw_y_ticks(y);
  draw_x_ticks(x, row);
}

void Plot::draw_y_ticks(const Axis& y) const {
  for (const Tick& tick : ticks_of(y, y_, ground_.height(), line_height() * y_tick_spacing)) {
    const float level = std::round(pixel({0, tick.value}).y);
    paint_box({{ground_.min.x, level}, {ground_.max.x, level + theme_.hairline}}, theme_.grid);
    draw_text({ground_.min.x - theme_.space * 0.75F, level}, tick.label, Font::small, theme_.muted,
              anchor::right);
  }
}

void Plot::draw_x_ticks(const Axis& x, Area row) const {
  const float base = std::round(ground_.max.y);
  paint_box({{ground_.min.x, base}, {ground_.max.x, base + theme_.hairline}}, theme_.faint);
  const float top = row.min.y + theme_.space / 2;
  const Area title = draw_text({row.max.x, top}, x.title, Font::small, theme_.muted, anchor::top_right);
  const float spacing = std::max(line_height() * x_tick_spacing,
                                 text_size(drawing::number_words(x_.high, 1), Font::small).x + theme_.space);
  for (const Tick& tick : ticks_of(x, x_, ground_.width(), spacing)) {
    const float at = std::round(pixel({tick.value, 0}).x);
    paint_box({{at, base}, {at + theme_.hairline, top}}, theme_.faint);
    const float end = at + text_size(tick.label, Font::small).x / 2;
    if (end + (x.title.empty() ? 0 : theme_.space) > title.min.x) continue;
    draw_text({at, top}, tick.label, Font::small, theme_.muted, anchor::top);
  }
}

ImVec2 Plot::pixel(Datum datum) const {
  // Far outside the ground, a float would lose the line's direction.
  const auto share = [](double value, Range range) {
    return static_cast<float>(std::clamp((value - range.low) / (range.high - range.low), -10.0, 10.0));
  };
  return {ground_.min.x + share(datum.x, x_) * ground_.width(),
          ground_.max.y - share(datum.y, y_) * ground_.height()};
}

Datum Plot::datum(ImVec2 pixel) const {
  return {x_.low + (pixel.x - ground_.min.x) / ground_.width() * (x_.high - x_.low),
          y_.low + (ground_.max.y - pixel.y) / ground_.height() * (y_.high - y_.low)};
}

std::optional<Datum> Plot::pointer(std::string_view label) const {
  hit_area(label, ground_);
  describe_last_item({.role = Role::drawing});
  const bool over = ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride) || ImGui::IsItemActive();
  return over && ImGui::IsMousePosValid() ? std::optional(datum(ImGui::GetMousePos())) : std::nullopt;
}

void Plot::line(std::span<const Datum> points, const Stroke& stroke) const {
  std::vector<ImVec2> pixels;
  for (const Datum point : points) {
    const ImVec2 next = pixel(point);
    if (stroke.steps && !pixels.empty()) pixels.emplace_back(next.x, ImVec2(pixels.back()).y);
    // A level stretch needs only its ends.
    const std::size_t count = pixels.size();
    if (count >= 2 && pixels[count - 1].y == next.y && pixels[count - 2].y == next.y) pixels.pop_back();
    pixels.push_back(next);
  }
  pixels = thinned(pixels);
  const float width = stroke.width > 0 ? stroke.width : theme_.line;
  const Area clip = ground_.inset(-theme_.hairline, -theme_.hairline);
  if (stroke.dashed) {
    draw_dashes(clip, pixels, stroke.colour, width, theme_.dot);
    return;
  }
  // One polyline would pinch at sharp corners.
  for (std::size_t index = 1; index < pixels.size(); ++index) {
    draw_within(clip, pixels[index - 1], pixels[index], stroke.colour, width);
  }
}

void Plot::band(std::span<const Datum> lower, std::span<const Datum> upper, ImU32 colour) const {
  const auto inside = [this](Datum datum) {
    const ImVec2 at = pixel(datum);
    return drawing::Vec{std::clamp(at.x, ground_.min.x, ground_.max.x),
                        std::clamp(at.y, ground_.min.y, ground_.max.y)};
  };
  std::vector<drawing::Vec> top;
  std::vector<drawing::Vec> bottom;
  const std::size_t count = std::min(lower.size(), upper.size());
  for (std::size_t from = 0, to = 0; to < count; ++to) {
    const bool jumps = lower[to].x == lower[from].x;
    if (!jumps && to + 1 < count && pixel(lower[to]).x - pixel(lower[from]).x < 1) continue;
    top.push_back(inside(upper[to]));
    bottom.push_back(inside(lower[to]));
    from = to;
  }
  if (recording() != nullptr) {
    // A file can fill any outline, where ImGui needs convex slices.
    top.insert(top.end(), bottom.rbegin(), bottom.rend());
    return paint(drawing::Polygon{top, colour_of(colour)});
  }
  ImDrawList& list = *ImGui::GetWindowDrawList();
  // Smoothed edges would show as seams between the slices.
  const ImDrawListFlags flags = list.Flags;
  list.Flags &= ~ImDrawListFlags_AntiAliasedFill;
  for (std::size_t to = 1; to < top.size(); ++to) {
    list.AddQuadFilled(to_screen(top[to - 1]), to_screen(top[to]), to_screen(bottom[to]),
                       to_screen(bottom[to - 1]), colour);
  }
  list.Flags = flags;
}

void Plot::mark(Datum datum, Mark mark, ImU32 colour, float size) const {
  const ImVec2 at = pixel(datum);
  const Area reach = ground_.inset(-theme_.hairline, -theme_.hairline);
  if (at.x < reach.min.x || at.x > reach.max.x || at.y < reach.min.y || at.y > reach.max.y) return;
  draw_mark(theme_, at, mark, colour, size);
}

void Plot::shade(Range across, ImU32 colour) const {
  const auto at = [this](double x) { return std::clamp(pixel({x, 0}).x, ground_.min.x, ground_.max.x); };
  paint_box({{at(across.low), ground_.min.y}, {at(across.high), ground_.max.y}}, colour);
}

void Plot::rule_at(double x, ImU32 colour) const {
  const float at = std::round(pixel({x, 0}).x);
  if (at < ground_.min.x - 1 || at > ground_.max.x + 1) return;
  paint_box({{at, ground_.min.y}, {at + theme_.hairline, ground_.max.y}}, colour);
}

void draw_mark(const Theme& theme, ImVec2 at, Mark mark, ImU32 colour, float size) {
  const float radius = size > 0 ? size : theme.dot;
  const float width = std::clamp(radius * 0.4F, theme.hairline, theme.line);
  const auto stroke = [&](float x, float y, float thickness) {
    paint_line({at.x - x, at.y - y}, {at.x + x, at.y + y}, colour, thickness);
  };
  switch (mark) {
    case Mark::line:
      stroke(theme.space, 0, theme.line);
      break;
    case Mark::dashed:
      draw_dashes(Area{at, at}.inset(-theme.padding, -theme.padding),
                  std::array{ImVec2(at.x - theme.space, at.y), ImVec2(at.x + theme.space, at.y)}, colour,
                  width, theme.space * 0.4F);
      break;
    case Mark::dot:
      paint(drawing::Circle{to_vec(at), radius, colour_of(colour)});
      break;
    case Mark::ring:
      paint(drawing::Circle{to_vec(at), radius - 0.5F, {}, {colour_of(colour), width}});
      break;
    case Mark::cross:
      stroke(radius * 0.85F, radius * 0.85F, width);
      stroke(radius * 0.85F, -radius * 0.85F, width);
      break;
  }
}

void draw_legend(const Theme& theme, Area area, std::span<const LegendEntry> entries) {
  for (const LegendEntry& entry : entries) {
    if (entry_width(theme, entry) > area.width() + theme.space) return;
    Area room = area.cut_left(entry_width(theme, entry));
    draw_mark(theme, room.cut_left(sample_width(theme, entry.mark)).centre(), entry.mark, entry.colour,
              theme.dot * 0.85F);
    draw_text({room.min.x + theme.space / 2, room.centre().y}, entry.label, Font::small, theme.muted,
              anchor::left);
  }
}

float legend_width(const Theme& theme, std::span<const LegendEntry> entries) {
  float width = 0;
  for (const LegendEntry& entry : entries) width += entry_width(theme, entry);
  return width;
}

}  // namespace hazroute::web
