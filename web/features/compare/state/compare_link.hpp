// The open tab of Compare as a link, and back. docs/compare.md says what each kind holds.
#pragma once

#include <functional>

#include "features/compare/state/comparison.hpp"
#include "io/link/link.hpp"

namespace hazroute::web {

// The tab must have results.
Link link_to(const Comparison& comparison);
Link link_to(const Study& study);

// With its figures as claims. Throws InputError, for a link of another kind too.
std::unique_ptr<Study> study_in(const Link& link, WorkerPool& pool);

// Returns false for a link of another kind. `show` shows a link's instance and plan as a guest, to lie behind
// the comparison. Throws InputError, and then changes nothing.
bool open_comparison(const Link& link, Comparison& comparison, const std::function<void(const Link&)>& show);

}  // namespace hazroute::web
