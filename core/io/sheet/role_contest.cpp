#include "io/sheet/role_contest.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "hazards/written_class.hpp"
#include "io/sheet/day_columns.hpp"
#include "io/sheet/measures.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

bool is_load_unit(const Cell& cell) { return load_unit_named(cell.text).has_value(); }
bool is_unit_name(const Cell& cell) { return !unit_named(cell.text).empty(); }
bool is_amount_unit_name(const Cell& cell) { return is_amount_unit(unit_named(cell.text)); }

// "UN1203", or 1203, or the 81 that a spreadsheet makes of 0081.
bool may_be_un_number(const Cell& cell) {
  return un_number_within(cell) || (is_whole_number(cell) && cell.text.size() <= 4);
}

// Whether the cells bear a loose claim out.
bool bears_out(Role role, const Sample& cells) {
  switch (role) {
    case Role::lat:
    case Role::lon:
      return cells.mostly(is_degrees);
    case Role::position:
      return cells.mostly(pair_in);
    case Role::size:
      return cells.mostly(sides_of);
    case Role::quantity:
      return cells.mostly(is_whole_number);
    case Role::hazard_class:
      return holds_typical_classes(cells);
    case Role::subsidiary:
      return holds_typical_classes(cells) || cells.mostly(names_danger);
    case Role::un_number:
      return cells.mostly(may_be_un_number);
    case Role::transport_category:
      return cells.mostly(transport_category_in);
    case Role::customer:
      return !cells.empty();
    case Role::product:
      return !cells.empty() && !cells.mostly(is_number);
    default:
      return cells.mostly(is_number);
  }
}

class Contest {
 public:
  Contest(std::span<const Row> rows, const ColumnChoices& choices, Columns& columns)
      : rows_(rows), choices_(choices), columns_(columns), list_(columns.list) {
    for (std::int32_t column = 0; column < count_of(list_); ++column) cells_.emplace_back(rows, column);
    for (const auto& choice : choices.roles) {
      if (choice.first < 0 || choice.first >= count_of(list_)) continue;
      list_[choice.first].role = choice.second;
      list_[choice.first].chosen = true;
    }
    // "There is none" answers for the columns whose headers claim the role.
    for (Column& column : list_) column.chosen = column.chosen || choices.absent.contains(column.claim.role);
    for (std::int32_t column = 0; column < count_of(list_); ++column) bids_.push_back(bid_of(column));
  }

  void run() {
    for (std::int32_t number = 0; number < role_count; ++number) {
      const auto role = static_cast<Role>(number);
      if (role != Role::customer && role != Role::note) award(role);
    }
    keep_whole_pairs();
    award_by_cells(Role::load_unit, [](const Sample& cells) { return cells.count(is_load_unit); });
    if (!columns_.has_positions())
      award_by_cells(Role::position, [](const Sample& cells) { return cells.mostly(pair_in) ? 1U : 0U; });
    award_customer();
    award_by_cells(Role::un_number,
                   [](const Sample& cells) { return cells.mostly(un_number_within) ? 1U : 0U; });
    count_further_classes();
    settle_net_quantity();
  }

 private:
  [[nodiscard]] bool is_free(std::int32_t column) const {
    return !list_[column].chosen && list_[column].role == Role::note;
  }

  [[nodiscard]] bool is_open(Role role) const {
    return !choices_.absent.contains(role) && (is_shared(role) || !columns_.offers(role));
  }

  [[nodiscard]] bool holds_units(std::int32_t column) const {
    if (column >= count_of(list_)) return false;
    const Sample& cells = cells_[column];
    if (list_[column].claim.terms.has("unit"))
      return cells.mostly(is_unit_name) && cells.count(is_load_unit) == 0;
    const Role before = column > 0 ? list_[column - 1].claim.role : Role::note;
    const bool after_amount =
        before == Role::weight || before == Role::net_quantity || before == Role::quantity;
    return after_amount && list_[column].claim.role == Role::note && cells.all(is_amount_unit_name) &&
           !cells.all(
               [](const Cell& cell) { return cell.text == "L" || cell.text == "G" || cell.text == "T"; });
  }

  // The role that a column competes for, once its cells are seen.
  [[nodiscard]] Role bid_of(std::int32_t column) const {
    const Claim& claim = list_[column].claim;
    const Sample& cells = cells_[column];
    if (list_[column].chosen) return Role::note;
    if (holds_units(column)) return Role::unit;
    if (is_of_the_day(claim.role)) return bears_out_day_role(claim, cells) ? claim.role : Role::note;
    if (claim.role == Role::quantity) {
      const bool measured = is_amount_unit(list_[column].unit) ||
                            cells.mostly([](const Cell& cell) { return is_amount_unit(unit_in(cell)); }) ||
                            (holds_units(column + 1) && cells_[column + 1].all(is_amount_unit_name));
      if (measured) return Role::net_quantity;
    }
    const bool un_numbers_only =
        cells.all([](const Cell& cell) { return un_number_within(cell) && cell.text.size() <= 7; });
    if (claim.role == Role::hazard_class && !claim.terms.has("class") && un_numbers_only)
      return Role::un_number;
    // Better to ask about a column's classes than to take its goods for harmless.
    const bool says_class = (claim.role == Role::hazard_class && claim.terms.has("class")) ||
                            (claim.role == Role::subsidiary && claim.terms.has("sub"));
    return !claim.loose || says_class || bears_out(claim.role, cells) ? claim.role : Role::note;
  }

