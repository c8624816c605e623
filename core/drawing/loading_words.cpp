#include "drawing/loading_words.hpp"

#include "drawing/floor_gaps.hpp"
#include "drawing/words.hpp"

namespace hazroute::drawing {
namespace {

std::string refusal_words(const Instance& instance, const LoadingStep& step) {
  const Refusal& first = step.refusals.front();
  const std::string other = class_words(instance, first.other_class);
  const std::string where = first.found > Length()
                                ? "only " + length_words(instance, first.found) + " from " + other
                                : "right beside " + other;
  const std::string place = step.refusals.size() == 1
                                ? "Refused "
                                : count_words(count_of(step.refusals), "place") + " refused, the first ";
  return place + where + ": it must keep " + length_words(instance, first.needed) + " away.";
}

std::string shelf_words(const LoadingStory& story, std::int32_t step) {
  if (step == 0) return "The first item opens a shelf at the front wall.";
  if (story.steps[step].opens_shelf)
    return "No room on the open shelf: its line is fixed, and a new shelf opens.";
  if (!story.steps[step].zones.empty())
    return "The first free rectangle that fits is clear of the shaded zones.";
  return "It takes the first free rectangle that fits, nearest the front wall.";
}

// The legend shows a conflict between two classes of such an item, which would otherwise seem to be broken.
bool lets_product_together(const Instance& instance, const ConflictTable& conflicts, const Route& route) {
  for (const Placement& placement : route.placements) {
    if (!is_known(instance, placement)) continue;
    const std::vector<ClassIndex>& classes = item_of(instance, placement).classes;
    for (const ClassIndex own : classes) {
      if (own != classes[0] && is_conflict(conflicts.between(own, classes[0]))) return true;
    }
  }
  return false;
}

}  // namespace

std::string customer_words(const Instance& instance, CustomerIndex customer) {
  const std::string& id = instance.customers[customer].id;
  return id.find_first_not_of("0123456789") == std::string::npos ? "customer " + id : id;
}

std::string item_words(const Instance& instance, const Placement& placement) {
  const Item& item = item_of(instance, placement);
  std::string words = size_words(instance, item.width, item.length);
  for (const ClassIndex hazard_class : item.classes) words += ", " + class_words(instance, hazard_class);
  if (!item.un_number.empty()) words += ", " + item.un_number;
  if (item.weight) words += ", " + weight_words(*item.weight, units_of(instance));
  return placement.rotated ? words + ", turned" : words;
}

std::string position_words(const Instance& instance, const Placement& placement) {
  return length_words(instance, placement.y) + " from the front wall, " +
         length_words(instance, placement.x) + " from the right wall";
}

std::string rule_words(const Instance& instance, const ConflictTable& conflicts, ClassPair pair) {
  const Separation rule = conflicts.between(pair.first, pair.second);
  const std::string first = class_words(instance, pair.first);
  const std::string both = pair.first == pair.second ? "two items of " + first
                                                     : first + " and " + class_words(instance, pair.second);
  if (rule.total) return "Never carry " + both + " in one vehicle.";
  if (is_conflict(rule)) return "Keep " + length_words(instance, rule.gap) + " between " + both + ".";
  return "No gap is needed between " + both + ".";
}

std::string step_words(const Instance& instance, const LoadingStory& story, std::int32_t step) {
  const LoadingStep& one = story.steps[step];
  const std::string refused = one.refusals.empty() ? "" : refusal_words(instance, one);
  if (!one.placed)
    return refused.empty() ? "It fits no free rectangle." : refused + " No other place is left.";
  if (!refused.empty()) return one.opens_shelf ? refused + " A new shelf opens." : refused;
  if (story.by_shelves) return shelf_words(story, step);
  if (!one.zones.empty()) return "It keeps out of the shaded zones around the items that it conflicts with.";
  return "Nothing on board conflicts with it, so any free space that fits will do.";
}

std::string order_words(const Instance& instance, const LoadingStory& story) {
  if (!story.by_shelves) return "The items come in the order in which the packer placed them.";
  if (story.class_order.empty()) return "The items come longest first, and fill the floor shelf by shelf.";
  std::string order;
  for (const ClassIndex hazard_class : story.class_order) {
    order += (order.empty() ? "" : " → ") + class_sign(instance, hazard_class);
  }
  return "The items come in class order, " + order + ", and longest first within a class.";
}

std::string shelves_words(const Instance& instance, const LoadingStory& story) {
  if (const Placement* item = left_out(story)) {
    return "Shelves find no place for an item of " + customer_words(instance, item->customer) + " (" +
           item_words(instance, *item) + "), and would need another vehicle.";
  }
  return std::string("Shelves hold these goods too") +
         (instance.unloading_order ? ", but without regard to the unloading order." : ".");
}

std::string barred_words(const Instance& instance, ClassIndex hazard_class, bool any_ground) {
  return any_ground ? "No part of an item of " + class_words(instance, hazard_class) +
                          " may stand on the shaded ground."
                    : "Nothing on board keeps " + class_words(instance, hazard_class) + " away.";
}

std::string finished_words(const Instance& instance, const ConflictTable& conflicts, const Route& route) {
  if (route.placements.empty()) return "These stops have nothing to place on the floor.";
  if ((instance.conflicts.empty() && !instance.rules) || count_of(route.placements) > most_items_with_gaps) {
    if (!instance.unloading_order) return "Every item lies within the floor, and none overlaps another.";
    return instance.service == Service::delivery
               ? "Each stop's items reach the door without moving a later stop's."
               : "Each stop's items go in without moving an earlier stop's.";
  }
  const std::vector<Gap> gaps = tightest_gaps(instance, conflicts, route.placements);
  if (gaps.empty()) {
    return lets_product_together(instance, conflicts, route)
               ? "Nothing on board conflicts: items of one product ride together."
               : "Nothing on board conflicts.";
  }
  const Gap& gap = gaps.front();
  return "The tightest gap between conflicting items is " + length_words(instance, gap.found) +
         "; the rule asks for " + length_words(instance, gap.needed) + ".";
}

}  // namespace hazroute::drawing
