// Facts of the loading of the vehicle on screen, and of the two items.
#include <algorithm>
#include <cmath>

#include "features/lessons/state/fact_parts.hpp"
#include "packing/box_geometry.hpp"
#include "packing/class_order.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

using In = const Sight&;
using Argument = std::string_view;

const Loading& loading(In sight) {
  route_of(sight);
  return sight.player->stage().loading();
}

// Without a number, the last item that stands.
const LoadingStep& item(In sight, Argument number) {
  const Loading& load = loading(sight);
  if (!number.empty()) return load.story().steps[index_named(number, load.step_count())];
  if (load.step() == 0) refuse_missing("item on the floor");
  return load.story().steps[load.step() - 1];
}

Box item_box(In sight, Argument number) { return box_of(instance_of(sight), item(sight, number).placement); }

Value classes_value(In sight, const std::vector<ClassIndex>& classes) {
  std::vector<std::string> signs;
  signs.reserve(classes.size());
  for (const ClassIndex one : classes) signs.push_back(drawing::class_sign(instance_of(sight), one));
  return {signs.empty() ? "none" : joined(signs, ", ")};
}

ClassIndex class_signed(In sight, Argument sign) {
  for (ClassIndex one = 0; one < count_of(instance_of(sight).classes); ++one) {
    if (drawing::class_sign(instance_of(sight), one) == trimmed(sign)) return one;
  }
  refuse_missing("class " + in_quotes(sign));
}

Value conflicts_of(In sight, Argument sign) {
  std::vector<ClassPick> picks;
  class_order(sight.player->stage().cargo().conflicts(), loading(sight).story().class_order, &picks);
  for (const ClassPick& pick : picks) {
    if (pick.picked == class_signed(sight, sign)) return count_value(pick.degree);
  }
  refuse_missing("class " + in_quotes(sign) + " in this vehicle");
}

Value in_conflict(In sight, Argument signs) {
  const std::size_t comma = signs.find(',');
  if (comma == Argument::npos) refuse_missing("pair of classes " + in_quotes(signs));
  return yes_or_no(is_conflict(sight.player->stage().cargo().conflicts().between(
      class_signed(sight, signs.substr(0, comma)), class_signed(sight, signs.substr(comma + 1)))));
}

Value length_used(In sight, Argument /*none*/) {
  Length used;
  for (const LoadingStep& step : std::span(loading(sight).story().steps).first(loading(sight).step())) {
    used = std::max(used, boxes::y_end(box_of(instance_of(sight), step.placement)));
  }
  return length_value(sight, used);
}

const TwoItems& two(In sight) {
  if (sight.two_items == nullptr) refuse_missing("two items to drag");
  return *sight.two_items;
}

Value euclidean_gap(In sight, Argument /*none*/) {
  const double gap = two(sight).euclidean_gap();
  const std::int64_t grain = std::max<std::int64_t>(two(sight).pitch().raw() / 10, 1);
  const Length rounded = Length(grain) * std::llround(gap * thousandths / static_cast<double>(grain));
  return {length_value(sight, rounded).words, gap};
}

}  // namespace

void add_floor_facts(std::vector<Fact>& facts) {
  const std::vector<Fact> table{
      {"items", [](In in, Argument) { return count_value(loading(in).step_count()); }},
      {"items_loaded", [](In in, Argument) { return count_value(loading(in).step()); }},
      {"length_used", length_used},
      {"item_x", [](In in, Argument k) { return length_value(in, item_box(in, k).x); }},
      {"item_y", [](In in, Argument k) { return length_value(in, item_box(in, k).y); }},
      {"item_width", [](In in, Argument k) { return length_value(in, item_box(in, k).width); }},
      {"item_length", [](In in, Argument k) { return length_value(in, item_box(in, k).length); }},
      {"item_class",
       [](In in, Argument k) {
         return classes_value(in, item_of(instance_of(in), item(in, k).placement).classes);
       }},
      {"item_refusals", [](In in, Argument k) { return count_value(count_of(item(in, k).refusals)); }},
      {"item_opens_shelf", [](In in, Argument k) { return yes_or_no(item(in, k).opens_shelf); }},
      {"by_shelves", [](In in, Argument) { return yes_or_no(loading(in).story().by_shelves); }},
      {"class_order", [](In in, Argument) { return classes_value(in, loading(in).story().class_order); }},
      {"conflicts_of", conflicts_of},
      {"in_conflict", in_conflict},
      {"gap", [](In in, Argument) { return length_value(in, two(in).gap()); }},
      {"gap_across", [](In in, Argument) { return length_value(in, two(in).gap_across()); }},
      {"gap_along", [](In in, Argument) { return length_value(in, two(in).gap_along()); }},
      {"euclidean_gap", euclidean_gap},
      {"corner_distance", [](In in, Argument) { return length_value(in, two(in).corner_distance()); }},
      {"allowed", [](In in, Argument) { return yes_or_no(two(in).allowed()); }},
  };
  facts.insert(facts.end(), table.begin(), table.end());
}

}  // namespace hazroute::web::lessons
