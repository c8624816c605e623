#include "features/import/view/road_distances.hpp"

#include <algorithm>
#include <array>

#include "features/import/view/import_views.hpp"
#include "io/in_file.hpp"
#include "io/sheet/distance_table.hpp"
#include "io/sheet/road_distances.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {

std::optional<std::string> draw_distance_unit(const Ui& ui, const std::optional<std::string>& now) {
  static constexpr std::array<std::string_view, 4> units{"km", "m", "mi", ""};
  static constexpr std::array<std::string_view, 4> labels{"km", "metres", "miles", "none"};
  const auto chosen =
      now ? static_cast<std::int32_t>(std::find(units.begin(), units.end(), *now) - units.begin()) : -1;
  row_label(ui, "Roads in", segmented_width(ui, labels));
  const std::optional<std::int32_t> clicked = segmented(ui, labels, chosen);
  return clicked ? std::optional(std::string(units[*clicked])) : std::nullopt;
}

void add_road_distances(Workspace& workspace, Shell& shell, const SheetFile& file) {
  Instance edited = workspace.instance();
  const std::vector<sheet::Note> notes = in_file(file.name, [&] {
    return sheet::set_road_distances(edited, sheet::sheet_with_distances(file.tables), {});
  });
  Notice notice{.title = "Road distances added", .text = "They replace the straight lines. Undo goes back."};
  for (const sheet::Note& note : notes) {
    notice.text += " " + note.text;
    if (note.answer.topic != Topic::distance_unit) continue;
    notice.action = "Name their unit";
    notice.act = [&workspace, &shell] { ask_distance_unit(workspace, shell); };
  }
  workspace.edit(std::move(edited), {.label = "Add road distances"});
  workspace.notices().post(std::move(notice));
}

void ask_distance_unit(Workspace& workspace, Shell& shell) {
  const auto draw = [&workspace, &shell](const Ui& ui) {
    help(ui, "The numbers stay as they are. Metres are shown as kilometres.");
    const std::optional<std::string> unit = draw_distance_unit(ui, workspace.instance().distance_unit);
    if (!unit) return;
    shell.later([&workspace, &shell, unit] {
      workspace.change({.label = "Name the unit of the roads"},
                       [&](Instance& instance) { instance.distance_unit = *unit; });
      shell.close_dialog();
    });
  };
  shell.open_dialog({.title = "Unit of road distances", .width = 52, .body = draw});
}

}  // namespace hazroute::web
