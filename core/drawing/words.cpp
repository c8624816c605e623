#include "drawing/words.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "drawing/text_fit.hpp"
#include "hazards/written_class.hpp"
#include "model/amounts.hpp"
#include "model/box.hpp"
#include "model/decimal.hpp"
#include "model/distance.hpp"
#include "model/fleet.hpp"
#include "text/strings.hpp"

namespace hazroute::drawing {
namespace {

constexpr std::size_t longest_sign = 4;

std::string with_unit(const std::string& number, const std::string& unit) {
  return unit.empty() ? number : number + " " + unit;
}

bool is_short(std::string_view name) {
  return characters_of(name).size() <= longest_sign || is_un_class(name);
}

// "8" for "8 PG II": the packing group does not change the sign.
std::string_view without_packing_group(std::string_view name) {
  const std::vector<std::string_view> words = words_of(name);
  const bool grouped = words.size() > 1 && is_un_class(words[0]) &&
                       std::all_of(words.begin() + 1, words.end(), is_packing_group);
  return grouped ? words[0] : name;
}

// "8" for "8 acids" and "class 8", "fs" for "flammable solids", "ac" for "acids".
std::string abbreviation(std::string_view name) {
  if (is_short(name)) return std::string(name);
  std::string initials;
  for (std::string_view rest = name; !rest.empty();) {
    const std::string_view word = rest.substr(0, rest.find(' '));
    rest.remove_prefix(std::min(word.size() + 1, rest.size()));
    if (word.empty()) continue;
    if (word[0] >= '0' && word[0] <= '9' && is_short(word)) return std::string(word);
    if (characters_of(initials).size() < 3) initials += characters_of(word)[0];
  }
  if (characters_of(initials).size() > 1) return initials;
  const std::vector<std::string_view> characters = characters_of(name);
  return std::string(characters[0]) + std::string(characters[1]);
}

}  // namespace

Units units_of(const Instance& instance) {
  const bool great_circles = instance.geometry == Geometry::geographic && instance.distances.empty();
  return {instance.weight_unit, great_circles ? "km" : instance.distance_unit, has_prices(instance)};
}

void adopt_units(Instance& instance, const Units& units) {
  const Units own = units_of(instance);
  if (own.weight.empty()) instance.weight_unit = units.weight;
  if (own.distance.empty()) instance.distance_unit = units.distance;
}

std::string number_words(double value, std::int32_t decimals) {
  return with_commas(fixed_text(value, decimals));
}

std::string count_words(std::int64_t count, std::string_view noun) {
  return with_commas(std::to_string(count)) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string percent_words(double share) {
  // Only what is full says 100%.
  const double percent = share < 1 - 1e-9 ? std::min(std::round(100 * share), 99.0) : 100 * share;
  return number_words(percent, 0) + "%";
}

std::int64_t units_per_metre(std::string_view unit) {
  if (unit == "mm") return 1000;
  if (unit == "cm") return 100;
  if (unit == "dm") return 10;
  return unit == "m" ? 1 : 0;
}

std::string length_words(const Instance& instance, Length length) {
  const Length shown = shown_length(instance, length);
  const std::int64_t per_metre = units_per_metre(shown_unit_of(instance));
  if (per_metre == 0 || shown.raw() % per_metre != 0)
    return with_unit(to_text(shown), shown_unit_of(instance));
  const std::string metres = to_text(Length(shown.raw() / per_metre));
  return metres + (metres.find('.') == std::string::npos ? ".0 m" : " m");
}

std::string size_words(const Instance& instance, Length width, Length length) {
  return with_unit(to_text(shown_length(instance, width)) + " × " + to_text(shown_length(instance, length)),
                   shown_unit_of(instance));
}

std::string distance_words(double distance, const Units& units) {
  const bool metres = units.distance == "m";
  if (metres) distance /= 1000;
  // Bare figures are compared with published costs, which have two decimals.
  std::int32_t decimals = units.distance.empty() || distance < 10 ? 2 : 1;
  if (metres && distance < 1) decimals = 3;
  return with_unit(number_words(distance, distance >= 10'000 ? 0 : decimals), metres ? "km" : units.distance);
}

std::string cost_words(double cost, const Units& units) {
  return units.priced ? "cost " + distance_words(cost, {}) : distance_words(cost, units);
}

std::string cost_title(const Units& units) {
  if (units.priced) return "cost";
  return units.distance.empty() ? "distance" : "distance (" + units.distance + ")";
}

std::string weight_words(Load load, const Units& units) {
  return with_unit(with_commas(to_text(load)), units.weight);
}

std::string load_words(Load load, Load capacity, const Units& units) {
  return with_commas(to_text(load)) + " of " + weight_words(capacity, units);
}

std::string class_sign(const Instance& instance, ClassIndex hazard_class) {
  const std::string_view name = without_packing_group(instance.classes[hazard_class]);
  if (is_short(name)) return std::string(name);
  std::string sign = abbreviation(name);
  const auto alike = std::count_if(instance.classes.begin(), instance.classes.end(),
                                   [&](const std::string& other) { return abbreviation(other) == sign; });
  if (alike == 1) return sign;
  return (is_un_class(sign) ? sign : "") + "#" + std::to_string(hazard_class + 1);
}

std::string un_class_of(const Instance& instance, ClassIndex hazard_class) {
  std::string code = abbreviation(without_packing_group(instance.classes[hazard_class]));
  return is_un_class(code) ? code : "";
}

std::string classes_words(const Instance& instance, const Item& item) {
  if (item.classes.empty()) return "none";
  std::vector<std::string> others;
  for (const ClassIndex own : std::span(item.classes).subspan(1)) others.push_back(instance.classes[own]);
  return instance.classes[item.classes[0]] + (others.empty() ? "" : " (" + joined(others, ", ") + ")");
}

std::string class_words(const Instance& instance, ClassIndex hazard_class) {
  const std::string& name = instance.classes[hazard_class];
  const bool is_code = characters_of(name).size() < 3 || (name[0] >= '0' && name[0] <= '9');
  return is_code ? "class " + name : name;
}

std::string stop_number(const Route& route, CustomerIndex customer) {
  const auto found = std::find(route.customers.begin(), route.customers.end(), customer);
  return found == route.customers.end() ? "" : std::to_string(found - route.customers.begin() + 1);
}

std::string item_number(const Route& route, const Placement& placement) {
  const std::string stop = stop_number(route, placement.customer);
  std::string letters;
  for (std::int32_t rest = placement.item + 1; rest > 0; rest = (rest - 1) / 26) {
    letters.insert(letters.begin(), static_cast<char>('a' + (rest - 1) % 26));
  }
  return (stop.empty() ? "?" : stop) + letters;
}

bool is_known(const Instance& instance, CustomerIndex customer) {
  return customer >= 0 && customer < count_of(instance.customers);
}

bool is_known(const Instance& instance, const Placement& placement) {
  return is_known(instance, placement.customer) && placement.item >= 0 &&
         placement.item < count_of(instance.customers[placement.customer].items);
}

Load route_load(const Instance& instance, const Route& route) {
  Load load;
  for (const CustomerIndex customer : route.customers) {
    if (is_known(instance, customer)) load += instance.customers[customer].demand;
  }
  return load;
}

Tour known_stops(const Instance& instance, const Route& route) {
  Tour stops = route.customers;
  std::erase_if(stops, [&](CustomerIndex customer) { return !is_known(instance, customer); });
  return stops;
}

double known_distance(const Instance& instance, const Route& route) {
  return route_distance(instance, known_stops(instance, route));
}

double floor_share(const Instance& instance, const Route& route) {
  double area = 0;
  for (const Placement& placement : route.placements) {
    if (!is_known(instance, placement)) continue;
    const Item& item = item_of(instance, placement);
    area += to_units(item.width) * to_units(item.length);
  }
  const Vehicle& vehicle = vehicle_of(instance, route);
  const double floor = to_units(vehicle.width) * to_units(vehicle.length);
  return floor > 0 ? area / floor : 0;
}

}  // namespace hazroute::drawing
