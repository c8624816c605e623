// The plan as load sheets, tables and drawings.
#include "drawing/floor_frame.hpp"
#include "drawing/svg.hpp"
#include "features/features.hpp"
#include "io/load_sheets.hpp"
#include "io/plan_csv.hpp"
#include "io/vrplib_solution.hpp"

namespace hazroute::web {
namespace {

using drawing::CheckedPlan;

constexpr std::string_view svg_type = "image/svg+xml";

class PlanExports final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    const bool enabled = chosen_by_visitor() || workspace.best_plan() != nullptr;
    const auto add = [&](ExportRow row, const char* chip, const char* label, const char* hint, Writer write) {
      commands.push_back(under_export(
          row, chip,
          {.label = label, .hint = hint, .enabled = enabled, .act = [this, write] { export_with(write); }}));
    };
    add(ExportRow::sheets, "Print", "Print load sheets",
        "A page for each vehicle: its stops in order, its floor, classes and gaps.", &PlanExports::print);
    add(ExportRow::sheets, "HTML", "Load sheets as HTML",
        "The same pages as one file, to send or print later.", &PlanExports::save_sheets);
    add(ExportRow::data, "Items CSV", "Stops and items as CSV",
        "One row for each item, with its stop and position.", &PlanExports::save_table);
    add(ExportRow::svg, "Map", "Map as SVG", "Every route, with each vehicle's figures.",
        &PlanExports::save_map);
    if (drawing::has_floor(workspace.instance())) {
      add(ExportRow::svg, "This floor", "This floor as SVG", "The vehicle that Packing shows.",
          &PlanExports::save_floor);
      add(ExportRow::svg, "All floors", "All floors as SVG", "One under the other.",
          &PlanExports::save_floors);
    } else {
      add(ExportRow::data, "Routes .sol", "Routes as .sol", "In the format of CVRPLIB.",
          &PlanExports::save_solution);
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

}  // namespace

SharedFeature make_plan_exports(PageParts page) { return std::make_shared<PlanExports>(page); }

}  // namespace hazroute::web
