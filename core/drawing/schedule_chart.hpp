// A plan's day on a time axis: a bar for each vehicle, and below them the chosen one's stops with their
// hours.
#pragma once

#include <vector>

#include "drawing/picture.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute::drawing {

struct ScheduleChart {
  // For the pointer: a vehicle's bar, or one stop of the chosen vehicle.
  struct Row {
    Rect rect{};
    std::int32_t route = 0;
    std::optional<std::int32_t> stop{};
  };

  Shapes shapes{};
  std::vector<Row> rows{};
};

// The plan's customers must exist, and `chosen` must be one of its routes. Of many vehicles, it shows those
// around that one.
ScheduleChart draw_schedule(const Instance& instance, const Plan& plan, std::int32_t chosen, Rect area,
                            const Palette& palette);

}  // namespace hazroute::drawing
