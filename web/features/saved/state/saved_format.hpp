// The format hazroute-saved-work, version 1: a line of JSON, the instance file and the plan file, with a form
// feed between them. The first line alone suffices to list it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "io/plan_file.hpp"
#include "state/subject.hpp"

namespace hazroute::web {

struct WorkHeader {
  std::string title{};
  std::string facts{};
  drawing::Units units{};
  std::int64_t sequence = 0;  // Higher is later.
  bool edited = false;        // Else it is a copy of a file that the visitor has.
  std::string stamp{};        // Of the instance's text.
  std::string follows{};      // The stamp that its writer saw in this place before.
  std::string date{};         // Of the last change, in local time: "2026-03-01 14:05". May be empty.
};

struct WorkRecord {
  WorkHeader header{};
  Subject subject{};
  RunSetup setup{};
  std::optional<PlanFile> plan{};
};

std::string stamp_of(std::string_view instance_json);

// `plan_json` may be empty.
std::string write_work(const WorkHeader& header, const RunSetup& setup, std::string_view instance_json,
                       std::string_view plan_json);
// Absent if the line is damaged or of a later version.
std::optional<WorkHeader> read_work_header(std::string_view text);
// Throws InputError. A plan or settings that cannot be read are left out: they can be had again.
WorkRecord read_work(std::string_view text);
// The instance file within it, or all of it if it has lost its form.
std::string_view instance_text_of(std::string_view text);

}  // namespace hazroute::web
