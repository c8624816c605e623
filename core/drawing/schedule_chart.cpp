#include "drawing/schedule_chart.hpp"

#include <array>
#include <cmath>

#include "drawing/marks.hpp"
#include "drawing/text_fit.hpp"
#include "model/timetable.hpp"

namespace hazroute::drawing {
namespace {

constexpr float axis_height = 18;
constexpr float key_height = 20;
constexpr float bar_row = 16;
constexpr float tallest_stop_row = 22;
constexpr float least_row_with_words = 10;

class SchedulePainter {
 public:
  SchedulePainter(const Instance& instance, Rect area, Window span, const Palette& palette)
      : instance_(instance),
        area_(area),
        span_(span),
        palette_(palette),
        left_(area.min.x + std::clamp(0.22F * width(area), 56.0F, 150.0F)) {}

  void add_axis() {
    constexpr std::array steps{5.0, 15.0, 30.0, 60.0, 120.0, 180.0, 360.0, 720.0};
    const double least = 48 * (span_.closes - span_.opens) / std::max(area_.max.x - left_, 1.0F);
    const auto fitting = std::lower_bound(steps.begin(), steps.end(), least);
    const double step = fitting != steps.end() ? *fitting : 1440 * std::ceil(least / 1440);
    for (double time = step * std::ceil(span_.opens / step); time <= span_.closes; time += step) {
      const float x = x_of(time);
      add(Segment{{x, area_.min.y + axis_height - 3},
                  {x, area_.max.y - key_height},
                  {faded(palette_.faint, 0.6F), 1}});
      add(Text{{std::min(x, area_.max.x - 16), area_.min.y + 7}, clock_text(time), palette_.muted, 10});
    }
  }

  void add_bar(std::int32_t route, const Timetable& timetable, float top, bool chosen) {
    const Colour colour = route_colour(palette_, route);
    const Rect row{{area_.min.x, top}, {area_.max.x, top + bar_row}};
    const float y = centre(row).y;
    if (chosen) add(Rectangle{row, faded(palette_.accent, 0.08F), {}, 3});
    add(Text{{row.min.x + 4, y},
             fitted("Vehicle " + std::to_string(route + 1), 10, left_ - row.min.x - 4),
             palette_.ink,
             10,
             Align::left,
             chosen});
    double time = timetable.leaves;
    for (const Timetable::Call& call : timetable.calls) {
      add_drive({x_of(time), y}, {x_of(call.arrives), y}, colour);
      add_call(call, y, 10, colour);
      time = call.leaves;
    }
    add_drive({x_of(time), y}, {x_of(timetable.returns), y}, colour);
    chart_.rows.push_back({row, route});
  }

  // Time runs to the right, and the route downwards.
  void add_stops(std::int32_t route, const Tour& stops, const Timetable& timetable, float top) {
    const Colour colour = route_colour(palette_, route);
    const float pitch =
        std::min((area_.max.y - key_height - top) / static_cast<float>(stops.size() + 1), tallest_stop_row);
    Vec from{x_of(timetable.leaves), top};
    for (std::int32_t stop = 0; stop < count_of(stops); ++stop) {
      const Customer& customer = instance_.customers[stops[stop]];
      const Timetable::Call& call = timetable.calls[stop];
      const float y = top + pitch * static_cast<float>(stop + 1);
      if (customer.window)
        add_hours(x_of(customer.window->opens), x_of(customer.window->closes), y, 0.75F * pitch);
      add_drive(from, {x_of(call.arrives), y}, colour);
      const bool late = call.arrives > window_of(instance_, stops[stop]).closes + limit_slack;
      add_call(call, y, std::min(0.6F * pitch, 10.0F), late ? palette_.conflict : colour);
      from = {x_of(call.leaves), y};
      chart_.rows.push_back({{{area_.min.x, y - pitch / 2}, {area_.max.x, y + pitch / 2}}, route, stop});
      if (pitch < least_row_with_words) continue;
      add(Text{{area_.min.x + 4, y},
               fitted(std::to_string(stop + 1) + "  " + customer.id, 10, left_ - area_.min.x - 8),
               palette_.ink,
               10,
               Align::left});
      const bool fits_after = from.x + 56 < area_.max.x;
      add(Text{{fits_after ? from.x + 10 : x_of(call.arrives) - 10, y},
               clock_text(call.arrives) + (late ? " late" : ""),
               late ? palette_.conflict : palette_.ink,
               10,
               fits_after ? Align::left : Align::right});
    }
    add_drive(from, {x_of(timetable.returns), from.y + pitch}, colour);
  }

