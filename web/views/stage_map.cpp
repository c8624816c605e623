#include "views/stage_map.hpp"

#include <algorithm>

#include "drawing/plan_words.hpp"
#include "run/left_over.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// What follows "Stop 3 of vehicle 2": its times, or why it is left over.
std::string call_of(const Instance& instance, const Plan& plan, std::int32_t route, CustomerIndex customer) {
  if (const std::string why = why_left_over(instance, plan, customer); !why.empty())
    return "\nLeft over: " + why;
  if (!has_times(instance)) return "";
  const Tour& stops = plan.routes[route].customers;
  const auto stop = std::find(stops.begin(), stops.end(), customer) - stops.begin();
  return ": " + drawing::call_words(timetable_of(instance, stops).calls[stop]);
}

void explain(const Ui& ui, const Stage& stage, const MapInput& input) {
  const Instance& instance = stage.instance();
  const ShownPlan& shown = stage.shown();
  if (input.place == depot_index(instance))
    return show_tooltip(ui, "Depot", "Every route starts and ends here.");
  if (input.place) {
    std::string detail = drawing::goods_words(instance, *input.place, stage.units());
    if (const std::string site = drawing::site_words(instance, *input.place); !site.empty())
      detail += "\n" + site;
    if (const auto route = stage.route_of(*input.place); route && !shown.merging) {
      detail += "\nStop " + drawing::stop_number(shown.plan->routes[*route], *input.place) + " of vehicle " +
                std::to_string(*route + 1) + call_of(instance, *shown.plan, *route, *input.place);
    }
    return show_tooltip(ui, instance.customers[*input.place].id, detail);
  }
  if (input.route) {
    show_tooltip(ui, "Vehicle " + std::to_string(*input.route + 1),
                 drawing::route_words(instance, shown.plan->routes[*input.route], stage.units()));
  }
}

}  // namespace

void StageMap::keep_up_with(Ui& ui, const Stage& stage) {
  const bool same_subject = subject_revision_ == stage.subject_revision();
  subject_revision_ = stage.subject_revision();
  map_.set_instance(stage.shared_instance(), same_subject);
  const std::shared_ptr<const Plan>& plan = stage.tear() ? stage.tear()->plan : stage.shown().plan;
  if (plan != plan_) {
    previous_ = same_subject ? plan_ : nullptr;
    plan_ = plan;
    change_ = 0;
  }
  const float seconds = ui.theme.easing_seconds;
  change_ = seconds > 0 && previous_ ? std::min(1.0F, change_ + static_cast<float>(ui.seconds) / seconds) : 1;
  ui.moving = ui.moving || change_ < 1;
}

MapInput StageMap::draw(Ui& ui, Area area, Stage& stage, const StageMapOptions& options) {
  keep_up_with(ui, stage);
  const ShownPlan& shown = stage.shown();
  const MapInput input =
      map_.interact(ui, area, shown.merging || stage.tear() ? nullptr : plan_.get(), options.map);
  const bool on_customer = input.place && *input.place != depot_index(stage.instance());
  const Focus focus{.customer = on_customer ? input.place : std::nullopt, .route = input.route};
  if (focus != Focus{}) stage.hover(focus);
  if (input.clicked && options.click_selects) stage.select(focus);

  if (const std::optional<ShownTear>& torn = stage.tear()) {
    map_.draw(ui, {.plan = plan_.get(),
                   .previous = previous_.get(),
                   .change = ease(change_),
                   .compared = torn->phase == ShownTear::Phase::put_back ? &torn->before : nullptr,
                   .hovered_place = input.place,
                   .marked = torn->tear->removed,
                   .units = stage.units()});
    return input;
  }

  const Focus& hovered = stage.hovered();
  std::vector<CustomerIndex> marked(options.marked.begin(), options.marked.end());
  if (stage.selected().customer) marked.push_back(*stage.selected().customer);
  if (const std::optional<ClassIndex> lit =
          hovered.hazard_class ? hovered.hazard_class : stage.selected().hazard_class) {
    const std::vector<CustomerIndex> carriers = drawing::customers_with(stage.instance(), *lit);
    marked.insert(marked.end(), carriers.begin(), carriers.end());
  }
  map_.draw(ui, {.plan = plan_.get(),
                 .previous = previous_.get(),
                 .change = ease(change_),
                 .compared = options.compared,
                 .merging = shown.merging,
                 .chosen_route = stage.route() != nullptr ? std::optional(stage.vehicle()) : std::nullopt,
                 .other_routes = hovered.route ? 0.35F : 0.7F,
                 .hovered_route = hovered.route,
                 .hovered_place = input.place ? input.place : hovered.customer,
                 .marked = marked,
                 .violations = shown.violations,
                 .units = stage.units()});
  if (!input.drag) explain(ui, stage, input);
  return input;
}

}  // namespace hazroute::web
