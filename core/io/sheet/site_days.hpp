// Reads each site's opening hours, minutes and types of vehicle from its rows.
#pragma once

#include "io/sheet/round.hpp"
#include "io/sheet/sites.hpp"

namespace hazroute::sheet {

// The round must have its customers, one for each site.
void read_site_days(const RowCells& cells, const std::vector<Site>& sites, const Site& depot,
                    const RoundChoices& choices, Round& round);

}  // namespace hazroute::sheet
