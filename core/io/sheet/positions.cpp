#include "io/sheet/positions.hpp"

#include <algorithm>
#include <cmath>

#include "model/distance.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

struct Extent {
  Point low;
  Point high;

  [[nodiscard]] double span() const { return std::max(high.x - low.x, high.y - low.y); }
};

Extent extent_of(const std::vector<Customer>& customers, Point start) {
  Extent extent{start, start};
  for (const Customer& customer : customers) {
    const Point at = customer.position;
    extent = {{std::min(extent.low.x, at.x), std::min(extent.low.y, at.y)},
              {std::max(extent.high.x, at.x), std::max(extent.high.y, at.y)}};
  }
  return extent;
}

// A small patch with fractions, well away from the origin, that would fit on the globe.
bool looks_like_degrees(const Instance& instance) {
  const Extent extent = extent_of(instance.customers, instance.depot.position);
  const double x = std::max(-extent.low.x, extent.high.x);
  const double y = std::max(-extent.low.y, extent.high.y);
  const auto fractional =
      std::count_if(instance.customers.begin(), instance.customers.end(), [](const Customer& one) {
        return one.position.x != std::floor(one.position.x) && one.position.y != std::floor(one.position.y);
      });
  return std::max(x, y) <= 180 && std::min(x, y) <= 90 && std::max(x, y) > std::max(3 * extent.span(), 2.0) &&
         extent.span() < 20 && 2 * fractional >= count_of(instance.customers);
}

// In kilometres between degrees.
double apart(Geometry geometry, Point a, Point b) {
  const Instance pair{.geometry = geometry, .depot = {a}, .customers = {{.position = b}}};
  return leg_distance(pair, 0, depot_index(pair));
}

double median_of(std::vector<double> values) {
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

template <typename Value>
std::vector<double> of_customers(const Instance& instance, const Value& value_at) {
  std::vector<double> values;
  values.reserve(instance.customers.size());
  for (const Customer& customer : instance.customers) values.push_back(value_at(customer.position));
  return values;
}

// Far is ten times the usual distance from the customers' middle. Among degrees it is also 300 km or more.
void note_far_places(const Instance& instance, Remarks& remarks) {
  const Geometry geometry = instance.geometry;
  const bool geographic = geometry == Geometry::geographic;
  const Point middle{median_of(of_customers(instance, [](Point at) { return at.x; })),
                     median_of(of_customers(instance, [](Point at) { return at.y; }))};
  const std::vector<double> radii =
      of_customers(instance, [&](Point at) { return apart(geometry, middle, at); });
  const double far = std::max(10 * median_of(radii), geographic ? 300.0 : 0.0);
  const auto nearest_to = [&](Point depot) {
    const std::vector<double> legs =
        of_customers(instance, [&](Point at) { return apart(geometry, depot, at); });
    return *std::min_element(legs.begin(), legs.end());
  };
  const Point depot = instance.depot.position;
  if (const double nearest = nearest_to(depot); far > 0 && nearest > far) {
    const bool swapped = (!geographic || std::abs(depot.x) <= 90) && nearest_to({depot.y, depot.x}) <= far;
    remarks.note("The depot is far from every customer: " + with_commas(fixed_text(nearest, 0)) +
                     (geographic ? " km" : "") + " from the nearest." +
                     (swapped ? " Its two numbers seem to be swapped." : " Check its position."),
                 {Topic::depot});
  }
  std::vector<std::string> strays;
  for (std::size_t index = 0; index < radii.size() && geographic; ++index) {
    if (radii[index] > 3 * far) strays.push_back(instance.customers[index].id);
  }
  if (!strays.empty())
    remarks.note("Far from the other customers, so check the position: " + some_in_quotes(strays) + ".");
}

}  // namespace

std::string addresses_only(const Columns& columns) {
  std::vector<std::string> headers;
  for (const Column& column : columns.list) {
    if (column.claim.terms.has("address|street") && !column.claim.terms.has("unrelated"))
      headers.push_back(column.header);
  }
  if (headers.empty() || columns.has_positions()) return "";
  return "the sheet has addresses (" + some_in_quotes(headers) +
         ") but no coordinates, and hazroute does not look addresses up";
}

void ask_for_positions(Round& round) {
  const Instance& instance = round.instance;
  Remarks& remarks = round.remarks;
  if (const std::string cause = addresses_only(round.columns); !cause.empty())
    return remarks.ask({"", cause, "Add columns for latitude and longitude, or give road distances."},
                       {Topic::positions});
  if (!round.columns.has_positions()) {
    return remarks.ask(
        {"", "there are no columns x and y, or lat and lon",
         "Add them, say which columns they are, or give a table of places or of road distances."},
        {Topic::positions});
  }
  std::vector<std::string> names;
  for (const CustomerIndex index : round.unplaced) {
    if (index != depot_index(instance)) names.push_back(instance.customers[index].id);
  }
  // With half of a pair of columns, nothing has a position, and that is asked about already.
  const bool readable = instance.geometry != Geometry::none;
  if (readable && !names.empty())
    remarks.ask({"", "there is no position for " + some_in_quotes(names), "Add it in one of the rows."});
  if (names.size() == round.unplaced.size() || remarks.asks(Topic::depot_row) ||
      (round.has_depot_row && !readable))
    return;
  remarks.ask(
      {"", "the depot has no position",
       round.has_depot_row ? "Add it in the depot's row, or give it."
                           : "Add a row whose customer is \"depot\", name its row, or give its position."},
      {Topic::depot});
}

void drop_partial_positions(Round& round) {
  Instance& instance = round.instance;
  if (round.unplaced.empty()) return;
  if (instance.geometry != Geometry::none) round.remarks.note("Some positions are missing, so none is used.");
  instance.geometry = Geometry::none;
  instance.depot.position = {};
  for (Customer& customer : instance.customers) customer.position = {};
}

void note_odd_positions(Round& round) {
  const Instance& instance = round.instance;
  if (instance.geometry == Geometry::none || instance.customers.empty()) return;
  const Columns& columns = round.columns;
  if (instance.geometry == Geometry::planar && columns.has(Role::x) && columns.has(Role::y) &&
      looks_like_degrees(instance)) {
    round.remarks.note(in_quotes(columns.with(Role::x).header) + " and " +
                           in_quotes(columns.with(Role::y).header) +
                           " look like degrees, but are read as positions on a plane. As degrees, they would "
                           "give kilometres.",
                       {Topic::column, Role::lon, columns.with(Role::x).header});
  }
  note_far_places(instance, round.remarks);
}

}  // namespace hazroute::sheet
