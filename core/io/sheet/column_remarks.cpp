#include "io/sheet/column_remarks.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/measures.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

std::vector<std::string> headers_with(const Columns& columns, Role role) {
  std::vector<std::string> headers;
  for (const std::int32_t column : columns.all(role)) headers.push_back(columns.list[column].header);
  return headers;
}

void ask_for(Role role, const Columns& columns, Remarks& remarks) {
  if (columns.offers(role)) return;
  std::vector<std::string> unused = headers_with(columns, Role::note);
  // In a plain list of customers, the "quantity" is often the demand.
  if (role == Role::weight && columns.has(Role::quantity))
    unused.push_back(columns.with(Role::quantity).header);
  remarks.ask(
      {"", "no column is recognised as the " + std::string(role_name(role)),
       unused.empty() ? "Add one." : "Add one, or say which of " + some_in_quotes(unused, 12) + " it is."},
      {Topic::column, role});
}

bool says_per_item(const Column& column) {
  return !says_per_row(column) && column.claim.terms.has("each|item|unit|pallet|packaging");
}

// The first row of several items that has such an amount shows what the reading means.
template <typename Amount>
void note_per_item_or_row(const RowCells& cells, const std::vector<Entry>& orders, Role role, bool per_row,
                          const Amount& amount_of, Remarks& remarks) {
  const auto example = std::find_if(orders.begin(), orders.end(), [&](const Entry& entry) {
    return entry.quantity > 1 && amount_of(entry) && amount_of(entry)->value > 0;
  });
  if (example == orders.end()) return;
  const Measured& amount = *amount_of(*example);
  const std::string count = std::to_string(example->quantity);
  const std::string one = number_text(amount.value);
  const std::string sum = per_row ? one
                                  : count + " × " + one + " = " +
                                        number_text(std::round(amount.value * example->quantity * 1e3) / 1e3);
  remarks.note(in_quotes(cells.columns().with(role).header) + " is read for " +
                   (per_row ? "a whole row" : "one item") + ": the " + count + " items of " +
                   cells.place(*example->row) + " come to " + sum +
                   (amount.unit.empty() ? "" : " " + amount.unit) + ".",
               {Topic::weight_per});
}

void note_weights(const RowCells& cells, const std::vector<Entry>& orders, bool per_row, bool chosen,
                  Remarks& remarks) {
  if (!cells.has(Role::weight)) return remarks.note("No column holds a weight, so all goods weigh nothing.");
  const Column& column = cells.columns().with(Role::weight);
  if (!chosen && !says_per_item(column))
    note_per_item_or_row(
        cells, orders, Role::weight, per_row, [](const Entry& entry) -> const auto& { return entry.weight; },
        remarks);
  if (column.claim.terms.has("net"))
    remarks.note(in_quotes(column.header) + " is taken for the whole weight, so packaging weighs nothing.",
                 {Topic::column, Role::weight});
  if (is_volume_unit(column.unit))
    remarks.note(in_quotes(column.header) +
                 " is a volume. It counts as the weight, so give the capacity in " + column.unit + " too.");
}

void note_net_quantities(const RowCells& cells, const std::vector<Entry>& orders, bool weight_per_row,
                         Remarks& remarks) {
  const Columns& columns = cells.columns();
  if (!cells.has(Role::net_quantity)) {
    if (cells.has(Role::transport_category) && net_quantity_role(columns) == Role::note) {
      remarks.note(
          "No column holds litres or net kilograms, so no ADR points are counted. The gross weight is no "
          "substitute.",
          {Topic::column, Role::net_quantity});
    }
    return;
  }
  const Column& column = columns.with(Role::net_quantity);
  const auto net_of = [](const Entry& entry) -> const auto& { return entry.hazard.net_quantity; };
  if (!says_per_item(column) && !says_per_row(column))
    note_per_item_or_row(cells, orders, Role::net_quantity, weight_per_row, net_of, remarks);
  if (std::any_of(orders.begin(), orders.end(),
                  [&](const Entry& entry) { return net_of(entry) && net_of(entry)->unit.empty(); }))
    remarks.note(in_quotes(column.header) + " names no unit, and is taken for litres or net kilograms.");
}

template <typename Test>
void note_customers(const std::vector<Entry>& orders, const std::string& words, const Test& test,
                    Remarks& remarks) {
  std::vector<std::string> names;
  for (const Entry& entry : orders) {
    if (!entry.faulty && test(entry) && (names.empty() || names.back() != entry.customer))
      names.push_back(entry.customer);
  }
  if (!names.empty()) remarks.note(words + ": " + some_in_quotes(names) + ".");
}

void note_classes(const RowCells& cells, const std::vector<Entry>& orders, Remarks& remarks) {
  const Columns& columns = cells.columns();
  std::set<std::string> bare;
  for (const Entry& entry : orders) {
    const Hazard& hazard = entry.hazard;
    if (!hazard.classes.empty() && hazard.classes == hazard.un_number) bare.insert(hazard.classes);
  }
  if (!bare.empty() && cells.has(Role::un_number)) {
    remarks.note(
        in_quotes(columns.with(Role::un_number).header) +
            " holds UN numbers whose rows have no class: " + some_in_quotes({bare.begin(), bare.end()}) +
            ". They are not neutral, and each stands for a class of its own until it is given one.",
        {Topic::hazard_class});
  } else if (!cells.has(Role::hazard_class) && !cells.has(Role::subsidiary)) {
    remarks.note("No column holds a class, so all goods count as neutral.");
  }
}

