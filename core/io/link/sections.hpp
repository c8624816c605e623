// Instances, plans and runs as a link's bytes. Sections of other kinds may hold them too.
// The readers throw InputError.
#pragma once

#include <optional>

#include "io/link/link_bytes.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

void put_instance(LinkWriter& out, const Instance& instance);
// Well formed.
Instance take_instance(LinkReader& in);

// Leaves out the customers and items that the instance lacks.
void put_plan(LinkWriter& out, const Instance& instance, const Plan& plan);
// Every index in it exists in the instance.
Plan take_plan(LinkReader& in, const Instance& instance);

void put_run(LinkWriter& out, const Instance& instance, const RunRecord& run);
// Absent if this version lacks its preset or one of its settings.
std::optional<RunRecord> take_run(LinkReader& in, const Instance& instance);

}  // namespace hazroute
