// Population management: the broken pairs, the test against Δ, who is replaced, and how Δ changes.
#include <algorithm>

#include "features/inside/state/parts.hpp"
#include "memetic/admission.hpp"
#include "memetic/broken_pairs.hpp"
#include "routing/giant_tour.hpp"

namespace hazroute::web::inside {
namespace {

const Resident& nearest_resident(const TracedMember& traced) {
  const std::vector<std::int32_t>& pairs = traced.inside.judged->broken_pairs;
  return *std::min_element(
      traced.inside.residents.begin(), traced.inside.residents.end(),
      [&](const Resident& a, const Resident& b) { return pairs[a.slot] < pairs[b.slot]; });
}

const Resident* resident_in(const TracedMember& traced, std::int32_t slot) {
  for (const Resident& resident : traced.inside.residents) {
    if (resident.slot == slot) return &resident;
  }
  return nullptr;
}

MapPicture newcomer_map(const TracedMember& traced) {
  return {traced.inside.judged ? "The child" : "The newcomer", tours_of(traced.plan())};
}

bool measures_on_routes(const TracedMember& traced) {
  return traced.parameters.admission == AdmissionKind::crowding;
}

std::vector<std::int32_t> breaks_of(const TracedMember& traced, const Plan& plan, const Plan& other) {
  return measures_on_routes(traced) ? broken_positions(plan, other)
                                    : broken_positions(giant_tour(plan), giant_tour(other));
}

GeneRow row_with_breaks(const TracedMember& traced, const std::string& title, const Plan& plan,
                        const Plan& other) {
  GeneRow row = measures_on_routes(traced) ? tour_row(title, tours_of(plan))
                                           : gene_row(title, giant_tour(plan), Ink::plain);
  for (const std::int32_t at : breaks_of(traced, plan, other)) row.genes[at].broken_after = true;
  return row;
}

std::string pairs_words(const Wording& say, const TracedMember& traced, const Resident& nearest) {
  const std::int32_t count = traced.inside.judged->broken_pairs[nearest.slot];
  const std::string name = member_name(nearest.id);
  if (measures_on_routes(traced)) {
    return count == 0 ? "The child is a copy of " + name + ": their routes are the same."
                      : "The nearest is " + name + ": their routes differ in " +
                            drawing::count_words(count, "pair") + " of neighbours.";
  }
  const Tour child = giant_tour(traced.plan());
  const std::string pairs = drawing::count_words(count_of(child) - 1, "pair") + " of neighbours";
  if (count == 0) return "The child is a copy of " + name + ": none of its " + pairs + " is broken.";
  const std::int32_t first = breaks_of(traced, traced.plan(), plan_of(nearest.routes)).front();
  return "The nearest is " + name + ", which breaks " + std::to_string(count) + " of the child's " + pairs +
         ", starting with " + say.sign(child[first]) + "–" + say.sign(child[first + 1]) + ".";
}

Slide pairs_slide(const Wording& say, const TracedMember& traced) {
  const Resident& nearest = nearest_resident(traced);
  const Plan other = plan_of(nearest.routes);
  MapPicture map = newcomer_map(traced);
  map.caption = "The child; marked legs are not in " + member_name(nearest.id);
  map.compared = nearest.routes;
  const bool is_copy = traced.inside.judged->broken_pairs[nearest.slot] == 0;
  return {0, pairs_words(say, traced, nearest),
          GeneFigure{{row_with_breaks(traced, "Child", traced.plan(), other),
                      row_with_breaks(traced, "Member " + ordinal(nearest.id) + ", the nearest", other,
                                      traced.plan())},
                     false,
                     is_copy ? "" : "A stroke marks neighbours that the other has apart."},
          map};
}

// With crowding, the members within Δ of the child, best first.
std::vector<const Resident*> rivals_of(const TracedMember& traced) {
  const ChildJudged& child = *traced.inside.judged;
  std::vector<const Resident*> rivals;
  for (const Resident& resident : traced.inside.residents) {
    if (child.broken_pairs[resident.slot] <= child.delta) rivals.push_back(&resident);
  }
  return rivals;
}

Slide test_slide(const Wording& say, const TracedMember& traced) {
  const ChildJudged& child = *traced.inside.judged;
  BarFigure bars = ranking_figure(say, traced);
  bars.title = "Broken pairs between the child and each member";
  for (std::int32_t rank = 0; rank < count_of(bars.bars); ++rank) {
    const std::int32_t pairs = child.broken_pairs[traced.inside.residents[rank].slot];
    bars.bars[rank].value = pairs;
    bars.bars[rank].words = drawing::count_words(pairs, "broken pair");
    if (pairs <= child.delta) bars.bars[rank].ink = Ink::second;
  }
  const Resident& nearest = nearest_resident(traced);
  const std::int32_t least = child.broken_pairs[nearest.slot];
  tag_member(bars, nearest.id, least > child.delta ? Ink::first : Ink::second,
             "nearest: " + std::to_string(least));
  bars.threshold = child.delta;
  bars.threshold_words = "Δ = " + std::to_string(child.delta);

  std::string sentence = "The least distance, " + std::to_string(least) +
                         (least > child.delta ? ", is more than " : ", is not more than ") +
                         bars.threshold_words;
  const bool competes = crowds(traced.parameters);
  if (competes) {
    const std::int32_t rivals = count_of(rivals_of(traced));
    sentence +=
        ", so the child has " + (rivals == 0 ? "no rival" : drawing::count_words(rivals, "rival")) + ".";
  } else if (!child.replaced_slot) {
    sentence += traced.inside.new_best
                    ? ", so the child is rejected, though it is kept as the best plan so far."
                    : ", so the child is rejected.";
  } else {
    sentence += least > child.delta ? ", so the child is accepted."
                                    : ", but population management is off, so the child enters.";
  }
  return {child.replaced_slot || competes ? 1 : 3, sentence, bars, newcomer_map(traced)};
}

// With crowding: the member that rejects the child, or the one that the child replaces.
Slide contest_slide(const Wording& say, const TracedMember& traced) {
  const std::optional<std::int32_t> slot = traced.inside.judged->replaced_slot;
  const std::vector<const Resident*> rivals = rivals_of(traced);
  const Resident& other = slot ? *resident_in(traced, *slot) : *rivals.front();
  BarFigure bars = ranking_figure(say, traced);
  for (const Resident* rival : rivals) tag_member(bars, rival->id, Ink::first, "rival");
  tag_member(bars, other.id, Ink::second, slot ? "leaves" : "stays");
  bars.threshold = traced.score().cost;
  bars.threshold_words = "the child";

  const std::string child = "The child (" + say.score(traced.score()) + ")";
  const std::string member = member_name(other.id) + " (" + say.score(other.score) + ")";
  const MapPicture map{"Member " + ordinal(other.id) + (slot ? ", which leaves" : ", which stays"),
                       other.routes};
  if (!slot)
    return {2, child + " is no better than its rival, " + member + ", so it is rejected.", bars, map};
  const std::string end = member + (traced.inside.new_best ? ". It is the best so far." : ".");
  if (rivals.empty()) return {4, child + " brings something new, and replaces the worst, " + end, bars, map};
  return {3,
          child +
              (rivals.size() == 1 ? " beats and replaces its rival, "
                                  : " beats its rivals, and replaces the worst, ") +
              end,
          bars, map};
}

Slide spread_slide(const Wording& say, const TracedMember& traced) {
  const ChildJudged& child = *traced.inside.judged;
  const std::string delta = std::to_string(child.delta);
  const std::string change = child.next_delta == child.delta
                                 ? "stays " + delta
                                 : (child.next_delta > child.delta ? "rises from " : "falls from ") + delta +
                                       " to " + std::to_string(child.next_delta);
  Slide slide = test_slide(say, traced);
  slide.line = 5;
  const bool is_copy = child.broken_pairs[nearest_resident(traced).slot] == 0;
  const std::string cause = is_copy ? "A copy of a member leaves Δ's share as it is."
                            : child.replaced_slot
                                ? "A child that enters raises Δ's share a little, and changes the mean count."
                                : "A rejection lowers Δ's share a little, so that most children can enter.";
  slide.sentence = cause + " Δ " + change + ".";
  return slide;
}

Part crowding_part(const Wording& say, const TracedMember& traced) {
  return {"Population",
          {"count the child's broken pairs against each member", "the members within Δ are its rivals",
           "if a rival is as good, reject it", "else it replaces the worst rival,",
           "  or with none, the worst member", "Δ = a share of the mean count between members"},
          {[&say, &traced] { return pairs_slide(say, traced); },
           [&say, &traced] { return test_slide(say, traced); },
           [&say, &traced] { return contest_slide(say, traced); },
           [&say, &traced] { return spread_slide(say, traced); }}};
}

Slide replacement_slide(const Wording& say, const TracedMember& traced) {
  const Resident& replaced = *resident_in(traced, *traced.inside.judged->replaced_slot);
  BarFigure bars = ranking_figure(say, traced);
  bars.worse_half = (count_of(bars.bars) + 1) / 2;
  tag_member(bars, replaced.id, Ink::second, "leaves");
  bars.threshold = traced.score().cost;
  bars.threshold_words = "the child";
  const bool alone = traced.parameters.population == 1;
  return {2,
          (alone ? "The chain leaves " : "Chance picks ") + member_name(replaced.id) + " (" +
              say.distance(replaced.score.cost) + (alone ? ") behind" : ") from the worse half") +
              ", and the child (" + say.distance(traced.score().cost) + ") takes its place as " +
              member_name(traced.inside.judged->id) + (traced.inside.new_best ? ", the best so far." : "."),
          bars,
          {"Member " + ordinal(replaced.id) + ", which leaves", replaced.routes}};
}

Slide delta_slide(const TracedMember& traced) {
  const ChildJudged& child = *traced.inside.judged;
  const bool accepted = child.replaced_slot.has_value();
  const std::int32_t patience = traced.parameters.delta_patience;
  const std::int32_t acceptances = traced.inside.acceptances + (accepted ? 1 : 0);
  const std::int32_t refusals = traced.inside.refusals + (accepted ? 0 : 1);
  const auto bar = [](const char* label, std::int32_t count, Ink ink) {
    return Bar{label, static_cast<double>(count), std::to_string(count), ink, std::to_string(count)};
  };
  const BarFigure bars{"Verdicts since each count last restarted",
                       "",
                       {bar("acceptances", acceptances, accepted ? Ink::first : Ink::spent),
                        bar("refusals", refusals, accepted ? Ink::spent : Ink::second)},
                       patience,
                       "M = " + std::to_string(patience)};

  const std::int32_t count = accepted ? acceptances : refusals;
  const std::string delta = std::to_string(child.delta);
  std::string sentence = "That makes " + drawing::count_words(count, accepted ? "acceptance" : "refusal") +
                         (count > patience ? ", more than " : ", not more than ") + bars.threshold_words;
  if (child.next_delta != child.delta) {
    sentence += std::string(", so Δ ") + (accepted ? "rises" : "falls") + " from " + delta + " to " +
                std::to_string(child.next_delta) + " and the count restarts.";
  } else if (count > patience) {
    sentence += std::string(", but Δ cannot go ") + (accepted ? "above " : "below ") + delta +
                "; the count restarts.";
  } else {
    sentence += ", so Δ stays " + delta + ".";
  }
  return {accepted ? 4 : 5, sentence, bars, newcomer_map(traced)};
}

Slide joining_slide(const Wording& say, const TracedMember& traced) {
  const MemberJoined& joined = *traced.inside.joined;
  BarFigure bars = ranking_figure(say, traced);
  const auto& residents = traced.inside.residents;
  const auto rank = std::count_if(residents.begin(), residents.end(), [&](const Resident& one) {
    return one.score.fitness <= joined.score.fitness;
  });
  bars.bars.insert(bars.bars.begin() + rank,
                   {ordinal(joined.id), joined.score.cost, say.score(joined.score), Ink::first, "new"});
  const std::string distance = say.distance(joined.score.cost);
  if (const Resident* replaced = resident_in(traced, joined.slot)) {
    tag_member(bars, replaced->id, Ink::second, "leaves");
    return {1,
            "The best plan of the neighbouring island (" + distance + ") replaces the worst here, " +
                member_name(replaced->id) + ".",
            bars, newcomer_map(traced)};
  }
  return {0,
          "At " + distance + " it joins without a test, as first member " + ordinal(joined.slot) + " of " +
              std::to_string(traced.parameters.population) + ".",
          bars, newcomer_map(traced)};
}

}  // namespace

Part admission_part(const Wording& say, const TracedMember& traced) {
  if (!traced.inside.judged) {
    return {"Population",
            {"the first NP plans all become members",
             "later, a better plan from another island replaces the worst member"},
            {[&say, &traced] { return joining_slide(say, traced); }}};
  }
  if (crowds(traced.parameters)) return crowding_part(say, traced);
  Part part{"Population",
            {"count the child's broken pairs against each member", "if the least count is more than Δ:",
             "  it replaces a random member of the worse half", "else reject it",
             "after more than M acceptances, raise Δ by 1", "after more than M refusals, lower Δ by 1"},
            {[&say, &traced] { return pairs_slide(say, traced); },
             [&say, &traced] { return test_slide(say, traced); }}};
  if (traced.inside.judged->replaced_slot)
    part.steps.emplace_back([&say, &traced] { return replacement_slide(say, traced); });
  if (manages_population(traced.parameters))
    part.steps.emplace_back([&traced] { return delta_slide(traced); });
  return part;
}

}  // namespace hazroute::web::inside