  void add_key(Colour colour) {
    const float y = area_.max.y - key_height / 2 + 2;
    float x = std::min(left_, area_.max.x - 272);
    const auto name = [&](const char* words) {
      add(Text{{x + 20, y}, words, palette_.muted, 10, Align::left});
      x += 30 + text_width(words, 10);
    };
    add_drive({x, y}, {x + 16, y}, colour);
    name("driving");
    add_waiting(x, x + 16, y);
    name("waiting");
    add(Rectangle{{{x, y - 4}, {x + 16, y + 4}}, colour, {}, 1});
    name("service");
    add_hours(x, x + 16, y, 10);
    name("open");
  }

  ScheduleChart take() { return std::move(chart_); }

 private:
  void add(Shape shape) { chart_.shapes.push_back(std::move(shape)); }

  [[nodiscard]] float x_of(double time) const {
    const double share = std::clamp((time - span_.opens) / (span_.closes - span_.opens), 0.0, 1.0);
    return left_ + static_cast<float>(share) * (area_.max.x - left_);
  }

  void add_drive(Vec from, Vec to, Colour colour) { add(Segment{from, to, {colour, 1.5F}}); }
  void add_waiting(float from, float to, float y) {
    add_dashed_line(chart_.shapes, {from, y}, {to, y}, {palette_.muted, 1.5F}, 2);
  }
  void add_hours(float from, float to, float y, float tall) {
    add(Rectangle{
        {{from, y - tall / 2}, {std::max(to, from + 1), y + tall / 2}}, faded(palette_.muted, 0.16F), {}, 2});
  }

  void add_call(const Timetable::Call& call, float y, float tall, Colour colour) {
    const float starts = x_of(call.starts);
    if (starts > x_of(call.arrives) + 1) add_waiting(x_of(call.arrives), starts, y);
    add(Rectangle{
        {{starts, y - tall / 2}, {std::max(x_of(call.leaves), starts + 2), y + tall / 2}}, colour, {}, 1});
  }

  const Instance& instance_;
  Rect area_;
  Window span_;
  const Palette& palette_;
  float left_;  // Of the time axis; the names stand before it.
  ScheduleChart chart_;
};

}  // namespace

ScheduleChart draw_schedule(const Instance& instance, const Plan& plan, std::int32_t chosen, Rect area,
                            const Palette& palette) {
  const std::int32_t routes = count_of(plan.routes);
  const std::int32_t bars = std::clamp(static_cast<std::int32_t>(0.3F * height(area) / bar_row), 1, routes);
  const std::int32_t first = std::min(chosen / bars * bars, routes - bars);
  std::vector<Timetable> timetables;
  Window span{always_open.closes, 0};
  for (const Route& route : std::span(plan.routes).subspan(first, bars)) {
    const Timetable& own = timetables.emplace_back(timetable_of(instance, route.customers));
    span = {std::min(span.opens, own.leaves), std::max(span.closes, own.returns)};
  }
  const double margin = std::max(0.03 * (span.closes - span.opens), 1.0);
  SchedulePainter painter(instance, area, {std::max(span.opens - margin, 0.0), span.closes + margin},
                          palette);
  painter.add_axis();
  float top = area.min.y + axis_height;
  for (std::int32_t bar = 0; bar < bars; ++bar, top += bar_row)
    painter.add_bar(first + bar, timetables[bar], top, first + bar == chosen);
  painter.add_stops(chosen, plan.routes[chosen].customers, timetables[chosen - first], top + 4);
  painter.add_key(route_colour(palette, chosen));
  return painter.take();
}

}  // namespace hazroute::drawing
