// How one member of a run's first island was made. Runs keep no such detail: this does the run again up to
// that member, with the parts writing their trace.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "memetic/events.hpp"
#include "routing/trace.hpp"
#include "rules/problem.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

// A member that the newcomer met.
struct Resident {
  MemberId id = 0;
  std::int32_t slot = 0;
  Score score{};
  std::vector<Tour> routes{};
};

struct MemberInside {
  std::vector<Resident> residents{};  // From the best to the worst.
  Trace trace{};
  std::optional<MemberJoined> joined{};  // One of these two.
  std::optional<ChildJudged> judged{};
  bool new_best = false;
  // The counters of Δ before the newcomer was judged.
  std::int32_t acceptances = 0;
  std::int32_t refusals = 0;
  double distance_per_cost = 1;
};

// `progress` hears shares from 0 to 1. Throws InputError if the run ends before that member.
MemberInside look_inside(const Problem& problem, const RunSpec& spec, MemberId member,
                         const std::function<void(double)>& progress = {});

}  // namespace hazroute
