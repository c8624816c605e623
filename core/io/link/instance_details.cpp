#include "io/link/instance_details.hpp"

#include "io/rules.hpp"
#include "model/limits.hpp"

namespace hazroute {
namespace {

// Writes or reads one field, so that each list of fields below serves both ways.
struct PutField {
  LinkWriter& out;
  void operator()(const std::string& text) const { out.text(text); }
  void operator()(std::optional<std::int32_t> number) const { out.maybe(number); }
  void operator()(std::optional<Load> amount) const {
    out.number(amount ? 1 : 0);
    if (amount) out.amount(amount->raw());
  }
};

struct TakeField {
  LinkReader& in;
  void operator()(std::string& text) const { text = in.text(); }
  void operator()(std::optional<std::int32_t>& number) const { number = in.maybe(); }
  void operator()(std::optional<Load>& amount) const {
    if (in.flag()) amount = Load(in.amount());
  }
};

struct FindField {
  bool found = false;
  void operator()(const std::string& text) { found = found || !text.empty(); }
  template <typename Value>
  void operator()(const std::optional<Value>& value) {
    found = found || value.has_value();
  }
};

// Like values stand together, where they compress best.
template <typename AnyInstance, typename Visit>
void each_detail(AnyInstance& instance, Visit& visit) {
  visit(instance.shown_unit);
  visit(instance.weight_unit);
  visit(instance.distance_unit);
  visit(instance.depot.name);
  visit(instance.vehicles.front().max_points);
  for (auto& customer : instance.customers) visit(customer.site);
  const auto of_items = [&](auto field) {
    for (auto& customer : instance.customers) {
      for (auto& item : customer.items) visit(item.*field);
    }
  };
  of_items(&Item::weight);
  of_items(&Item::un_number);
  of_items(&Item::product);
  of_items(&Item::transport_category);
  of_items(&Item::net_quantity);
}

}  // namespace

bool has_details(const Instance& instance) {
  FindField find;
  each_detail(instance, find);
  return find.found || instance.rules;
}

void put_details(LinkWriter& out, const Instance& instance) {
  const PutField put{out};
  each_detail(instance, put);
  out.text(instance.rules ? rules_value(*instance.rules) : "");
  out.number(count_of(instance.readings));
  for (const auto& reading : instance.readings) {
    out.text(reading.first);
    out.number(count_of(reading.second));
    for (const std::string& row : reading.second) out.text(row);
  }
}

void take_details(LinkReader& in, Instance& instance) {
  const TakeField take{in};
  each_detail(instance, take);
  if (const std::string rules = in.text(); !rules.empty()) {
    const JsonDocument document = parse_json(rules);
    instance.rules = read_rules_value(Json(document));
  }
  for (std::int32_t left = in.count(10 * limits::classes); left > 0; --left) {
    std::vector<std::string>& rows = instance.readings[in.text()];
    for (std::int32_t more = in.count(limits::classes); more > 0; --more) rows.push_back(in.text());
  }
}

}  // namespace hazroute
