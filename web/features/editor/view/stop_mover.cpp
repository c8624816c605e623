// Dragging a stop on the map onto another vehicle: shows what that costs or what forbids it, and on the drop
// pins it there and solves the rest again.
#include <array>
#include <cmath>

#include "analysis/move_stop.hpp"
#include "features/features.hpp"
#include "platform/widgets.hpp"
#include "text/quote.hpp"
#include "views/routes_pane.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

class StopMover final : public Feature {
 public:
  StopMover(PageParts page, RoutesPane& routes) : Feature(page), routes_(routes) {
    routes.set_usual_tool(
        [this](Ui& ui, const MapInput& input, MapOptions& options) { use_map(ui, input, options); });
  }

 private:
  [[nodiscard]] bool may_move() const {
    const Stage& stage = workspace.stage();
    const ShownPlan& shown = stage.shown();
    return shell.chrome().top_bar && workspace.guest_kind() != GuestKind::lesson &&
           stage.route() != nullptr && !stage.tear() && shown.plan->routes.size() > 1 &&
           (shown.violations.empty() || only_lacks_vehicles(shown.violations));
  }

  void use_map(Ui& ui, const MapInput& input, MapOptions& options) {
    Stage& stage = workspace.stage();
    options.drag_stops = may_move();
    // A finger that lands near a stop mostly means to pan, so there the stop is tapped first.
    if (ui.narrow) options.only_stop = stage.selected().customer.value_or(-1);
    if (!input.drag || !options.drag_stops) return;
    const PlaceDrag& drag = *input.drag;
    ImGui::GetWindowDrawList()->AddLine(routes_.map().pixel_of(drag.place), ImGui::GetIO().MousePos,
                                        ui.theme.accent, ui.theme.line);
    if (!drag.onto || *drag.onto >= count_of(stage.shown().plan->routes) ||
        drag.onto == stage.route_of(drag.place))
      return say(ui, "Move " + stage.instance().customers[drag.place].id,
                 "Drag it onto another vehicle's route.");
    stage.hover({.route = drag.onto});
    const std::array asked{stage.plan_revision(), drag.place, *drag.onto};
    if (std::exchange(asked_, asked) != asked)
      move_ = move_stop(stage.instance(), stage.cargo(), *stage.shown().plan, drag.place, *drag.onto);
    const std::string vehicle = "vehicle " + std::to_string(*drag.onto + 1);
    if (!move_.plan) {
      say(ui, "Not onto " + vehicle, move_.hindrance);
      if (drag.ended) workspace.notices().news("Not moved onto " + vehicle, move_.hindrance);
      return;
    }
    say(ui,
        "Onto " + vehicle + ": " + drawing::cost_words(std::abs(move_.added_cost), stage.units()) +
            (move_.added_cost < 0 ? " less" : " more"),
        "Drop it to pin it there and solve the rest again.");
    if (drag.ended) shell.later([this, move = move_] { pin(move); });
  }

  static void say(const Ui& ui, const std::string& title, const std::string& detail) {
    show_tooltip(ui, title, detail);
    add_widget({title + ". " + detail, ImGui::GetIO().MousePos.x, ImGui::GetIO().MousePos.y, 1, 1});
  }

  void pin(const StopMove& move) {
    Instance instance = workspace.instance();
    RunSetup setup = workspace.setup();
    if (setup.spec.settings.preset == Preset::paper) setup.spec.settings = preset_settings(Preset::tuned);
    setup.spec.start = move.plan;
    const std::optional<CustomerIndex> partner = pin_stop(instance, *setup.spec.start, move.customer);
    const std::string id = instance.customers[move.customer].id;
    const std::string story =
        in_quotes(id) + " is pinned to its vehicle" +
        (partner ? ", together with " + in_quotes(instance.customers[*partner].id) : "") +
        ". Undo frees it, and so does its list of vehicles under Edit.";
    workspace.edit(std::move(instance), {.label = "Pin " + id, .setup = std::move(setup), .story = story});
  }

  RoutesPane& routes_;
  std::array<std::int32_t, 3> asked_{-1};  // The plan, the stop and the route that `move_` is for.
  StopMove move_;
};

}  // namespace

SharedFeature make_stop_mover(PageParts page, RoutesPane& routes) {
  return std::make_shared<StopMover>(page, routes);
}

}  // namespace hazroute::web