  [[nodiscard]] std::int32_t strength_of(std::int32_t column) const {
    const Sample& cells = cells_[column];
    const bool real_classes = bids_[column] == Role::hazard_class && holds_typical_classes(cells);
    return list_[column].claim.strength - (cells.empty() ? 1000 : 0) + (real_classes ? 200 : 0);
  }

  // The free columns with the strongest bid.
  template <typename Test>
  [[nodiscard]] std::vector<std::int32_t> strongest(Role role, const Test& qualifies) const {
    std::vector<std::int32_t> best;
    for (std::int32_t column = 0; column < count_of(list_); ++column) {
      if (bids_[column] != role || !is_free(column) || !qualifies(column)) continue;
      if (!best.empty() && !is_shared(role)) {
        if (strength_of(column) < strength_of(best[0])) continue;
        if (strength_of(column) > strength_of(best[0])) best.clear();
      }
      best.push_back(column);
    }
    return best;
  }

  void award(Role role) {
    if (!is_open(role)) return;
    std::vector<std::int32_t> best = strongest(role, [](std::int32_t) { return true; });
    if (best.size() > 1 && !is_shared(role)) {
      if (!first_will_do(role, best[0])) {
        columns_.rivals[role] = best;
        return;
      }
      best.resize(1);
    }
    for (const std::int32_t column : best) list_[column].role = role;
  }

  // Among equal claims. Further classes count as well, and further UN numbers are looked at in every row.
  [[nodiscard]] bool first_will_do(Role role, std::int32_t column) const {
    if (role == Role::hazard_class) return holds_typical_classes(cells_[column]);
    if (role == Role::net_quantity) return !columns_.offers(Role::transport_category);
    return role == Role::product || role == Role::un_number;
  }

  // `score` is 0 for a column that does not qualify.
  template <typename Score>
  void award_by_cells(Role role, const Score& score) {
    if (!is_open(role)) return;
    std::int32_t best = -1;
    std::size_t most = 0;
    for (std::int32_t column = 0; column < count_of(list_); ++column) {
      const std::size_t points =
          is_free(column) && !names_customer_exactly(column) ? score(cells_[column]) : 0;
      if (points <= most) continue;
      best = column;
      most = points;
    }
    if (best >= 0) list_[best].role = role;
  }

  [[nodiscard]] bool names_customer_exactly(std::int32_t column) const {
    return bids_[column] == Role::customer && !list_[column].claim.loose;
  }

  [[nodiscard]] bool is_loose(Role role) const {
    const std::int32_t column =
        columns_.rivals.contains(role) ? columns_.rivals.at(role).front() : columns_.of(role);
    return column >= 0 && list_[column].claim.loose && !list_[column].chosen;
  }

  void withdraw(Role role) {
    columns_.rivals.erase(role);
    if (columns_.has(role)) list_[columns_.of(role)].role = Role::note;
  }

  // A "route length" without a width is no item's length, and "grid x" gives way to a latitude.
  void keep_whole_pairs() {
    for (const auto& pair : {std::pair(Role::x, Role::y), std::pair(Role::lat, Role::lon),
                             std::pair(Role::width, Role::length)}) {
      if (is_loose(pair.first) && !columns_.offers(pair.second)) withdraw(pair.first);
      if (is_loose(pair.second) && !columns_.offers(pair.first)) withdraw(pair.second);
    }
    if (columns_.offers(Role::x) && columns_.offers(Role::lat) &&
        (is_loose(Role::x) || is_loose(Role::lat))) {
      const bool planar_gives_way = is_loose(Role::x);
      withdraw(planar_gives_way ? Role::x : Role::lat);
      withdraw(planar_gives_way ? Role::y : Role::lon);
    }
    const bool has_pair = columns_.offers(Role::x) || columns_.offers(Role::lat);
    const bool position_chosen = columns_.has(Role::position) && columns_.with(Role::position).chosen;
    if (position_chosen) {
      for (const Role role : {Role::x, Role::y, Role::lat, Role::lon}) withdraw(role);
    } else if (has_pair) {
      withdraw(Role::position);
    }
  }

