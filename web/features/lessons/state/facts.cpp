#include "features/lessons/state/facts.hpp"

#include <algorithm>

#include "features/lessons/state/fact_parts.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {

std::span<const Fact> all_facts() {
  static const std::vector<Fact> table = [] {
    std::vector<Fact> facts;
    add_plan_facts(facts);
    add_floor_facts(facts);
    add_search_facts(facts);
    return facts;
  }();
  return table;
}

const Fact* fact_named(std::string_view name) {
  for (const Fact& fact : all_facts()) {
    if (fact.name == name) return &fact;
  }
  return nullptr;
}

Quantity quantity_in(std::string_view words) {
  const std::size_t end = words.find_last_of("0123456789") + 1;
  return {words.substr(0, end), trimmed(words.substr(end, words.find('.', end) - end))};
}

void refuse_missing(const std::string& what) {
  throw InputError("", "The scene has no " + what, "Change the scene, or ask for another fact.");
}

const Route& route_of(const Sight& sight) {
  const Route* route = sight.player->stage().route();
  if (route == nullptr) refuse_missing("loaded vehicle");
  return *route;
}

Tour customers_named(const Sight& sight, std::string_view ids) {
  const std::vector<Customer>& customers = instance_of(sight).customers;
  Tour tour;
  for (std::size_t from = 0; from <= ids.size();) {
    const std::size_t to = std::min(ids.find(',', from), ids.size());
    const std::string_view id = trimmed(ids.substr(from, to - from));
    const auto found =
        std::find_if(customers.begin(), customers.end(), [id](const Customer& one) { return one.id == id; });
    const auto customer = static_cast<CustomerIndex>(found - customers.begin());
    if (found == customers.end()) refuse_missing(customer_called(id));
    if (std::count(tour.begin(), tour.end(), customer) > 0) refuse_missing("second " + customer_called(id));
    tour.push_back(customer);
    from = to + 1;
  }
  return tour;
}

std::int32_t index_named(std::string_view argument, std::int32_t count) {
  const std::optional<double> number = parse_number(trimmed(argument));
  if (!number || *number < 1 || *number > count || *number != static_cast<std::int32_t>(*number)) {
    refuse_missing("number " + in_quotes(argument) + " among its " + std::to_string(count));
  }
  return static_cast<std::int32_t>(*number) - 1;
}

Value count_value(std::int64_t count) { return {std::to_string(count), static_cast<double>(count)}; }

Value yes_or_no(bool yes) { return {yes ? "yes" : "no"}; }

Value distance_value(const Sight& sight, double distance) {
  return {drawing::distance_words(distance, sight.player->stage().units()), distance};
}

Value length_value(const Sight& sight, Length length) {
  const std::string& unit = instance_of(sight).unit;
  return {number_text(to_units(length)) + (unit.empty() ? "" : " " + unit), to_units(length)};
}

Value weight_value(const Sight& sight, Load load) {
  return {drawing::weight_words(load, sight.player->stage().units()), to_units(load)};
}

Value percent_value(double share) { return {drawing::percent_words(share), share * 100}; }

Value tour_value(const Sight& sight, const Tour& tour) {
  std::vector<std::string> ids;
  for (const CustomerIndex customer : tour) ids.push_back(instance_of(sight).customers[customer].id);
  const bool signs =
      std::all_of(ids.begin(), ids.end(), [](const std::string& id) { return id.size() <= 2; });
  return {joined(ids, signs ? " " : ", ")};
}

Value routes_value(const Sight& sight, const std::vector<Tour>& routes) {
  std::vector<std::string> words;
  words.reserve(routes.size());
  for (const Tour& route : routes) words.push_back(tour_value(sight, route).words);
  return {joined(words, " | ")};
}

}  // namespace hazroute::web::lessons
