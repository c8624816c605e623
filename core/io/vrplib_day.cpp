#include "io/vrplib_day.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "io/numbers.hpp"
#include "model/error.hpp"

namespace hazroute {
namespace {

struct NumberedRow {
  Line line{};
  std::vector<double> values{};
};
using NumberedRows = std::map<std::int64_t, NumberedRow>;

// By the number that starts each row. Empty if the file lacks the section. Without `values`, a row may have
// any number of them.
NumberedRows numbered_rows(const VrplibParts& parts, const std::string& keyword,
                           std::optional<std::size_t> values) {
  NumberedRows found;
  if (!parts.contains(keyword)) return found;
  for (LineReader rows = parts.at(keyword).rows; rows.peek().starts_with_number();) {
    const Line line = rows.take();
    const std::vector<double> numbers = line.numbers();
    if (values && numbers.size() != *values + 1) {
      throw InputError(
          line.place(),
          "expected " + std::to_string(*values + 1) + " numbers, but found " + std::to_string(numbers.size()),
          *values == 2 ? "Write the node, and when it opens and closes." : "Write a number and its value.");
    }
    const std::int64_t number = to_whole(numbers[0], 0, std::int64_t{1} << 53, line.place());
    if (!found.emplace(number, NumberedRow{line, {numbers.begin() + 1, numbers.end()}}).second)
      throw InputError(line.place(), "number " + std::to_string(number) + " is listed twice",
                       "List each once.");
  }
  if (found.empty())
    throw InputError(parts.at(keyword).line.place(), keyword + " is empty", "The file may be cut off.");
  return found;
}

std::optional<double> single_value(const VrplibParts& parts, const std::string& keyword) {
  const auto found = parts.find(keyword);
  return found == parts.end() ? std::nullopt
                              : std::optional(found->second.line.number_in(found->second.value));
}

// Calls `use` with each customer and its row, and returns the depot's row, which may be missing.
std::optional<NumberedRow> for_each_node(const VrplibParts& parts, const std::string& keyword,
                                         std::size_t values, std::int64_t depot, Instance& instance,
                                         const std::function<void(Customer&, const NumberedRow&)>& use) {
  NumberedRows rows = numbered_rows(parts, keyword, values);
  if (rows.empty()) return std::nullopt;
  for (Customer& customer : instance.customers) {
    const auto row = rows.extract(std::stoll(customer.id));
    if (row.empty())
      throw InputError(parts.at(keyword).line.place(), keyword + " lacks node " + customer.id,
                       "The file may be cut off.");
    use(customer, row.mapped());
  }
  const auto of_depot = rows.extract(depot);
  if (!rows.empty()) {
    throw InputError(rows.begin()->second.line.place(),
                     "there is no node " + std::to_string(rows.begin()->first),
                     "Number the nodes alike in every section.");
  }
  return of_depot.empty() ? std::nullopt : std::optional(of_depot.mapped());
}

void read_times(const VrplibParts& parts, std::int64_t depot, Instance& instance) {
  const auto window_in = [](const NumberedRow& row) { return Window{row.values[0], row.values[1]}; };
  if (const auto row =
          for_each_node(parts, "TIME_WINDOW_SECTION", 2, depot, instance,
                        [&](Customer& one, const NumberedRow& own) { one.window = window_in(own); }))
    instance.depot.window = window_in(*row);
  const double service = single_value(parts, "SERVICE_TIME").value_or(0);
  for (Customer& customer : instance.customers) customer.service_time = service;
  const auto row =
      for_each_node(parts, "SERVICE_TIME_SECTION", 1, depot, instance,
                    [](Customer& one, const NumberedRow& own) { one.service_time = own.values[0]; });
  if (row && row->values[0] != 0) {
    throw InputError(row->line.place(), "the depot has a service time, which hazroute does not model",
                     "Give it 0, and open it that much later.");
  }
}

// A key gives one value for all vehicles, and its section one for each.
class FleetReader {
 public:
  explicit FleetReader(const VrplibParts& parts) : parts_(parts) {
    if (const std::optional<double> count = single_value(parts, "VEHICLES"))
      count_ = static_cast<std::int32_t>(to_whole(*count, 1, INT32_MAX, parts.at("VEHICLES").line.place()));
  }

