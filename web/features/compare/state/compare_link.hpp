// The open tab of Compare as a link, and back. docs/compare.md says what each kind holds.
#pragma once

#include <functional>

#include "features/compare/state/comparison.hpp"
#include "io/link/link.hpp"

namespace hazroute::web {

// The tab must have results. The link's own instance is that of run A or of the experiment.
Link link_to(const Comparison& comparison);
Link link_to(const Experiment& experiment);
Link link_to(const Batch& batch);

// With their figures as claims. Both throw InputError, for a link of another kind too.
std::unique_ptr<Experiment> experiment_in(const Link& link, WorkerPool& pool);
std::unique_ptr<Batch> batch_in(const Link& link, WorkerPool& pool);

// Returns false for a link of another kind. `show` shows a link's instance and plan as a guest, to lie behind
// the comparison. Throws InputError, and then changes nothing.
bool open_comparison(const Link& link, Comparison& comparison, const std::function<void(const Link&)>& show);

}  // namespace hazroute::web
