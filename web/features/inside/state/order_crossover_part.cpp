// OX, gene by gene.
#include <algorithm>

#include "features/inside/state/parts.hpp"
#include "routing/giant_tour.hpp"

namespace hazroute::web::inside {
namespace {

// Longer tours move several genes in each step.
constexpr std::int32_t most_filling_steps = 24;

class Crossing {
 public:
  Crossing(const Wording& say, const TracedMember& traced)
      : say_(say),
        traced_(traced),
        slice_(*traced.trace().slice),
        first_(giant_tour(plan_of(traced.parent(0).routes))),
        second_(giant_tour(plan_of(traced.parent(1).routes))),
        child_(traced.trace().split->giant_tour) {}

  [[nodiscard]] std::int32_t open_places() const { return count_of(child_) - count_of(kept()); }

  [[nodiscard]] Slide parents() const {
    GeneFigure figure = rows(false, 0, 0);
    figure.rows[0] = tour_row(figure.rows[0].title, traced_.parent(0).routes);
    figure.rows[1] = tour_row(figure.rows[1].title, traced_.parent(1).routes);
    return {0,
            "Each parent's routes, written one after another, make a giant tour of " +
                drawing::count_words(count_of(first_), "customer") +
                ": a chromosome, with customers for genes.",
            figure, parent_map(0, {})};
  }

  [[nodiscard]] Slide cut() const {
    GeneFigure figure = rows(false, 0, 0);
    for (std::int32_t at = slice_.first; at <= slice_.last; ++at) figure.rows[0].genes[at].lit = true;
    return {1,
            "Chance picks the slice from place " + ordinal(slice_.first) + " to place " +
                ordinal(slice_.last) + " of parent 1.",
            figure, parent_map(0, kept())};
  }

  [[nodiscard]] Slide copy() const {
    GeneFigure figure = rows(true, 0, 0);
    for (std::int32_t at = slice_.first; at <= slice_.last; ++at) figure.rows[2].genes[at].from_row = 0;
    return {2,
            "The child takes " + say_.signs(kept()) + " from parent 1, in the same places, which leaves " +
                drawing::count_words(open_places(), "place") + " to fill.",
            figure, parent_map(0, kept())};
  }

  // The open places from number `from` up to `to` are filled.
  [[nodiscard]] Slide fill(std::int32_t from, std::int32_t to) const {
    Tour moved;
    for (std::int32_t open = from; open < to; ++open) moved.push_back(child_[place_of(open)]);
    const auto reached = [&](CustomerIndex customer) {
      return std::find(second_.begin(), second_.end(), customer);
    };
    const Tour skipped(from == 0 ? second_.begin() : reached(child_[place_of(from - 1)]) + 1,
                       reached(moved.front()));
    const std::string skipping = skipped.empty() ? "" : "The child has " + say_.signs(skipped) + " already; ";
    const std::string next = skipping + (skipped.empty() ? "Next" : "next") + " in parent 2 ";
    const std::string sentence =
        moved.size() == 1
            ? next + "is " + say_.name(moved[0]) + ", which fills place " + ordinal(place_of(from)) + "."
            : next + "are " + say_.signs(moved) + ", which fill the free places up to place " +
                  ordinal(place_of(to - 1)) + ".";
    return {5, sentence, rows(true, from, to), parent_map(1, moved)};
  }

  [[nodiscard]] Slide result() const {
    return {6,
            "The child has " + drawing::count_words(count_of(kept()), "gene") + " from parent 1 and " +
                std::to_string(open_places()) + " from parent 2: one giant tour, with no routes yet.",
            rows(true, open_places(), open_places()),
            {"The child's giant tour", {child_}}};
  }

 private:
  [[nodiscard]] Tour kept() const {
    return {first_.begin() + slice_.first, first_.begin() + slice_.last + 1};
  }
  [[nodiscard]] std::int32_t place_of(std::int32_t open) const {
    return open < slice_.first ? open : open + slice_.last + 1 - slice_.first;
  }
  [[nodiscard]] MapPicture parent_map(std::int32_t which, const Tour& marked) const {
    return {"Parent " + ordinal(which) + ": " + member_name(traced_.parent(which).id),
            traced_.parent(which).routes,
            {},
            marked};
  }

  [[nodiscard]] GeneFigure rows(bool copied, std::int32_t from, std::int32_t to) const {
    GeneFigure figure{{gene_row("Parent 1 · " + member_name(traced_.parent(0).id), first_, Ink::first),
                       gene_row("Parent 2 · " + member_name(traced_.parent(1).id), second_, Ink::second),
                       gene_row("Child", child_, Ink::blank)}};
    if (!copied) return figure;
    std::vector<Gene*> in_second(second_.size());
    for (Gene& gene : figure.rows[1].genes) in_second[gene.customer] = &gene;
    for (Gene& gene : figure.rows[0].genes) gene.ink = Ink::spent;
    for (std::int32_t at = slice_.first; at <= slice_.last; ++at) {
      figure.rows[0].genes[at].ink = figure.rows[2].genes[at].ink = Ink::first;
      in_second[first_[at]]->ink = Ink::spent;
    }
    for (std::int32_t open = 0; open < to; ++open) {
      Gene& gene = figure.rows[2].genes[place_of(open)];
      gene.ink = Ink::second;
      gene.lit = in_second[gene.customer]->lit = open >= from;
      if (gene.lit) gene.from_row = 1;
    }
    return figure;
  }

  const Wording& say_;
  const TracedMember& traced_;
  SliceTrace slice_;
  Tour first_;
  Tour second_;
  Tour child_;
};

}  // namespace

Part order_crossover_part(const Wording& say, const TracedMember& traced) {
  Part part{"OX",
            {"write both parents as giant tours", "pick a slice of parent 1 at random",
             "copy it into the child, in place",
             "for each customer of parent 2, in order:", "  skip it if the child has it",
             "  else put it in the first free place", "the child is a giant tour"}};
  const auto crossing = std::make_shared<const Crossing>(say, traced);
  part.steps = {[crossing] { return crossing->parents(); }, [crossing] { return crossing->cut(); },
                [crossing] { return crossing->copy(); }};
  const std::int32_t open = crossing->open_places();
  const std::int32_t stride = (open + most_filling_steps - 1) / most_filling_steps;
  for (std::int32_t from = 0; from < open; from += stride) {
    part.steps.emplace_back(
        [crossing, from, to = std::min(from + stride, open)] { return crossing->fill(from, to); });
  }
  part.steps.emplace_back([crossing] { return crossing->result(); });
  return part;
}

}  // namespace hazroute::web::inside
