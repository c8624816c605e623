// Plays one run on one stage: it keeps the plan on screen in step with the playback and the selection.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "state/playback.hpp"
#include "state/run.hpp"
#include "state/stage.hpp"

namespace hazroute::web {

class Player {
 public:
  // An onlooker leaves the solver alone, so it can play a run beside the player that drives it.
  enum class Role : std::uint8_t { driver, onlooker };
  explicit Player(Role role = Role::driver) : role_(role) {}

  [[nodiscard]] Stage& stage() { return stage_; }
  [[nodiscard]] const Stage& stage() const { return stage_; }
  // May be null.
  [[nodiscard]] const std::shared_ptr<Run>& run() const { return run_; }
  // Empty without a run.
  [[nodiscard]] const Timeline& timeline() const;
  [[nodiscard]] const Playback& playback() const { return playback_; }
  // Always one that the timeline keeps.
  [[nodiscard]] std::int32_t position() const;
  // It stays at the end as the timeline grows.
  [[nodiscard]] bool following() const { return following_; }
  // Null among the merges. Valid until the next worker message.
  [[nodiscard]] const Moment* moment() const { return timeline().at(position()); }
  [[nodiscard]] bool computing() const { return run_ && !run_->ended(); }
  [[nodiscard]] bool at_end() const { return position() == timeline().end(); }

  // Puts the subject on the stage; the map stays where it is if the lineage is the same.
  void set_subject(const Subject& subject);
  // Paused at position 0. The run is of the subject on the stage, or null.
  void set_run(std::shared_ptr<Run> run);

  // From the start if it is at the end of an ended run.
  void play();
  // Plays from the start, and then loads one vehicle unless the visitor has stepped in.
  void present();
  [[nodiscard]] bool presenting() const { return presenting_; }
  // The solver rests too, until play or a step needs more.
  void pause();
  // Ends the computing and shows the best plan.
  void stop();
  // Goes to the end and stays there.
  void follow();
  // Pauses the playback there; a position that the solver has not reached yet is awaited.
  void seek(std::int32_t position);
  void step_forward() { seek(at_end() ? position() + 1 : timeline().after(position())); }
  void step_back() { seek(timeline().before(position())); }
  void set_speed(double speed) { playback_.set_speed(speed); }
  // Playing shows a step of ruin and recreate for a few members. With this, for all, and at rest too.
  void set_every_tear(bool every) { every_tear_ = every; }
  [[nodiscard]] bool every_tear() const { return every_tear_; }
  // On the timeline, the merges are folded into a short start unless this is set.
  void set_merges_unfolded(bool unfolded) { merges_unfolded_ = unfolded; }
  [[nodiscard]] bool merges_unfolded() const { return merges_unfolded_; }
  // Playing and seeking stay within these positions.
  void confine(std::optional<std::int32_t> first, std::optional<std::int32_t> last);

  // Shows this plan in place of the run's (from a link or a file), until the visitor plays, seeks or selects
  // a member, or `unpin`. Every index of the plan must be in range.
  void pin(std::shared_ptr<const Plan> plan, std::string caption);
  void unpin() { pinned_.reset(); }
  [[nodiscard]] bool pinned() const { return pinned_ != nullptr; }

  // `maximised` is the shell's: these two leave it alone.
  [[nodiscard]] ViewPosition view();
  // Vehicle, packing step and selection are set once the moment is reached, or at once under a pinned plan.
  void restore(ViewPosition view);

  // Call with 0 after the run has changed. Returns whether anything is moving.
  bool advance(double seconds);

 private:
  // The playback has been sent to a position that the solver has not reached yet.
  [[nodiscard]] bool awaits_solver() const { return playback_.position() > timeline().end(); }
  void rest_at(std::int32_t position);
  void keep_up();
  void show();
  void show_merges();
  void show_tear();
  void apply_view();
  void keep_confined();
  void load_a_vehicle();

  Role role_;
  Stage stage_;
  std::shared_ptr<Run> run_;
  Playback playback_;
  std::int32_t lineage_ = -1;
  bool following_ = false;
  bool solver_rests_ = false;
  bool presenting_ = false;
  bool every_tear_ = false;
  bool merges_unfolded_ = false;
  std::optional<std::int32_t> first_;
  std::optional<std::int32_t> last_;
  std::shared_ptr<const Plan> pinned_;
  std::string pinned_caption_;
  std::optional<MemberId> member_when_pinned_;
  std::optional<ViewPosition> wanted_view_;
  std::optional<std::int32_t> merges_shown_;
};

}  // namespace hazroute::web
