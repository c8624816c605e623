#include "views/shell/pane_grid.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/shell/command_views.hpp"

namespace hazroute::web {
namespace {

constexpr float top_row_share = 0.645F;
constexpr float stacked_share = 0.52F;
constexpr float widest_to_stack = 1.6F;
// In steps of the grid. Below these there is room for one row, or one column, of panes only.
constexpr float least_height_for_two_rows = 54;
constexpr float least_width_for_two_columns = 88;

std::vector<Area> cells(const Theme& theme, Area area, std::int32_t count) {
  const float gutter = theme.space * 1.5F;
  std::vector<Area> cells;
  const auto add_row = [&](Area row, std::int32_t columns) {
    if (columns == 2) {
      cells.push_back(row.cut_left(std::round((row.width() - gutter) / 2)));
      row.cut_left(gutter);
    }
    cells.push_back(row);
  };
  // Maps and floors are wider than high, so two panes in a squarish room lie above each other.
  if (count == 2 && area.width() < area.height() * widest_to_stack) {
    cells.push_back(area.cut_top(std::round((area.height() - gutter) * stacked_share)));
    area.cut_top(gutter);
    cells.push_back(area);
    return cells;
  }
  if (count > 2) {
    add_row(area.cut_top(std::round((area.height() - gutter) * top_row_share)), 2);
    area.cut_top(gutter);
  }
  add_row(area, count > 2 ? count - 2 : count);
  return cells;
}

}  // namespace

PaneGrid::PaneGrid(Player& player, Shell& shell)
    : shell_(shell),
      routes_(player.stage()),
      packing_(player.stage()),
      generations_(player),
      diversity_(player) {}

std::vector<PaneId> PaneGrid::shown_panes() {
  std::vector<PaneId> panes;
  for (const PaneId id : shell_.chrome().panes) {
    if (std::count(panes.begin(), panes.end(), id) == 0) panes.push_back(id);
  }
  return panes.empty() ? std::vector(all_panes.begin(), all_panes.end()) : panes;
}

Charts PaneGrid::charts(const std::string& caption) {
  Charts charts;
  for (const PaneId id : shown_panes()) charts.push_back(pane(id).as_chart(caption));
  return charts;
}

void PaneGrid::draw(Ui& ui, Area area) {
  drawn_.clear();
  const std::vector<PaneId> panes = shown_panes();
  const std::int32_t count = count_of(panes);
  const bool cramped = area.width() < ui.theme.space * least_width_for_two_columns ||
                       (count > 2 && area.height() < ui.theme.space * least_height_for_two_rows);
  if (count > 1 && (ui.narrow || cramped)) {
    draw_tabs(ui, area, panes);
  } else if (std::count(panes.begin(), panes.end(), maximised_) > 0) {
    draw_pane(ui, *maximised_, area, count > 1);
  } else {
    const std::vector<Area> areas = cells(ui.theme, area, count);
    for (std::int32_t index = 0; index < count; ++index) draw_pane(ui, panes[index], areas[index], count > 1);
  }
}

void PaneGrid::draw_tabs(Ui& ui, Area area, const std::vector<PaneId>& panes) {
  std::vector<std::string_view> names;
  std::int32_t open = 0;
  for (const PaneId one : panes) {
    if (one == maximised_) open = count_of(names);
    names.push_back(pane(one).name());
  }
  {
    const Area tabs = area.cut_top(ui.theme.control_height);
    const Region region("tabs", tabs);
    if (const auto clicked = segmented(ui, names, open, tabs.width())) maximised_ = panes[*clicked];
  }
  area.cut_top(ui.theme.space);
  draw_pane(ui, panes[open], area, false);
}

void PaneGrid::draw_pane(Ui& ui, PaneId id, Area area, bool can_maximise) {
  const Theme& theme = ui.theme;
  const std::string name(pane(id).name());
  drawn_.push_back({id, pane(id).name(), area});
  const Landmark landmark(name + " pane");
  draw_card(theme, area);
  add_widget({name + " pane", area.min.x, area.min.y, area.width(), area.height(),
              std::string(pane_key(id)) + "-pane"});
  ImGui::PushID(&pane(id));
  Area header = area.cut_top(theme.header_height);
  header.cut_left(theme.padding);
  header.cut_right(theme.space);
  if (shell_.chrome().pane_actions) draw_actions(ui, id, header, can_maximise);
  {
    const Region region("header", header);
    pane(id).draw_header(ui, header);
  }
  {
    area.cut_bottom(theme.space * 1.25F);
    const Area body = area.inset(theme.padding, 0);
    const Region region("body", body);
    pane(id).draw_body(ui, body);
  }
  ImGui::PopID();
}

void PaneGrid::draw_actions(const Ui& ui, PaneId id, Area& header, bool can_maximise) {
  const std::string name(pane(id).name());
  Commands actions;
  for (const Command& command : shell_.commands()) {
    if (command.place != Place::pane || command.group != pane_key(id)) continue;
    actions.push_back(command);
    actions.back().group.clear();
  }
  if (can_maximise) {
    const bool large = maximised_ == id;
    actions.push_back(
        {.label = large ? "Show all panes" : "Maximise " + name,
         .icon = large ? icon::compress : icon::expand,
         .place = Place::pane,
         .act = [this, next = large ? std::nullopt : std::optional(id)] { maximised_ = next; }});
  }
  const BarEntries entries = entries_at(actions, Place::pane);
  draw_entries(ui, shell_, header.cut_right(entries_width(ui, entries, Fit::icons)), entries, Fit::icons);
}

}  // namespace hazroute::web