// Where the header alone would not have settled a column's role.
void note_guesses(const Columns& columns, Remarks& remarks) {
  std::vector<std::string> guesses;
  for (const Column& column : columns.list) {
    const bool measured = column.role == Role::weight || column.role == Role::quantity ||
                          column.role == Role::net_quantity || column.role == Role::width ||
                          column.role == Role::length;
    const std::string& aside = column.claim.aside;
    const bool may_be_unit =
        column.unit.empty() && !aside.empty() && !says_per_row(column) && !says_per_item(column);
    if (measured && (may_be_unit || std::any_of(aside.begin(), aside.end(), is_digit))) {
      remarks.note("The numbers under " + in_quotes(column.header) + " are taken as they stand, whatever " +
                   in_quotes(aside) + " means.");
    }
    const bool evident = column.role == Role::note || column.role == Role::id || column.chosen ||
                         is_of_the_day(column.role) || plain_words(column.header) == role_name(column.role) ||
                         (column.role == column.claim.role && !column.claim.loose);
    if (!evident)
      guesses.push_back(in_quotes(column.header) + " as the " + std::string(role_name(column.role)));
  }
  if (!guesses.empty()) remarks.note("Going by the cells: " + joined(guesses, ", ") + ".", {Topic::column});
}

}  // namespace

void ask_about_columns(const Columns& columns, const ColumnChoices& choices, Remarks& remarks) {
  for (const auto& rivals : columns.rivals) {
    std::vector<std::string> names;
    for (const std::int32_t column : rivals.second)
      names.push_back(in_quotes(columns.list[column].header) + " (" + column_letters(column) + ")");
    remarks.ask({"",
                 "the columns " + joined(names, " and ") + " could each be the " +
                     std::string(role_name(rivals.first)),
                 "Choose one."},
                {Topic::column, rivals.first});
  }
  // Rows with positions can do without names.
  if (!columns.has_positions() && !choices.absent.contains(Role::customer))
    ask_for(Role::customer, columns, remarks);
  if (!choices.absent.contains(Role::weight)) ask_for(Role::weight, columns, remarks);
  const bool geographic = columns.offers(Role::lat) || columns.offers(Role::lon);
  for (const auto& pair : {geographic ? std::pair(Role::lat, Role::lon) : std::pair(Role::x, Role::y),
                           std::pair(Role::width, Role::length)}) {
    if (columns.offers(pair.first)) ask_for(pair.second, columns, remarks);
    if (columns.offers(pair.second)) ask_for(pair.first, columns, remarks);
  }
  if (geographic && columns.has(Role::x) && columns.has(Role::y)) {
    remarks.ask({"", "there are columns both for x and y and for lat and lon",
                 "Say that one pair is not to be used."},
                {Topic::column, Role::note, columns.with(Role::x).header});
  }
}

bool says_per_row(const Column& column) {
  const Terms& terms = column.claim.terms;
  const bool of_one = terms.has("item|unit|pallet|packaging");
  // A "quantity (kg)" that stands in for the weight is all that was ordered.
  return terms.has("total") || (!of_one && (terms.has("demand|order") ||
                                            (column.role == Role::weight && terms.has("quantity|amount"))));
}

bool net_is_per_row(const Columns& columns, bool weight_per_row) {
  if (!columns.has(Role::net_quantity)) return weight_per_row;
  const Column& column = columns.with(Role::net_quantity);
  return says_per_row(column) || (weight_per_row && !says_per_item(column));
}

std::string planar_unit(const Columns& columns) {
  if (geometry_of(columns) != Geometry::planar) return "";
  const std::string& unit = columns.with(Role::x).unit;
  return is_among(unit, "m|km|mi") ? unit : "";
}

void note_readings(const RowCells& cells, const std::vector<Entry>& orders, bool weight_per_row,
                   bool per_row_chosen, Remarks& remarks) {
  const Columns& columns = cells.columns();
  note_guesses(columns, remarks);
  if (!cells.has(Role::customer))
    remarks.note("No column names the customers, so each row is one.", {Topic::column, Role::customer});
  note_weights(cells, orders, weight_per_row, per_row_chosen, remarks);
  note_net_quantities(cells, orders, weight_per_row, remarks);
  note_classes(cells, orders, remarks);
  if (cells.has(Role::weight))
    note_customers(
        orders, "A row without a weight counts as 0",
        [](const Entry& entry) { return !entry.weight && entry.quantity > 0; }, remarks);
  note_customers(
      orders, "Goods without a size take no floor",
      [](const Entry& entry) { return !entry.size && entry.quantity > 0; }, remarks);
  note_customers(
      orders, "A quantity of 0 is still visited", [](const Entry& entry) { return entry.quantity == 0; },
      remarks);
  std::vector<std::string> kept;
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    const Role role = columns.list[column].role;
    if (role != Role::note && (role != Role::id || columns.list[column].chosen)) continue;
    if (!Sample(rows_below_header(cells.table().table(), columns), column).empty())
      kept.push_back(columns.list[column].header);
  }
  if (!kept.empty())
    remarks.note("Kept as notes, and not used for planning: " + some_in_quotes(kept, 12) + ".");
}

}  // namespace hazroute::sheet
