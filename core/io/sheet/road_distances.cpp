#include "io/sheet/road_distances.hpp"

#include <algorithm>

#include "io/sheet/distance_table.hpp"
#include "io/sheet/measures.hpp"
#include "model/distance.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

// The median, over the legs from the depot, of the road's length per straight kilometre; 0 if there is none.
double road_per_kilometre(const Instance& straight, const std::vector<double>& roads) {
  std::vector<double> ratios;
  for (CustomerIndex customer = 0; customer < depot_index(straight); ++customer) {
    const double line = leg_distance(straight, depot_index(straight), customer);
    if (line > 0.5) ratios.push_back(roads[customer + 1] / line);
  }
  std::sort(ratios.begin(), ratios.end());
  return ratios.empty() ? 0 : ratios[ratios.size() / 2];
}

}  // namespace

std::vector<Note> set_road_distances(Instance& instance, const Table& table, const RoadChoices& choices,
                                     const std::map<std::string, CustomerIndex>& ids) {
  DistanceTable roads = read_distance_table(table, instance, choices.decimal_mark, ids);
  if (!roads.unit.empty() && choices.unit && *choices.unit != roads.unit) {
    throw InputError("", "the table gives its distances in " + roads.unit + ", but another unit is chosen",
                     "Leave the unit to the table, or correct it there.");
  }
  std::vector<Note> notes;
  for (std::string& note : roads.notes) notes.push_back({std::move(note)});
  instance.distances.clear();
  instance.distance_unit = roads.unit.empty() ? choices.unit.value_or("") : roads.unit;
  const double ratio =
      instance.geometry == Geometry::geographic ? road_per_kilometre(instance, roads.values) : 0;
  if (roads.unit.empty() && !choices.unit) {
    notes.push_back({std::string("The road distances name no unit, so none is printed.") +
                         (ratio > 500 ? " They look like metres." : ""),
                     {Topic::distance_unit}});
  }
  // No road is shorter than the straight line, and few are twenty times as long.
  const double detour = ratio * kilometres_in(instance.distance_unit);
  if (!instance.distance_unit.empty() && detour > 0 && (detour < 0.9 || detour > 20)) {
    notes.push_back({"In " + instance.distance_unit + ", the roads are " +
                         significant_text(detour, detour < 1 ? 2 : 4) +
                         " times as long as the straight lines. Check their unit.",
                     {Topic::distance_unit}});
  }
  instance.distances = std::move(roads.values);
  return notes;
}

}  // namespace hazroute::sheet
