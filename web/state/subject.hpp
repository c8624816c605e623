// The instance that the page is about, with the words that present it, and how it is to be solved.
#pragma once

#include <cstdint>
#include <memory>
#include <string>

#include "drawing/words.hpp"
#include "io/samples.hpp"
#include "model/instance.hpp"
#include "run/run_spec.hpp"

namespace hazroute::web {

struct Subject {
  std::shared_ptr<const Instance> instance{};
  std::string sample{};  // The id of the sample that it is, until it is edited. Samples are not saved.
  std::string title{};
  std::string story{};       // A sentence or two; may be empty.
  drawing::Units units{};    // Always those of the instance.
  bool edited = false;       // On the page, so that no file holds it.
  std::int32_t lineage = 0;  // Set by the workspace: the same through edits, new for each that is opened.
};

// Takes the title from the instance. `units` are for stored data that keeps them beside it.
Subject subject_of(Instance instance, const drawing::Units& units = {});
// Throws InputError.
Subject subject_of(const Sample& sample);

// "25 customers · 60 items · 5 hazard classes · at most 8 vehicles"
std::string subject_facts(const Instance& instance);
// The title as the start of a file's name: no separators, never empty.
std::string file_stem(const Subject& subject);

// The largest limit on work that the page takes; JavaScript still counts that exactly.
inline constexpr std::int64_t most_work = std::int64_t{1} << 50;

struct RunSetup {
  RunSpec spec{};  // There are as many workers as islands, or as cores if those are fewer.
  RunLimits limits{};
  bool operator==(const RunSetup&) const = default;
};

RunSetup setup_of(Preset preset, std::uint32_t seed = 1);
// Does that run again.
RunSetup replay_setup(const RunRecord& record);

}  // namespace hazroute::web
