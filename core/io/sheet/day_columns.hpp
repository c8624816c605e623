// The columns on a site's day: its opening hours, its minutes at the site, and the vehicles that it takes.
#pragma once

#include "io/sheet/cell_kinds.hpp"
#include "io/sheet/header_claim.hpp"

namespace hazroute::sheet {

// For a header that claims no other role. Such a claim is always loose, as the words are common ones.
void claim_day_role(std::string_view header, Claim& claim);
bool bears_out_day_role(const Claim& claim, const Sample& cells);

// Blank, or words such as "any" and "24/7".
bool sets_no_limit(const Cell& cell);
// 60 for a header that says "(h)" or "hours", 1 for one that says minutes, 1/60 for seconds; else 0.
double minutes_in_header(std::string_view header);

}  // namespace hazroute::sheet
