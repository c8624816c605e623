#include "views/shell/gallery.hpp"

#include <algorithm>

#include "views/canvas.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// In steps of the grid.
constexpr float least_card_width = 50;
constexpr float card_picture_width = 20;
constexpr float least_card_height = 9;

float card_words_width(const Theme& theme, float card_width) {
  return card_width - std::min(theme.space * card_picture_width, card_width * 0.36F) - theme.space * 3;
}

}  // namespace

bool Gallery::draw_card(const Ui& ui, Area area, Card& card, bool chosen) {
  const Theme& theme = ui.theme;
  const bool clicked = hit_area(card.sample.title, area);
  describe_last_item({.role = Role::button, .on = chosen ? std::optional(true) : std::nullopt});
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  const ImU32 ink = chosen ? theme.accent : theme.ink;
  ImGui::GetWindowDrawList()->AddRectFilled(
      area.min, area.max, with_opacity(ink, (ImGui::IsItemHovered() ? 0.06F : 0) + (chosen ? 0.1F : 0)),
      theme.control_radius);
  Area inside = area.inset(theme.space, theme.space * 0.75F);
  const Area words = inside.cut_right(card_words_width(theme, area.width()));
  inside.cut_right(theme.space);
  const Area title =
      draw_text(words.min, elided(card.sample.title, Font::strong, words.width()), Font::strong, ink);
  draw_text({words.min.x, title.max.y}, card.sample.story, Font::small, theme.muted, anchor::top_left,
            words.width());
  if (!ImGui::IsRectVisible(inside.min, inside.max)) return clicked;
  if (!card.glance) card.glance.emplace(read_sample(card.sample));
  paint(card.glance->draw(to_rect(inside), palette_of(theme)), area);
  return clicked;
}

std::optional<std::string> Gallery::draw(const Ui& ui, const std::string& on_screen) {
  const Theme& theme = ui.theme;
  if (cards_.empty()) {
    for (const Sample& sample : list_samples())
      sample.added ? files_.push_back(sample) : cards_.push_back({sample});
  }
  std::optional<std::string> clicked;
  menu_heading(ui, "Samples");
  const std::size_t columns = remaining_area().width() >= 2 * theme.space * least_card_width ? 2 : 1;
  const float width = remaining_area().width() / static_cast<float>(columns);
  for (std::size_t first = 0; first < cards_.size(); first += columns) {
    const std::span<Card> cards = std::span(cards_).subspan(first, std::min(columns, cards_.size() - first));
    float height = theme.space * least_card_height;
    for (const Card& card : cards) {
      height = std::max(height, text_size(card.sample.story, Font::small, card_words_width(theme, width)).y +
                                    theme.space * 4);
    }
    Area row = remaining_area().cut_top(height);
    for (Card& card : cards) {
      if (draw_card(ui, row.cut_left(width), card, card.sample.id == on_screen)) clicked = card.sample.id;
    }
  }
  if (!files_.empty()) menu_heading(ui, "Files");
  for (const Sample& file : files_) {
    ImGui::PushID(&file);
    if (list_row(ui, file.title, {}, file.id == on_screen)) clicked = file.id;
    ImGui::PopID();
  }
  return clicked;
}

}  // namespace hazroute::web
