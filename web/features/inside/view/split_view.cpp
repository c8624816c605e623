// Split's auxiliary graph: the nodes in a line, the arcs into one of them above, the shortest path below.
#include <algorithm>
#include <array>

#include "features/inside/view/figure_views.hpp"
#include "features/inside/view/gene_view.hpp"
#include "views/text.hpp"

namespace hazroute::web::inside {
namespace {

class SplitPainter {
 public:
  SplitPainter(const Ui& ui, FigureContext& context, Area area, const SplitFigure& figure)
      : ui_(ui),
        theme_(ui.theme),
        context_(context),
        area_(area),
        figure_(figure),
        node_(count_of(figure.labels) - 1),
        last_(count_of(figure.tour)) {
    const float width = area.width() - theme_.space * 4;
    // While it goes node by node, a long tour shows only the stretch around that node.
    if (!figure.candidates.empty()) {
      const auto fitting = static_cast<std::int32_t>(width / (theme_.space * 3));
      const std::int32_t shown = std::min(last_, std::max(fitting, node_ - figure.candidates[0].from + 1));
      first_ = std::clamp(node_ + 1 - shown, 0, last_ - shown);
      last_ = first_ + shown;
    }
    pitch_ = std::min(width / static_cast<float>(last_ - first_), theme_.space * 9);
    left_ = area.centre().x - pitch_ * static_cast<float>(last_ - first_) / 2;
    line_ = std::min(area.min.y + area.height() * 0.54F, area.max.y - theme_.space * 11);
  }

  void draw() {
    draw_text(area_.min,
              figure_.candidates.empty()
                  ? "The auxiliary graph"
                  : "Arcs into node " + std::to_string(node_) + ", each with best(i) + its route",
              Font::small_strong, theme_.ink);
    const bool captioned = area_.max.y - line_ >= theme_.space * 16;
    floor_ = area_.max.y - theme_.space * (captioned ? 3.5F : 0.75F);
    if (captioned && !figure_.path.empty()) {
      draw_text({area_.min.x, area_.max.y},
                "The shortest path to node " + std::to_string(figure_.path.back().to) +
                    ", with the cost of each route",
                Font::small, theme_.muted, {0, 1});
    }
    draw_graph();
    for (const Arc& arc : figure_.candidates) draw_candidate(arc);
    for (std::int32_t route = 0; route < count_of(figure_.path); ++route) draw_path_arc(route);
    draw_nodes();
    for (const Plate& plate : plates_) draw_plate(plate);
  }

 private:
  struct Plate {
    ImVec2 at;
    std::string words;
    ImU32 colour;
    const Arc* arc;
  };

  [[nodiscard]] float x_of(std::int32_t node) const {
    return left_ + pitch_ * static_cast<float>(node - first_);
  }
  [[nodiscard]] bool roomy() const { return pitch_ >= theme_.space * 2; }
  [[nodiscard]] float node_radius() const { return std::min(pitch_ * 0.4F, theme_.space * 1.25F); }

  // Returns its middle. A negative `rise` hangs below.
  ImVec2 draw_arc(const Arc& arc, float base, float rise, ImU32 colour, float width) {
    draw_arch({x_of(arc.from), base}, x_of(arc.to), rise, colour, width);
    return {(x_of(arc.from) + x_of(arc.to)) / 2, base - rise};
  }

  void draw_graph() {
    std::int32_t longest = 1;
    for (const Arc& arc : figure_.graph) longest = std::max(longest, arc.to - arc.from);
    const float base = line_ - node_radius();
    const float step =
        std::min((base - area_.min.y - theme_.space * 4) / static_cast<float>(longest), pitch_);
    for (const Arc& arc : figure_.graph) {
      draw_arc(arc, base, step * static_cast<float>(arc.to - arc.from), with_opacity(theme_.faint, 0.6F),
               theme_.hairline);
    }
  }

  void draw_candidate(const Arc& arc) {
    const bool best = arc.from == figure_.path.back().from;
    const float base = line_ - node_radius();
    const float step = std::min(
        (base - area_.min.y - theme_.space * 5) / static_cast<float>(node_ - figure_.candidates[0].from),
        theme_.space * 4.5F);
    const ImU32 colour = best ? route_colour(theme_, count_of(figure_.path) - 1) : theme_.faint;
    const ImVec2 middle = draw_arc(arc, base, step * static_cast<float>(node_ - arc.from), colour,
                                   best ? theme_.line * 1.5F : theme_.hairline * 1.5F);
    if (best || step >= theme_.space * 2) plates_.push_back({middle, arc.total, colour, &arc});
  }

