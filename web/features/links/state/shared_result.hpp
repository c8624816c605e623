// A link's result in the workspace: its plan at once, then the replay of its run, held against that plan.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>

#include "features/links/state/screen_link.hpp"
#include "state/workspace.hpp"

namespace hazroute::web {

// A replay of more work than this over all islands (about ten seconds), or of more customers, waits for a
// click.
inline constexpr std::int64_t most_unasked_work = 10'000'000;
inline constexpr std::int32_t most_unasked_customers = 1000;

class SharedResult {
 public:
  explicit SharedResult(Workspace& workspace) : workspace_(workspace) {}

  // Throws InputError, and changes nothing, for a link that cannot be shown. Returns the view that it set;
  // the maximised pane is the caller's to set.
  ViewPosition open(const Link& link);
  // The subject is still the link's.
  [[nodiscard]] bool on_screen() const { return instance_ && instance_ == workspace_.subject().instance; }

  [[nodiscard]] bool replay_waits() const { return on_screen() && record_ && !workspace_.run(); }
  void replay();
  // After every worker message.
  void update();

  // A link to what the workspace shows, whether or not that came from a link.
  [[nodiscard]] Link link_to_screen(const ViewPosition& view) const;

 private:
  void show_stored_plan();
  void report_other_path();

  Workspace& workspace_;
  std::shared_ptr<const Instance> instance_;
  std::optional<RunRecord> record_;
  std::shared_ptr<const Plan> best_;
  std::shared_ptr<const Plan> shown_;
  LinkView view_;
  std::weak_ptr<Run> replay_;
  bool replay_judged_ = false;
};

}  // namespace hazroute::web
