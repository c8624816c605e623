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
  if (script_) wanted_chapter_ = script_->chapters()[script_->chapter()].title;
  wanted_merge_ = moment == nullptr ? player_.position() : 0;
  start_job(moment == nullptr ? 0 : moment->newcomer->id);
}

void Inspection::open_member(MemberId member) {
  player_.seek(count_of(player_.timeline().merges()) + member + 1);
  player_.pause();
  if (script_) wanted_chapter_ = script_->chapters()[script_->chapter()].title;
  wanted_merge_ = 0;
  start_job(member);
}

void Inspection::open_class_order() {
  close();
  player_.pause();
  run_ = player_.run();
  const Stage& stage = player_.stage();
  script_ = std::make_unique<Script>(Narrator(stage.shared_instance(), stage.units()),
                                     tours_of(*stage.shown().plan), stage.vehicle());
  ++revision_;
}

void Inspection::toggle_play() {
  wants_play_ = !playing();
  if (script_) wants_play_ ? script_->play() : script_->pause();
}

void Inspection::close() {
  job_.reset();
  script_.reset();
  member_.reset();
  wanted_chapter_.clear();
}

void Inspection::update() {
  const std::shared_ptr<Run>& run = player_.run();
  if (run_.lock() != run || (member_ && !run)) close();
  if (!job_ || !job_->result()) return;
  script_ = std::make_unique<Script>(Narrator(run->subject().instance, run->subject().units),
                                     Making{*job_->result(), run->setup().spec.settings.parameters});
  job_.reset();
  ++revision_;
  script_->seek_chapter(wanted_chapter_);
  script_->seek_merge(wanted_merge_);
  if (wants_play_) script_->play();
}

void Inspection::start_job(MemberId member) {
  const std::shared_ptr<Run>& run = player_.run();
  run_ = run;
  member_ = member;
  wants_play_ = false;
  script_.reset();
  job_.reset();
  job_ = std::make_unique<RemoteJob<LookInsideJob>>(
      pool_, LookInsideJob{run->instance(), run->setup().spec, member});
}

}  // namespace hazroute::web::inside