  void draw_path_arc(std::int32_t route) {
    const Arc& arc = figure_.path[route];
    if (arc.to <= first_) return;
    const float base = line_ + theme_.space * 8.5F;
    const float span = x_of(arc.to) - x_of(arc.from);
    const float drop = std::min({theme_.space * 2 + span / 4, theme_.space * 7, floor_ - base});
    const ImVec2 middle = draw_arc(arc, base, -drop, route_colour(theme_, route), theme_.line);
    if (arc.from >= first_ && span >= text_size(arc.cost, Font::small_strong).x) {
      plates_.push_back({middle, arc.cost, route_colour(theme_, route), &arc});
    }
  }

  void draw_nodes() {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddLine({x_of(first_), line_}, {x_of(last_), line_}, theme_.border, theme_.hairline);
    std::vector<Gene> genes;
    for (const CustomerIndex customer : figure_.tour) genes.push_back({customer});
    for (std::int32_t route = 0; route < count_of(figure_.path); ++route) {
      for (std::int32_t at = figure_.path[route].from; at < figure_.path[route].to; ++at)
        genes[at] = {figure_.tour[at], Ink::route, route};
    }
    const float side = std::min(pitch_ - (roomy() ? theme_.line : 0), theme_.space * 3.5F);
    for (std::int32_t at = first_; at < last_; ++at) {
      const ImVec2 corner{x_of(at) + (pitch_ - side) / 2, line_ + theme_.space * 4.75F};
      draw_gene(ui_, context_, {corner, {corner.x + side, corner.y + std::max(side, theme_.space * 3)}},
                genes[at]);
    }
    if (!roomy()) return;

    // Long labels take turns on two lines. From the right, so that the newest never gives way.
    const bool staggered = text_size(figure_.labels.back(), Font::tiny).x + theme_.dot > pitch_;
    std::array<float, 2> free_until{area_.max.x + theme_.padding, area_.max.x + theme_.padding};
    for (std::int32_t node = last_; node >= first_; --node) {
      const bool now = node == node_;
      const ImVec2 at{x_of(node), line_};
      list.AddCircleFilled(at, node_radius(), now ? theme_.ink : theme_.card);
      list.AddCircle(at, node_radius(), node <= node_ ? theme_.ink : theme_.faint, 0, theme_.hairline);
      draw_text(at, std::to_string(node), Font::tiny, now ? theme_.card : theme_.muted, anchor::centre);
      if (node > node_) continue;
      const std::string& label = figure_.labels[node];
      const float half = text_size(label, Font::tiny).x / 2;
      if (pointer_in(
              {{at.x - pitch_ / 2, at.y - node_radius()}, {at.x + pitch_ / 2, at.y + theme_.space * 3}})) {
        show_tooltip(ui_, "best(" + std::to_string(node) + ") = " + label);
      }
      const std::int32_t level = staggered ? node % 2 : 0;
      if (at.x + half > free_until.at(level)) continue;
      free_until.at(level) = at.x - half - theme_.dot;
      draw_text({at.x, line_ + theme_.space * (2.25F + 1.4F * static_cast<float>(level))}, label, Font::tiny,
                now ? theme_.ink : theme_.muted, anchor::centre);
    }
  }

  void draw_plate(const Plate& plate) {
    const ImVec2 size = text_size(plate.words, Font::small_strong);
    const Area area = Area{plate.at, plate.at}.inset(-size.x / 2 - theme_.dot, -size.y / 2 - theme_.hairline);
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(area.min, area.max, theme_.card, theme_.dot);
    list.AddRect(area.min, area.max, plate.colour, theme_.dot);
    const bool minor = plate.colour == theme_.faint;
    draw_text(plate.at, plate.words, minor ? Font::small : Font::small_strong,
              minor ? theme_.muted : theme_.ink, anchor::centre);
    if (!pointer_in(area)) return;
    context_.hovered_route.assign(figure_.tour.begin() + plate.arc->from,
                                  figure_.tour.begin() + plate.arc->to);
    show_tooltip(ui_, "A route for " + context_.say.signs(context_.hovered_route),
                 "It costs " + plate.arc->cost + ".");
  }

  const Ui& ui_;
  const Theme& theme_;
  FigureContext& context_;
  Area area_;
  const SplitFigure& figure_;
  std::int32_t node_;
  std::int32_t first_ = 0;
  std::int32_t last_;
  float pitch_ = 0;
  float left_ = 0;
  float line_ = 0;
  float floor_ = 0;  // The lowest that an arc may hang.
  std::vector<Plate> plates_;
};

}  // namespace

void draw_split(const Ui& ui, FigureContext& context, Area area, const SplitFigure& figure) {
  SplitPainter(ui, context, area, figure).draw();
}

}  // namespace hazroute::web::inside
