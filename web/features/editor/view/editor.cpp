// The editor: a drawer with the instance's tables, the map as a tool, and Undo.
#include <array>

#include "features/editor/state/customer_edits.hpp"
#include "features/editor/view/customer_table.hpp"
#include "features/editor/view/rules_form.hpp"
#include "features/editor/view/vehicle_form.hpp"
#include "features/features.hpp"
#include "hazards/points.hpp"
#include "model/fleet.hpp"
#include "platform/icons.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/routes_pane.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view title = "Edit";
constexpr std::array<std::string_view, 3> tabs = {"Customers", "Vehicle", "Rules"};

class Editor final : public Feature {
 public:
  Editor(PageParts page, RoutesPane& routes) : Feature(page), routes_(routes) {}

  void list_commands(Commands& commands) override {
    commands.push_back({.label = std::string(title),
                        .icon = icon::pencil,
                        .place = Place::bar_left,
                        .hint = "Customers, items, vehicles, times and rules. The plan follows as you edit.",
                        .on = is_open(),
                        .keys = ImGuiKey_E,
                        .act = [this] { is_open() ? shell.close_drawer() : open(); }});
    commands.push_back({.label = "New round", .icon = icon::plus, .place = Place::instances, .act = [this] {
                          start_new();
                        }});
    if (counts_points(workspace.instance())) {
      const bool on = points_limit(workspace.instance()).has_value();
      commands.push_back({.label = "Keep within 1,000 ADR points",
                          .icon = icon::gavel,
                          .hint = "Plan so that every vehicle has the exemption of ADR 1.1.3.6.",
                          .on = on,
                          .act = [this, on] { editing_.limit_points(!on); }});
    }
    const std::optional<CustomerIndex> selected = workspace.stage().selected().customer;
    // Only where the customers are listed: on another tab, the key is meant for something else.
    if (!is_open() || tab_ != 0 || !selected) return;
    for (const ImGuiKey key : {ImGuiKey_Delete, ImGuiKey_Backspace}) {
      commands.push_back({.label = "Delete the selected customer",
                          .place = Place::keys_only,
                          .keys = key,
                          .act = [this, selected] { editing_.delete_customer(*selected); }});
    }
  }

 private:
  [[nodiscard]] bool is_open() const { return shell.drawer() == title; }

  void start_new() {
    workspace.open(subject_of(new_round()), setup_of(Preset::tuned));
    workspace.solve(Showing::live);
    tab_ = 0;
    if (!is_open()) open();
  }

  void open() {
    shell.close_screen();
    shell.open_drawer({.title = std::string(title),
                       .width = 58,
                       .body = [this](Ui& ui) { draw_body(ui); },
                       .footer = [this](Ui& ui) { draw_footer(ui); },
                       .closed = [this] { close(); },
                       .header = [this](Ui& ui) { draw_tabs(ui); }});
    panes_before_ = std::exchange(shell.chrome().panes, {PaneId::routes, PaneId::packing});
    if (workspace.player().playback().playing()) workspace.player().follow();
    routes_.set_tool([this](Ui& /*ui*/, const MapInput& input) { use_map(input); });
  }

  void close() {
    shell.chrome().panes = panes_before_;
    routes_.set_tool({});
    routes_.options().map.drag_places = false;
  }

  void use_map(const MapInput& input) {
    const Instance& instance = workspace.instance();
    routes_.options().map.drag_places = has_free_places(instance);
    if (!has_free_places(instance)) return;
    keep_moved_place_in_view();
    const double resolution = 1 / routes_.map().frame().scale;
    if (input.drag) {
      drag(input.drag->place, rounded_position(instance, input.drag->position, resolution),
           input.drag->started);
    } else if (input.clicked && input.place) {
      tab_ = 0;
    } else if (input.clicked && input.pointer) {
      tab_ = 0;
      shell.later([this, at = rounded_position(instance, *input.pointer, resolution)] {
        editing_.add_customer_at(at);
      });
    }
  }

  void keep_moved_place_in_view() {
    const std::optional<CustomerIndex> place = std::exchange(moved_, std::nullopt);
    if (!place || *place > depot_index(workspace.instance())) return;
    MapWidget& map = routes_.map();
    if (!contains(map.frame().area, to_vec(map.pixel_of(*place)))) map.show_all();
  }

  void drag(CustomerIndex place, Point position, bool started) {
    const Instance& instance = workspace.instance();
    if (started) dragged_ = false;
    if (position == position_of(instance, place)) return;
    const bool depot = place == depot_index(instance);
    editing_.change(
        "Move " + (depot ? "the depot" : instance.customers[place].id),
        [place, position](Instance& edited) { move_place(edited, place, position); },
        std::exchange(dragged_, true));
  }

  void draw_tabs(const Ui& ui) {
    if (const auto clicked = segmented(ui, tabs, tab_, ImGui::GetContentRegionAvail().x)) tab_ = *clicked;
  }

  void draw_body(Ui& ui) {
    if (std::exchange(shown_tab_, tab_) != tab_) ImGui::SetScrollY(0);
    if (tab_ == 0) customers_.draw(ui, editing_);
    if (tab_ == 1) draw_vehicle_form(ui, editing_, type_);
    if (tab_ == 2) rules_.draw(ui, editing_);
  }

  void draw_footer(const Ui& ui) {
    const UndoHistory& history = workspace.history();
    if (button(
            ui, "Undo",
            {.icon = icon::undo, .enabled = !history.undo_label().empty(), .hint = history.undo_label()})) {
      shell.later([this] { workspace.undo(); });
    }
    ImGui::SameLine(0, ui.theme.space / 2);
    if (button(
            ui, "Redo",
            {.icon = icon::repeat, .enabled = !history.redo_label().empty(), .hint = history.redo_label()})) {
      shell.later([this] { workspace.redo(); });
    }
    const ButtonOptions adding{
        .icon = icon::plus, .look = Look::primary, .enabled = has_free_places(workspace.instance())};
    ImGui::SameLine(ImGui::GetWindowWidth() - button_width(ui, "Add customer", adding));
    if (!button(ui, "Add customer", adding)) return;
    tab_ = 0;
    shell.later([this] {
      const Instance& instance = workspace.instance();
      editing_.add_customer_at(
          rounded_position(instance, spare_position(instance), 1 / routes_.map().frame().scale));
    });
  }

  RoutesPane& routes_;
  std::optional<CustomerIndex> moved_;
  Editing editing_{workspace, shell, moved_};
  CustomerTable customers_;
  RulesForm rules_;
  std::int32_t tab_ = 0;
  TypeIndex type_ = 0;  // The one in the vehicle's form.
  std::int32_t shown_tab_ = 0;
  bool dragged_ = false;  // The drag under way has moved its place.
  std::vector<PaneId> panes_before_;
};

}  // namespace

SharedFeature make_editor(PageParts page, RoutesPane& routes) {
  return std::make_shared<Editor>(page, routes);
}

}  // namespace hazroute::web
