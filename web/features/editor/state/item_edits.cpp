#include "features/editor/state/item_edits.hpp"

#include <algorithm>
#include <map>

#include "drawing/words.hpp"
#include "features/editor/state/rule_edits.hpp"
#include "hazards/written_class.hpp"
#include "io/json.hpp"
#include "io/migration.hpp"
#include "io/sheet/measures.hpp"
#include "model/amounts.hpp"
#include "model/decimal.hpp"
#include "model/error.hpp"
#include "model/fleet.hpp"
#include "model/goods.hpp"
#include "state/typed_number.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

bool has_size_of(const Instance& instance, const Item& item, const LoadUnit& kind) {
  const std::optional<FloorUnit> unit = floor_unit_named(instance.unit);
  return unit && item.width == from_millimetres(kind.width_mm, *unit) &&
         item.length == from_millimetres(kind.length_mm, *unit);
}

// A spreadsheet's column of load units stays among the item's notes. `rewrite` gives the new text of such a
// note: an empty one removes it, and none keeps it.
void rewrite_load_unit(Item& item,
                       const std::function<std::optional<std::string_view>(const LoadUnit&)>& rewrite) {
  if (!item.meta.starts_with('{')) return;
  const JsonDocument document = parse_json(item.meta);
  const Json notes(document);
  std::vector<std::string> members;
  for (const std::string_view key : notes.keys()) {
    const std::optional<Json> value = notes.find(key);
    const std::optional<LoadUnit> named =
        value && value->kind() == JsonKind::string ? sheet::load_unit_named(value->string()) : std::nullopt;
    const std::optional<std::string_view> text = named ? rewrite(*named) : std::nullopt;
    if (text && text->empty()) continue;
    members.push_back(json_string(key) + ":" +
                      (text    ? json_string(*text)
                       : value ? value->compact()
                               : "null"));
  }
  item.meta = members.empty() ? "" : "{" + joined(members, ",") + "}";
}

std::optional<Load> load_or_blank(std::string_view field, std::string_view typed) {
  return trimmed(typed).empty() ? std::nullopt : std::optional(typed_load(field, typed));
}

}  // namespace

std::vector<ItemRow> item_rows(const Customer& customer) {
  std::vector<ItemRow> rows;
  for (std::int32_t item = 0; item < count_of(customer.items); ++item) {
    if (item == 0 || customer.items[item] != customer.items[item - 1]) rows.push_back({item, 0});
    ++rows.back().count;
  }
  return rows;
}

void set_quantity(Customer& customer, ItemRow row, std::int32_t quantity) {
  std::vector<Item> items = customer.items;
  const auto first = items.begin() + row.first;
  items.insert(items.erase(first, first + row.count), quantity, customer.items[row.first]);
  set_items(customer, std::move(items));
}

void change_items(Customer& customer, ItemRow row, const std::function<void(Item&)>& change) {
  Item item = customer.items[row.first];
  const bool had_weight = item.weight.has_value();
  change(item);
  const Load beside_items = customer.demand - items_weight(customer);
  std::vector<Item> items = customer.items;
  std::fill_n(items.begin() + row.first, row.count, item);
  const Load before = customer.demand;
  set_items(customer, std::move(items));
  if (!had_weight) customer.demand -= std::min(beside_items, customer.demand - before);
}

void add_item(Instance& instance, CustomerIndex customer, const LoadUnit* kind) {
  if (instance.vehicles.front().width == Length()) {
    throw InputError("Vehicle", "it has no floor for items to stand on", "Give it one under Vehicle first.");
  }
  Item item = typical_item(instance);
  if (kind != nullptr) set_load_unit(instance, item, *kind);
  instance.customers[customer].items.push_back(item);
}

void set_load_unit(const Instance& instance, Item& item, const LoadUnit& kind) {
  const FloorUnit unit = known_unit(instance);
  item.width = from_millimetres(kind.width_mm, unit);
  item.length = from_millimetres(kind.length_mm, unit);
  rewrite_load_unit(item, [&](const LoadUnit&) { return std::optional(kind.name); });
}

void set_size(const Instance& instance, Item& item, Length Item::*side, Length size) {
  if (item.*side == size) return;
  // A drum that the sheet gave a size of its own is still a drum at another.
  const Item before = item;
  item.*side = size;
  rewrite_load_unit(item, [&](const LoadUnit& named) {
    return has_size_of(instance, before, named) ? std::optional(std::string_view()) : std::nullopt;
  });
}

