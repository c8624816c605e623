#include "io/vrplib.hpp"

#include <algorithm>
#include <array>

#include "io/numbers.hpp"
#include "io/strings.hpp"
#include "io/vrplib_parts.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/quote.hpp"
#include "model/validate.hpp"

namespace hazroute {
namespace {

constexpr const char* cut_off = "The file may be cut off, or its DIMENSION wrong.";

const VrplibPart& required(const VrplibParts& parts, const std::string& keyword) {
  const auto found = parts.find(keyword);
  if (found != parts.end()) return found->second;
  throw InputError("", keyword + " is missing", "Add it. The file may be cut off.");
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
  std::vector<double> values{};  // The first is the node's number.
};

// One row for each node, in the order of their numbers.
std::vector<NodeRow> read_rows(const VrplibPart& section, std::size_t nodes, std::size_t columns,
                               const std::string& layout) {
  std::vector<NodeRow> found(nodes);
  for (LineReader rows = section.rows; rows.peek().starts_with_number();) {
    const Line line = rows.take();
    std::vector<double> values = line.numbers();
    if (values.size() != columns) {
      throw InputError(
          line.place(),
          "expected " + std::to_string(columns) + " numbers, but found " + std::to_string(values.size()),
          "Write " + layout + ".");
    }
    const std::int64_t node = to_whole(values[0], 1, count_of(found), line.place() + ", node");
    NodeRow& row = found[static_cast<std::size_t>(node - 1)];
    if (!row.values.empty()) {
      throw InputError(line.place(), "node " + std::to_string(node) + " is also on " + row.line.place(),
                       "List each node once.");
    }
    row = {line, std::move(values)};
  }
  for (std::size_t node = 0; node < nodes; ++node) {
    if (!found[node].values.empty()) continue;
    throw InputError(section.line.place(),
                     std::string(section.line.text) + " lacks node " + std::to_string(node + 1), cut_off);
  }
  return found;
}

std::size_t read_depot(const VrplibParts& parts, std::int32_t nodes) {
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
  return static_cast<std::size_t>(to_whole(depots[0], 1, nodes, section.line.place() + ", depot") - 1);
}

// Else the distances are rounded Euclidean ones.
bool has_matrix(const VrplibParts& parts) {
  const VrplibPart& type = required(parts, "EDGE_WEIGHT_TYPE");
  const std::string name = upper_case(type.value);
  if (name == "EXPLICIT") return true;
  if (name != "EUC_2D") {
    throw InputError(type.line.place(),
                     "hazroute does not compute distances of type " + in_quotes(type.value),
                     "Use EUC_2D, or EXPLICIT with a matrix.");
  }
  if (parts.contains("EDGE_WEIGHT_SECTION")) {
    throw InputError(type.line.place(), "the distances are EUC_2D, but there is also a matrix",
                     "Write EXPLICIT, or remove EDGE_WEIGHT_SECTION.");
  }
  return false;
}

std::vector<NodeRow> read_positions(const VrplibParts& parts, std::size_t nodes, bool needed) {
  const bool drawn_only = !needed && !parts.contains("NODE_COORD_SECTION");
  const std::string keyword = drawn_only ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION";
  if (drawn_only && !parts.contains(keyword)) return {};
  return read_rows(required(parts, keyword), nodes, 3, "the node, x and y");
}

}  // namespace

Instance read_vrplib(std::string_view text) {
  const VrplibParts parts = vrplib_parts(text);
  Instance instance;
  if (parts.contains("NAME")) instance.name = parts.at("NAME").value;
  const std::int32_t dimension = whole_value(required(parts, "DIMENSION"), 2, limits::customers + 1);
  const auto nodes = static_cast<std::size_t>(dimension);
  const VrplibPart& capacity = required(parts, "CAPACITY");
  instance.vehicle.capacity = to_load(capacity.line.number_in(capacity.value), capacity.line.place());
  if (parts.contains("VEHICLES")) instance.vehicle.count = whole_value(parts.at("VEHICLES"), 1, INT32_MAX);

  const bool matrix = has_matrix(parts);
  const std::size_t depot = read_depot(parts, dimension);
  const std::vector<NodeRow> positions = read_positions(parts, nodes, !matrix);
  instance.geometry = positions.empty() ? Geometry::none : Geometry::planar;
  instance.rounding = matrix ? Rounding::none : Rounding::nearest;
  if (matrix) instance.distances = read_matrix(parts, nodes, depot);

  const std::vector<NodeRow> demands =
      read_rows(required(parts, "DEMAND_SECTION"), nodes, 2, "the node and its demand");
  for (std::size_t node = 0; node < nodes; ++node) {
    const Point at =
        positions.empty() ? Point() : Point{positions[node].values[1], positions[node].values[2]};
    const Load demand = to_load(demands[node].values[1], demands[node].line.place());
    if (node != depot) {
      instance.customers.push_back({std::to_string(node + 1), at, demand});
    } else if (demand == Load()) {
      instance.depot.position = at;
    } else {
      throw InputError(demands[node].line.place(),
                       "the depot, node " + std::to_string(node + 1) + ", has a demand",
                       "Give it a demand of 0, or name the depot in DEPOT_SECTION.");
    }
  }
  validate(instance);
  return instance;
}

}  // namespace hazroute
