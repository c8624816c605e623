// A workspace on a fake browser, and small instances whose best plans are known by hand.
#pragma once

#include <string_view>

#include "state/workspace.hpp"
#include "support/fake_browser.hpp"

namespace hazroute::test {

// Both on one trip: 5 + 5 + 6 = 16. Each alone: 10 + 12 = 22. The two pallets stand abreast with a gap of at
// most 80, and never in line.
inline constexpr std::string_view two_stops = R"({"format": "hazroute-instance", "version": 1,
  "name": "two stops", "unit": "cm", "vehicle": {"width": 240, "length": 200, "capacity": 3500},
  "classes": ["8", "4.1"], "safety_distance": 80, "conflicts": [{"between": ["8", "4.1"], "kind": "partial"}],
  "depot": {"x": 0, "y": 0},
  "customers": [{"id": "A", "x": 3, "y": 4, "demand": 800, "items": [{"width": 80, "length": 120, "class": "8"}]},
                {"id": "B", "x": 6, "y": 0, "demand": 450, "items": [{"width": 80, "length": 120, "class": "4.1"}]}]})";

struct Desk {
  Desk() {
    browser.on_message = [this](web::WorkerId worker, std::span<const std::uint8_t> message) {
      workspace.pool().deliver(worker, message);
      workspace.update();
    };
  }

  // Opens it with `paper`, which ends by itself, and waits for the end.
  void solve(std::string_view text = two_stops) {
    workspace.open_file(text, "round.json");
    workspace.solve_with(Preset::paper);
    settle();
  }

  void settle() {
    browser.work_until_idle();
    workspace.update();
  }

  // Returns the seconds until nothing moves.
  double play_out() {
    constexpr double frame = 1.0 / 30;
    std::int32_t frames = 1;
    while (workspace.advance(frame) && frames < 3000) ++frames;
    return frames * frame;
  }

  FakeBrowser browser;
  web::Workspace workspace{browser};
};

}  // namespace hazroute::test
