// The open tab of Compare as a link, and back. docs/compare.md says what each kind holds.
#pragma once

#include <functional>

#include "features/compare/state/comparison.hpp"
#include "io/link/link.hpp"

namespace hazroute::web {

// The tab must have results. The link's own instance is that of run A or of the experiment.
Link link_to(const Comparison& comparison);

// Returns false for a link of another kind. `show` puts a link's instance and plan in the workspace, to lie
// behind the comparison. Throws InputError, and then changes nothing.
bool open_comparison(const Link& link, Comparison& comparison, const std::function<void(const Link&)>& show);

}  // namespace hazroute::web
