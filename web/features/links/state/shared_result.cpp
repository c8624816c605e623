#include "features/links/state/shared_result.hpp"

#include <utility>

namespace hazroute::web {
namespace {

constexpr const char* topic = "link";
constexpr const char* caption = "Shared plan";

std::shared_ptr<const Plan> shared(const std::optional<Plan>& plan) {
  return plan ? std::make_shared<Plan>(*plan) : nullptr;
}

RunSetup replay_setup(const RunRecord& record) { return {record.spec, {.work = record.work}}; }

}  // namespace

ViewPosition SharedResult::open(const Link& link) {
  const LinkView view = view_of(link);
  workspace_.open(subject_of(link), link.run ? replay_setup(*link.run) : setup_of(Preset::tuned));
  instance_ = workspace_.subject().instance;
  record_ = link.run;
  best_ = shared(link.best);
  shown_ = link.shown ? shared(link.shown) : best_;
  view_ = view;
  replay_.reset();

  Notices& notices = workspace_.notices();
  notices.dismiss(topic);
  if (best_ && !workspace_.adopt(best_)) {
    notices.post({Tone::error, "The plan in this link breaks the rules",
                  check_plan(*instance_, *best_).front().message, topic});
    record_.reset();
  } else if (link.run_unknown) {
    notices.post({Tone::news, "This link's run cannot be replayed",
                  "It has settings that this version lacks. Its plan is shown, and has been checked.",
                  topic});
  }

  const bool small = count_of(instance_->customers) <= most_unasked_customers;
  if (record_ && small && record_->work * record_->spec.islands <= most_unasked_work) {
    replay();
  } else if (shown_) {
    show_stored_plan();
  } else if (!record_ && small) {
    workspace_.solve();
  }
  return view_.position;
}

void SharedResult::replay() {
  workspace_.solve(Showing::paused, {.detail_around = view_.position.moment});
  replay_ = workspace_.run();
  replay_judged_ = false;
  show_stored_plan();
}

void SharedResult::show_stored_plan() {
  Player& player = workspace_.player();
  if (shown_ && !(view_.merging && player.run())) player.pin(shown_, caption);
  player.restore(view_.position);
}

void SharedResult::update() {
  const std::shared_ptr<Run> run = replay_.lock();
  if (!run || run != workspace_.run() || run->solver().state() != RemoteState::finished) return;
  if (!std::exchange(replay_judged_, true) && best_ && *run->best_plan() != *best_) report_other_path();
}

void SharedResult::report_other_path() {
  const std::string makers = record_->version == solver_version
                                 ? "This solver takes another path than the link records. "
                                 : "The link was made by solver " + record_->version.substr(0, 20) +
                                       ", and this is " + std::string(solver_version) + ". ";
  workspace_.notices().post(
      {Tone::error, "The replay differs from the shared run",
       makers + "The shared plan is kept and checked; the timeline is this solver's own.", topic,
       "Show the shared plan", [this] {
         if (on_screen()) show_stored_plan();
       }});
}

Link SharedResult::link_to_screen(const ViewPosition& view) const {
  Link link = link_of(workspace_.subject());
  const std::shared_ptr<Run>& run = workspace_.run();
  const std::shared_ptr<const Plan> best = workspace_.best_plan();
  if (on_screen() && best_ && best && *best == *best_ && (!run || run == replay_.lock())) {
    // The replay may be short of the stored run.
    link.run = record_;
  } else if (run && run->best()) {
    link.run = run->best()->record;
    // A better plan from before this run is none of its results, and the replay would seem to differ.
    if (best != run->best_plan()) link.run.reset();
  }
  if (best) link.best = *best;
  const ShownPlan& shown = workspace_.stage().shown();
  if (shown.plan && !shown.merging && (!best || *shown.plan != *best)) link.shown = *shown.plan;
  put_view(link, {view, shown.merging});
  return link;
}

}  // namespace hazroute::web
