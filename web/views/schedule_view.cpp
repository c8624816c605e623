#include "views/schedule_view.hpp"

#include "drawing/plan_words.hpp"
#include "drawing/schedule_chart.hpp"
#include "model/fleet.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web {

void draw_schedule(const Ui& ui, Area area, Stage& stage) {
  const Instance& instance = stage.instance();
  const std::shared_ptr<const Plan> plan = stage.shown().plan;
  const drawing::ScheduleChart chart =
      drawing::draw_schedule(instance, *plan, stage.vehicle(), to_rect(area), palette_of(ui.theme));
  paint(chart.shapes, area);
  const bool clicked = hit_area("Schedule chart", area);
  describe_last_item({.role = Role::drawing});
  const bool hovered = ImGui::IsItemHovered();
  const Timetable timetable = timetable_of(instance, stage.route()->customers);
  for (const drawing::ScheduleChart::Row& row : chart.rows) {
    const Route& route = plan->routes[row.route];
    const Focus focus = row.stop ? Focus{.customer = route.customers[*row.stop]} : Focus{.route = row.route};
    const std::string title =
        row.stop ? instance.customers[*focus.customer].id : "Vehicle " + std::to_string(row.route + 1);
    const std::string times =
        row.stop ? drawing::call_words(timetable.calls[*row.stop]) : drawing::shift_words(instance, route);
    add_widget({std::string(title).append(": ").append(times), row.rect.min.x, row.rect.min.y,
                width(row.rect), height(row.rect)});
    if (!hovered || !contains(row.rect, to_vec(ImGui::GetIO().MousePos))) continue;
    stage.hover(focus);
    if (clicked) stage.select(focus);
    const std::string site =
        row.stop ? drawing::site_words(instance, *focus.customer) : vehicle_of(instance, route).id;
    show_tooltip(ui, title, times + (site.empty() ? "" : "\n" + site));
  }
}

}  // namespace hazroute::web
