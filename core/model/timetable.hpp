// When a vehicle is where. All times are in minutes, and times of day count from midnight.
#pragma once

#include <limits>
#include <span>
#include <string>
#include <vector>

#include "model/instance.hpp"

namespace hazroute {

inline constexpr double default_speed = 60;
inline constexpr Window always_open{0, std::numeric_limits<double>::infinity()};
// Times and distances are sums of fractions, so a limit counts as kept when it is missed by this little.
inline constexpr double limit_slack = 1e-6;

// Whether a route can be refused for its times: there are opening hours, or a shift.
bool limits_time(const Instance& instance);
// Whether times are worth showing: they are limited, or a speed or a service time is given.
bool has_times(const Instance& instance);

// A place may be depot_index(instance).
double drive_minutes(const Instance& instance, CustomerIndex from, CustomerIndex to);
Window window_of(const Instance& instance, CustomerIndex place);

struct Timetable {
  struct Call {
    double arrives = 0;
    double starts = 0;  // After any waiting.
    double leaves = 0;
  };

  double leaves = 0;
  std::vector<Call> calls{};  // One for each stop.
  double returns = 0;

  [[nodiscard]] double duration() const { return returns - leaves; }
};

// The vehicle leaves as early as it can without waiting longer than it must. A stop may be reached too late.
Timetable timetable_of(const Instance& instance, std::span<const CustomerIndex> customers);

// To the nearest minute: "08:05", and "25:30" on the next day.
std::string clock_text(double time);
// "08:00–16:00".
std::string window_text(Window window);
// To the nearest minute: "45 min", "9 h", "8 h 05".
std::string duration_text(double minutes);

}  // namespace hazroute
