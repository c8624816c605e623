// What the tables of facts share: the tables themselves, and values in words.
#pragma once

#include <vector>

#include "features/lessons/state/facts.hpp"

namespace hazroute::web::lessons {

void add_plan_facts(std::vector<Fact>& facts);
void add_floor_facts(std::vector<Fact>& facts);
void add_search_facts(std::vector<Fact>& facts);

// `what` is like "plan" or "item yet".
[[noreturn]] void refuse_missing(const std::string& what);

inline const Instance& instance_of(const Sight& sight) { return sight.player->stage().instance(); }
// Of the vehicle on screen.
const Route& route_of(const Sight& sight);
// For "A, B".
Tour customers_named(const Sight& sight, std::string_view ids);
// From 0, for an argument that counts from 1 to `count`.
std::int32_t index_named(std::string_view argument, std::int32_t count);

Value count_value(std::int64_t count);
Value yes_or_no(bool yes);
Value distance_value(const Sight& sight, double distance);
Value length_value(const Sight& sight, Length length);
Value weight_value(const Sight& sight, Load load);
Value percent_value(double share);
// "A B C", and "A B | C".
Value tour_value(const Sight& sight, const Tour& tour);
Value routes_value(const Sight& sight, const std::vector<Tour>& routes);

}  // namespace hazroute::web::lessons
