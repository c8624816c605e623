#include "features/links/state/shared_result.hpp"

#include <utility>

namespace hazroute::web {
namespace {

constexpr const char* topic = "link";
constexpr const char* caption = "Shared plan";

std::shared_ptr<const Plan> shared(const std::optional<Plan>& plan) {
  return plan ? std::make_shared<Plan>(*plan) : nullptr;
}

}  // namespace

ViewPosition SharedResult::open(const Link& link) {
  const LinkView view = view_of(link);
  guest_ = viewer_.show_guest(GuestKind::link, subject_of(link),
                              link.run ? link.run->spec : setup_of(Preset::tuned).spec);
  record_ = link.run;
  best_ = shared(link.best);
  shown_ = link.shown ? shared(link.shown) : best_;
  view_ = view;
  replay_judged_ = false;

  Notices& notices = viewer_.notices();
  notices.dismiss(topic);
  if (best_ && !guest_.adopt(best_)) {
    notices.post({Tone::error, "The plan in this link breaks the rules",
                  check_plan(viewer_.instance(), *best_).front().message, topic});
    record_.reset();
  } else if (link.run_unknown) {
    notices.post({Tone::news, "This link's run cannot be replayed",
                  "It has settings that this version lacks. Its plan is shown, and has been checked.",
                  topic});
  }

  const bool small = count_of(viewer_.instance().customers) <= most_unasked_customers;
  if (record_ && small && record_->work * record_->spec.islands <= most_unasked_work) {
    replay();
  } else if (shown_ || record_) {
    if (record_) guest_.replay_on_play(replay_setup(*record_));
    show_stored_plan();
  } else if (small && viewer_.trouble().empty()) {
    guest_.replay(viewer_.setup(), Showing::animated);
  }
  return view_.position;
}

void SharedResult::replay() {
  if (!record_ || !guest_.on_screen()) return;
  guest_.replay(replay_setup(*record_), Showing::paused, {.detail_around = view_.position.moment});
  show_stored_plan();
}

bool SharedResult::shows_replay() const {
  return guest_.on_screen() && record_ && viewer_.run() && viewer_.run()->setup() == replay_setup(*record_);
}

void SharedResult::show_stored_plan() {
  Player& player = viewer_.player();
  if (shown_ && !(view_.merging && player.run())) player.pin(shown_, caption);
  player.restore(view_.position);
}

void SharedResult::update() {
  if (replay_judged_ || !shows_replay() || viewer_.run()->solver().state() != RemoteState::finished) return;
  replay_judged_ = true;
  if (best_ && *viewer_.run()->best_plan() != *best_) report_other_path();
}

void SharedResult::report_other_path() {
  const std::string makers = record_->version == solver_version
                                 ? "This solver takes another path than the link records. "
                                 : "The link was made by solver " + record_->version.substr(0, 20) +
                                       ", and this is " + std::string(solver_version) + ". ";
  viewer_.notices().post({Tone::error, "The replay differs from the shared run",
                          makers + "The shared plan is kept and checked; the timeline is this solver's own.",
                          topic, "Show the shared plan", [this] {
                            if (guest_.on_screen()) show_stored_plan();
                          }});
}

Link SharedResult::link_to_screen(const ViewPosition& view) const {
  Link link = link_of(viewer_.subject());
  const std::shared_ptr<Run>& run = viewer_.run();
  const std::shared_ptr<const Plan> best = viewer_.best_plan();
  if (guest_.on_screen() && best_ && best && *best == *best_ && (!run || shows_replay())) {
    // The replay may be short of the stored run.
    link.run = record_;
  } else if (run && run->best()) {
    link.run = run->best()->record;
    // A better plan from before this run is none of its results, and the replay would seem to differ.
    if (best != run->best_plan()) link.run.reset();
  }
  if (best) link.best = *best;
  const ShownPlan& shown = viewer_.stage().shown();
  if (shown.plan && !shown.merging && (!best || *shown.plan != *best)) link.shown = *shown.plan;
  put_view(link, {view, shown.merging});
  return link;
}

}  // namespace hazroute::web
