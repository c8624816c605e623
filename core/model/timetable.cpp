#include "model/timetable.hpp"

#include <algorithm>
#include <cmath>

#include "model/distance.hpp"

namespace hazroute {
namespace {

std::int64_t whole_minutes(double minutes) { return std::llround(std::clamp(minutes, 0.0, 1e15)); }

std::string padded(std::int64_t number) { return (number < 10 ? "0" : "") + std::to_string(number); }

double best_departure(const Instance& instance, std::span<const CustomerIndex> customers) {
  const CustomerIndex depot = depot_index(instance);
  double under_way = 0;  // Without any waiting.
  double never_waits = 0;
  double latest = always_open.closes;
  CustomerIndex from = depot;
  for (const CustomerIndex to : customers) {
    under_way += drive_minutes(instance, from, to);
    never_waits = std::max(never_waits, window_of(instance, to).opens - under_way);
    latest = std::min(latest, window_of(instance, to).closes - under_way);
    under_way += instance.customers[to].service_time;
    from = to;
  }
  const Window yard = window_of(instance, depot);
  latest = std::min(latest, yard.closes - under_way - drive_minutes(instance, from, depot));
  return std::max(yard.opens, std::min(never_waits, latest));
}

}  // namespace

bool limits_time(const Instance& instance) {
  const auto has_shift = [](const Vehicle& one) { return one.max_duration.has_value(); };
  const auto has_hours = [](const Customer& one) { return one.window.has_value(); };
  return instance.depot.window ||
         std::any_of(instance.vehicles.begin(), instance.vehicles.end(), has_shift) ||
         std::any_of(instance.customers.begin(), instance.customers.end(), has_hours);
}

bool has_times(const Instance& instance) {
  return instance.day.speed || !instance.day.durations.empty() || limits_time(instance) ||
         std::any_of(instance.customers.begin(), instance.customers.end(),
                     [](const Customer& one) { return one.service_time > 0; });
}

double drive_minutes(const Instance& instance, CustomerIndex from, CustomerIndex to) {
  if (from == to) return 0;
  if (!instance.day.durations.empty()) return instance.day.durations[matrix_entry(instance, from, to)];
  return leg_distance(instance, from, to) * 60 / instance.day.speed.value_or(default_speed);
}

Window window_of(const Instance& instance, CustomerIndex place) {
  return (place == depot_index(instance) ? instance.depot.window : instance.customers[place].window)
      .value_or(always_open);
}

Timetable timetable_of(const Instance& instance, std::span<const CustomerIndex> customers) {
  Timetable timetable{.leaves = best_departure(instance, customers)};
  timetable.calls.reserve(customers.size());
  double time = timetable.leaves;
  CustomerIndex from = depot_index(instance);
  for (const CustomerIndex to : customers) {
    const double arrives = time + drive_minutes(instance, from, to);
    const double starts = std::max(arrives, window_of(instance, to).opens);
    time = starts + instance.customers[to].service_time;
    timetable.calls.push_back({arrives, starts, time});
    from = to;
  }
  timetable.returns = time + drive_minutes(instance, from, depot_index(instance));
  return timetable;
}

std::string clock_text(double time) {
  const std::int64_t minutes = whole_minutes(time);
  return padded(minutes / 60) + ":" + padded(minutes % 60);
}

std::string window_text(Window window) { return clock_text(window.opens) + "–" + clock_text(window.closes); }

std::string duration_text(double minutes) {
  const std::int64_t whole = whole_minutes(minutes);
  if (whole < 60) return std::to_string(whole) + " min";
  return std::to_string(whole / 60) + " h" + (whole % 60 == 0 ? "" : " " + padded(whole % 60));
}

}  // namespace hazroute
