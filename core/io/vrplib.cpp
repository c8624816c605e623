#include "io/vrplib.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "io/json.hpp"
#include "io/numbers.hpp"
#include "io/vrplib_day.hpp"
#include "io/vrplib_parts.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr const char* cut_off = "The file may be cut off, or its DIMENSION wrong.";

const VrplibPart& required(const VrplibParts& parts, const char* keyword) {
  const auto found = parts.find(keyword);
  if (found != parts.end()) return found->second;
  throw InputError("", std::string(keyword) + " is missing", "Add it. The file may be cut off.");
}

std::int32_t whole_value(const VrplibPart& part, std::int32_t low, std::int32_t high) {
  return static_cast<std::int32_t>(to_whole(part.line.number_in(part.value), low, high, part.line.place()));
}

// Which cells a matrix lists. By columns, one triangle reads as the other does by rows.
struct MatrixLayout {
  std::string_view name;
  bool lower;
  bool diagonal;
  bool upper;
};

constexpr std::array<MatrixLayout, 9> layouts{{{"FULL_MATRIX", true, true, true},
                                               {"LOWER_ROW", true, false, false},
                                               {"UPPER_COL", true, false, false},
                                               {"LOWER_DIAG_ROW", true, true, false},
                                               {"UPPER_DIAG_COL", true, true, false},
                                               {"UPPER_ROW", false, false, true},
                                               {"LOWER_COL", false, false, true},
                                               {"UPPER_DIAG_ROW", false, true, true},
                                               {"LOWER_DIAG_COL", false, true, true}}};

MatrixLayout layout_of(const VrplibPart& format) {
  for (const MatrixLayout& layout : layouts) {
    if (layout.name == upper_case(format.value)) return layout;
  }
  throw InputError(format.line.place(), in_quotes(format.value) + " is no layout of a matrix",
                   "Use FULL_MATRIX, or a triangle such as LOWER_ROW or UPPER_DIAG_ROW.");
}

std::vector<double> section_numbers(const VrplibPart& section) {
  std::vector<double> values;
  for (LineReader rows = section.rows; rows.peek().starts_with_number();) {
    for (const double value : rows.take().numbers()) values.push_back(value);
  }
  return values;
}

// With the depot moved to the front.
std::vector<double> read_matrix(const VrplibParts& parts, std::size_t nodes, std::size_t depot) {
  const MatrixLayout layout = layout_of(required(parts, "EDGE_WEIGHT_FORMAT"));
  const VrplibPart& section = required(parts, "EDGE_WEIGHT_SECTION");
  const std::vector<double> values = section_numbers(section);
  const bool full = layout.lower && layout.upper;
  const std::size_t wanted = nodes * (nodes - 1) / (full ? 1 : 2) + (layout.diagonal ? nodes : 0);
  if (values.size() != wanted) {
    throw InputError(section.line.place(),
                     "the matrix has " + std::to_string(values.size()) + " numbers, but " +
                         std::string(layout.name) + " needs " + std::to_string(wanted),
                     cut_off);
  }
  const auto place = [&](std::size_t node) { return node == depot ? 0 : node + (node < depot ? 1 : 0); };
  std::vector<double> matrix(nodes * nodes);
  auto value = values.begin();
  for (std::size_t row = 0; row < nodes; ++row) {
    const std::size_t first = layout.lower ? 0 : row + (layout.diagonal ? 0 : 1);
    const std::size_t end = layout.upper ? nodes : row + (layout.diagonal ? 1 : 0);
    for (std::size_t column = first; column < end; ++column, ++value) {
      if (column == row) continue;  // Often a huge number that forbids the loop.
      matrix[place(row) * nodes + place(column)] = *value;
      if (!full) matrix[place(column) * nodes + place(row)] = *value;
    }
  }
  return matrix;
}

struct NodeRow {
  Line line{};
  std::int64_t number = 0;
  std::vector<double> values{};
  std::string name{};  // OptaPlanner writes one after the position.
};

