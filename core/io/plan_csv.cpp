#include "io/plan_csv.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

#include "hazards/points.hpp"
#include "io/csv_writer.hpp"
#include "io/json.hpp"
#include "io/numbers.hpp"
#include "model/box.hpp"
#include "model/decimal.hpp"
#include "model/fleet.hpp"
#include "model/timetable.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

using Cells = std::vector<std::string>;

// Users' own data gets a column for each key, after the fixed ones.
class Sheet {
 public:
  explicit Sheet(Cells header) : header_(std::move(header)) {}

  void add_row(Cells cells, const Meta& of_customer, const Meta& of_item) {
    add_meta(cells, of_customer);
    add_meta(cells, of_item);
    rows_.push_back(std::move(cells));
  }

  [[nodiscard]] std::string text() const {
    std::string text = std::string(csv_start) + csv_row(header_);
    for (Cells row : rows_) {
      row.resize(header_.size());
      text += csv_row(row);
    }
    return text;
  }

 private:
  void add_meta(Cells& cells, const Meta& meta) {
    if (meta.empty()) return;
    const JsonDocument document = parse_json(meta);
    const Json root(document);
    constexpr std::size_t most_columns = 500;
    const bool spread =
        root.kind() == JsonKind::object && header_.size() + root.keys().size() <= most_columns;
    if (!spread) {
      put(cells, "meta", root);
      return;
    }
    for (const std::string_view key : root.keys()) {
      if (const auto value = root.find(key)) put(cells, std::string(key), *value);
    }
  }

  void put(Cells& cells, const std::string& key, const Json& value) {
    const std::size_t column = columns_.emplace(key, header_.size()).first->second;
    if (column == header_.size()) {
      const bool taken = std::find(header_.begin(), header_.end(), key) != header_.end();
      header_.push_back(csv_text(taken ? "meta " + key : key));
    }
    cells.resize(std::max(cells.size(), column + 1));
    cells[column] = csv_text(value.kind() == JsonKind::string ? value.string() : value.compact());
  }

  Cells header_;
  std::map<std::string, std::size_t> columns_;
  std::vector<Cells> rows_;
};

// The weight stands once for each stop, so that the column adds up.
Cells stop_cells(const Instance& instance, std::int32_t vehicle, std::int32_t stop, const Customer& customer,
                 bool first_row) {
  Cells place{number_text(customer.position.x), number_text(customer.position.y)};
  if (instance.geometry == Geometry::geographic) std::swap(place[0], place[1]);
  if (instance.geometry == Geometry::none) place = {"", ""};
  return {std::to_string(vehicle + 1),
          std::to_string(stop + 1),
          csv_text(customer.id),
          place[0],
          place[1],
          first_row ? to_text(customer.demand) : ""};
}

void append_item(Cells& cells, const Instance& instance, const Placement& placement) {
  std::vector<std::string> classes;
  for (const ClassIndex index : item_of(instance, placement).classes)
    classes.push_back(instance.classes[index]);
  const Box box = box_of(instance, placement);
  cells.insert(cells.end(),
               {std::to_string(placement.item), csv_text(joined(classes, " + ")), to_text(box.x),
                to_text(box.y), to_text(box.width), to_text(box.length), placement.rotated ? "yes" : "no"});
}

// A column for something that only some instances say about their items.
struct Detail {
  std::string header;
  std::function<std::string(const Item&)> cell;
};

// Those in which some item has a value.
std::vector<Detail> details_of(const Instance& instance) {
  const auto amount = [](std::optional<Load> value) { return value ? to_text(*value) : ""; };
  std::vector<Detail> details{
      {"weight", [amount](const Item& item) { return amount(item.weight); }},
      {"un_number", [](const Item& item) { return csv_text(item.un_number); }},
      {"product", [](const Item& item) { return csv_text(item.product); }},
      {"transport_category",
       [](const Item& item) {
         return item.transport_category ? std::to_string(*item.transport_category) : "";
       }},
      {"net_quantity", [amount](const Item& item) { return amount(item.net_quantity); }}};
  std::erase_if(details, [&](const Detail& detail) {
    return std::all_of(instance.customers.begin(), instance.customers.end(), [&](const Customer& customer) {
      return std::all_of(customer.items.begin(), customer.items.end(),
                         [&](const Item& item) { return detail.cell(item).empty(); });
    });
  });
  return details;
}

std::string points_cell(const PointCount& count) {
  if (count.never_exempt > 0) return "never exempt";
  return (count.uncounted > 0 ? "at least " : "") + to_text(count.points);
}

}  // namespace

std::string write_plan_csv(const Instance& instance, const Plan& plan) {
  const bool geographic = instance.geometry == Geometry::geographic;
  Cells header{"vehicle",
               "stop",
               "customer",
               geographic ? "lat" : "site_x",
               geographic ? "lon" : "site_y",
               "stop_weight",
               "item",
               "class",
               "x",
               "y",
               "width",
               "length",
               "rotated"};
  const std::vector<Detail> details = details_of(instance);
  for (const Detail& detail : details) header.push_back(detail.header);
  const std::size_t item_columns = header.size();
  const bool with_units = !instance.weight_unit.empty() || !instance.shown_unit.empty();
  const bool with_points = counts_points(instance);
  if (with_units) header.insert(header.end(), {"weight_unit", "size_unit"});
  if (with_points) header.emplace_back("vehicle_points");
  const bool with_types = has_mixed_fleet(instance);
  const bool with_times = has_times(instance);
  if (with_types) header.emplace_back("vehicle_type");
  if (with_times) header.insert(header.end(), {"arrives", "starts", "leaves"});
  Sheet sheet(header);
  for (std::int32_t vehicle = 0; vehicle < count_of(plan.routes); ++vehicle) {
    const Route& route = plan.routes[vehicle];
    // Like a stop's weight, a vehicle's points stand once.
    std::string points = points_cell(points_of(instance, route.customers));
    const Timetable timetable = timetable_of(instance, route.customers);
    std::int32_t stop = 0;
    const auto add_row = [&](Cells cells, const Meta& of_customer, const Meta& of_item) {
      cells.resize(item_columns);
      if (with_units) cells.insert(cells.end(), {csv_text(instance.weight_unit), csv_text(instance.unit)});
      if (with_points) cells.push_back(std::exchange(points, ""));
      if (with_types) cells.push_back(csv_text(vehicle_of(instance, route).id));
      const Timetable::Call& call = timetable.calls[stop];
      if (with_times)
        cells.insert(cells.end(),
                     {clock_text(call.arrives), clock_text(call.starts), clock_text(call.leaves)});
      sheet.add_row(std::move(cells), of_customer, of_item);
    };
    std::map<CustomerIndex, Layout> loads;
    for (const Placement& placement : route.placements) loads[placement.customer].push_back(placement);
    for (; stop < count_of(route.customers); ++stop) {
      const Customer& customer = instance.customers[route.customers[stop]];
      Layout load = std::move(loads[route.customers[stop]]);
      std::stable_sort(load.begin(), load.end(),
                       [](const Placement& a, const Placement& b) { return a.item < b.item; });
      if (load.empty()) add_row(stop_cells(instance, vehicle, stop, customer, true), customer.meta, "");
      for (const Placement& placement : load) {
        Cells cells = stop_cells(instance, vehicle, stop, customer, &placement == load.data());
        append_item(cells, instance, placement);
        for (const Detail& detail : details) cells.push_back(detail.cell(item_of(instance, placement)));
        add_row(std::move(cells), customer.meta, item_of(instance, placement).meta);
      }
    }
  }
  return sheet.text();
}

}  // namespace hazroute
