#include "state/player.hpp"

#include <algorithm>
#include <utility>

#include "routing/savings.hpp"

namespace hazroute::web {
namespace {

// Telling a vehicle's story takes time, so only the first few are looked at.
constexpr std::int32_t vehicles_to_audition = 8;

// The vehicle in which a conflict moves an item soonest, else the first.
std::int32_t most_telling_vehicle(const Stage& stage) {
  const std::vector<Route>& routes = stage.shown().plan->routes;
  std::optional<std::pair<std::ptrdiff_t, std::int32_t>> soonest;
  for (std::int32_t vehicle = 0; vehicle < std::min(count_of(routes), vehicles_to_audition); ++vehicle) {
    const std::vector<LoadingStep> steps =
        loading_story(stage.instance(), stage.cargo(), routes[vehicle]).steps;
    const auto refused = std::find_if(steps.begin(), steps.end(),
                                      [](const LoadingStep& one) { return !one.refusals.empty(); });
    const std::pair found(refused - steps.begin(), vehicle);
    if (refused != steps.end() && (!soonest || found < *soonest)) soonest = found;
  }
  return soonest ? soonest->second : 0;
}

// The member whose tear is shown on the way to this position, or null. Unless `every` one is, those are the
// 1st, 4th and 16th to arrive: enough to see how it goes, and few enough to wait for.
SharedMember torn_on_way_to(const Timeline& timeline, std::int32_t position, bool every) {
  const Moment* moment = timeline.at(position);
  if (moment == nullptr || !moment->newcomer->descent.tear) return nullptr;
  const std::int32_t arrival = moment->number - count_of(timeline.merges());
  return every || arrival == 1 || arrival == 4 || arrival == 16 ? moment->newcomer : nullptr;
}

// The solver ends a small run in milliseconds, so the pace comes from the events: each phase gets its share
// of a few seconds, and a new best plan is held for a while.
Playback::Pace pace_of(const Timeline& timeline, bool every_tear) {
  constexpr double single_trips = 0.5;
  constexpr double all_merges = 1.8;
  constexpr double all_arrivals = 2;
  constexpr double all_new_bests = 1.2;
  constexpr double one_tear = 1.8;
  constexpr double slowest_event = 0.25;
  const auto share = [=](double seconds, std::ptrdiff_t events) {
    return std::min(slowest_event, seconds / static_cast<double>(std::max<std::ptrdiff_t>(events, 1)));
  };
  const auto moments = timeline.moments();
  const double merge = share(all_merges, count_of(timeline.merges()));
  const double arrival = share(all_arrivals, count_of(moments));
  const double hold = share(all_new_bests, std::count_if(moments.begin(), moments.end(),
                                                         [](const Moment& one) { return one.new_best; }));
  return [=, &timeline](std::int32_t position) {
    const std::int32_t next = timeline.after(position);
    if (torn_on_way_to(timeline, next, every_tear)) return Playback::Step{next, one_tear};
    const Moment* moment = timeline.at(position);
    const double seconds = moment == nullptr ? merge : arrival + (moment->new_best ? hold : 0);
    return Playback::Step{next, position == 0 ? single_trips : seconds};
  };
}

}  // namespace

std::int32_t Player::position() const {
  return timeline().before(std::min(playback_.position(), timeline().end()) + 1);
}

void Player::rest_at(std::int32_t position) {
  following_ = false;
  playback_.seek(std::max(position, 0));
}

void Player::keep_up() {
  following_ = true;
  playback_.seek(timeline().end());
  playback_.play();
}

const Timeline& Player::timeline() const {
  static const Timeline empty;
  return run_ ? run_->timeline() : empty;
}

void Player::set_subject(const Subject& subject) {
  stage_.set_units(subject.units);
  const bool edited = std::exchange(lineage_, subject.lineage) == subject.lineage;
  if (subject.instance == stage_.shared_instance()) return;
  set_run(nullptr);
  if (edited) {
    stage_.set_edited_instance(subject.instance);
  } else {
    stage_.set_instance(subject.instance);
  }
}

void Player::set_run(std::shared_ptr<Run> run) {
  run_ = std::move(run);
  stage_.select_member(std::nullopt);
  wanted_view_.reset();
  merges_shown_.reset();
  every_tear_ = false;
  seek(0);
  solver_rests_ = false;
}

void Player::play() {
  if ((at_end() && !computing()) || (last_ && timeline().after(position()) > *last_)) seek(0);
  unpin();
  stage_.select_member(std::nullopt);
  solver_rests_ = false;
  if (awaits_solver()) rest_at(position());
  playback_.play();
}

void Player::present() {
  seek(0);
  play();
  presenting_ = true;
}

void Player::pause() {
  presenting_ = false;
  rest_at(position());
  solver_rests_ = true;
}

void Player::stop() {
  if (!run_) return;
  run_->solver().stop();
  run_->update();
  follow();
}

void Player::follow() {
  presenting_ = false;
  unpin();
  stage_.select_member(std::nullopt);
  solver_rests_ = false;
  keep_up();
}

void Player::seek(std::int32_t position) {
  presenting_ = false;
  unpin();
  rest_at(position);
}

void Player::confine(std::optional<std::int32_t> first, std::optional<std::int32_t> last) {
  first_ = first;
  last_ = last;
}

void Player::keep_confined() {
  if (last_ && position() > *last_) {
    rest_at(*last_);
  } else if (first_ && position() < *first_ && timeline().end() >= *first_) {
    const bool playing = playback_.playing();
    rest_at(timeline().after(*first_ - 1));
    if (playing) playback_.play();
  }
}

void Player::load_a_vehicle() {
  const bool stepped_in = stage_.vehicle() != 0 || stage_.selected() != Focus{};
  if (stepped_in || !at_end() || stage_.route() == nullptr) return;
  stage_.choose_vehicle(most_telling_vehicle(stage_));
  stage_.loading().play();
}

void Player::pin(std::shared_ptr<const Plan> plan, std::string caption) {
  pinned_ = std::move(plan);
  pinned_caption_ = std::move(caption);
  member_when_pinned_ = stage_.selected().member;
  show();
}

ViewPosition Player::view() {
  if (wanted_view_) return *wanted_view_;
  ViewPosition view{.vehicle = stage_.vehicle(), .selection = stage_.selected()};
  if (!at_end() || computing()) view.moment = awaits_solver() ? playback_.position() : position();
  if (!stage_.loading().finished()) view.packing_step = stage_.loading().step();
  return view;
}

void Player::restore(ViewPosition view) {
  presenting_ = false;
  if (view.moment) {
    rest_at(*view.moment);
  } else {
    keep_up();
  }
  wanted_view_ = std::move(view);
  advance(0);
}

bool Player::advance(double seconds) {
  const std::int32_t end = timeline().end();
  if (following_) keep_up();
  if (playback_.playing()) playback_.advance(seconds, end, pace_of(timeline(), every_tear_));
  if (!computing() && playback_.position() >= end) rest_at(end);
  keep_confined();
  if (computing() && role_ == Role::driver) {
    const bool rests = solver_rests_ && !awaits_solver();
    if (rests != (run_->solver().state() == RemoteState::paused)) run_->solver().set_paused(rests);
  }
  show();
  if (wanted_view_ && (pinned() || (wanted_view_->moment ? !awaits_solver() : !computing()))) apply_view();
  if (!playback_.playing() && std::exchange(presenting_, false)) load_a_vehicle();
  return playback_.playing() && !at_end();
}

void Player::apply_view() {
  const ViewPosition view = *std::exchange(wanted_view_, std::nullopt);
  stage_.select_member(member_when_pinned_ = view.selection.member);
  show();
  stage_.select(view.selection);
  stage_.choose_vehicle(view.vehicle);
  stage_.set_as_shelves(false);
  stage_.loading().seek(view.packing_step);
}

void Player::show() {
  const std::optional<MemberId> chosen = stage_.selected().member;
  if (chosen != member_when_pinned_) unpin();
  const SharedMember member = chosen ? timeline().find(*chosen, position()) : nullptr;
  if (chosen && !member && !pinned() && !awaits_solver()) stage_.select_member(std::nullopt);
  const Moment* now = moment();
  if (pinned()) {
    stage_.show_plan(pinned_, pinned_caption_);
  } else if (member) {
    stage_.show_plan(member->plan, "Member " + std::to_string(member->id + 1));
  } else if (run_ && run_->best_plan() && at_end()) {
    stage_.show_plan(run_->best_plan(), computing() ? "Best so far" : "Best plan");
  } else if (now != nullptr) {
    stage_.show_plan(now->best->plan, "Best so far");
  } else if (!timeline().merges().empty() && !following_) {
    show_merges();
  } else {
    stage_.show_plan(nullptr, {});
  }
  show_tear();
}

void Player::show_tear() {
  using Phase = ShownTear::Phase;
  const double progress = playback_.progress();
  const bool under_way = progress > 0 && !at_end();
  SharedMember torn;
  if (!pinned() && !stage_.selected().member && (under_way || every_tear_))
    torn = torn_on_way_to(timeline(), under_way ? timeline().after(position()) : position(), every_tear_);
  Phase phase = Phase::put_back;
  if (under_way && progress < 0.6) phase = progress < 0.25 ? Phase::chosen : Phase::torn_out;
  stage_.show_tear(torn ? std::shared_ptr<const Tear>(torn, &*torn->descent.tear) : nullptr, phase);
}

void Player::show_merges() {
  const bool continues = stage_.shown().merging && merges_shown_ && *merges_shown_ <= position();
  if (continues && *merges_shown_ == position()) return;
  std::vector<Tour> tours;
  if (continues) {
    for (const Route& route : stage_.shown().plan->routes) tours.push_back(route.customers);
  } else {
    for (CustomerIndex one = 0; one < depot_index(stage_.instance()); ++one) tours.push_back({one});
  }
  const std::span<const RoutesMerged> merges = timeline().merges().first(position());
  for (const RoutesMerged& merge : merges.subspan(continues ? *merges_shown_ : 0)) {
    join_routes(tours, merge.from, merge.to);
  }
  Plan plan;
  for (Tour& tour : tours) plan.routes.push_back({std::move(tour)});
  stage_.show_merges(std::move(plan), merges.empty() ? std::nullopt : std::optional(merges.back()));
  merges_shown_ = position();
}

}  // namespace hazroute::web