  // One for all vehicles if no section tells them apart; else one for each.
  std::vector<Vehicle> read(bool has_service_times) {
    if (!parts_.contains("CAPACITY") && !parts_.contains("CAPACITY_SECTION"))
      throw InputError("", "CAPACITY is missing", "Add it. The file may be cut off.");
    vehicles_.front().count = count_;
    each("CAPACITY",
         [](Vehicle& one, double value, const Line& line) { one.capacity = to_load(value, line.place()); });
    each("VEHICLES_FIXED_COST", [](Vehicle& one, double value, const Line&) { one.fixed_cost = value; });
    each("VEHICLES_UNIT_DISTANCE_COST",
         [](Vehicle& one, double value, const Line&) { one.distance_cost = value; });
    // In the files of Christofides, Mingozzi and Toth, the limit counts the service times too.
    const bool is_shift = has_service_times && !parts_.contains("TIME_WINDOW_SECTION");
    each("DISTANCE", [is_shift](Vehicle& one, double value, const Line&) {
      (is_shift ? one.max_duration : one.max_distance) = value;
    });
    each("VEHICLES_MAX_DISTANCE", [](Vehicle& one, double value, const Line&) { one.max_distance = value; });
    each("VEHICLES_MAX_DURATION", [](Vehicle& one, double value, const Line&) { one.max_duration = value; });
    rows_of("VEHICLES_ALLOWED_CLIENTS_SECTION", std::nullopt);
    return vehicles_;
  }

  NumberedRows rows_of(const std::string& section, std::optional<std::size_t> values) {
    NumberedRows rows = numbered_rows(parts_, section, values);
    if (rows.empty()) return rows;
    if (!count_) count_ = count_of(rows);
    if (count_of(rows) != *count_ || rows.begin()->first != 1 || rows.rbegin()->first != *count_) {
      throw InputError(parts_.at(section).line.place(),
                       section + " does not list the vehicles from 1 to " + std::to_string(*count_),
                       "Give each a row, or correct VEHICLES. The file may be cut off.");
    }
    vehicles_.front().count = 1;
    vehicles_.resize(rows.size(), Vehicle(vehicles_.front()));
    return rows;
  }

 private:
  void each(const std::string& keyword, const std::function<void(Vehicle&, double, const Line&)>& set) {
    if (const std::optional<double> value = single_value(parts_, keyword)) {
      for (Vehicle& vehicle : vehicles_) set(vehicle, *value, parts_.at(keyword).line);
    }
    for (const auto& row : rows_of(keyword + "_SECTION", 1))
      set(vehicles_[row.first - 1], row.second.values[0], row.second.line);
  }

  const VrplibParts& parts_;
  std::optional<std::int32_t> count_;
  std::vector<Vehicle> vehicles_{Vehicle{}};
};

// `nodes` has those that each type may visit.
void restrict_sites(const std::vector<const NumberedRow*>& nodes, std::int64_t depot, Instance& instance) {
  std::map<double, Customer*> by_node;
  for (Customer& customer : instance.customers) by_node[std::stod(customer.id)] = &customer;
  for (TypeIndex type = 0; type < count_of(nodes); ++type) {
    for (const double node : std::set(nodes[type]->values.begin(), nodes[type]->values.end())) {
      if (by_node.contains(node)) {
        by_node[node]->vehicles.push_back(type);
      } else if (node != static_cast<double>(depot)) {
        throw InputError(nodes[type]->line.place(), "there is no node " + number_text(node),
                         "List the nodes that it may visit.");
      }
    }
  }
  for (Customer& customer : instance.customers) {
    if (customer.vehicles.empty())
      throw InputError("VEHICLES_ALLOWED_CLIENTS_SECTION", "no vehicle may visit node " + customer.id,
                       "Add it to one.");
    if (customer.vehicles.size() == nodes.size()) customer.vehicles.clear();
  }
}

}  // namespace

void read_vrplib_day(const VrplibParts& parts, std::int64_t depot_node, Instance& instance) {
  read_times(parts, depot_node, instance);
  FleetReader reader(parts);
  const std::vector<Vehicle> vehicles =
      reader.read(parts.contains("SERVICE_TIME") || parts.contains("SERVICE_TIME_SECTION"));
  const NumberedRows allowed = reader.rows_of("VEHICLES_ALLOWED_CLIENTS_SECTION", std::nullopt);
  std::vector<const NumberedRow*> nodes;
  instance.vehicles.clear();
  for (std::int32_t index = 0; index < count_of(vehicles); ++index) {
    const NumberedRow* own = allowed.empty() ? nullptr : &allowed.at(index + 1);
    if (index > 0 && vehicles[index] == vehicles[index - 1] &&
        (own == nullptr || own->values == nodes.back()->values)) {
      ++*instance.vehicles.back().count;
    } else {
      instance.vehicles.push_back(vehicles[index]);
      if (own != nullptr) nodes.push_back(own);
    }
  }
  for (std::size_t type = 0; instance.vehicles.size() > 1 && type < instance.vehicles.size(); ++type)
    instance.vehicles[type].id = "type " + std::to_string(type + 1);
  if (!nodes.empty()) restrict_sites(nodes, depot_node, instance);
}

}  // namespace hazroute
