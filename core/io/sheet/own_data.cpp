#include "io/sheet/own_data.hpp"

#include <algorithm>
#include <set>

#include "io/json.hpp"
#include "io/strings.hpp"

namespace hazroute::sheet {
namespace {

bool varies(const std::vector<const Entry*>& site, std::int32_t column) {
  return std::any_of(site.begin(), site.end(), [&](const Entry* entry) {
    const std::string& text = entry->row->at(column).text;
    return !text.empty() && text != site.front()->row->at(column).text;
  });
}

Meta object_of(const std::vector<std::string>& members) {
  return members.empty() ? "" : "{" + joined(members, ",") + "}";
}

}  // namespace

OwnData::OwnData(const Columns& columns, const std::vector<std::vector<const Entry*>>& sites) {
  std::set<std::string> keys{"weight"};
  for (std::int32_t column = 0; column < count_of(columns.list); ++column) {
    const Column& source = columns.list[column];
    if (source.role != Role::other && source.role != Role::load_unit) continue;
    std::string key = source.header;
    while (!keys.insert(key).second) key += " (" + column_letters(column) + ")";
    const bool per_item =
        source.role == Role::load_unit ||
        std::any_of(sites.begin(), sites.end(), [&](const auto& site) { return varies(site, column); });
    kept_.push_back({column, json_string(key), per_item});
  }
}

Meta OwnData::of_site(const std::vector<const Entry*>& entries) const {
  std::vector<std::string> members;
  for (const Kept& kept : kept_) {
    std::vector<std::string> texts;
    for (const Entry* entry : entries) {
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
    const std::string& text = entry.row->at(kept.column).text;
    if (kept.per_item && !text.empty()) members.push_back(kept.key + ":" + json_string(text));
  }
  return object_of(members);
}

}  // namespace hazroute::sheet
