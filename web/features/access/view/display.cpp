// The themes, projector mode and the list of shortcuts.
#include "features/access/state/display.hpp"

#include <algorithm>
#include <array>

#include "features/access/state/scheme.hpp"
#include "features/access/view/shortcuts.hpp"
#include "features/features.hpp"
#include "platform/appearance.hpp"
#include "platform/icons.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::array<std::string_view, 3> theme_labels = {"System", "Light", "Dark"};

void take_colours(Theme& theme, const Scheme& scheme) {
  const drawing::Palette& palette = scheme.palette;
  theme.page = to_screen(scheme.page);
  theme.card = to_screen(palette.paper);
  theme.well = to_screen(scheme.well);
  theme.grid = to_screen(scheme.grid);
  theme.border = to_screen(scheme.border);
  theme.ink = to_screen(palette.ink);
  theme.muted = to_screen(palette.muted);
  theme.faint = to_screen(scheme.faint);
  theme.accent = to_screen(palette.accent);
  theme.on_accent = to_screen(scheme.on_accent);
  theme.good = to_screen(scheme.good);
  theme.warning = to_screen(scheme.warning);
  theme.conflict = to_screen(palette.conflict);
  theme.shade = to_screen(scheme.shade);
  std::transform(palette.routes.begin(), palette.routes.end(), theme.routes.begin(),
                 [](drawing::Colour colour) { return to_screen(colour); });
}

class Displaying final : public Feature {
 public:
  using Feature::Feature;

  void adjust_theme(Theme& theme) override {
    theme.dark =
        display_.theme == ThemeChoice::system ? browser.prefers_dark() : display_.theme == ThemeChoice::dark;
    take_colours(theme, scheme_for(theme.dark, display_.projector));
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    const float before = appearance().magnification;
    appearance() = {display_.projector ? projector_magnification(size.x * before, size.y * before) : 1,
                    theme.dark};
  }

  void list_commands(Commands& commands) override {
    commands.push_back({.label = "Projector mode",
                        .icon = icon::television,
                        .hint = "Large type and stronger lines, for a lecture hall.",
                        .on = display_.projector,
                        .keys = ImGuiMod_Shift | ImGuiKey_P,
                        .act = [this] {
                          choose({display_.theme, !display_.projector});
                        }});
    commands.push_back({.label = "Theme", .icon = icon::adjust, .act = [this] {
                          shell.open_dialog(
                              {.title = "Theme", .width = 46, .body = [this](Ui& ui) { draw_themes(ui); }});
                        }});
    commands.push_back({.label = "Keyboard shortcuts",
                        .icon = icon::keyboard_o,
                        .keys = ImGuiMod_Shift | ImGuiKey_Slash,
                        .act = [this] { show_shortcuts(); }});
  }

  void overlay(Ui& ui, Area screen) override {
    draw_key_reminder(ui, screen);
    // The question mark lies on other keys in other layouts.
    const bool asked = ImGui::GetIO().InputQueueCharacters.contains('?');
    if (asked && shell.chrome().top_bar && !ImGui::IsPopupOpen("", ImGuiPopupFlags_AnyPopup)) {
      shell.later([this] { show_shortcuts(); });
    }
  }

 private:
  void choose(Display display) {
    display_ = display;
    // Without storage the choice lasts for this visit.
    browser.store(display_key, write_display(display));
  }

  void draw_themes(const Ui& ui) {
    const auto chosen = static_cast<std::int32_t>(display_.theme);
    if (const auto clicked = segmented(ui, theme_labels, chosen, ImGui::GetContentRegionAvail().x)) {
      choose({static_cast<ThemeChoice>(*clicked), display_.projector});
    }
    gap(ui, 0.5F);
    help(ui,
         "System is light or dark as your device is. The page also follows its setting for reduced motion.");
  }

  void show_shortcuts() {
    shell.open_dialog({.title = "Keyboard shortcuts", .width = 60, .body = [this](Ui& ui) {
                         draw_shortcuts(ui, shell.commands());
                       }});
  }

  Display display_ = read_display(browser.load(display_key).value_or(""));
};

}  // namespace

SharedFeature make_display(PageParts page) { return std::make_shared<Displaying>(page); }

}  // namespace hazroute::web
