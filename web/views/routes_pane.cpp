#include "views/routes_pane.hpp"

#include <algorithm>

#include "model/fleet.hpp"
#include "model/timetable.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "proof/proof_words.hpp"
#include "state/narration.hpp"
#include "state/proving.hpp"
#include "views/controls.hpp"
#include "views/recording.hpp"
#include "views/schedule_view.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Verdict {
  std::string words;
  const char* icon;
  ImU32 colour;
};

Verdict verdict_on(const Theme& theme, const Instance& instance, const ShownPlan& shown) {
  const std::vector<Violation>& violations = shown.violations;
  if (violations.empty()) return {"plan checked", icon::check, theme.good};
  if (only_lacks_vehicles(violations)) {
    const std::int32_t sites = count_of(sites_left_over(instance, *shown.plan));
    return {sites > 0 ? drawing::count_words(sites, "site") + " left over" : "over the fleet limit",
            icon::exclamation_triangle, theme.warning};
  }
  return {drawing::count_words(count_of(violations), "violation"), icon::times_circle, theme.conflict};
}

// Under the cost, in the corner of the map.
void draw_optimality(const Theme& theme, const Stage& stage, ImVec2 corner) {
  const ShownPlan& shown = stage.shown();
  if (stage.proving() == nullptr || !shown.plan || shown.merging || stage.tear()) return;
  const Proof& proof = stage.proving()->proof();
  std::string words = shown.violations.empty() ? optimality_words(proof, shown.cost) : "";
  if (proof.no_plan_exists) words = "proved: no plan fits the fleet";
  if (words.empty()) return;
  if (stage.proving()->running()) words += ", so far";
  const ImVec2 size = text_size(words, Font::small_strong);
  ImGui::GetWindowDrawList()->AddRectFilled(corner, {corner.x + size.x, corner.y + size.y},
                                            with_opacity(theme.card, 0.8F));
  draw_text(corner, words, Font::small_strong, proves_optimal(proof, shown.cost) ? theme.good : theme.accent,
            anchor::top_left);
  add_widget(
      {.label = words, .x = corner.x, .y = corner.y, .width = size.x, .height = size.y, .caption = true});
}

// Writes from left to right, and leaves out what no longer fits.
class Line {
 public:
  Line(Area area, float gap) : rest_(area), gap_(gap) {}

  bool add(const std::string& words, Font face, ImU32 colour, float drop = 0) {
    if (text_size(words, face).x > rest_.width()) return false;
    const Area ground = draw_text({rest_.min.x, rest_.centre().y + drop}, words, face, colour, anchor::left);
    add_widget({words.substr(words.starts_with('\xEF') ? 4 : 0), ground.min.x, ground.min.y, ground.width(),
                ground.height()});
    rest_.cut_left(ground.width() + gap_);
    return true;
  }

 private:
  Area rest_;
  float gap_;
};

}  // namespace

void RoutesPane::draw_header(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  const ShownPlan& shown = stage_.shown();
  if (std::exchange(subject_revision_, stage_.subject_revision()) != stage_.subject_revision()) cost_.reset();
  if (recording() == nullptr && !tool_ && has_times(stage_.instance())) {
    const Area place = area.cut_right(theme.control_height);
    ImGui::SetCursorScreenPos({place.min.x, place.centre().y - theme.control_height / 2});
    if (icon_button(ui, icon::clock_o, "Schedule", {.look = Look::quiet, .on = wants_schedule_}))
      wants_schedule_ = !wants_schedule_;
  }
  Line line(area, theme.space * 1.5F);
  if (const std::optional<ShownTear>& torn = stage_.tear()) {
    line.add(torn->phase == ShownTear::Phase::put_back ? "Recreate" : "Ruin", Font::title, theme.accent);
    line.add(tear_words(*torn, stage_.units()), Font::body, theme.ink, theme.hairline);
    return;
  }
  if (!shown.plan) {
    line.add("Routes", Font::title, theme.ink);
    return;
  }
  const double cost = cost_.follow(ui, shown.cost);
  line.add((shown.merging ? drawing::distance_words : drawing::cost_words)(cost, stage_.units()),
           Font::headline, theme.ink);
  // The smaller words share the headline's baseline.
  const float drop = theme.space / 2;
  if (stage_.best_known() && !shown.merging && shown.violations.empty())
    line.add(gap_words(shown.cost, *stage_.best_known()), Font::strong, theme.accent, drop);
  line.add(drawing::count_words(count_of(shown.plan->routes), shown.merging ? "trip" : "vehicle"), Font::body,
           theme.ink, drop);
  if (!shown.merging) {
    const Verdict verdict = verdict_on(theme, stage_.instance(), shown);
    if (!line.add(verdict.icon + (" " + verdict.words), Font::body, verdict.colour, drop)) {
      line.add(verdict.icon + std::string(" "), Font::body, verdict.colour, drop);
    }
  }
  line.add(shown.caption, Font::body, theme.muted, drop);
}

bool RoutesPane::shows_schedule() const {
  return wants_schedule_ && !tool_ && stage_.route() != nullptr && has_times(stage_.instance());
}

void RoutesPane::draw_map(Ui& ui, Area area) {
  StageMapOptions options = options_;
  if (!tool_) options.map = usual_options_;
  const MapInput input = map_.draw(ui, area, stage_, options);
  usual_options_ = options_.map;
  if (tool_) {
    tool_(ui, input);
  } else if (usual_tool_) {
    usual_tool_(ui, input, usual_options_);
  }
}

void RoutesPane::draw_body(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  // The list keeps its room while it is empty, so that the map does not jump.
  const float list_width = VehicleList::width_for(theme, stage_.instance());
  Area list;
  if (recording() != nullptr) {
    if (shows_schedule()) return draw_schedule(ui, area, stage_);
    map_.draw(ui, area, stage_);
    return;
  }
  if (area.width() > 3 * list_width) {
    list = area.cut_right(list_width);
    area.cut_right(theme.space);
  } else if (area.height() > area.width()) {
    list = area.cut_bottom(std::min(area.height() - area.width(), theme.space * 20));
  }
  if (shows_schedule()) {
    draw_schedule(ui, area, stage_);
  } else {
    draw_map(ui, area);
    draw_optimality(theme, stage_, area.min);
  }
  if (list.height() > theme.space * 6 && !stage_.tear()) vehicles_.draw(ui, list, stage_);
}

}  // namespace hazroute::web
