// Gathers a round's rows into sites: one for each customer.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "io/sheet/entries.hpp"

namespace hazroute::sheet {

struct Site {
  std::string name{};  // Unique: "Corner shop (2)" where the sheet tells two apart by their ids.
  std::vector<const Entry*> entries{};
  std::optional<Point> position{};
};

// In the order of their first rows. Rows make one site if their names are equal, or differ only in letter
// case or accents while their positions agree. Different ids part them again.
std::vector<Site> customer_sites(const RowCells& cells, const std::vector<Entry>& orders, Remarks& remarks);

// Its name is empty if the rows just say "depot", or if there are none.
Site depot_site(const RowCells& cells, const std::vector<Entry>& entries, Remarks& remarks);

}  // namespace hazroute::sheet
