#include "io/vrplib_parts.hpp"

#include <algorithm>
#include <array>

#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr std::string_view modelled =
    "NAME|TYPE|DIMENSION|CAPACITY|VEHICLES|EDGE_WEIGHT_TYPE|EDGE_WEIGHT_FORMAT|EDGE_WEIGHT_UNIT_OF_"
    "MEASUREMENT|"
    "NODE_COORD_TYPE|DISPLAY_DATA_TYPE|NODE_COORD_SECTION|DISPLAY_DATA_SECTION|EDGE_WEIGHT_SECTION|"
    "DEMAND_SECTION|DEPOT_SECTION|TIME_WINDOW_SECTION|SERVICE_TIME|SERVICE_TIME_SECTION|DISTANCE|"
    "CAPACITY_SECTION|VEHICLES_FIXED_COST|VEHICLES_FIXED_COST_SECTION|VEHICLES_UNIT_DISTANCE_COST|"
    "VEHICLES_UNIT_DISTANCE_COST_SECTION|VEHICLES_MAX_DISTANCE|VEHICLES_MAX_DISTANCE_SECTION|"
    "VEHICLES_MAX_DURATION|VEHICLES_MAX_DURATION_SECTION|VEHICLES_ALLOWED_CLIENTS_SECTION";

struct Constraint {
  std::string_view sign;  // Part of a keyword, or of the TYPE.
  std::string_view name;
};

constexpr std::array<Constraint, 14> constraints{{{"PDPTW", "pickups mixed with deliveries"},
                                                  {"RELEASE_TIME", "release times"},
                                                  {"PICKUP", "pickups mixed with deliveries"},
                                                  {"VRPSPD", "pickups mixed with deliveries"},
                                                  {"BACKHAUL", "backhauls"},
                                                  {"VRPB", "backhauls"},
                                                  {"PRIZE", "optional customers"},
                                                  {"RELOAD", "several trips a vehicle"},
                                                  {"MTVRP", "several trips a vehicle"},
                                                  {"BREAK", "breaks"},
                                                  {"MDVRP", "several depots"},
                                                  {"VEHICLES_DEPOT", "several depots"},
                                                  {"OVRP", "open routes"},
                                                  {"FIXED_EDGES", "fixed edges"}}};

void refuse_constraint(const Line& line, const std::string& word) {
  for (const Constraint& constraint : constraints) {
    if (!has_text(word, constraint.sign)) continue;
    throw InputError(
        line.place(),
        in_quotes(word) + " asks for " + std::string(constraint.name) + ", which hazroute does not model",
        "Remove it to solve the instance without that constraint.");
  }
}

void check_type(const VrplibPart& part) {
  const std::vector<std::string_view> words = words_of(part.value);
  const std::string type = words.empty() ? "" : upper_case(words.front());
  if (is_among(type, "CVRP|ACVRP|VRP|DCVRP|VRPTW|CVRPTW|HFVRP|HVRP|HFVRPTW|SDVRPTW")) return;
  refuse_constraint(part.line, type);
  throw InputError(part.line.place(), "hazroute does not model the TYPE " + in_quotes(part.value),
                   "Give a CVRP, ACVRP, DCVRP, VRPTW or HFVRP instance.");
}

}  // namespace

VrplibParts vrplib_parts(std::string_view text) {
  VrplibParts parts;
  LineReader lines(text);
  while (!lines.at_end()) {
    VrplibPart part{.line = lines.take()};
    const std::string_view whole = part.line.text;
    const std::size_t end = has_text(whole, ":") ? whole.find(':') : words_of(whole).front().size();
    const std::string keyword = upper_case(trimmed(whole.substr(0, end)));
    part.value = trimmed(whole.substr(std::min(end + 1, whole.size())));
    if (keyword == "EOF") break;
    // Some collections write these with a zero to say that there is no such constraint.
    const bool switched_off =
        (keyword == "DISTANCE" || keyword == "SERVICE_TIME") && parse_number(part.value) == 0.0;
    if (keyword == "COMMENT" || keyword == "BEST_KNOWN" || switched_off) continue;
    if (!is_among(keyword, modelled)) {
      refuse_constraint(part.line, keyword);
      throw InputError(part.line.place(), in_quotes(keyword) + " is no keyword that hazroute knows",
                       "Correct it, or remove it if it does not constrain the routes.");
    }
    if (keyword == "TYPE") check_type(part);
    if (keyword.ends_with("_SECTION")) {
      if (!part.value.empty()) {
        throw InputError(part.line.place(), keyword + " has data on its own line",
                         "Start it on the next line.");
      }
      part.rows = lines;
      while (lines.peek().starts_with_number()) lines.take();
    }
    if (!parts.emplace(keyword, part).second) {
      throw InputError(part.line.place(), keyword + " stands twice", "Remove one of the two.");
    }
  }
  return parts;
}

}  // namespace hazroute