  // No value of the column stands at two positions, and the rows with a position have one.
  [[nodiscard]] bool tells_places_apart(std::int32_t column) const {
    const std::int32_t first =
        std::max({columns_.of(Role::x), columns_.of(Role::lon), columns_.of(Role::position)});
    const std::int32_t second = std::max(columns_.of(Role::y), columns_.of(Role::lat));
    std::map<std::string_view, std::pair<std::string_view, std::string_view>> places;
    std::size_t unnamed = 0;
    for (const Row& row : rows_) {
      const std::pair<std::string_view, std::string_view> place(row.at(first).text, row.at(second).text);
      if (place.first.empty()) continue;
      if (row.at(column).text.empty()) {
        ++unnamed;
      } else if (places.try_emplace(row.at(column).text, place).first->second != place) {
        return false;
      }
    }
    return unnamed <= places.size();
  }

  [[nodiscard]] bool is_id(std::int32_t column) const {
    return bids_[column] == Role::customer && list_[column].claim.terms.has("id|order") &&
           (cells_[column].all(is_whole_number) || !holds_typical_classes(cells_[column]));
  }

  void award_customer() {
    const auto sound = [&](std::int32_t column) {
      return !list_[column].claim.loose || tells_places_apart(column);
    };
    if (is_open(Role::customer)) {
      const std::vector<std::int32_t> best = strongest(Role::customer, sound);
      if (best.size() > 1 && !list_[best[0]].claim.loose) {
        columns_.rivals[Role::customer] = best;
      } else if (const std::int32_t column = best.empty() ? customer_by_cells() : best[0]; column >= 0) {
        list_[column].role = Role::customer;
      }
    }
    if (!is_open(Role::id)) return;
    const std::vector<std::int32_t> ids =
        strongest(Role::customer, [&](std::int32_t column) { return is_id(column) && sound(column); });
    if (!ids.empty() && columns_.has(Role::customer)) list_[ids[0]].role = Role::id;
  }

  // The first column of words that tells the places apart; or else the very first, which may hold numbers.
  [[nodiscard]] std::int32_t customer_by_cells() const {
    const auto fits = [&](std::int32_t column) {
      const Sample& cells = cells_[column];
      return is_free(column) && list_[column].claim.role == Role::note &&
             !list_[column].claim.terms.has("unrelated") && !cells.empty() && !holds_typical_classes(cells) &&
             tells_places_apart(column);
    };
    for (std::int32_t column = 0; column < count_of(list_) && columns_.has_positions(); ++column) {
      if (!cells_[column].mostly(is_number) && !cells_[column].mostly(un_number_within) && fits(column))
        return column;
    }
    const bool numbered = !list_.empty() && (cells_[0].all(is_whole_number) || !cells_[0].mostly(is_number));
    return numbered && fits(0) ? 0 : -1;
  }

  // Danger labels stand in for a class that is missing. A second column of classes counts beside the first.
  void count_further_classes() {
    for (const std::int32_t column : columns_.all(Role::subsidiary)) {
      if (is_open(Role::hazard_class) && !list_[column].chosen && !list_[column].claim.terms.has("sub"))
        list_[column].role = Role::hazard_class;
    }
    if (!columns_.has(Role::hazard_class) || !is_open(Role::subsidiary)) return;
    const bool class_chosen = columns_.with(Role::hazard_class).chosen;
    for (std::int32_t column = 0; column < count_of(list_); ++column) {
      const bool classes =
          bids_[column] == Role::hazard_class && holds_typical_classes(cells_[column]) && !class_chosen;
      const bool explosives =
          list_[column].claim.terms.has("classification") && cells_[column].count([](const Cell& cell) {
            return compatibility_group(cell.text).value_or('?') != '?';
          }) > 0;
      if (is_free(column) && (classes || list_[column].claim.terms.has("compatibility") || explosives))
        list_[column].role = Role::subsidiary;
    }
  }

  // It stands in for a weight that is missing, and is of no other use without a transport category.
  void settle_net_quantity() {
    const std::int32_t column = columns_.of(Role::net_quantity);
    if (column < 0 || list_[column].chosen) return;
    const Column& net = list_[column];
    const bool weighs = net.claim.terms.has("weight") || kilograms_in(net.unit) > 0 ||
                        cells_[column].all([](const Cell& cell) { return kilograms_in(unit_in(cell)) > 0; });
    if (weighs && is_open(Role::weight)) {
      list_[column].role = Role::weight;
    } else if (!columns_.offers(Role::transport_category)) {
      list_[column].role = Role::note;
      if (holds_units(column + 1) && !list_[column + 1].chosen) list_[column + 1].role = Role::note;
    }
  }

  std::span<const Row> rows_;
  const ColumnChoices& choices_;
  Columns& columns_;
  std::vector<Column>& list_;
  std::vector<Sample> cells_;
  std::vector<Role> bids_;
};

}  // namespace

bool holds_typical_classes(const Sample& cells) {
  return cells.mostly([](const Cell& cell) { return !is_among(cell.text, "1|2|4|5|6") && is_classes(cell); });
}

void award_roles(std::span<const Row> rows, const ColumnChoices& choices, Columns& columns) {
  Contest(rows, choices, columns).run();
}

}  // namespace hazroute::sheet
