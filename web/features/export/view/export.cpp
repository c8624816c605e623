// The plan as load sheets, tables and drawings, and any view as a picture.
#include "drawing/floor_frame.hpp"
#include "drawing/svg.hpp"
#include "features/features.hpp"
#include "io/load_sheets.hpp"
#include "io/plan_csv.hpp"
#include "io/vrplib_solution.hpp"
#include "platform/icons.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

using drawing::CheckedPlan;

constexpr std::string_view svg_type = "image/svg+xml";

Command export_command(std::string label, const char* icon, std::string hint, std::function<void()> act) {
  return {.label = std::move(label),
          .icon = icon,
          .place = Place::bar_right,
          .group = "Export",
          .hint = std::move(hint),
          .act = std::move(act)};
}

class PlanExports final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    const bool enabled = chosen_by_visitor() || workspace.best_plan() != nullptr;
    const auto add = [&](std::string label, const char* icon, std::string hint, Writer write) {
      commands.push_back(
          export_command(std::move(label), icon, std::move(hint), [this, write] { export_with(write); }));
      commands.back().enabled = enabled;
    };
    add("Print load sheets", icon::print,
        "A page for each vehicle: its stops in order, its floor, classes and gaps.", &PlanExports::print);
    add("Load sheets as HTML", icon::file_text_o, "The same pages as one file, to send or print later.",
        &PlanExports::save_sheets);
    add("Stops and items as CSV", icon::table, "One row for each item, with its stop and position.",
        &PlanExports::save_table);
    add("Map as SVG", icon::map_o, "Every route, with each vehicle's figures.", &PlanExports::save_map);
    if (drawing::has_floor(workspace.instance())) {
      add("This floor as SVG", icon::truck, "The vehicle that Packing shows.", &PlanExports::save_floor);
      add("All floors as SVG", icon::clone, "One under the other.", &PlanExports::save_floors);
    } else {
      add("Routes as .sol", icon::file_o, "In the format of CVRPLIB.", &PlanExports::save_solution);
    }
  }

 private:
  using Writer = void (PlanExports::*)(const CheckedPlan&);

  // A member or a plan from a file, rather than wherever the playback happens to be.
  bool chosen_by_visitor() {
    const Stage& stage = workspace.stage();
    return stage.route() != nullptr && (workspace.player().pinned() || stage.selected().member);
  }

  void export_with(Writer write) {
    const std::shared_ptr<const Plan> plan =
        chosen_by_visitor() ? workspace.stage().shown().plan : workspace.best_plan();
    if (!plan || plan->routes.empty()) return;
    // The screen shows what was exported.
    if (plan != workspace.stage().shown().plan) workspace.player().follow();
    const CheckedPlan checked(workspace.instance(), *plan);
    (this->*write)(checked);
    if (!checked.violations.empty()) {
      workspace.notices().news("The exported plan breaks its rules", checked.violations.front().message);
    }
  }

  void save(const std::string& ending, std::string_view type, const std::string& bytes) {
    browser.download(file_stem(workspace.subject()) + ending, type, bytes);
  }

  void print(const CheckedPlan& checked) { browser.print(load_sheets_body(checked), load_sheets_style()); }
  void save_sheets(const CheckedPlan& checked) {
    save("-sheets.html", "text/html", write_load_sheets(checked));
  }
  void save_table(const CheckedPlan& checked) {
    save("-plan.csv", "text/csv", write_plan_csv(checked.instance, checked.plan));
  }
  void save_solution(const CheckedPlan& checked) {
    save(".sol", "text/plain", write_vrplib_solution(checked.instance, checked.plan));
  }
  void save_map(const CheckedPlan& checked) { save("-map.svg", svg_type, write_svg(map_picture(checked))); }
  void save_floors(const CheckedPlan& checked) {
    save("-floors.svg", svg_type, write_svg(floors_picture(checked)));
  }
  void save_floor(const CheckedPlan& checked) {
    const std::int32_t vehicle = std::min(workspace.stage().vehicle(), count_of(checked.plan.routes) - 1);
    save("-vehicle-" + std::to_string(vehicle + 1) + ".svg", svg_type,
         write_svg(floor_picture(checked, vehicle)));
  }
};

class ViewPictures final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    for (const DrawnPane& pane : shell.drawn_panes()) add(commands, std::string(pane.name), pane.area);
    add(commands, "Page", {{}, ImGui::GetIO().DisplaySize});
  }

 private:
  void add(Commands& commands, const std::string& name, Area place) {
    commands.push_back(
        export_command(name + " as PNG", icon::picture_o, "As it is on screen.", [this, name, place] {
          browser.save_picture(file_stem(workspace.subject()) + "-" + lower_case(name) + ".png", place.min.x,
                               place.min.y, place.width(), place.height());
        }));
  }
};

}  // namespace

SharedFeature make_plan_exports(PageParts page) { return std::make_shared<PlanExports>(page); }
SharedFeature make_view_pictures(PageParts page) { return std::make_shared<ViewPictures>(page); }

}  // namespace hazroute::web
