#include "state/stage.hpp"

#include <algorithm>
#include <utility>

#include "model/distance.hpp"
#include "model/fleet.hpp"

namespace hazroute::web {
namespace {

void keep_below(std::optional<std::int32_t>& index, std::int32_t count) {
  if (index && (*index < 0 || *index >= count)) index.reset();
}

Plan plan_without(const std::vector<Tour>& tours, const Tour& absent) {
  Plan plan;
  for (Tour tour : tours) {
    std::erase_if(tour, [&](CustomerIndex one) { return std::count(absent.begin(), absent.end(), one) > 0; });
    plan.routes.push_back({std::move(tour)});
  }
  return plan;
}

}  // namespace

Stage::Stage() : instance_(std::make_shared<Instance>()), cargo_(*instance_) {}

void Stage::set_instance(std::shared_ptr<const Instance> instance) {
  selected_ = {};
  vehicle_ = 0;
  as_shelves_ = false;
  ++subject_revision_;
  set_edited_instance(std::move(instance));
}

void Stage::set_edited_instance(std::shared_ptr<const Instance> instance) {
  cargo_ = Cargo(*instance);
  proving_.reset();
  best_known_ = find_best_known(*instance);
  instance_ = std::move(instance);
  tear_.reset();
  selected_.member.reset();
  replace_shown({});
}

void Stage::show_plan(std::shared_ptr<const Plan> plan, std::string caption) {
  if (plan == shown_.plan) {
    shown_.caption = std::move(caption);
    return;
  }
  ShownPlan shown{.plan = std::move(plan), .caption = std::move(caption)};
  if (shown.plan) {
    shown.cost = plan_cost(*instance_, *shown.plan);
    shown.violations = check_plan(*instance_, *shown.plan);
  }
  replace_shown(std::move(shown));
}

void Stage::show_merges(Plan routes, std::optional<RoutesMerged> last_merge) {
  const double distance = plan_distance(*instance_, routes);
  replace_shown({.plan = std::make_shared<Plan>(std::move(routes)),
                 .cost = distance,
                 .caption = "Merging trips",
                 .merging = true,
                 .last_merge = last_merge});
}

void Stage::show_tear(std::shared_ptr<const Tear> tear, ShownTear::Phase phase) {
  using Phase = ShownTear::Phase;
  if (!tear) return tear_.reset();
  if (tear_ && tear_->tear == tear && tear_->phase == phase) return;
  auto plan = std::make_shared<Plan>(plan_without(phase == Phase::put_back ? tear->after : tear->before,
                                                  phase == Phase::torn_out ? tear->removed : Tour()));
  Plan before = plan_without(tear->before, {});
  tear_ = ShownTear{std::move(tear), phase, std::move(plan), std::move(before)};
}

const Route* Stage::route() const {
  return shown_.merging || vehicle_ >= route_count() ? nullptr : &shown_.plan->routes[vehicle_];
}

void Stage::choose_vehicle(std::int32_t vehicle) {
  vehicle = std::clamp(vehicle, 0, std::max(route_count() - 1, 0));
  if (vehicle != vehicle_) loading_.reset();
  vehicle_ = vehicle;
}

std::optional<std::int32_t> Stage::route_of(CustomerIndex customer) const {
  for (std::int32_t route = 0; route < route_count(); ++route) {
    const Tour& stops = shown_.plan->routes[route].customers;
    if (std::find(stops.begin(), stops.end(), customer) != stops.end()) return route;
  }
  return std::nullopt;
}

Loading& Stage::loading() {
  if (loading_) return *loading_;
  const Route* load = route();
  if (load == nullptr) return loading_.emplace(LoadingStory{});
  return loading_.emplace(as_shelves_ ? shelf_story(*instance_, cargo_, load->customers, load->type)
                                      : loading_story(*instance_, cargo_, *load));
}

void Stage::set_as_shelves(bool as_shelves) {
  if (std::exchange(as_shelves_, as_shelves) != as_shelves) loading_.reset();
}

void Stage::select(Focus focus) {
  if (!focus.member) focus.member = selected_.member;
  selected_ = within_range(focus);
  const auto route = selected_.customer ? route_of(*selected_.customer) : selected_.route;
  if (route) choose_vehicle(*route);
}

bool Stage::advance(double seconds) {
  const bool hover_changed = hovered_ != next_hovered_;
  hovered_ = std::exchange(next_hovered_, {});
  if (!loading_ || !loading_->moving()) return hover_changed;
  loading_->advance(seconds);
  return true;
}

void Stage::replace_shown(ShownPlan shown) {
  const std::optional<Route> before = route() != nullptr ? std::optional(*route()) : std::nullopt;
  shown_ = std::move(shown);
  ++plan_revision_;
  if (route_count() > 0) vehicle_ = std::min(vehicle_, route_count() - 1);
  // A loading that is playing goes on when the new plan loads this vehicle in the same way.
  if (route() == nullptr || before != *route()) loading_.reset();
  selected_ = within_range(selected_);
  hovered_ = within_range(hovered_);
  next_hovered_ = within_range(next_hovered_);
}

std::int32_t Stage::route_count() const { return shown_.plan ? count_of(shown_.plan->routes) : 0; }

Focus Stage::within_range(Focus focus) const {
  keep_below(focus.customer, count_of(instance_->customers));
  keep_below(focus.item, focus.customer ? count_of(instance_->customers[*focus.customer].items) : 0);
  keep_below(focus.route, route_count());
  keep_below(focus.hazard_class, count_of(instance_->classes));
  return focus;
}

}  // namespace hazroute::web
