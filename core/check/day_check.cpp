#include "check/day_check.hpp"

#include "model/distance.hpp"
#include "model/fleet.hpp"
#include "model/timetable.hpp"
#include "text/numbers.hpp"

namespace hazroute::check {
namespace {

// Never "0 min".
std::string excess_text(double minutes) {
  return minutes < 1 ? "less than a minute" : duration_text(minutes);
}

class DayCheck {
 public:
  DayCheck(const Instance& instance, const Route& route, std::int32_t number, Findings& findings)
      : instance_(instance), route_(route), number_(number), findings_(findings), stops_(route.customers) {
    std::erase_if(stops_, [&](CustomerIndex one) { return one < 0 || one >= count_of(instance.customers); });
  }

  void run() {
    if (route_.type < 0 || route_.type >= count_of(instance_.vehicles))
      return report(ViolationKind::unknown_vehicle, "the fleet has no such type", {});
    if (stops_.empty()) return;
    check_access();
    check_distance();
    check_times();
  }

 private:
  void report(ViolationKind kind, const std::string& fault, Tour customers) {
    findings_.add({kind, vehicle_words(number_) + ": " + fault + ".", number_, std::move(customers)});
  }

  void check_access() {
    for (const CustomerIndex stop : stops_) {
      const Customer& customer = instance_.customers[stop];
      if (accepts(customer, route_.type)) continue;
      report(ViolationKind::wrong_vehicle,
             customer_called(customer.id) + " does not take " + type_called(vehicle_), {stop});
    }
  }

  void check_distance() {
    if (!vehicle_.max_distance) return;
    const double distance = route_distance(instance_, stops_);
    if (distance <= *vehicle_.max_distance + limit_slack) return;
    report(ViolationKind::too_far,
           "it drives " + significant_text(distance, 9) + ", over the limit of " +
               number_text(*vehicle_.max_distance),
           stops_);
  }

  void check_times() {
    const Timetable timetable = timetable_of(instance_, stops_);
    const auto check_arrival = [&](CustomerIndex place, const auto& name, double time, Tour marked) {
      const double closes = window_of(instance_, place).closes;
      if (time <= closes + limit_slack) return;
      report(ViolationKind::too_late,
             "it reaches " + name() + " at " + clock_text(time) + ", " + excess_text(time - closes) +
                 " after closing time at " + clock_text(closes),
             std::move(marked));
    };
    for (std::size_t stop = 0; stop < stops_.size(); ++stop) {
      const auto name = [&] { return customer_called(instance_.customers[stops_[stop]].id); };
      check_arrival(stops_[stop], name, timetable.calls[stop].arrives, {stops_[stop]});
    }
    check_arrival(depot_index(instance_), [] { return std::string("the depot"); }, timetable.returns, {});
    if (!vehicle_.max_duration || timetable.duration() <= *vehicle_.max_duration + limit_slack) return;
    report(ViolationKind::over_shift,
           "it takes " + duration_text(timetable.duration()) + ", " +
               excess_text(timetable.duration() - *vehicle_.max_duration) + " more than its shift of " +
               duration_text(*vehicle_.max_duration),
           stops_);
  }

  const Instance& instance_;
  const Route& route_;
  const Vehicle& vehicle_ = vehicle_of(instance_, route_);
  std::int32_t number_;
  Findings& findings_;
  Tour stops_;
};

}  // namespace

void check_day(const Instance& instance, const Route& route, std::int32_t number, Findings& findings) {
  DayCheck(instance, route, number, findings).run();
}

}  // namespace hazroute::check