void toggle_class(Item& item, ClassIndex hazard_class) {
  if (std::erase(item.classes, hazard_class) == 0) item.classes.push_back(hazard_class);
}

void type_weight(Item& item, std::string_view typed) { item.weight = load_or_blank("Weight", typed); }

void type_un_number(Item& item, std::string_view typed) {
  const std::optional<std::string> number = un_number_in(typed);
  if (!number && !trimmed(typed).empty()) {
    throw InputError("UN number", in_quotes(typed) + " is none", "Type its four digits, such as 1203.");
  }
  item.un_number = number.value_or("");
}

void type_product(Item& item, std::string_view typed) { item.product = trimmed(typed); }

void type_category(Item& item, std::string_view typed) {
  item.transport_category =
      trimmed(typed).empty()
          ? std::nullopt
          : std::optional(static_cast<std::int32_t>(typed_whole("Transport category", typed, 0, 4)));
}

void type_net_quantity(Item& item, std::string_view typed) {
  item.net_quantity = load_or_blank("Net quantity", typed);
}

Length typed_size(const Instance& instance, std::string_view field, std::string_view typed, Length least) {
  return stored_length(instance, typed_length(field, typed, least));
}

bool weighs_items(const Instance& instance) {
  return std::any_of(instance.customers.begin(), instance.customers.end(),
                     [](const Customer& customer) { return items_weight(customer) > Load(); });
}

Item typical_item(const Instance& instance) {
  const Vehicle& floor = roomiest_vehicle(instance);
  std::map<std::pair<Length, Length>, std::int32_t> counts;
  for (const Customer& customer : instance.customers) {
    for (const Item& item : customer.items) {
      if (item.width <= floor.width && item.length <= floor.length) ++counts[{item.width, item.length}];
    }
  }
  if (counts.empty()) {
    const Length side = Length(std::max<std::int64_t>(1, std::min(floor.width, floor.length).raw() / 4));
    return {side, side};
  }
  const auto commonest =
      std::max_element(counts.begin(), counts.end(), [](auto& a, auto& b) { return a.second < b.second; });
  return {commonest->first.first, commonest->first.second};
}

std::string item_kind_words(const Instance& instance, const Item& item) {
  std::string names;
  for (const LoadUnit& kind : load_units()) {
    // An IBC and an industrial pallet take the same floor, and the instance cannot tell them apart.
    if (has_size_of(instance, item, kind))
      names = std::string(kind.name) + (names.empty() ? "" : " or pallet");
  }
  if (!names.empty()) return names;
  return to_text(shown_length(instance, item.width)) + "×" + to_text(shown_length(instance, item.length));
}

std::string item_class_words(const Instance& instance, const Item& item) {
  std::vector<std::string> signs;
  signs.reserve(item.classes.size());
  for (const ClassIndex one : item.classes) signs.push_back(drawing::class_sign(instance, one));
  return signs.empty() ? "none" : joined(signs, ", ");
}

std::string items_words(const Instance& instance, const Customer& customer) {
  constexpr std::size_t most_rows = 8;
  std::vector<std::string> parts;
  for (const ItemRow row : item_rows(customer)) {
    if (parts.size() == most_rows) return joined(parts, ", ") + ", …";
    const Item& item = customer.items[row.first];
    parts.push_back((row.count > 1 ? std::to_string(row.count) + " × " : "") +
                    item_kind_words(instance, item) +
                    (item.classes.empty() ? "" : " (" + item_class_words(instance, item) + ")"));
  }
  return parts.empty() ? "no items" : joined(parts, ", ");
}

std::string weight_remark(const Instance& instance, const Customer& customer) {
  if (std::string warning = unmigrated_weights_warning(customer); !warning.empty()) return warning;
  const bool all_weighed = std::all_of(customer.items.begin(), customer.items.end(),
                                       [](const Item& item) { return item.weight.has_value(); });
  if (!all_weighed) return "Give each item a weight, and the customer's weight follows their count.";
  const Load rest = customer.demand - items_weight(customer);
  if (customer.items.empty() || rest == Load()) return "";
  return "Beside its items, this customer has " + weight_text(instance, rest) + " that takes no floor.";
}

}  // namespace hazroute::web