NodeRow node_row(const Line& line, std::size_t values, const std::string& layout) {
  const std::vector<std::string_view> words = words_of(line.text);
  const bool has_name = values == 2 && words.size() > 3 && !Line{0, words[3]}.starts_with_number();
  const Line numeric{line.number,
                     has_name ? line.text.substr(0, words[3].data() - line.text.data()) : line.text};
  const std::vector<double> numbers = numeric.numbers();
  if (numbers.size() != values + 1) {
    throw InputError(
        line.place(),
        "expected " + std::to_string(values + 1) + " numbers, but found " + std::to_string(numbers.size()),
        "Write " + layout + ".");
  }
  return {line,
          to_whole(numbers[0], 0, std::int64_t{1} << 53, line.place() + ", node"),
          {numbers.begin() + 1, numbers.end()},
          std::string(line.text.substr(numeric.text.size()))};
}

// By node number.
using NodeRows = std::map<std::int64_t, NodeRow>;

NodeRows read_rows(const VrplibPart& section, std::size_t nodes, std::size_t values,
                   const std::string& layout) {
  NodeRows found;
  for (LineReader rows = section.rows; rows.peek().starts_with_number();) {
    const NodeRow row = node_row(rows.take(), values, layout);
    if (const auto [entry, is_new] = found.emplace(row.number, row); !is_new) {
      throw InputError(row.line.place(),
                       "node " + std::to_string(row.number) + " is also on " + entry->second.line.place(),
                       "List each node once.");
    }
    if (found.size() > nodes) {
      throw InputError(row.line.place(),
                       "there are more nodes than the DIMENSION of " + std::to_string(nodes),
                       "Correct the DIMENSION, which counts the depot too.");
    }
  }
  if (found.size() == nodes) return found;
  std::int64_t missing = found.contains(0) ? 0 : 1;
  while (found.contains(missing)) ++missing;
  throw InputError(section.line.place(),
                   std::string(section.line.text) + " lacks node " + std::to_string(missing), cut_off);
}

// The order of a matrix and of a solution: by number if the nodes count up from 0 or 1, else as they are
// listed.
std::vector<std::int64_t> node_order(const NodeRows& rows) {
  std::vector<std::int64_t> order;
  for (const auto& entry : rows) order.push_back(entry.first);
  if (order.front() <= 1 && order.back() - order.front() + 1 == std::ssize(order)) return order;
  std::sort(order.begin(), order.end(),
            [&](std::int64_t a, std::int64_t b) { return rows.at(a).line.number < rows.at(b).line.number; });
  return order;
}

// Its index in `order`.
std::size_t read_depot(const VrplibParts& parts, const std::vector<std::int64_t>& order) {
  if (!parts.contains("DEPOT_SECTION")) return 0;
  const VrplibPart& section = parts.at("DEPOT_SECTION");
  std::vector<double> depots = section_numbers(section);
  if (!depots.empty() && depots.back() == -1) depots.pop_back();
  if (depots.empty()) throw InputError(section.line.place(), "no depot is listed", "Add the depot's node.");
  if (depots.size() > 1) {
    throw InputError(section.line.place(),
                     "DEPOT_SECTION lists several depots, which hazroute does not model",
                     "List one node, followed by -1.");
  }
  const auto found = std::find_if(order.begin(), order.end(), [&](std::int64_t number) {
    return static_cast<double>(number) == depots[0];
  });
  if (found != order.end()) return static_cast<std::size_t>(found - order.begin());
  throw InputError(section.line.place(), "the depot, " + number_text(depots[0]) + ", is none of the nodes",
                   "Give the number of a node.");
}

std::size_t read_dimension(const VrplibPart& part) {
  const std::int32_t nodes = whole_value(part, 2, INT32_MAX);
  if (nodes - 1 <= limits::customers) return static_cast<std::size_t>(nodes);
  throw InputError(part.line.place(),
                   "the instance has " + std::to_string(nodes - 1) +
                       " customers, and hazroute takes at most " + std::to_string(limits::customers),
                   "Solve it in parts.");
}

