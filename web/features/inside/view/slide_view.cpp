#include "features/inside/view/slide_view.hpp"

#include <algorithm>
#include <array>

#include "features/inside/view/figure_views.hpp"
#include "platform/icons.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/shell/command_views.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {
namespace {

// A gene has further to go than a button's highlight.
constexpr float slower_easing = 2;

constexpr std::array<std::string_view, 3> tabs{"The figure", "Pseudocode", "On the map"};

bool is_short(const Theme& theme, Area area) { return area.height() < theme.space * 44; }

Area open_card(const Theme& theme, Area card) {
  draw_card(theme, card);
  return card.inset(theme.space * 1.5F, theme.space * (is_short(theme, card) ? 1 : 1.5F));
}

struct CodeLine {
  std::string_view words;
  float indent = 0;
  float height = 0;
};

std::vector<CodeLine> code_lines(const Theme& theme, const Part& part, float width, Font face) {
  std::vector<CodeLine> lines;
  for (const std::string& line : part.code) {
    const std::size_t spaces = line.find_first_not_of(' ');
    const std::string_view words = std::string_view(line).substr(spaces);
    const float indent = theme.space * (3.25F + static_cast<float>(spaces) * 0.75F);
    lines.push_back({words, indent,
                     text_size(words, face, width - indent - theme.dot).y +
                         theme.space * (face == Font::body ? 1.25F : 0.6F)});
  }
  return lines;
}

float height_of(std::span<const CodeLine> lines) {
  float height = 0;
  for (const CodeLine& line : lines) height += line.height;
  return height;
}

void draw_code(const Ui& ui, Area card, const Part& part, std::int32_t lit) {
  const Theme& theme = ui.theme;
  Area area = open_card(theme, card).inset(-theme.dot, -theme.dot);
  const Region region("pseudocode", area);
  const Font face = height_of(code_lines(theme, part, area.width(), Font::body)) <= area.height()
                        ? Font::body
                        : Font::small;
  const std::vector<CodeLine> lines = code_lines(theme, part, area.width(), face);
  // Where even small type does not fit, the first lines give way to the lit one.
  std::int32_t first = 0;
  while (first < lit && height_of(std::span(lines).subspan(first, lit + 1 - first)) > area.height()) ++first;

  for (std::int32_t index = first; index < count_of(lines); ++index) {
    const CodeLine& line = lines[index];
    if (line.height > area.height() && index > lit) break;
    const Area row = area.cut_top(line.height);
    if (index == lit) {
      ImDrawList& list = *ImGui::GetWindowDrawList();
      list.AddRectFilled(row.min, row.max, with_opacity(theme.accent, 0.12F), theme.dot);
      list.AddRectFilled(row.min, {row.min.x + theme.line * 1.5F, row.max.y}, theme.accent, theme.dot,
                         ImDrawFlags_RoundCornersLeft);
      add_widget({"Line " + ordinal(index) + ": " + std::string(line.words), row.min.x, row.min.y,
                  row.width(), row.height()});
    }
    const float wrap = row.width() - line.indent - theme.dot;
    const Area words = draw_text({row.min.x + line.indent, row.centre().y}, line.words, face,
                                 index == lit ? theme.ink : theme.muted, anchor::left, wrap);
    const Unspoken unspoken;
    draw_text({row.min.x + theme.space * 1.75F, words.min.y + text_size("1", face).y / 2}, ordinal(index),
              Font::small, theme.muted, anchor::centre);
  }
}

void draw_sentence(const Ui& ui, Area card, const std::string& sentence) {
  const Theme& theme = ui.theme;
  draw_card(theme, card);
  const Area area = card.inset(theme.padding, theme.dot);
  const Font face =
      text_size(sentence, Font::body, area.width()).y <= area.height() ? Font::body : Font::small;
  const Area words =
      draw_text({area.min.x, area.centre().y}, sentence, face, theme.ink, anchor::left, area.width());
  announce("step", sentence);
  add_widget({sentence, words.min.x, words.min.y, words.width(), words.height()});
}

}  // namespace

