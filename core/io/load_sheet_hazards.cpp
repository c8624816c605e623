#include "io/load_sheet_hazards.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "drawing/floor_gaps.hpp"
#include "drawing/loading_words.hpp"
#include "drawing/words.hpp"
#include "hazards/notes.hpp"
#include "io/load_sheet_markup.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

// Two of each kind, which is enough to find every conflict on board.
std::vector<const Item*> telling_items(const Instance& instance, const Route& route) {
  std::map<std::tuple<std::string, std::string, std::string>, std::int32_t> seen;
  std::vector<const Item*> items;
  for (const Placement& placement : route.placements) {
    if (!drawing::is_known(instance, placement)) continue;
    const Item& item = item_of(instance, placement);
    if (item.classes.empty()) continue;
    if (++seen[{drawing::classes_words(instance, item), item.un_number, item.product}] <= 2)
      items.push_back(&item);
  }
  return items;
}

std::string conflicts_on_board(const Instance& instance, const ConflictTable& conflicts,
                               const std::vector<const Item*>& items) {
  std::set<drawing::ClassPair> pairs;
  for (std::size_t a = 0; a < items.size(); ++a) {
    for (std::size_t b = 0; b < a; ++b) {
      const auto pair = conflicts.deciding_classes(*items[a], *items[b]);
      if (pair) pairs.insert(std::minmax(pair->first, pair->second));
    }
  }
  std::string words;
  for (const drawing::ClassPair& pair : pairs) words += " " + drawing::rule_words(instance, conflicts, pair);
  return words.empty() ? " None of them conflict." : words;
}

std::string rules_paragraphs(const Instance& instance, const Route& route,
                             const std::set<ClassIndex>& on_board) {
  std::string html;
  if (instance.rules) {
    std::string words = "Rules: " + instance.rules->name + ".";
    const std::vector<ClassReading> readings = readings_of(instance);
    for (const ClassIndex own : on_board) {
      const Match match = readings[own].match;
      if (match == Match::mapped || match == Match::chosen)
        words += " " + reading_sentence(readings[own], *instance.rules);
    }
    html += markup::element("p", words);
  }
  for (const std::string& note : rules_notes(instance, route.customers)) {
    html += markup::element("p", note, " class=\"left-out\"");
  }
  return html;
}

std::string gaps_table(const Instance& instance, const ConflictTable& conflicts, const Route& route) {
  std::string rows;
  for (const drawing::Gap& gap : drawing::tightest_gaps(instance, conflicts, route.placements)) {
    const Placement& a = route.placements[gap.first];
    const Placement& b = route.placements[gap.second];
    rows += "<tr>" + markup::cell(drawing::item_number(route, a) + " and " + drawing::item_number(route, b)) +
            markup::cell(drawing::classes_words(instance, item_of(instance, a)) + " / " +
                         drawing::classes_words(instance, item_of(instance, b))) +
            markup::figure_cell(drawing::length_words(instance, gap.needed)) +
            markup::figure_cell(drawing::length_words(instance, gap.found)) +
            markup::cell(gap.found < gap.needed ? "TOO CLOSE" : "") + "</tr>\n";
  }
  if (rows.empty()) return "";
  return markup::table("gaps", {"Each item and its nearest conflict", "Classes", "Needed", "Planned", ""},
                       "<tbody>" + rows + "</tbody>");
}

}  // namespace

std::string load_sheet_hazards(const Instance& instance, const ConflictTable& conflicts, const Route& route,
                               std::int32_t vehicle) {
  const std::vector<const Item*> items = telling_items(instance, route);
  if (items.empty()) return "";
  std::set<ClassIndex> on_board;
  for (const Item* item : items) on_board.insert(item->classes.begin(), item->classes.end());
  std::vector<std::string> names;
  for (const ClassIndex own : on_board) {
    const std::string sign = drawing::class_sign(instance, own);
    const std::string& name = instance.classes[own];
    names.push_back(name.starts_with(sign) ? name : name + " (" + sign + ")");
  }
  const std::string classes =
      "On board: " + joined(names, ", ") + "." + conflicts_on_board(instance, conflicts, items);
  return markup::part("Classes and gaps in vehicle " + std::to_string(vehicle + 1),
                      markup::element("p", classes) + rules_paragraphs(instance, route, on_board) +
                          gaps_table(instance, conflicts, route));
}

}  // namespace hazroute
