#include "features/inside/state/inspection.hpp"

#include "routing/giant_tour.hpp"

namespace hazroute::web::inside {

bool has_class_order(Stage& stage) { return !stage.loading().story().class_order.empty(); }

std::int32_t Inspection::member_count() const {
  return player_.timeline().end() - count_of(player_.timeline().merges());
}

void Inspection::open_present_member() {
  if (const std::optional<MemberId> selected = player_.stage().selected().member)
    return open_member(*selected);
  player_.pause();
  const Moment* moment = player_.moment();
  if (walkthrough_) wanted_part_ = walkthrough_->parts()[walkthrough_->part()].title;
  wanted_merge_ = moment == nullptr ? player_.position() : 0;
  start_job(moment == nullptr ? 0 : moment->newcomer->id);
}

void Inspection::open_member(MemberId member) {
  player_.seek(count_of(player_.timeline().merges()) + member + 1);
  player_.pause();
  if (walkthrough_) wanted_part_ = walkthrough_->parts()[walkthrough_->part()].title;
  wanted_merge_ = 0;
  start_job(member);
}

void Inspection::open_class_order() {
  close();
  player_.pause();
  run_ = player_.run();
  const Stage& stage = player_.stage();
  walkthrough_ = std::make_unique<Walkthrough>(Wording(stage.shared_instance(), stage.units()),
                                               tours_of(*stage.shown().plan), stage.vehicle());
  ++revision_;
}

void Inspection::toggle_play() {
  wants_play_ = !playing();
  if (walkthrough_) wants_play_ ? walkthrough_->play() : walkthrough_->pause();
}

void Inspection::close() {
  job_.reset();
  walkthrough_.reset();
  member_.reset();
  wanted_part_.clear();
}

void Inspection::update() {
  const std::shared_ptr<Run>& run = player_.run();
  if (run_.lock() != run || (member_ && !run)) close();
  if (!job_ || !job_->result()) return;
  walkthrough_ =
      std::make_unique<Walkthrough>(Wording(run->subject().instance, run->subject().units),
                                    TracedMember{*job_->result(), run->setup().spec.settings.parameters});
  job_.reset();
  ++revision_;
  walkthrough_->seek_part(wanted_part_);
  walkthrough_->seek_merge(wanted_merge_);
  if (wants_play_) walkthrough_->play();
}

void Inspection::start_job(MemberId member) {
  const std::shared_ptr<Run>& run = player_.run();
  run_ = run;
  member_ = member;
  wants_play_ = false;
  walkthrough_.reset();
  job_.reset();
  job_ = std::make_unique<RemoteJob<LookInsideJob>>(
      pool_, LookInsideJob{run->instance(), run->setup().spec, member});
}

}  // namespace hazroute::web::inside
