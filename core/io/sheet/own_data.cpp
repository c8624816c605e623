#include "io/sheet/own_data.hpp"

#include <algorithm>
#include <set>

#include "hazards/written_class.hpp"
#include "io/json.hpp"
#include "io/sheet/cell_kinds.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

// An empty cell on a site's further rows means "as above" for a phone number, but "none" for a property of
// the goods, and only the header tells which it is.
bool describes_goods(const Column& column) {
  if (column.role != Role::note && column.role != Role::id) return true;
  return column.claim.terms.has(
      "hazard|adr|class|classification|label|un|packing|product|net|gross|weight|volume|item|category");
}

bool varies(const Site& site, std::int32_t column) {
  return std::any_of(site.entries.begin(), site.entries.end(), [&](const Entry* entry) {
    const std::string& text = entry->row->at(column).text;
    return !text.empty() && text != site.entries.front()->row->at(column).text;
  });
}

Meta object_of(const std::vector<std::string>& members) {
  return members.empty() ? "" : "{" + joined(members, ",") + "}";
}

}  // namespace

OwnData::OwnData(const Columns& columns, const std::vector<Site>& sites) {
  // In an item's `meta`, files of the first release keep its weight under this key.
  std::set<std::string> keys{"weight"};
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    const Column& source = columns.list[column];
    const Role role = source.role;
    if (role != Role::note && role != Role::id && role != Role::load_unit && role != Role::product &&
        role != Role::un_number)
      continue;
    std::string key = source.header;
    while (!keys.insert(key).second) key += " (" + column_letters(column) + ")";
    const bool per_item =
        describes_goods(source) ||
        std::any_of(sites.begin(), sites.end(), [&](const Site& site) { return varies(site, column); });
    kept_.push_back({column, role, json_string(key), per_item});
  }
}

Meta OwnData::of_site(const Site& site) const {
  std::vector<std::string> members;
  for (const Kept& kept : kept_) {
    std::vector<std::string> texts;
    for (const Entry* entry : site.entries) {
      const std::string& text = entry->row->at(kept.column).text;
      const bool goes_to_items = kept.per_item && entry->size && entry->quantity > 0;
      if (!text.empty() && !goes_to_items && (texts.empty() || texts.back() != text)) texts.push_back(text);
    }
    if (!texts.empty()) members.push_back(kept.key + ":" + json_string(joined(texts, "; ")));
  }
  return object_of(members);
}

Meta OwnData::of_item(const Entry& entry) const {
  std::vector<std::string> members;
  for (const Kept& kept : kept_) {
    const Cell& cell = entry.row->at(kept.column);
    const bool in_model = kept.role == Role::product ||
                          (kept.role == Role::un_number && (is_blank(cell) || un_number_in(cell.text)));
    if (kept.per_item && !in_model && !cell.text.empty())
      members.push_back(kept.key + ":" + json_string(cell.text));
  }
  return object_of(members);
}

}  // namespace hazroute::sheet
