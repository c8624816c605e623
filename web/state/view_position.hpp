// Where the visitor is looking, as one plain value that can be saved and restored.
#pragma once

#include <cstdint>
#include <optional>

#include "memetic/events.hpp"
#include "state/pane_id.hpp"

namespace hazroute::web {

// What is hovered or selected. It lights up in every view.
struct Focus {
  std::optional<CustomerIndex> customer{};
  std::optional<std::int32_t> item{};   // Within `customer`.
  std::optional<std::int32_t> route{};  // Of the plan on screen.
  std::optional<ClassIndex> hazard_class{};
  std::optional<MemberId> member{};  // Selected: its plan is on screen in place of the best one.
  bool operator==(const Focus&) const = default;
};

struct ViewPosition {
  // How many of the run's merges, members and children have happened. Absent: all of them.
  std::optional<std::int32_t> moment{};
  std::int32_t vehicle = 0;
  // How many items of that vehicle stand. Absent: all of them.
  std::optional<std::int32_t> packing_step{};
  Focus selection{};
  std::optional<PaneId> maximised{};  // On a narrow screen, the open tab.
  bool operator==(const ViewPosition&) const = default;
};

}  // namespace hazroute::web
