#include "views/shell/top_bar.hpp"

#include <algorithm>
#include <array>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "views/menu.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// A hazard diamond with a route through it.
void draw_logo(const Theme& theme, Area area) {
  const ImVec2 middle = area.centre();
  const auto at = [&](float x, float y) {
    return ImVec2(middle.x + x * area.width() / 2, middle.y + y * area.width() / 2);
  };
  ImDrawList& list = *ImGui::GetWindowDrawList();
  list.AddQuadFilled(at(0, -1), at(1, 0), at(0, 1), at(-1, 0), theme.accent);
  const std::array<ImVec2, 4> route = {at(-0.48F, 0.05F), at(-0.08F, -0.33F), at(0.08F, 0.33F),
                                       at(0.48F, -0.05F)};
  list.AddPolyline(route.data(), count_of(route), theme.on_accent, 0, theme.line * 0.8F);
  for (const ImVec2 end : {route.front(), route.back()})
    list.AddCircleFilled(end, theme.line * 1.1F, theme.on_accent);
}

struct BarLayout {
  BarEntries left;
  BarEntries right;
  BarEntries more;
  Fit fit = Fit::full;
};

BarLayout lay_out(const Ui& ui, const Commands& commands, float room) {
  BarLayout layout{entries_at(commands, Place::bar_left), entries_at(commands, Place::bar_right),
                   entries_at(commands, Place::more)};
  const auto crowded = [&] {
    return entries_width(ui, layout.left, layout.fit) + entries_width(ui, layout.right, layout.fit) > room;
  };
  if (crowded()) layout.fit = Fit::labels;
  if (crowded()) layout.fit = Fit::icons;
  while (crowded() && !(layout.left.empty() && layout.right.empty())) {
    BarEntries& from = layout.right.empty() ? layout.left : layout.right;
    layout.more.insert(layout.more.begin(), from.back());
    from.pop_back();
  }
  return layout;
}

}  // namespace

void TopBar::draw(const Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  const Landmark landmark("Top bar");
  const Region region("top bar", area);
  draw_logo(theme, area.cut_left(theme.space * 3.5F));
  area.cut_left(theme.space);
  if (!ui.narrow) {
    const Area name =
        draw_text({area.min.x, area.centre().y}, "hazroute", Font::title, theme.ink, anchor::left);
    area.cut_left(name.width() + theme.padding);
  }
  const Area more = area.cut_right(theme.control_height);
  area.cut_right(theme.space / 2);
  const float title = text_size(workspace_.subject().title, Font::strong).x + theme.space * 5;
  draw_instances(ui, area.cut_left(std::min(std::max(title, theme.space * 16),
                                            area.width() * (ui.narrow ? 0.5F : 0.33F))));
  area.cut_left(theme.space);

  const BarLayout layout = lay_out(ui, shell_.commands(), area.width() - theme.space);
  draw_entries(ui, shell_, area, layout.left, layout.fit);
  const Area right = area.cut_right(entries_width(ui, layout.right, layout.fit));
  draw_entries(ui, shell_, right, layout.right, layout.fit);

  place_control(ui, more);
  if (const Menu menu(ui, "More", icon_button(ui, icon::ellipsis_h, "More", {.id = "more"}),
                      ui.narrow ? 48 : 38);
      menu) {
    list_entries(ui, shell_, layout.more);
  }
}

void TopBar::draw_instances(const Ui& ui, Area area) {
  const Subject& subject = workspace_.subject();
  place_control(ui, area);
  const bool opens = dropdown_button(ui, "Instance", subject.title, area.width(), Font::strong);
  tooltip(ui, subject.title, subject_facts(*subject.instance));
  const Menu menu(ui, "Instance", opens, 116);
  has_opened_ = listed_beside_ && *listed_beside_ != subject.lineage;
  listed_beside_ = menu ? std::optional(subject.lineage) : std::nullopt;
  if (!menu) return;
  list_entries(ui, shell_, entries_at(shell_.commands(), Place::instances));
  if (const std::optional<std::string> id = gallery_.draw(ui, subject.sample)) {
    ImGui::CloseCurrentPopup();
    shell_.later([this, id] {
      workspace_.open_sample(*id);
      shell_.close_screen();
    });
  }
}

void list_preset_commands(Workspace& workspace, Commands& commands) {
  const auto add = [&](Preset preset, const char* icon, const char* hint) {
    commands.push_back(under_solve({.id = preset_name(preset),
                                    .label = std::string(preset_name(preset)),
                                    .icon = icon,
                                    .hint = hint,
                                    .on = workspace.setup().spec.settings.preset == preset,
                                    .act = [&workspace, preset] { workspace.solve_with(preset); }}));
  };
  add(Preset::paper, icon::file_text_o, "Solves again with the published algorithm, which loads by shelves.");
  add(Preset::tuned, icon::bolt, "Solves again with the same loop and stronger parts.");
}

}  // namespace hazroute::web
