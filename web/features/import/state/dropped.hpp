// Sorts the files of one drop into a round's tables, road distances, rules and a plan.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "features/import/job/import_answers.hpp"
#include "host/page.hpp"

namespace hazroute::web {

struct Dropped {
  std::optional<SheetFile> tables{};  // Orders, places, depots, products and vehicles.
  std::shared_ptr<const SheetFile> distances{};
  std::optional<Rules> rules{};
  std::optional<OpenedFile> plan{};
  bool has_instance = false;
};

// `previewed` is the round in the preview, or null. `distances_wanted`: the visitor has just asked to add
// some, so a workbook counts for its sheet of distances and not for its round. Throws InputError.
Dropped sort_out(const std::vector<OpenedFile>& files, const SheetFile* previewed, bool distances_wanted);

// Whether further tables add to the round in the preview, rather than replace it.
bool adds_to(const SheetFile& previewed, const SheetFile& more);

}  // namespace hazroute::web
