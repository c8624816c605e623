#include "io/sheet/sites.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "model/limits.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

template <typename Key>
std::vector<Site> grouped(const std::vector<const Entry*>& entries, const Key& key_of_entry) {
  std::vector<Site> sites;
  std::map<std::string, std::size_t> index_of;
  for (const Entry* entry : entries) {
    const std::size_t index = index_of.try_emplace(key_of_entry(*entry), sites.size()).first->second;
    if (index == sites.size()) sites.push_back({entry->customer});
    sites[index].entries.push_back(entry);
    if (!sites[index].position) sites[index].position = entry->position;
  }
  return sites;
}

void absorb(Site& site, const Site& other) {
  site.entries.insert(site.entries.end(), other.entries.begin(), other.entries.end());
  if (!site.position) site.position = other.position;
}

// The entries lie in one vector, in that order.
void put_in_row_order(Site& site) { std::sort(site.entries.begin(), site.entries.end()); }

// The id of an order tells nothing about its customer, unless the positions differ too.
std::vector<Site> parted_by_id(Site site, bool ids_are_customers) {
  std::string id;
  std::vector<Site> parts =
      grouped(site.entries, [&](const Entry& entry) { return entry.id.empty() ? id : id = entry.id; });
  std::vector<Site> sites;
  for (Site& part : parts) {
    if (count_of(sites) > limits::customers) break;  // The round is refused for that.
    const auto same_place = [&](const Site& one) {
      return !part.position || !one.position || one.position == part.position;
    };
    const bool nameless =
        part.entries.front()->id.empty() || (sites.size() == 1 && sites[0].entries.back()->id.empty());
    // Without a position of its own, a part cannot choose between several sites.
    const bool may_join = (!ids_are_customers || nameless) && (part.position || sites.size() == 1);
    const auto twin = may_join ? std::find_if(sites.begin(), sites.end(), same_place) : sites.end();
    if (twin != sites.end()) {
      absorb(*twin, part);
    } else {
      sites.push_back(std::move(part));
    }
  }
  if (sites.size() == 1) return {std::move(site)};
  for (Site& one : sites) {
    put_in_row_order(one);
    if (!one.entries.front()->id.empty()) one.name += " (" + one.entries.front()->id + ")";
  }
  return sites;
}

// Without any positions, only letter case and invisible differences are passed over.
std::vector<Site> with_spellings_merged(std::vector<Site> spellings, bool has_positions, Remarks& remarks) {
  std::vector<Site> sites;
  std::multimap<std::string, std::size_t> by_key;
  std::vector<std::string> merged;
  for (Site& site : spellings) {
    const std::string key = has_positions ? unaccented_key(site.name) : name_key(site.name);
    const auto range = by_key.equal_range(key);
    const auto twin = std::find_if(range.first, range.second, [&](const auto& known) {
      const std::optional<Point>& there = sites[known.second].position;
      return !site.position || !there || site.position == there;
    });
    if (twin == range.second) {
      by_key.emplace(key, sites.size());
      sites.push_back(std::move(site));
      continue;
    }
    if (merged.size() < 5)
      merged.push_back(in_quotes(sites[twin->second].name) + " and " + in_quotes(site.name));
    absorb(sites[twin->second], site);
  }
  if (!merged.empty())
    remarks.note("Spelt in two ways, and taken for one customer: " + joined(merged, "; ") + ".");
  return sites;
}

void check_one_position(const RowCells& cells, const Site& site, Remarks& remarks) {
  const Entry* first = nullptr;
  for (const Entry* entry : site.entries) {
    if (!entry->position) continue;
    if (first == nullptr) first = entry;
    if (entry->position == first->position) continue;
    remarks.ask(
        {cells.place(*entry->row),
         in_quotes(entry->customer) + " has another position here than in " + cells.place(*first->row),
         "Correct it, or give the two sites different names or ids."});
    return;
  }
}

std::vector<const Entry*> pointers_to(const std::vector<Entry>& entries) {
  std::vector<const Entry*> pointers;
  pointers.reserve(entries.size());
  for (const Entry& entry : entries) pointers.push_back(&entry);
  return pointers;
}

}  // namespace

std::vector<Site> customer_sites(const RowCells& cells, const std::vector<Entry>& orders, Remarks& remarks) {
  const Columns& columns = cells.columns();
  const bool has_positions = geometry_of(columns) != Geometry::none;
  const bool ids_are_customers =
      cells.has(Role::id) && (columns.with(Role::id).chosen ||
                              columns.with(Role::id).claim.terms.has("customer|site|location|outlet"));
  std::vector<Site> sites;
  std::vector<std::string> parted;
  const std::vector<Site> spellings =
      grouped(pointers_to(orders), [](const Entry& entry) { return entry.customer; });
  for (Site& named : with_spellings_merged(spellings, has_positions, remarks)) {
    put_in_row_order(named);
    const std::vector<Site> parts = parted_by_id(named, ids_are_customers);
    if (parts.size() > 1) parted.push_back(named.name);
    sites.insert(sites.end(), parts.begin(), parts.end());
  }
  std::sort(sites.begin(), sites.end(),
            [](const Site& a, const Site& b) { return a.entries.front() < b.entries.front(); });
  std::set<std::string> names;
  for (Site& site : sites) {
    while (!names.insert(site.name).second) site.name += " (" + site.entries.front()->row->place() + ")";
    check_one_position(cells, site, remarks);
  }
  if (!parted.empty()) {
    remarks.note("Customers of one name are told apart by " + in_quotes(columns.with(Role::id).header) +
                 ": " + some_in_quotes(parted) + ".");
  }
  return sites;
}

Site depot_site(const RowCells& cells, const std::vector<Entry>& entries, Remarks& remarks) {
  if (entries.empty()) return {};
  Site depot = grouped(pointers_to(entries), [](const Entry&) { return std::string(); }).front();
  check_one_position(cells, depot, remarks);
  if (is_depot(depot.name)) depot.name.clear();
  return depot;
}

}  // namespace hazroute::sheet
