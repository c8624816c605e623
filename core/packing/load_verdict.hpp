// One load decided on its own, with the strongest means we have: bounds, the strong packer, one axis alone,
// exact search.
#pragma once

#include <cstdint>
#include <span>

#include "hazards/cargo.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"
#include "packing/strong/patience.hpp"

namespace hazroute {

enum class Verdict : std::uint8_t { not_found, packed, impossible };

struct LoadVerdict {
  Verdict verdict = Verdict::not_found;
  Layout layout{};        // When packed.
  std::int64_t work = 0;  // That it took.
};

// Looks at the floor and at conflicts, not at weight. `work` is in the unit of `--work`; the answer is a pure
// function of the arguments, unless `keep_searching` ends it early.
LoadVerdict decide_load(const Instance& instance, const Cargo& cargo, std::span<const CustomerIndex> route,
                        std::int64_t work, TypeIndex type = 0, const KeepSearching& keep_searching = {});

}  // namespace hazroute
