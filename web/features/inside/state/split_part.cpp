// Split as a shortest path, node by node.
#include <algorithm>

#include "features/inside/state/parts.hpp"

namespace hazroute::web::inside {
namespace {

constexpr std::int32_t most_drawn_arcs = 600;

class SplitGraph {
 public:
  SplitGraph(const Wording& say, const TracedMember& traced)
      : say_(say),
        traced_(traced),
        split_(*traced.trace().split),
        labels_(split_.giant_tour.size() + 1),
        last_arcs_(labels_.size()) {
    for (const ArcTrace& arc : split_.arcs) {
      if (!arc.shortens) continue;
      labels_[arc.to] = labels_[arc.from] + arc.cost;
      last_arcs_[arc.to] = &arc;
    }
  }

  // The trace of a huge graph is cut short: these are the nodes that it settles.
  [[nodiscard]] std::int32_t last_node() const { return split_.arcs.back().from + 1; }

  [[nodiscard]] Slide opening() const {
    const bool packs = traced_.parameters.split == SplitKind::packing_aware;
    return {0,
            std::string(traced_.inside.judged ? "The child's" : "A random") +
                " giant tour becomes a graph of " + std::to_string(labels_.size()) +
                " nodes, with an arc for each stretch that one vehicle can " +
                (packs ? "load." : "carry by weight."),
            whole_graph(0),
            {"The giant tour", {split_.giant_tour}}};
  }

  [[nodiscard]] Slide at_node(std::int32_t node) const {
    SplitFigure figure = settled(node);
    for (const ArcTrace& arc : split_.arcs) {
      if (arc.to != node) continue;
      figure.candidates.push_back({arc.from, node, words(arc.cost), words(labels_[arc.from] + arc.cost)});
    }
    MapPicture map{"The best routes for the first " + std::to_string(node)};
    for (std::int32_t to = node; to > 0; to = last_arcs_[to]->from) {
      figure.path.push_back({last_arcs_[to]->from, to, words(last_arcs_[to]->cost)});
    }
    std::reverse(figure.path.begin(), figure.path.end());
    for (const Arc& arc : figure.path)
      map.routes.emplace_back(figure.tour.begin() + arc.from, figure.tour.begin() + arc.to);
    map.strong = count_of(map.routes) - 1;
    map.marked = {figure.tour[node - 1]};

    const ArcTrace& best = *last_arcs_[node];
    const std::string choice =
        figure.candidates.size() == 1
            ? "The only arc into node "
            : "The best of the " + std::to_string(figure.candidates.size()) + " arcs into node ";
    return {4,
            choice + std::to_string(node) + " comes from node " + std::to_string(best.from) + " and serves " +
                say_.signs(map.routes.back()) + ": " +
                say_.sum({traced_.distance(labels_[best.from]), traced_.distance(best.cost)},
                         traced_.distance(labels_[node])) +
                ".",
            figure, map};
  }

  [[nodiscard]] Slide result() const {
    SplitFigure figure = whole_graph(last_node());
    std::int32_t from = 0;
    for (const Tour& route : split_.routes) {
      figure.path.push_back({from, from + count_of(route), say_.figure(say_.length({route}))});
      from += count_of(route);
    }
    return {5,
            "The shortest path has " + drawing::count_words(count_of(split_.routes), "arc") +
                ", so the tour is cut into " + drawing::count_words(count_of(split_.routes), "route") +
                " of " + say_.distance(say_.length(split_.routes)) + " in all.",
            figure,
            {"The routes of the shortest path", split_.routes}};
  }

 private:
  [[nodiscard]] std::string words(Cost cost) const { return say_.figure(traced_.distance(cost)); }
  [[nodiscard]] SplitFigure settled(std::int32_t last) const {
    SplitFigure figure{split_.giant_tour, {"0"}};
    for (std::int32_t node = 1; node <= last; ++node) figure.labels.push_back(words(labels_[node]));
    return figure;
  }
  [[nodiscard]] SplitFigure whole_graph(std::int32_t last_settled) const {
    SplitFigure figure = settled(last_settled);
    if (count_of(split_.arcs) > most_drawn_arcs) return figure;
    for (const ArcTrace& arc : split_.arcs) figure.graph.push_back({arc.from, arc.to});
    return figure;
  }

  const Wording& say_;
  const TracedMember& traced_;
  const SplitTrace& split_;
  std::vector<Cost> labels_;
  std::vector<const ArcTrace*> last_arcs_;
};

}  // namespace

Part split_part(const Wording& say, const TracedMember& traced) {
  const bool packs = traced.parameters.split == SplitKind::packing_aware;
  Part part{"Split",
            {"node j: the first j customers are served; best(0) = 0", "for each node j, from the left:",
             packs ? "  an arc from i is a route for customers i + 1 to j, if they fit by weight and pack"
                   : "  an arc from i is a route for customers i + 1 to j, if they fit by weight",
             "  going that way costs best(i) + the route", "  best(j) = the least of these",
             "follow the best arcs back from the last node: each is a route"}};
  const auto graph = std::make_shared<const SplitGraph>(say, traced);
  part.steps.emplace_back([graph] { return graph->opening(); });
  for (std::int32_t node = 1; node <= graph->last_node(); ++node) {
    part.steps.emplace_back([graph, node] { return graph->at_node(node); });
  }
  part.steps.emplace_back([graph] { return graph->result(); });
  return part;
}

}  // namespace hazroute::web::inside
