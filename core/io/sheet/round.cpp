#include "io/sheet/round.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "hazards/written_class.hpp"
#include "io/encoding.hpp"
#include "io/question.hpp"
#include "io/sheet/measures.hpp"
#include "io/sheet/own_data.hpp"
#include "io/strings.hpp"
#include "model/limits.hpp"
#include "model/quote.hpp"

namespace hazroute::sheet {
namespace {

using Site = std::vector<const Entry*>;

std::vector<std::string> headers_of(const Columns& columns, bool others_only) {
  std::vector<std::string> headers;
  for (const Column& column : columns.list) {
    if (!others_only || column.role == Role::other) headers.push_back(column.header);
  }
  return headers;
}

void check_columns(const Columns& columns, const ColumnChoices& choices) {
  for (const auto& rivals : columns.rivals) {
    std::vector<std::string> names;
    for (const std::int32_t column : rivals.second) {
      names.push_back(in_quotes(columns.list[column].header) + " (" + column_letters(column) + ")");
    }
    throw Question(Topic::column, "",
                   "the columns " + joined(names, " and ") + " could each be the " +
                       std::string(role_name(rivals.first)),
                   "Choose one.");
  }
  const auto need = [&](Role role) {
    if (columns.has(role)) return;
    throw Question(Topic::column, "",
                   "none of the columns " + some_in_quotes(headers_of(columns, false), 12) +
                       " is recognised as the " + std::string(role_name(role)),
                   "Say which one it is, or add it.");
  };
  need(Role::customer);
  if (!choices.contains(Role::weight)) need(Role::weight);
  const bool geographic = geometry_of(columns) == Geometry::geographic;
  if (geometry_of(columns) != Geometry::none) {
    need(geographic ? Role::lat : Role::x);
    need(geographic ? Role::lon : Role::y);
  }
  if (geographic && columns.has(Role::x) && columns.has(Role::y)) {
    throw Question(Topic::column, "", "there are columns both for x and y and for lat and lon",
                   "Say that one pair is not to be used.");
  }
  if (columns.has(Role::width) != columns.has(Role::length))
    need(columns.has(Role::width) ? Role::length : Role::width);
}

// In the order of their first rows; the depot's entries come last, and may be none.
std::vector<Site> group(const std::vector<Entry>& entries) {
  std::vector<Site> sites;
  Site depot;
  std::map<std::string_view, std::size_t> index_of;
  std::int64_t items = 0;
  for (const Entry& entry : entries) {
    if (entry.depot) {
      depot.push_back(&entry);
      continue;
    }
    const std::size_t index = index_of.try_emplace(entry.customer, sites.size()).first->second;
    if (index == sites.size()) sites.emplace_back();
    sites[index].push_back(&entry);
    items += entry.size ? entry.quantity : 0;
    if (count_of(sites) > limits::customers || items > limits::items) {
      throw InputError(entry.row->place(), "the round is too large",
                       "Use at most " + std::to_string(limits::customers) + " customers and " +
                           std::to_string(limits::items) + " items.");
    }
  }
  if (sites.empty()) throw InputError("", "there are no customers below the header", "Add one row per item.");
  sites.push_back(depot);
  return sites;
}

std::optional<Point> position_of(const Site& site) {
  const Entry* first = nullptr;
  for (const Entry* entry : site) {
    if (!entry->position) continue;
    if (first == nullptr) first = entry;
    if (entry->position == first->position) continue;
    throw InputError(entry->row->place(),
                     in_quotes(entry->customer) + " has another position here than in " + first->row->place(),
                     "Correct it, or give the two sites different names.");
  }
  return first == nullptr ? std::nullopt : first->position;
}

// The unit to put amounts into, and the one that those without a unit are in.
struct Scale {
  std::string target;
  std::string bare;
  double (*size_of)(std::string_view) = nullptr;
};

class RoundBuilder {
 public:
  RoundBuilder(const Columns& columns, const std::vector<Entry>& entries, const RoundChoices& choices,
               Round& round)
      : round_(round), sites_(group(entries)), own_data_(columns, sites_) {
    choose_size_unit(columns, entries, choices);
    choose_weight_unit(entries, choices);
  }

