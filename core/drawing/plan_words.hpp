// Customers and routes in a line each, for tooltips, headings and lists.
#pragma once

#include <string>
#include <vector>

#include "drawing/words.hpp"
#include "hazards/points.hpp"
#include "model/timetable.hpp"

namespace hazroute::drawing {

// "800 kg · 3 items · class 8, class 4.1"
std::string goods_words(const Instance& instance, CustomerIndex customer, const Units& units);
// "5 stops · 61.2 km · 2,900 of 3,500 kg · 87% floor", with its type and times if there are any.
std::string route_words(const Instance& instance, const Route& route, const Units& units);
// "07:12–15:40, 8 h 28 of 9 h"
std::string shift_words(const Instance& instance, const Route& route);
// "arrives 07:52, waits until 08:00, leaves 08:25"
std::string call_words(const Timetable::Call& call);
// "open 08:00–16:00 · 25 min at the site · only 7.5 t"; empty if it has none of these.
std::string site_words(const Instance& instance, CustomerIndex customer);
// "850 ADR points, within 1,000"
std::string points_words(const PointCount& count);

// Those with an item of this class.
std::vector<CustomerIndex> customers_with(const Instance& instance, ClassIndex hazard_class);

}  // namespace hazroute::drawing
