#include "io/migration.hpp"

#include <algorithm>

#include "io/json.hpp"
#include "io/sheet/measures.hpp"
#include "model/decimal.hpp"
#include "model/error.hpp"
#include "model/goods.hpp"
#include "model/limits.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

// Users may keep anything in `meta`, so whatever is no weight stays there.
void move_weight_out_of_meta(Item& item) {
  if (!has_text(item.meta, "\"weight\":")) return;
  try {
    const JsonDocument document = parse_json(item.meta);
    const Json meta(document);
    const Load weight = meta.at("weight").load();
    if (weight < Load() || weight > limits::load) return;
    std::vector<std::string> rest;
    for (const std::string_view key : meta.keys()) {
      const std::optional<Json> value = meta.find(key);
      if (key != "weight") rest.push_back(json_string(key) + ":" + (value ? value->compact() : "null"));
    }
    item.weight = weight;
    item.meta = rest.empty() ? "" : "{" + joined(rest, ",") + "}";
  } catch (const InputError&) {
    return;
  }
}

void migrate_weights(Customer& customer) {
  const auto weighed = [](const Item& item) { return item.weight.has_value(); };
  if (std::any_of(customer.items.begin(), customer.items.end(), weighed)) return;
  Customer moved = customer;
  std::for_each(moved.items.begin(), moved.items.end(), move_weight_out_of_meta);
  if (items_weight(moved) <= moved.demand) customer = std::move(moved);
}

void migrate_site(Customer& customer) {
  constexpr std::string_view mark = " (visit ";
  const std::string& id = customer.id;
  const std::size_t start = id.rfind(mark);
  if (!customer.site.empty() || start == std::string::npos || !id.ends_with(')')) return;
  const std::size_t number = start + mark.size();
  const std::size_t end = id.find_first_not_of("0123456789", number);
  if (end > number && end + 1 == id.size()) customer.site = id.substr(0, start);
}

}  // namespace

void tidy_units(Instance& instance) {
  for (std::string* unit :
       {&instance.unit, &instance.shown_unit, &instance.weight_unit, &instance.distance_unit}) {
    if (std::string known = sheet::unit_named(*unit); !known.empty()) *unit = std::move(known);
  }
}

void migrate(Instance& instance) {
  for (Customer& customer : instance.customers) {
    migrate_weights(customer);
    migrate_site(customer);
  }
}

std::string unmigrated_weights_warning(const Customer& customer) {
  Customer moved = customer;
  for (Item& item : moved.items) {
    if (!item.weight) move_weight_out_of_meta(item);
  }
  if (items_weight(moved) <= moved.demand) return "";
  return "The weights in the notes of its items add up to " + to_text(items_weight(moved)) + ", but only " +
         to_text(customer.demand) + " is counted. Give the items their weights.";
}

}  // namespace hazroute