  void build() {
    Instance& instance = round_.instance;
    for (std::size_t index = 0; index < sites_.size(); ++index) {
      const Site& site = sites_[index];
      const std::optional<Point> position = position_of(site);
      if (!position) round_.unplaced.push_back(static_cast<CustomerIndex>(index));
      if (index + 1 == sites_.size()) {
        instance.depot = {position.value_or(Point()), own_data_.of_site(site)};
        continue;
      }
      Customer customer{site.front()->customer, position.value_or(Point())};
      customer.meta = own_data_.of_site(site);
      count_bytes(customer.meta);
      for (const Entry* entry : site) add_goods(*entry, customer);
      instance.customers.push_back(std::move(customer));
    }
    if (rounded_) round_.notes.emplace_back("Sizes and weights are rounded to three decimals.");
  }

 private:
  void choose_size_unit(const Columns& columns, const std::vector<Entry>& entries,
                        const RoundChoices& choices) {
    std::string in_header;
    for (const Role role : {Role::size, Role::length, Role::width}) {
      const std::string unit = columns.has(role) ? columns.list[columns.of(role)].unit : "";
      if (millimetres_in(unit) > 0) in_header = unit;
    }
    std::string written = in_header;
    const Entry* named = nullptr;
    std::vector<double> bare;
    for (const Entry& entry : entries) {
      if (!entry.size) continue;
      const std::string& unit =
          entry.size->width.unit.empty() ? entry.size->length.unit : entry.size->width.unit;
      if (entry.size->named && named == nullptr) named = &entry;
      if (!entry.size->named && written.empty()) written = unit;
      if (unit.empty() && in_header.empty())
        bare.push_back(std::max(entry.size->width.value, entry.size->length.value));
    }
    std::sort(bare.begin(), bare.end());
    if (!bare.empty()) round_.typical_size = bare[bare.size() / 2];
    sizes_ = {choices.unit.empty() ? written : choices.unit, in_header, millimetres_in};
    if (sizes_.target.empty() && named != nullptr) {
      sizes_.target = choices.unit_for_load_units;
      round_.unit_assumed = true;
      if (sizes_.target.empty()) {
        throw Question(Topic::unit, named->row->place(),
                       "a load unit has a real size, but the other sizes have no unit", "Name their unit.");
      }
    }
    round_.instance.unit = sizes_.target;
  }

  void choose_weight_unit(const std::vector<Entry>& entries, const RoundChoices& choices) {
    std::string written;
    for (const Entry& entry : entries) {
      if (!entry.weight.unit.empty())
        written = written.empty() || written == entry.weight.unit ? entry.weight.unit : "kg";
    }
    weights_ = {choices.weight_unit.empty() ? written : choices.weight_unit, "", kilograms_in};
    round_.weight_unit = weights_.target;
  }

  std::int64_t in_thousandths(const Measured& amount, const std::string& other_unit, const Scale& scale,
                              const Entry& entry) {
    std::string unit = amount.unit.empty() ? other_unit : amount.unit;
    if (unit.empty()) unit = scale.bare.empty() ? scale.target : scale.bare;
    const bool converted = unit != scale.target;
    const double value =
        converted ? amount.value * scale.size_of(unit) / scale.size_of(scale.target) : amount.value;
    if (!(value <= to_units(limits::load))) {
      throw InputError(entry.row->place(), number_text(amount.value) + " is too large", "Use a larger unit.");
    }
    const double scaled = value * thousandths;
    rounded_ = rounded_ || (!converted && std::abs(scaled - std::round(scaled)) > 1e-4);
    return std::llround(scaled);
  }

  Item item_of(const Entry& entry) {
    const Size& size = *entry.size;
    Item item{.width = Length(in_thousandths(size.width, size.length.unit, sizes_, entry)),
              .length = Length(in_thousandths(size.length, size.width.unit, sizes_, entry)),
              .rotatable = entry.rotatable};
    if (std::min(item.width, item.length) <= Length() || std::max(item.width, item.length) > limits::length) {
      throw InputError(entry.row->place(),
                       "an item of " + number_text(size.width.value) + " × " +
                           number_text(size.length.value) + " is not possible",
                       "Give sizes above 0, and of at most 500000.");
    }
    if (entry.hazard.empty()) return item;
    std::vector<std::string>& classes = round_.instance.classes;
    item.classes = {class_of_.try_emplace(entry.hazard, count_of(classes)).first->second};
    if (item.classes[0] == count_of(classes)) classes.push_back(entry.hazard);
    if (count_of(classes) > limits::classes) {
      throw InputError(entry.row->place(), "there are too many different classes",
                       "Check that the column is right.");
    }
    return item;
  }