void SlideView::draw(Ui& ui, Area area, const Walkthrough& walkthrough, std::int32_t revision,
                     bool plain_wheel_zooms) {
  const Theme& theme = ui.theme;
  const Slide& slide = walkthrough.slide();
  keep_up_with(ui, walkthrough, revision);
  FigureContext context{theme, walkthrough.wording(), ease(progress_), hovered_};

  // Where room is short, the sentence takes only what it needs in small type.
  const bool tight = ui.narrow && is_short(theme, area);
  const float needed =
      text_size(slide.sentence, Font::small, area.width() - theme.padding * 2).y + theme.space;
  const float usual = theme.space * (tight ? 5 : (ui.narrow ? 9 : 6.5F));
  draw_sentence(ui, area.cut_bottom(std::ceil(std::max(usual, needed))), slide.sentence);
  area.cut_bottom(tight ? theme.dot : theme.space);
  const Cards cards = arrange(ui, area);
  if (cards.code) draw_code(ui, *cards.code, walkthrough.parts()[walkthrough.part()], slide.line);
  if (cards.figure) draw_figure(ui, context, *cards.figure, slide);
  if (cards.map) {
    const Area ground = open_card(theme, *cards.map);
    const Region region("map", ground);
    map_.draw(ui, context, ground, slide.map, plain_wheel_zooms);
  }
  if (std::exchange(hovered_, context.next_hovered) != context.next_hovered) ui.moving = true;
}

// All three side by side; else the figure and one of the others; else any one.
SlideView::Cards SlideView::arrange(const Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  Cards cards;
  if (area.width() >= theme.space * 125) {
    cards.map = area.cut_right(area.width() * 0.3F);
    area.cut_right(theme.space);
    cards.code = area.cut_left(std::clamp(area.width() * 0.32F, theme.space * 30, theme.space * 48));
    area.cut_left(theme.space);
    cards.figure = area;
    return cards;
  }
  if (area.width() >= theme.space * 80 && area.width() > area.height()) {
    cards.figure = area.cut_right(area.width() * 0.63F);
    area.cut_right(theme.space);
  } else if (area.height() >= theme.space * 75) {
    cards.figure = area.cut_top(area.height() * 0.53F);
    area.cut_top(theme.space);
  }

  const std::int32_t first = cards.figure ? 1 : 0;
  if (!ui.narrow) {
    ImGui::SetCursorScreenPos(area.cut_top(theme.control_height + theme.dot).min);
    const auto chosen =
        segmented(ui, std::span(tabs).subspan(first), std::max(tab_, first) - first, area.width());
    if (chosen) tab_ = first + *chosen;
  }
  const std::int32_t shown = std::max(tab_, first);
  (shown == 0 ? cards.figure : shown == 1 ? cards.code : cards.map) = area;
  return cards;
}

void SlideView::draw_tabs(const Ui& ui, Area& row) {
  constexpr std::array<const char*, tabs.size()> icons{icon::bar_chart, icon::code, icon::map_o};
  Area buttons = row.cut_right(ui.theme.control_height * tabs.size());
  for (std::int32_t tab = 0; tab < count_of(tabs); ++tab) {
    place_control(ui, buttons.cut_left(ui.theme.control_height));
    if (icon_button(ui, icons[tab], tabs[tab], {.look = Look::quiet, .on = tab == tab_})) tab_ = tab;
  }
}

void SlideView::keep_up_with(Ui& ui, const Walkthrough& walkthrough, std::int32_t revision) {
  if (const std::pair now(revision, walkthrough.step()); now != shown_) {
    genes_.next_slide();
    map_.next_slide(walkthrough.slide().map);
    progress_ = shown_.first == revision ? 0 : 1;
    shown_ = now;
  } else if (progress_ < 1) {
    progress_ = std::min(
        1.0F, progress_ + static_cast<float>(ui.seconds) / (slower_easing * ui.theme.easing_seconds));
  }
  if (ui.theme.easing_seconds == 0) progress_ = 1;
  if (progress_ < 1) ui.moving = true;
}

void SlideView::draw_figure(const Ui& ui, FigureContext& context, Area card, const Slide& slide) {
  const Theme& theme = ui.theme;
  Area area = open_card(theme, card);
  const Region region("figure", area.inset(-theme.dot, -theme.dot));
  hit_area("Figure", area);
  identify_last_item("figure");
  describe_last_item({.role = Role::drawing});
  const Unspoken unspoken;
  if (slide.floor && area.height() >= theme.space * 36) {
    draw_load(ui, context, area.cut_bottom(area.height() * 0.46F), *slide.floor);
    area.cut_bottom(theme.space);
  }
  if (const auto* genes = std::get_if<GeneFigure>(&slide.figure)) genes_.draw(ui, context, area, *genes);
  if (const auto* bars = std::get_if<BarFigure>(&slide.figure)) draw_bars(ui, area, *bars);
  if (const auto* split = std::get_if<SplitFigure>(&slide.figure)) draw_split(ui, context, area, *split);
  if (const auto* classes = std::get_if<ClassFigure>(&slide.figure))
    draw_classes(ui, context.say, area, *classes);
}

}  // namespace hazroute::web::inside
