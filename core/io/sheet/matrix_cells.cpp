#include "io/sheet/matrix_cells.hpp"

#include <algorithm>
#include <limits>

#include "io/sheet/measures.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

constexpr double not_given = -1;
constexpr double no_road = std::numeric_limits<double>::infinity();
constexpr std::string_view no_road_words =
    "inf|+inf|infinity|∞|unreachable|no route|nan|na|n/a|null|none|-|–|—|x";
constexpr std::string_view road_units = "m|km|mi";

bool has_length(double distance) { return distance > 0 && distance != no_road; }

std::string leg_cell_place(const Row& row, std::int32_t column) {
  return row.place() + ", column " + column_letters(column);
}

}  // namespace

MatrixCells::MatrixCells(const Table& table, const MatrixPlaces& places, std::optional<DecimalMark> mark)
    : places_(places), numbers_(table.separator, mark) {
  result_.values.assign(static_cast<std::size_t>(places.count()) * places.count(), not_given);
  for (const Row& row : table.rows) {
    for (const Cell& cell : row.cells) numbers_.learn_from(cell);
  }
}

std::string MatrixCells::leg_words(std::int32_t from, std::int32_t to) const {
  return "from " + in_quotes(places_.name(from)) + " to " + in_quotes(places_.name(to));
}

void MatrixCells::take_unit(const std::string& unit, const std::string& place) {
  if (unit.empty() || unit == result_.unit) return;
  if (!is_among(unit, road_units)) {
    throw InputError(place, in_quotes(unit) + " is no unit of road distances", "Use m, km or mi.");
  }
  if (!result_.unit.empty()) {
    throw InputError(place, "this is in " + unit + ", and others are in " + result_.unit, "Use one unit.");
  }
  result_.unit = unit;
}

void MatrixCells::read_heading(const Row& row, std::int32_t column) {
  const std::string words = plain_words(row.at(column).text);
  for (const std::string_view word : words_of(words)) {
    const std::string unit = unit_named(word);
    if (is_among(unit, road_units)) take_unit(unit, leg_cell_place(row, column));
  }
}

double MatrixCells::distance_in(const Row& row, std::int32_t column) {
  const Cell& cell = row.at(column);
  if (const std::optional<double> plain = numbers_.read_plain(cell)) return *plain;
  if (is_among(lower_case(cell.text), no_road_words)) return no_road;
  const std::string place = leg_cell_place(row, column);
  const Measured distance = numbers_.read(cell, place);
  take_unit(distance.unit, place);
  return distance.value;
}

void MatrixCells::read_leg(std::int32_t from, std::int32_t to, const Row& row, std::int32_t column) {
  if (from < 0 || to < 0 || from == to || row.at(column).text.empty()) return;
  const double distance = distance_in(row, column);
  if (distance < 0) {
    throw InputError(leg_cell_place(row, column), "the distance is negative",
                     "Give 0 or more, or inf where there is no road.");
  }
  if (at(from, to) != not_given && at(from, to) != distance) {
    throw InputError(leg_cell_place(row, column), "the distance " + leg_words(from, to) + " is given twice",
                     "Keep one of the two.");
  }
  at(from, to) = distance;
}

// The other half of a triangle is empty, or filled with zeros or dashes. Those are fillers only if some place
// could otherwise not be left at any cost: a ring of one-way streets is no triangle.
void MatrixCells::mirror_if_one_way() {
  bool has_fillers = false;
  for (std::int32_t from = 0; from < places_.count(); ++from) {
    bool can_leave = false;
    for (std::int32_t to = 0; to < places_.count(); ++to) {
      if (has_length(at(from, to)) && has_length(at(to, from))) return;
      can_leave = can_leave || has_length(at(from, to));
    }
    has_fillers = has_fillers || (!can_leave && places_.site(from) == from);
  }
  bool mirrored = false;
  for (std::int32_t from = 0; from < places_.count(); ++from) {
    for (std::int32_t to = 0; to < places_.count(); ++to) {
      const double back = at(to, from);
      if (at(from, to) != not_given && !(has_fillers && has_length(back))) continue;
      at(from, to) = back;
      mirrored = mirrored || has_length(back);
    }
  }
  if (mirrored)
    result_.notes.emplace_back("The distances are given one way only, and are taken for both ways.");
}

void MatrixCells::share_among_visits() {
  for (std::int32_t from = 0; from < places_.count(); ++from) {
    for (std::int32_t to = 0; to < places_.count(); ++to) {
      if (at(from, to) != not_given) continue;
      at(from, to) = places_.site(from) == places_.site(to) ? 0 : at(places_.site(from), places_.site(to));
      if (at(from, to) != not_given) continue;
      throw InputError("", "there is no distance " + leg_words(from, to),
                       "Add it, and spell the names as in the round, with \"depot\" for the depot.");
    }
  }
}

// Dijkstra's algorithm.
std::vector<double> MatrixCells::shortest_ways_from(std::int32_t start) {
  std::vector<double> ways(places_.count(), no_road);
  std::vector<std::int32_t> open = places_.in_order(ways.size());
  ways[start] = 0;
  while (!open.empty()) {
    const auto nearest = std::min_element(open.begin(), open.end(),
                                          [&](std::int32_t a, std::int32_t b) { return ways[a] < ways[b]; });
    const std::int32_t via = *nearest;
    open.erase(nearest);
    for (const std::int32_t to : open) ways[to] = std::min(ways[to], ways[via] + at(via, to));
  }
  return ways;
}

void MatrixCells::go_round_closed_roads() {
  std::int64_t closed = 0;
  std::string first;
  for (std::int32_t from = 0; from < places_.count(); ++from) {
    std::vector<double> ways;
    for (std::int32_t to = 0; to < places_.count(); ++to) {
      if (at(from, to) != no_road) continue;
      if (ways.empty()) ways = shortest_ways_from(from);
      if (ways[to] == no_road) {
        throw InputError("", "no road leads " + leg_words(from, to) + ", even by way of other places",
                         "Give that distance, or leave the place out of the round.");
      }
      at(from, to) = ways[to];
      if (closed++ == 0) first = leg_words(from, to);
    }
  }
  if (closed == 0) return;
  result_.notes.push_back("There is no direct road " + first +
                          (closed > 1 ? ", nor for " + std::to_string(closed - 1) + " more" : "") +
                          ". Such a leg takes the shortest way past other places.");
}

void MatrixCells::note_free_ways_back() {
  for (std::int32_t from = 0; from < places_.count(); ++from) {
    for (std::int32_t to = 0; to < places_.count(); ++to) {
      if (at(from, to) != 0 || at(to, from) == 0) continue;
      result_.notes.push_back("The distance " + leg_words(from, to) +
                              " is 0, though the other way is not. Write inf where there is no road.");
      return;
    }
  }
}

DistanceTable MatrixCells::finish() {
  if (places_.assumption()) result_.notes.push_back(*places_.assumption());
  mirror_if_one_way();
  share_among_visits();
  go_round_closed_roads();
  note_free_ways_back();
  return std::move(result_);
}

}  // namespace hazroute::sheet
