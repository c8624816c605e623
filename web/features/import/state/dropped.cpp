#include "features/import/state/dropped.hpp"

#include <algorithm>

#include "io/sheet/distance_table.hpp"
#include "io/sheet/fleet_table.hpp"
#include "io/sheet/table_kinds.hpp"
#include "worker/file_content.hpp"

namespace hazroute::web {
namespace {

using sheet::Table;

bool has_orders(const SheetFile& file) {
  return std::any_of(file.tables.begin(), file.tables.end(),
                     [](const Table& table) { return kind_of_table(table) == sheet::TableKind::orders; });
}

bool has_same_text(const Table& a, const Table& b) {
  return std::equal(a.rows.begin(), a.rows.end(), b.rows.begin(), b.rows.end(),
                    [](const sheet::Row& x, const sheet::Row& y) {
                      return std::equal(
                          x.cells.begin(), x.cells.end(), y.cells.begin(), y.cells.end(),
                          [](const sheet::Cell& p, const sheet::Cell& q) { return p.text == q.text; });
                    });
}

bool is_for_distances(const SheetFile& file, const SheetFile* previewed, bool wanted, bool alone) {
  if (file.tables.size() == 1 && sheet::looks_like_fleet(file.tables.front())) return false;
  const Table& likeliest = file.tables[sheet::sheets_with_rounds(file.tables).front()];
  const std::int32_t roles = sheet::find_header(likeliest).roles;
  if (std::any_of(file.tables.begin(), file.tables.end(), sheet::looks_like_distances)) {
    const bool previewed_already =
        previewed != nullptr &&
        std::any_of(previewed->tables.begin(), previewed->tables.end(),
                    [&](const Table& table) { return has_same_text(table, likeliest); });
    return wanted || previewed_already || sheet::looks_like_distances(likeliest) || roles < 2;
  }
  return roles < (wanted ? 3 : 2) && (wanted || previewed != nullptr || !alone);
}

}  // namespace

Dropped sort_out(const std::vector<OpenedFile>& files, const SheetFile* previewed, bool distances_wanted) {
  Dropped dropped;
  for (const OpenedFile& file : files) {
    const FileKind kind = kind_of(file);
    if (kind == FileKind::rules) dropped.rules = read_rules(file.bytes, file.name);
    if (kind == FileKind::plan) dropped.plan = file;
    if (kind == FileKind::instance) dropped.has_instance = true;
    if (kind != FileKind::spreadsheet) continue;
    SheetFile read{file.name, tables_in(file)};
    if (is_for_distances(read, previewed, distances_wanted, files.size() == 1)) {
      dropped.distances = std::make_shared<SheetFile>(std::move(read));
      continue;
    }
    if (!dropped.tables) dropped.tables = SheetFile{file.name};
    if (!dropped.tables->tables.empty() && has_orders(read) && !has_orders(*dropped.tables))
      dropped.tables->name = file.name;
    sheet::add_tables(dropped.tables->tables, std::move(read.tables), file.name);
  }
  return dropped;
}

bool adds_to(const SheetFile& previewed, const SheetFile& more) {
  if (has_orders(previewed) == has_orders(more)) return false;
  // A table that is not understood is no table of places either.
  const SheetFile& other = has_orders(more) ? previewed : more;
  return std::any_of(other.tables.begin(), other.tables.end(),
                     [](const Table& table) { return kind_of_table(table) != sheet::TableKind::other; });
}

}  // namespace hazroute::web
