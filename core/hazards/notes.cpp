#include "hazards/notes.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "hazards/conflicts.hpp"
#include "hazards/derive.hpp"
#include "model/goods.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

std::vector<const Item*> classed_items(const Instance& instance, std::span<const CustomerIndex> customers) {
  std::vector<const Item*> items;
  for (const CustomerIndex customer : customers) {
    if (customer < 0 || customer >= count_of(instance.customers)) continue;
    for (const Item& item : instance.customers[customer].items) {
      if (!item.classes.empty()) items.push_back(&item);
    }
  }
  return items;
}

// The products of which two items would conflict, were they not one product.
std::vector<std::string> products_let_together(const Instance& instance,
                                               const std::vector<const Item*>& items) {
  struct Product {
    std::int32_t items = 0;
    std::set<ClassIndex> classes{};
  };
  std::map<std::string, Product> products;
  for (const Item* item : items) {
    const std::string name = item->product.empty() ? implied_product(instance, *item) : item->product;
    if (name.empty()) continue;
    ++products[name].items;
    products[name].classes.insert(item->classes.begin(), item->classes.end());
  }
  std::vector<std::string> names;
  if (products.empty()) return names;
  const ConflictTable table(instance);
  for (const auto& product : products) {
    bool conflict = false;
    for (const ClassIndex a : product.second.classes) {
      for (const ClassIndex b : product.second.classes) {
        conflict = conflict || (a != b && is_conflict(table.between(a, b)));
      }
    }
    if (conflict && product.second.items > 1) names.push_back(product.first);
  }
  return names;
}

bool includes_one(const std::set<std::string>& rows, const std::vector<std::string>& wanted) {
  return wanted.empty() || std::any_of(wanted.begin(), wanted.end(),
                                       [&](const std::string& row) { return rows.contains(row); });
}

bool lacks_distance(const Instance& instance, const std::set<std::string>& rows) {
  const Rules& rules = *instance.rules;
  return std::any_of(rules.conflicts.begin(), rules.conflicts.end(), [&](const Conflict& conflict) {
    const bool known = conflict.distance ? in_floor_unit(*conflict.distance, rules, instance.unit).has_value()
                                         : instance.safety_distance || rules_distance(rules, instance.unit);
    return conflict.kind == ConflictKind::partial && !known && rows.contains(rules.classes[conflict.first]) &&
           rows.contains(rules.classes[conflict.second]);
  });
}

}  // namespace

std::vector<std::string> rules_notes(const Instance& instance, std::span<const CustomerIndex> customers) {
  std::vector<std::string> notes;
  const std::vector<const Item*> items = classed_items(instance, customers);
  if (const std::vector<std::string> products = products_let_together(instance, items); !products.empty()) {
    notes.push_back("Items of one product ride together although their classes conflict: " +
                    some_in_quotes(products) + ". Give them different products if they can react.");
  }
  if (!instance.rules || items.empty()) return notes;
  const Rules& rules = *instance.rules;
  std::set<ClassIndex> on_board;
  for (const Item* item : items) on_board.insert(item->classes.begin(), item->classes.end());
  const std::vector<ClassReading> readings = readings_of(instance);
  std::set<std::string> rows;
  std::vector<std::string> unknown;
  for (const ClassIndex own : on_board) {
    if (readings[own].match == Match::unknown) unknown.push_back(readings[own].label);
    rows.insert(readings[own].classes.begin(), readings[own].classes.end());
  }
  if (!unknown.empty()) {
    notes.push_back("The rules " + in_quotes(rules.name) + " do not know " + some_in_quotes(unknown) +
                    ", so such goods ride with no other class until you say how to read them.");
  }
  if (lacks_distance(instance, rows)) {
    notes.push_back("Goods that " + in_quotes(rules.name) +
                    " only keeps at a distance ride in different vehicles, since "
                    "that distance is not known. Name the unit of the sizes, or give a safety distance.");
  }
  for (const Omission& omission : rules.leaves_out) {
    if (includes_one(rows, omission.classes) && includes_one(rows, omission.with)) {
      notes.push_back("Left out of " + rules.name + ": " + omission.text);
    }
  }
  return notes;
}

std::vector<std::string> rules_notes(const Instance& instance) {
  std::vector<CustomerIndex> everyone(instance.customers.size());
  std::iota(everyone.begin(), everyone.end(), 0);
  return rules_notes(instance, everyone);
}

std::string reading_sentence(const ClassReading& reading, const Rules& rules) {
  std::vector<std::string> parts;
  for (const std::string& name : reading.classes) {
    parts.push_back(in_quotes(name) +
                    (rules.labels.contains(name) ? " (" + rules.labels.at(name) + ")" : ""));
  }
  return "Class " + in_quotes(reading.label) + " is read as " +
         (parts.empty() ? "neutral" : joined(parts, " and ")) + ".";
}

std::string all_left_out(const Rules& rules) {
  std::vector<std::string> texts;
  texts.reserve(rules.leaves_out.size());
  for (const Omission& omission : rules.leaves_out) texts.push_back(omission.text);
  return joined(texts, " ");
}

}  // namespace hazroute