enum class EdgeWeights : std::uint8_t { rounded, exact, matrix };

EdgeWeights edge_weights(const VrplibParts& parts) {
  const VrplibPart& type = required(parts, "EDGE_WEIGHT_TYPE");
  const std::string name = upper_case(type.value);
  if (name == "EXPLICIT") return EdgeWeights::matrix;
  if (name != "EUC_2D" && name != "EXACT_2D") {
    throw InputError(type.line.place(),
                     "hazroute does not compute distances of type " + in_quotes(type.value),
                     "Use EUC_2D, EXACT_2D, or EXPLICIT with a matrix.");
  }
  if (parts.contains("EDGE_WEIGHT_SECTION")) {
    throw InputError(type.line.place(), "the distances are " + name + ", but there is also a matrix",
                     "Write EXPLICIT, or remove EDGE_WEIGHT_SECTION.");
  }
  return name == "EUC_2D" ? EdgeWeights::rounded : EdgeWeights::exact;
}

NodeRows read_positions(const VrplibParts& parts, std::size_t nodes, bool needed) {
  const bool drawn_only = !needed && !parts.contains("NODE_COORD_SECTION");
  const std::string keyword = drawn_only ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION";
  if (drawn_only && !parts.contains(keyword)) return {};
  return read_rows(required(parts, keyword.c_str()), nodes, 2, "the node, x and y");
}

}  // namespace

Instance read_vrplib(std::string_view text) {
  const VrplibParts parts = vrplib_parts(text);
  Instance instance;
  if (parts.contains("NAME")) instance.name = parts.at("NAME").value;
  const std::size_t nodes = read_dimension(required(parts, "DIMENSION"));

  if (parts.contains("EDGE_WEIGHT_UNIT_OF_MEASUREMENT")) {
    // Some files measure their legs in seconds, which then show as bare numbers.
    const std::string unit = lower_case(parts.at("EDGE_WEIGHT_UNIT_OF_MEASUREMENT").value);
    if (is_among(unit, "m|km|mi")) instance.distance_unit = unit;
  }

  const EdgeWeights weights = edge_weights(parts);
  const NodeRows positions = read_positions(parts, nodes, weights != EdgeWeights::matrix);
  const VrplibPart& demand_section = required(parts, "DEMAND_SECTION");
  const NodeRows demands = read_rows(demand_section, nodes, 1, "the node and its demand");
  const std::vector<std::int64_t> order = node_order(positions.empty() ? demands : positions);
  const std::size_t depot = read_depot(parts, order);
  instance.geometry = positions.empty() ? Geometry::none : Geometry::planar;
  instance.rounding = weights == EdgeWeights::rounded ? Rounding::nearest : Rounding::none;
  if (weights == EdgeWeights::matrix) instance.distances = read_matrix(parts, nodes, depot);

  for (const std::int64_t number : order) {
    Customer node{.id = std::to_string(number)};
    if (!demands.contains(number)) {
      throw InputError(demand_section.line.place(), "DEMAND_SECTION lacks node " + node.id,
                       "Number the nodes alike in every section.");
    }
    const NodeRow& demand = demands.at(number);
    node.demand = to_load(demand.values[0], demand.line.place());
    if (!positions.empty()) {
      const NodeRow& row = positions.at(number);
      node.position = {row.values[0], row.values[1]};
      if (!row.name.empty()) node.meta = "{\"name\":" + json_string(row.name) + "}";
    }
    if (number != order[depot]) {
      instance.customers.push_back(std::move(node));
    } else if (node.demand == Load()) {
      instance.depot.position = node.position;
      instance.depot.meta = node.meta;
    } else {
      throw InputError(demand.line.place(), "the depot, node " + node.id + ", has a demand",
                       "Give it a demand of 0, or name the depot in DEPOT_SECTION.");
    }
  }
  read_vrplib_day(parts, order[depot], instance);
  validate(instance);
  return instance;
}

}  // namespace hazroute
