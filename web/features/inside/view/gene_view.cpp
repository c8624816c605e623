#include "features/inside/view/gene_view.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "text/strings.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {
namespace {

// Where each row's text and genes go, for one size of gene.
struct RowLayout {
  Area title;
  std::vector<Area> cells;
};

struct Columns {
  float title = 0;
  float note = 0;
};

bool holds_a_sign(const Theme& theme, Area cell) { return cell.width() >= theme.space * 1.75F; }

Columns columns_of(const Theme& theme, const GeneFigure& figure) {
  Columns columns;
  for (const GeneRow& row : figure.rows) {
    if (!row.is_route) continue;
    columns.title = std::max(columns.title, text_size(row.title, Font::small_strong).x + theme.space * 1.5F);
    columns.note = text_size("does not pack", Font::small_strong).x + theme.space;
  }
  return columns;
}

std::vector<RowLayout> lay_out(const Theme& theme, Area area, const GeneFigure& figure, float pitch,
                               float extra_gap = 0) {
  const Columns columns = columns_of(theme, figure);
  const float seam = pitch >= theme.space * 2 ? theme.line : pitch > theme.dot ? theme.hairline : 0;
  const float height = std::max(pitch, theme.space * 1.25F);
  std::vector<RowLayout> rows;
  float y = area.min.y;
  for (const GeneRow& row : figure.rows) {
    const float line = std::max(height - seam, theme.space * 2);
    RowLayout layout{{{area.min.x, y}, {area.max.x, y + (row.is_route ? line : theme.space * 2.5F)}}, {}};
    if (!row.is_route) y = layout.title.max.y;
    const float left = area.min.x + (row.is_route ? columns.title : 0);
    const auto across = std::max(
        1, static_cast<std::int32_t>((area.max.x - (row.is_route ? columns.note : 0) - left) / pitch));
    for (std::int32_t at = 0; at < count_of(row.genes); ++at) {
      if (at > 0 && at % across == 0) y += height;
      const float x = left + pitch * static_cast<float>(at % across);
      layout.cells.push_back({{x, y}, {x + pitch - seam, y + height - seam}});
    }
    y = std::max(y + height, layout.title.max.y) + (row.is_route ? pitch / 6 : pitch * 0.5F) + extra_gap;
    rows.push_back(std::move(layout));
  }
  return rows;
}

// The largest genes that fit. A giant tour keeps to one line for as long as its signs can be read.
std::vector<RowLayout> fit_rows(const Theme& theme, Area area, const GeneFigure& figure) {
  float pitch = theme.space * 4.5F;
  for (const GeneRow& row : figure.rows) {
    const float one_line = std::floor(area.width() / static_cast<float>(std::max(count_of(row.genes), 1)));
    if (!row.is_route) pitch = std::min(pitch, std::max(one_line, theme.space * 2.75F));
  }
  while (true) {
    std::vector<RowLayout> rows = lay_out(theme, area, figure, pitch);
    const RowLayout& last = rows.back();
    const float spare = area.max.y - (last.cells.empty() ? last.title : last.cells.back()).max.y;
    if (spare >= 0 || pitch <= 1) {
      // Routes stay at the top, where they keep still from step to step; giant tours spread out.
      if (figure.rows[0].is_route || spare <= 0) return rows;
      const float gap = std::min(spare / static_cast<float>(rows.size() + 1), theme.space * 5);
      area.min.y += std::floor((spare - gap * static_cast<float>(rows.size() - 1)) / 2);
      return lay_out(theme, area, figure, pitch, std::floor(gap));
    }
    pitch = std::floor(pitch * 0.92F);
  }
}

// Where giant tours under their titles would be too small for their signs, they stand beside them, as routes
// do.
GeneFigure legible(const Theme& theme, Area area, GeneFigure figure) {
  const auto has_signs = [&](const GeneFigure& one) {
    const std::vector<Area> cells = fit_rows(theme, area, one).front().cells;
    return cells.empty() || holds_a_sign(theme, cells.front());
  };
  if (figure.rows[0].is_route || has_signs(figure)) return figure;
  GeneFigure beside = figure;
  for (GeneRow& row : beside.rows) row.is_route = true;
  return has_signs(beside) ? beside : figure;
}

void draw_row_words(const Theme& theme, const GeneRow& row, Area line) {
  const float y = row.is_route ? line.centre().y : line.min.y + theme.space;
  draw_text({line.min.x, y}, row.title, Font::small_strong, theme.ink, anchor::left);
  draw_text({line.max.x, y}, row.note, row.refused ? Font::small_strong : Font::small,
            row.refused ? theme.warning : theme.muted, anchor::right);
}

// For screen readers.
void name_tour(const FigureContext& context, const GeneRow& row, Area line) {
  if (row.is_route) return;
  std::vector<std::string> signs;
  signs.reserve(row.genes.size());
  for (const Gene& gene : row.genes)
    signs.push_back(gene.ink == Ink::blank ? "_" : context.say.sign(gene.customer));
  const std::string words = row.title + ": " + joined(signs, " ");
  add_widget({words, line.min.x, line.min.y, line.width(), line.height()});
  mirror_text(words, line.min, line.max);
}

void draw_break(const Theme& theme, Area cell) {
  const float x = cell.max.x + theme.hairline;
  const float reach = cell.width() > theme.space * 2 ? theme.dot : 0;
  ImGui::GetWindowDrawList()->AddLine({x + reach / 2, cell.min.y - reach},
                                      {x - reach / 2, cell.max.y + reach}, theme.warning,
                                      reach > 0 ? theme.line * 1.5F : theme.hairline);
}

}  // namespace

