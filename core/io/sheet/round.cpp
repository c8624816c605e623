#include "io/sheet/round.hpp"

#include "io/sheet/column_remarks.hpp"
#include "io/sheet/data_rows.hpp"
#include "io/sheet/goods_builder.hpp"
#include "io/sheet/site_days.hpp"
#include "io/sheet/sites.hpp"
#include "io/sheet/unread_hazards.hpp"
#include "model/limits.hpp"

namespace hazroute::sheet {
namespace {

void check_round_size(const std::vector<Site>& sites, const std::vector<Entry>& orders) {
  std::int64_t items = 0;
  for (const Entry& entry : orders) items += entry.size ? entry.quantity : 0;
  if (count_of(sites) <= limits::customers && items <= limits::items) return;
  throw InputError("", "the round is too large",
                   "Use at most " + std::to_string(limits::customers) + " customers and " +
                       std::to_string(limits::items) + " items.");
}

void record_place(const Site& site, CustomerIndex place, Round& round) {
  bool faulty = false;
  for (const Entry* entry : site.entries) {
    faulty = faulty || entry->faulty;
    if (!entry->id.empty()) round.ids.emplace(entry->id, place);
  }
  if (!site.position && !faulty) round.unplaced.push_back(place);
}

void build(const RowCells& cells, const Entries& entries, const RoundChoices& choices, Round& round) {
  const std::vector<Site> sites = customer_sites(cells, entries.orders, round.remarks);
  const Site depot = depot_site(cells, entries.depot, round.remarks);
  check_round_size(sites, entries.orders);
  GoodsBuilder builder(cells, entries.orders, sites, choices, round);
  Instance& instance = round.instance;
  for (const Site& site : sites) {
    record_place(site, count_of(instance.customers), round);
    instance.customers.push_back(builder.customer_at(site));
  }
  record_place(depot, depot_index(instance), round);
  instance.depot = {depot.position.value_or(Point()), builder.own_data().of_site(depot), depot.name};
  round.has_depot_row = !depot.entries.empty();
  builder.finish();
  read_site_days(cells, sites, depot, choices, round);
}

}  // namespace

Round attempt_round(const RoundTable& table, const RoundChoices& choices) {
  ColumnChoices roles = choices.columns;
  if (choices.vehicle_types.empty()) roles.absent.insert(Role::vehicle);
  Round round{.columns = table.columns(roles), .remarks = table.remarks()};
  const Columns& columns = round.columns;
  Remarks& remarks = round.remarks;
  round.instance.geometry = geometry_of(columns);
  round.instance.distance_unit = planar_unit(columns);
  ask_about_columns(columns, choices.columns, remarks);

  const std::size_t before_rows = remarks.queries.size();
  const Rows rows = data_rows(table.table(), columns, remarks);
  // The cells of a row that has shifted would only give further, false faults.
  if (remarks.queries.size() > before_rows) return round;
  const RowCells cells(table, columns, rows, choices.decimal_mark);
  const SortedRows sorted = sort_out_depot(cells, rows, choices.depot, remarks);
  round.depot_candidates = depot_candidates(cells, rows);
  if (sorted.orders.empty())
    remarks.ask({"", "there are no customers below the header", "Add one row per item."});

  const HazardCells hazards(cells, choices.un_classes);
  if (!choices.columns.absent.contains(Role::hazard_class))
    ask_about_unread_hazards(cells, hazards, sorted.orders, choices.under_rules, remarks);
  const Entries entries = read_entries(cells, hazards, sorted, remarks);
  round.weight_per_row =
      choices.weight_per_row.value_or(cells.has(Role::weight) && says_per_row(columns.with(Role::weight)));
  build(cells, entries, choices, round);
  note_readings(cells, entries.orders, round.weight_per_row, choices.weight_per_row.has_value(), remarks);
  return round;
}

Round read_round(const Table& table, const RoundChoices& choices) {
  Round round = attempt_round(RoundTable(table), choices);
  if (!round.remarks.queries.empty()) throw refusal(round.remarks.queries);
  return round;
}

}  // namespace hazroute::sheet
