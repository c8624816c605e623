#include "features/answers/view/safety_screen.hpp"

#include <algorithm>
#include <cmath>

#include "platform/icons.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"

namespace hazroute::web {
namespace {

std::string point_words(const Subject& subject, const SweepPoint& point) {
  if (!point.trouble.empty()) return "No plan. " + point.trouble;
  return drawing::cost_words(point.cost, subject.units) + " · " +
         drawing::count_words(point.vehicles, "vehicle") + (point.feasible ? "" : " · over the fleet limit");
}

std::string with_unit(const std::string& name, const std::string& unit) {
  return unit.empty() ? name : name + " (" + unit + ")";
}

}  // namespace

SafetyScreen::SafetyScreen(const SafetyCost& sweep, std::function<void(const SweepPoint&)> use)
    : sweep_(sweep), use_(std::move(use)), chosen_(sweep.present()) {
  map_.set_instance(sweep.subject().instance);
}

// In metres where the unit is metric, as everywhere else.
double SafetyScreen::x_of(std::int32_t index) const {
  const std::int64_t per_metre = drawing::units_per_metre(sweep_.subject().instance->unit);
  return to_units(sweep_.distances()[index]) / static_cast<double>(std::max<std::int64_t>(per_metre, 1));
}

std::string SafetyScreen::headline() const {
  const JobClient& job = sweep_.job();
  if (!job.error().empty()) return job.error();
  if (!job.ended()) return "Solving for each distance… " + drawing::percent_words(job.progress());
  const SweepPoint* point = sweep_.planned(chosen_);
  const SweepPoint* at_zero = sweep_.planned(0);
  if (point != nullptr && at_zero != nullptr) return price_words(sweep_.subject(), *point, *at_zero);
  return "No plan was found that keeps " +
         drawing::length_words(*sweep_.subject().instance, sweep_.distances()[chosen_]) + ".";
}

void SafetyScreen::draw(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  const bool upright = area.height() > area.width();
  const Area curves = upright ? area.cut_top(std::round(area.height() * 0.58F))
                              : area.cut_left(std::round(area.width() * 0.56F));
  upright ? area.cut_top(theme.space * 1.5F) : area.cut_left(theme.space * 1.5F);
  draw_card(theme, curves);
  draw_card(theme, area);
  {
    const Region region("curves", curves.inset(theme.padding, theme.space * 1.5F));
    const std::string words = headline();
    paragraph(ui, words, ui.narrow ? Font::strong : Font::title);
    list_last_text(words);
    help(ui,
         "Each point is the best plan of a short run of tuned, not a proven optimum. Click one to see its "
         "plan.");
    gap(ui);
    draw_curves(ui, remaining_area());
  }
  const Region region("plan", area.inset(theme.padding, theme.space));
  draw_plan(ui, remaining_area());
}

Chart SafetyScreen::chart() {
  return {"The price of distance", sweep_.subject().title + ". " + headline(),
          [this](Ui& ui, Area area) { draw_curves(ui, area); }};
}

void SafetyScreen::draw_curves(Ui& ui, Area area) {
  const Area upper = area.cut_top(std::round(area.height() * 0.56F));
  const Area ground = draw_curve(
      ui, upper, {.title = with_unit("distance driven", sweep_.subject().units.distance)},
      [](const SweepPoint& point) { return point.cost; }, false);
  // The two share their x axis, so the lower one starts where its tick labels line it up.
  const SweepPoint* last = sweep_.planned(count_of(sweep_.distances()) - 1);
  const float labels =
      text_size(std::to_string(last != nullptr ? last->vehicles + 1 : 0), Font::small).x + ui.theme.space;
  area.min = {std::max(area.min.x, ground.min.x - labels), area.min.y + ui.theme.space};
  draw_curve(
      ui, area, {.title = "vehicles", .whole = true},
      [](const SweepPoint& point) { return static_cast<double>(point.vehicles); }, true);
}

Area SafetyScreen::draw_curve(const Ui& ui, Area area, Axis y, Figure figure, bool lowest) {
  const Theme& theme = ui.theme;
  const Instance& instance = *sweep_.subject().instance;
  const std::int32_t count = count_of(sweep_.distances());
  std::vector<Datum> data;
  for (std::int32_t index = 0; index < count; ++index) {
    if (const SweepPoint* point = sweep_.planned(index)) data.push_back({x_of(index), figure(*point)});
  }
  for (const Datum datum : data) y.range.include(datum.y);
  if (y.range.empty()) y.range = {0, 1};
  y.range = lowest ? Range{std::max(0.0, y.range.low - 1), y.range.high + 1} : y.range.padded(0.15);
  y.ticks = !data.empty();
  const std::string unit = drawing::units_per_metre(instance.unit) > 0 ? "m" : instance.unit;
  const Plot plot(ui, area, {Range{0, x_of(count - 1)}.padded(0.04), with_unit("safety distance", unit)}, y);

  const float now = plot.pixel({x_of(sweep_.present()), 0}).x;
  plot.rule_at(x_of(sweep_.present()), theme.faint);
  if (!lowest)
    draw_text({now + theme.space / 2, plot.ground().min.y}, "this instance", Font::small, theme.muted);
  plot.line(data, {theme.accent});
  for (std::int32_t index = 0; index < count; ++index) {
    const SweepPoint* point = sweep_.point(index);
    if (point == nullptr) continue;
    const bool planned = point->trouble.empty();
    const Datum at{x_of(index), planned ? figure(*point) : y.range.high - (y.range.high - y.range.low) / 10};
    if (index == chosen_) plot.mark(at, Mark::dot, with_opacity(theme.accent, 0.2F), theme.dot * 2.5F);
    plot.mark(at, planned ? (point->feasible ? Mark::dot : Mark::ring) : Mark::cross,
              point->feasible ? theme.accent : theme.warning);
  }

  const std::optional<Datum> pointer =
      plot.pointer(lowest ? "Vehicles by safety distance" : "Cost by safety distance");
  if (!pointer) return plot.ground();
  std::int32_t nearest = 0;
  for (std::int32_t index = 1; index < count; ++index) {
    if (std::abs(x_of(index) - pointer->x) < std::abs(x_of(nearest) - pointer->x)) nearest = index;
  }
  if (ImGui::IsMouseClicked(ImGuiMouseButton_Left)) chosen_ = nearest;
  const SweepPoint* point = sweep_.point(nearest);
  show_tooltip(ui, drawing::length_words(instance, sweep_.distances()[nearest]),
               point != nullptr ? point_words(sweep_.subject(), *point) : "Not solved yet.");
  return plot.ground();
}

void SafetyScreen::draw_plan(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  const Subject& subject = sweep_.subject();
  const std::int32_t last = count_of(sweep_.distances()) - 1;
  if (icon_button(ui, icon::chevron_left, "Smaller distance", {.enabled = chosen_ > 0})) --chosen_;
  ImGui::SameLine(0, theme.space / 2);
  if (icon_button(ui, icon::chevron_right, "Larger distance", {.enabled = chosen_ < last})) ++chosen_;
  const SweepPoint* point = sweep_.planned(chosen_);
  Area header = area.cut_top(theme.control_height);
  header.cut_left(2 * theme.control_height + theme.space * 2);
  const std::string distance = drawing::length_words(*subject.instance, sweep_.distances()[chosen_]);
  draw_text({header.min.x, header.centre().y}, distance, Font::title, theme.ink, anchor::left);
  constexpr std::string_view label = "Use this distance";
  ImGui::SetCursorScreenPos(header.cut_right(button_width(ui, label)).min);
  if (button(ui, label,
             {.enabled = point != nullptr,
              .hint = "Changes the instance and carries on from this plan. Undo goes back."}) &&
      point != nullptr)
    use_(*point);

  const std::string words =
      sweep_.point(chosen_) != nullptr ? point_words(subject, *sweep_.point(chosen_)) : "Not solved yet.";
  paragraph(ui, words);
  list_last_text(words);
  const SweepPoint* other = chosen_ > 0 ? sweep_.planned(0) : nullptr;
  area.min.y = ImGui::GetCursorScreenPos().y;
  const Area foot = area.cut_bottom(theme.space * 3);
  if (point != nullptr && other != nullptr) {
    draw_text(
        {foot.min.x, foot.centre().y},
        elided("Shaded legs differ from the plan without a safety distance.", Font::small, foot.width()),
        Font::small, theme.muted, anchor::left);
  }
  const Plan* plan = point != nullptr ? &point->plan : nullptr;
  const MapInput input = map_.interact(ui, area, plan);
  map_.draw(ui, {.plan = plan,
                 .compared = other != nullptr ? &other->plan : nullptr,
                 .hovered_route = input.route,
                 .hovered_place = input.place,
                 .units = subject.units});
}

}  // namespace hazroute::web