  void add_goods(const Entry& entry, Customer& customer) {
    if (entry.quantity == 0) return;
    const std::int64_t weight = in_thousandths(entry.weight, "", weights_, entry);
    const std::int64_t times = round_.weight_per_row ? 1 : entry.quantity;
    if (weight > (limits::load - customer.demand).raw() / times) {
      throw InputError(entry.row->place(), "the customer's weight is too large", "Use a larger unit.");
    }
    const std::int64_t total = weight * times;
    customer.demand += Load(total);
    if (!entry.size) return;
    Item item = item_of(entry);
    for (std::int32_t copy = 0; copy < entry.quantity; ++copy) {
      item.weight = Load(total / entry.quantity + (copy < total % entry.quantity ? 1 : 0));
      item.meta = own_data_.of_item(entry);
      count_bytes(item.meta);
      customer.items.push_back(item);
    }
  }

  // A long note is repeated for every item of its row.
  void count_bytes(const Meta& meta) { check_file_size(meta_bytes_ += meta.size()); }

  Round& round_;
  std::vector<Site> sites_;
  OwnData own_data_;
  Scale sizes_;
  Scale weights_;
  std::map<std::string, ClassIndex> class_of_;
  std::size_t meta_bytes_ = 0;
  bool rounded_ = false;
};

void add_notes(const Columns& columns, const std::vector<Entry>& entries, std::vector<std::string>& notes) {
  std::vector<std::string> unsized;
  std::vector<std::string> nothing;
  for (const Entry& entry : entries) {
    if (!entry.depot && entry.quantity == 0)
      nothing.push_back(entry.customer);
    else if (!entry.depot && !entry.size)
      unsized.push_back(entry.customer);
  }
  if (!unsized.empty())
    notes.push_back("Goods without a size take no floor: " + some_in_quotes(unsized) + ".");
  if (!nothing.empty()) notes.push_back("A quantity of 0 is still visited: " + some_in_quotes(nothing) + ".");
  if (!columns.has(Role::weight)) notes.emplace_back("No column holds a weight, so all goods weigh nothing.");
  if (!columns.has(Role::hazard_class))
    notes.emplace_back("No column holds a class, so all goods count as neutral.");
  const std::vector<std::string> kept = headers_of(columns, true);
  if (!kept.empty())
    notes.push_back("Kept as notes, and not used for planning: " + some_in_quotes(kept, 12) + ".");
}

}  // namespace

Round read_round(const Table& table, const RoundChoices& choices) {
  const Columns columns = find_columns(table, choices.columns);
  check_columns(columns, choices.columns);
  Round round{.instance = {.geometry = geometry_of(columns)}};
  const bool says_total = columns.has(Role::weight) && columns.list[columns.of(Role::weight)].per_row;
  round.weight_per_row = choices.weight_per_row.value_or(says_total);
  if (says_total && !choices.weight_per_row) {
    round.notes.push_back(in_quotes(columns.list[columns.of(Role::weight)].header) +
                          " is read as the weight of a whole row.");
  }
  const std::vector<Entry> entries = read_entries(table, columns, choices.decimal_mark, round.notes);
  RoundBuilder(columns, entries, choices, round).build();
  split_class_cells(round.instance);
  round.instance.weight_unit = round.weight_unit;
  add_notes(columns, entries, round.notes);
  return round;
}

std::vector<std::size_t> sheets_with_rounds(const std::vector<Table>& tables) {
  std::vector<std::int32_t> roles;
  roles.reserve(tables.size());
  for (const Table& table : tables) roles.push_back(find_header(table).roles);
  const auto best = std::max_element(roles.begin(), roles.end());
  std::vector<std::size_t> sheets;
  for (std::size_t index = 0; index < roles.size(); ++index) {
    if (roles[index] >= std::max(3, *best - 2)) sheets.push_back(index);
  }
  if (sheets.empty() && !roles.empty()) sheets.push_back(static_cast<std::size_t>(best - roles.begin()));
  return sheets;
}

}  // namespace hazroute::sheet
