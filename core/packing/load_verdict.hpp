// One load decided on its own, with the strongest means we have: bounds, the strong packer, exact search.
#pragma once

#include <cstdint>
#include <span>

#include "hazards/cargo.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace hazroute {

enum class Verdict : std::uint8_t { not_found, packed, impossible };

struct LoadVerdict {
  Verdict verdict = Verdict::not_found;
  Layout layout{};  // When packed.
};

// Looks at the floor and at conflicts, not at weight. `work` is in the unit of `--work`; the answer is a pure
// function of the arguments.
LoadVerdict decide_load(const Instance& instance, const Cargo& cargo, std::span<const CustomerIndex> route,
                        std::int64_t work, TypeIndex type = 0);

}  // namespace hazroute
