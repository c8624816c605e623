#include "views/shell/story_strip.hpp"

#include <algorithm>

#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr float most_lines = 3;

std::string story_of(Viewer& viewer) {
  if (!viewer.trouble().empty()) return viewer.trouble();
  if (!viewer.subject().story.empty()) return viewer.subject().story;
  const std::optional<BestKnown>& known = viewer.stage().best_known();
  return subject_facts(viewer.instance()) + (known ? ". " + best_known_words(*known) : "");
}

const ButtonOptions back_options{.icon = icon::arrow_left};

float back_width(const Ui& ui) { return button_width(ui, "Back", back_options) + ui.theme.padding; }

bool back_button(const Ui& ui, Area& strip) {
  place_control(ui, strip.cut_left(back_width(ui)));
  return button(ui, "Back", back_options);
}

}  // namespace

void draw_story_strip(const Ui& ui, Viewer& viewer, Shell& shell, Area& room) {
  const Theme& theme = ui.theme;
  BarEntries offers = shell.chrome().top_bar ? entries_at(shell.commands(), Place::offer) : BarEntries();
  const bool has_back =
      viewer.can_go_back() && (shell.chrome().top_bar || viewer.guest_kind() == GuestKind::trial);
  const float offer_room = room.width() * (ui.narrow ? 1 : 0.5F);
  const Fit fit = entries_width(ui, offers, Fit::full) > offer_room ? Fit::labels : Fit::full;
  while (entries_width(ui, offers, fit) > offer_room && !offers.empty()) offers.pop_back();
  const float offers_width = entries_width(ui, offers, fit);

  const bool troubled = !viewer.trouble().empty();
  const float indent = troubled ? theme.space * 3.5F : theme.space / 2;
  const float wrap = room.width() - indent - (has_back ? back_width(ui) : 0) -
                     (ui.narrow ? 0 : offers_width + theme.padding);
  const std::string whole = story_of(viewer);
  const Font face = ui.narrow || text_size(whole).x > wrap ? Font::small : Font::body;
  const std::string story = elided(whole, face, wrap * (most_lines - 0.5F));
  const float words_height = std::max(theme.control_height, text_size(story, face, wrap).y);
  const float offers_height = ui.narrow && !offers.empty() ? theme.control_height + theme.space / 2 : 0;

  Area strip = room.cut_top(words_height + offers_height);
  room.cut_top(theme.space);
  const Landmark landmark("Story");
  const Region region("story", strip);
  const Area offer_area = ui.narrow ? strip.cut_bottom(theme.control_height * (offers.empty() ? 0.0F : 1.0F))
                                    : strip.cut_right(offers_width);
  if (has_back && back_button(ui, strip)) shell.later([&viewer] { viewer.go_back(); });
  const ImU32 colour = troubled ? theme.warning : theme.ink;
  if (troubled) {
    draw_text({strip.min.x + theme.space / 2, strip.centre().y}, icon::exclamation_triangle, Font::body,
              colour, anchor::left);
  }
  const Area words =
      draw_text({strip.min.x + indent, strip.centre().y}, story, face, colour, anchor::left, wrap);
  add_widget({whole, words.min.x, words.min.y, words.width(), words.height()});
  if (story != whole && ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(words.min, words.max)) {
    show_tooltip(ui, whole);
  }
  draw_entries(ui, shell, offer_area, offers, fit, Look::outlined);
}

void draw_screen_strip(Ui& ui, const Screen& screen, Shell& shell, Area& room) {
  Area strip = room.cut_top(ui.theme.control_height);
  room.cut_top(ui.theme.space);
  const Region region("screen title", strip);
  if (back_button(ui, strip)) shell.later([&shell] { shell.close_screen(); });
  if (ui.narrow && screen.narrow_strip) return screen.narrow_strip(ui, strip);
  draw_text({strip.min.x, strip.centre().y}, elided(screen.title, Font::title, strip.width()), Font::title,
            ui.theme.ink, anchor::left);
}

}  // namespace hazroute::web