void draw_gene(const Ui& ui, FigureContext& context, Area cell, const Gene& gene) {
  const Theme& theme = ui.theme;
  ImDrawList& list = *ImGui::GetWindowDrawList();
  const bool roomy = holds_a_sign(theme, cell);
  const float radius = roomy ? theme.dot : 0;
  if (gene.ink == Ink::blank) return list.AddRectFilled(cell.min, cell.max, theme.well, radius);

  if (pointer_in(cell)) {
    context.next_hovered = gene.customer;
    show_tooltip(ui, "Customer " + context.say.name(gene.customer));
  }
  const ImU32 colour = ink_colour(theme, gene.ink, gene.route);
  const bool lit = gene.lit || context.hovered == gene.customer;
  if (!roomy) return list.AddRectFilled(cell.min, cell.max, lit ? theme.ink : colour);
  list.AddRectFilled(cell.min, cell.max, mix(theme.card, colour, lit ? 0.35F : 0.14F), radius);
  list.AddRect(cell.min, cell.max, lit ? theme.ink : colour, radius, 0, lit ? theme.line : theme.hairline);
  const std::string sign = context.say.sign(gene.customer);
  const float side = std::round(cell.width());
  Font face = side >= theme.space * 3.5F ? Font::strong : Font::small_strong;
  if (side < theme.space * 2.5F || text_size(sign, face).x + theme.line > side) face = Font::tiny;
  if (text_size(sign, face).x > side) return;
  draw_text(cell.centre(), sign, face, gene.ink == Ink::spent ? theme.muted : theme.ink, anchor::centre);
}

void GeneView::next_slide() { earlier_places_ = std::exchange(places_, {}); }

void GeneView::draw(const Ui& ui, FigureContext& context, Area area, const GeneFigure& wanted) {
  const Theme& theme = ui.theme;
  if (!wanted.footnote.empty()) {
    const Area line = area.cut_bottom(text_size(wanted.footnote, Font::small, area.width()).y + theme.dot);
    draw_text({line.min.x, line.max.y}, wanted.footnote, Font::small, theme.muted, {0, 1}, line.width());
  }
  area = area.inset(theme.hairline, theme.hairline);
  const GeneFigure figure = legible(theme, area, wanted);
  const std::vector<RowLayout> rows = fit_rows(theme, area, figure);
  const auto origin = [&](const Gene& gene, ImVec2 own) {
    if (gene.from_row) {
      const std::vector<Gene>& genes = figure.rows[*gene.from_row].genes;
      const auto same = std::find_if(genes.begin(), genes.end(),
                                     [&](const Gene& one) { return one.customer == gene.customer; });
      return rows[*gene.from_row].cells[same - genes.begin()].min;
    }
    const auto earlier = earlier_places_.find(gene.customer);
    return figure.glides && earlier != earlier_places_.end() ? earlier->second : own;
  };

  for (std::int32_t index = 0; index < count_of(rows); ++index) {
    const GeneRow& row = figure.rows[index];
    draw_row_words(theme, row, rows[index].title);
    name_tour(context, wanted.rows[index], rows[index].title);
    for (std::int32_t at = 0; at < count_of(row.genes); ++at) {
      const Gene& gene = row.genes[at];
      const Area cell = rows[index].cells[at];
      if (figure.glides) places_[gene.customer] = cell.min;
      const ImVec2 corner =
          context.change < 1 ? blend(origin(gene, cell.min), cell.min, context.change) : cell.min;
      if (gene.from_row) draw_gene(ui, context, cell, {.ink = Ink::blank});
      draw_gene(ui, context, {corner, {corner.x + cell.width(), corner.y + cell.height()}}, gene);
    }
    for (std::int32_t at = 0; at < count_of(row.genes); ++at) {
      if (row.genes[at].broken_after) draw_break(theme, rows[index].cells[at]);
    }
  }
}

}  // namespace hazroute::web::inside
