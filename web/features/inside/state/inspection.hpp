// What the visitor is looking inside: a member of a run, which a worker computes again, or one vehicle's
// class order.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "features/inside/job/look_inside.hpp"
#include "features/inside/state/walkthrough.hpp"
#include "state/player.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web::inside {

// Whether the shelf packer loaded the stage's vehicle, and had classes to order.
bool has_class_order(Stage& stage);

class Inspection {
 public:
  Inspection(WorkerPool& pool, Player& player) : pool_(pool), player_(player) {}

  // How many members the player's run has made so far.
  [[nodiscard]] std::int32_t member_count() const;
  // The member that is selected, else the one at the player's position; among the merges, that merge. The
  // player pauses.
  void open_present_member();
  // Any member below member_count(), at the part that is on show if it has it. The player goes there too.
  void open_member(MemberId member);
  void open_class_order();
  // Of the walkthrough's steps. Asked for while the worker computes, they play once it has answered.
  [[nodiscard]] bool playing() const { return walkthrough_ ? walkthrough_->playing() : wants_play_; }
  void toggle_play();
  // Also cancels the worker's job.
  void close();

  // Takes in the worker's answer, and closes if the player has gone on to another run.
  void update();

  [[nodiscard]] bool is_open() const { return job_ || walkthrough_; }
  [[nodiscard]] std::optional<MemberId> member() const { return member_; }
  // Null while the worker computes, or if it has failed.
  [[nodiscard]] Walkthrough* walkthrough() { return walkthrough_.get(); }
  // Counts the walkthroughs, for views that keep something of one.
  [[nodiscard]] std::int32_t revision() const { return revision_; }
  [[nodiscard]] double progress() const { return job_ ? job_->progress() : 1; }
  [[nodiscard]] std::string error() const { return job_ ? job_->error() : std::string(); }

 private:
  void start_job(MemberId member);

  WorkerPool& pool_;
  Player& player_;
  std::weak_ptr<Run> run_;
  std::optional<MemberId> member_;
  std::unique_ptr<RemoteJob<LookInsideJob>> job_;
  std::unique_ptr<Walkthrough> walkthrough_;
  std::int32_t revision_ = 0;
  std::string wanted_part_;
  std::int32_t wanted_merge_ = 0;
  bool wants_play_ = false;
};

}  // namespace hazroute::web::inside
