// A link's result as a guest: its plan at once, then the replay of its run, held against that plan.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "features/links/state/screen_link.hpp"
#include "state/viewer.hpp"

namespace hazroute::web {

// A replay of more work than this over all islands (about ten seconds), or of more customers, waits for a
// click.
inline constexpr std::int64_t most_unasked_work = 10'000'000;
inline constexpr std::int32_t most_unasked_customers = 1000;

class SharedResult {
 public:
  explicit SharedResult(Viewer& viewer) : viewer_(viewer) {}

  // Throws InputError, and changes nothing, for a link that cannot be shown. Returns the view that it set;
  // the maximised pane is the caller's to set.
  ViewPosition open(const Link& link);
  // With the view of the link; Play would start it from the beginning.
  void replay();
  // After every worker message.
  void update();

  // A link to what is on screen, whether or not that came from a link.
  [[nodiscard]] Link link_to_screen(const ViewPosition& view) const;

 private:
  [[nodiscard]] bool shows_replay() const;
  void show_stored_plan();
  void report_other_path();

  Viewer& viewer_;
  Guest guest_;
  std::optional<RunRecord> record_;
  std::shared_ptr<const Plan> best_;
  std::shared_ptr<const Plan> shown_;
  LinkView view_;
  bool replay_judged_ = false;
};

}  // namespace hazroute::web
