#include "io/sheet/hazard_cells.hpp"

#include <algorithm>

#include "hazards/written_class.hpp"
#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/measures.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

constexpr std::size_t longest_class = 200;

}  // namespace

HazardCells::HazardCells(const RowCells& cells, const std::map<std::string, std::string>& un_classes)
    : cells_(cells), un_classes_(un_classes), class_columns_(cells.columns().all(Role::subsidiary)) {
  const Columns& columns = cells.columns();
  if (!cells.has(Role::hazard_class)) return;
  class_columns_.insert(class_columns_.begin(), columns.of(Role::hazard_class));
  const Sample sample(rows_below_header(cells.table().table(), columns), class_columns_.front());
  says_yes_or_no_ = !columns.with(Role::hazard_class).claim.terms.has("class") &&
                    sample.all([](const Cell& cell) { return yes_or_no(cell) && !is_digit(cell.text[0]); });
}

bool HazardCells::names_a_class(const std::string& text) const {
  const auto [known, is_new] = names_a_class_.try_emplace(text, false);
  if (is_new) known->second = !hazard_labels(text).empty();
  return known->second;
}

std::string HazardCells::written_classes_in(const Row& row) const {
  std::string classes;
  for (const std::int32_t column : class_columns_) {
    const Cell& cell = row.at(column);
    if (is_blank(cell) || (says_yes_or_no_ && yes_or_no(cell) == false)) continue;
    const std::string text = cell.text.substr(0, longest_class);
    // ADR's classification code is a class for explosives only: "1.1D", but "F1".
    const bool other_code = column != class_columns_.front() &&
                            cells_.columns().list[column].claim.terms.has("classification") &&
                            !is_classes(cell);
    if (other_code || !names_a_class(text)) continue;
    // "1.4" and the compatibility group "S" make one label.
    const bool is_group = text.size() == 1 && !is_digit(text[0]) && compatibility_group(classes) == '?';
    classes.append(classes.empty() || is_group ? "" : ";").append(text);
  }
  return classes;
}

std::string HazardCells::un_number(const Row& row) const {
  const Cell& cell = cells_.cell(row, Role::un_number);
  if (!affirms(cell)) return "";
  const bool may_be_bare = cells_.columns().with(Role::un_number).chosen ||
                           cells_.columns().with(Role::un_number).claim.terms.has("un");
  const std::optional<std::string> alone = may_be_bare ? un_number_in(cell.text) : std::nullopt;
  return alone ? *alone : un_number_within(cell).value_or("");
}

std::string HazardCells::classes(const Row& row) const {
  std::string written = written_classes_in(row);
  if (!written.empty() && !says_yes_or_no_) return written;
  if (std::string number = un_number(row); !number.empty())
    return un_classes_.contains(number) ? un_classes_.at(number) : number;
  // Under "Description", only a UN number is one. Under "UN number", "to follow" is no neutral cargo.
  const Cell& cell = cells_.cell(row, Role::un_number);
  const bool pending =
      written.empty() && affirms(cell) && cells_.columns().with(Role::un_number).claim.terms.has("un");
  return pending ? cell.text.substr(0, longest_class) : written;
}

std::optional<Measured> HazardCells::net_quantity(const Row& row) const {
  const Role role = net_quantity_role(cells_.columns());
  if (role == Role::note || is_blank(cells_.cell(row, role))) return std::nullopt;
  Measured net = cells_.amount(row, role);
  if (net.unit.empty()) return net;
  if (litres_in(net.unit) > 0) return Measured{net.value * litres_in(net.unit), "l"};
  if (kilograms_in(net.unit) > 0) return Measured{net.value * kilograms_in(net.unit), "kg"};
  cells_.refuse(row, role, "is in " + net.unit, "Give litres or net kilograms.");
}

Hazard HazardCells::read(const Row& row) const {
  for (const std::int32_t column : class_columns_) {
    if (row.at(column).text.size() <= longest_class) continue;
    throw InputError(cells_.place(row, column), in_quotes(row.at(column).text) + " is too long for a class",
                     "Write it like 3 or 3 (6.1).");
  }
  Hazard hazard{classes(row), un_number(row)};
  if (const Cell& cell = cells_.cell(row, Role::transport_category); !is_blank(cell)) {
    hazard.transport_category = transport_category_in(cell);
    if (!hazard.transport_category)
      cells_.refuse(row, Role::transport_category, "is no transport category", "Write 0, 1, 2, 3 or 4.");
    if (hazard.classes.empty())
      cells_.refuse(row, Role::transport_category, "suggests dangerous goods, but the row has no class",
                    "Give the class, or leave this cell empty.");
  }
  const bool dangerous = !hazard.classes.empty() && !is_food(hazard.classes);
  if (dangerous) hazard.net_quantity = net_quantity(row);
  return hazard;
}

Role net_quantity_role(const Columns& columns) {
  if (columns.has(Role::net_quantity)) return Role::net_quantity;
  const bool net_weight = columns.has(Role::transport_category) && columns.has(Role::weight) &&
                          columns.with(Role::weight).claim.terms.has("net");
  return net_weight ? Role::weight : Role::note;
}

}  // namespace hazroute::sheet
