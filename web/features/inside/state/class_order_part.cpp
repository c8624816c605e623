// The order in which the shelf packer takes the classes of one load.
#include <algorithm>

#include "features/inside/state/parts.hpp"
#include "packing/class_order.hpp"

namespace hazroute::web::inside {
namespace {

class Ordering {
 public:
  Ordering(const Wording& say, const std::vector<Tour>& routes, std::int32_t route)
      : say_(say),
        map_{"Route " + ordinal(route), routes, route},
        floor_{{}, route, shelf_story(say.instance(), say.cargo(), routes[route])} {
    class_order(say.cargo().conflicts(), floor_.story.class_order, &picks_);
  }

  [[nodiscard]] std::int32_t class_count() const { return count_of(picks_); }

  [[nodiscard]] Slide opening() const {
    std::int32_t ends = 0;
    for (const ClassPick& pick : picks_) ends += pick.degree;
    const std::string classes = class_count() == 1 ? "1 class" : std::to_string(class_count()) + " classes";
    return slide(0, 0,
                 "Vehicle " + ordinal(floor_.vehicle) + " carries " + classes + ", with " +
                     drawing::count_words(ends / 2, "conflict") + " between them.");
  }

  [[nodiscard]] Slide pick(std::int32_t index) const {
    const ClassPick& pick = picks_[index];
    const std::string picked = name(pick.picked) + " (" + drawing::count_words(pick.degree, "conflict") + ")";
    if (index == 0)
      return slide(1, 1, "No class has more conflicts than " + picked + ", so its items go in first.");
    const std::string last = name(picks_[index - 1].picked);
    if (!pick.compatible) {
      return slide(4, index + 1,
                   "Every class left conflicts with " + last + ", so " + picked +
                       " follows and has to keep its distance.");
    }
    if (pick.skipped.empty())
      return slide(3, index + 1, "Next is " + picked + ", which may stand beside " + last + ".");
    const std::int32_t more = count_of(pick.skipped) - 1;
    return slide(3, index + 1,
                 "Next is " + picked + ", passing over " + name(pick.skipped[0]) +
                     (more > 0 ? " and " + std::to_string(more) + " more" : "") +
                     " because of a conflict with " + last + ".");
  }

  [[nodiscard]] Slide closing() const {
    const std::int32_t unclassed = count_of(floor_.story.steps) - items_of_first(class_count());
    Slide last = slide(5, class_count(),
                       unclassed == 0 ? "Every item has a class, so the load is complete."
                                      : "Last, " + drawing::count_words(unclassed, "item") +
                                            " without a class may stand anywhere that is left.");
    std::get<ClassFigure>(last.figure).skipped.clear();
    load(*last.floor, count_of(floor_.story.steps));
    return last;
  }

 private:
  [[nodiscard]] std::string name(ClassIndex index) const {
    return drawing::class_words(say_.instance(), index);
  }

  [[nodiscard]] std::int32_t items_of_first(std::int32_t classes) const {
    const auto order = floor_.story.class_order.begin();
    const auto& steps = floor_.story.steps;
    return static_cast<std::int32_t>(std::count_if(steps.begin(), steps.end(), [&](const LoadingStep& step) {
      const std::vector<ClassIndex>& own = item_of(say_.instance(), step.placement).classes;
      return std::find_first_of(own.begin(), own.end(), order, order + classes) != own.end();
    }));
  }

  static void load(FloorPicture& floor, std::int32_t items) {
    floor.step = items;
    floor.caption = std::to_string(items) + " of " +
                    drawing::count_words(count_of(floor.story.steps), "item") + " loaded";
  }

  [[nodiscard]] Slide slide(std::int32_t line, std::int32_t picked, const std::string& sentence) const {
    std::vector<ClassPick> by_index = picks_;
    std::sort(by_index.begin(), by_index.end(),
              [](const ClassPick& a, const ClassPick& b) { return a.picked < b.picked; });
    ClassFigure figure;
    for (const ClassPick& pick : by_index) {
      figure.classes.push_back(pick.picked);
      figure.degrees.push_back(pick.degree);
    }
    figure.order.assign(floor_.story.class_order.begin(), floor_.story.class_order.begin() + picked);
    if (picked > 0) figure.skipped = picks_[picked - 1].skipped;
    Slide slide{line, sentence, figure, map_, floor_};
    load(*slide.floor, items_of_first(picked));
    return slide;
  }

  const Wording& say_;
  MapPicture map_;
  FloorPicture floor_;
  std::vector<ClassPick> picks_;
};

}  // namespace

Part class_order_part(const Wording& say, const std::vector<Tour>& routes, std::int32_t route) {
  Part part{"Class order",
            {"count each class's conflicts within this load", "start with the class that has most",
             "while classes are left:", "  take the one with most conflicts that may stand beside the last",
             "  if there is none, take the one with most conflicts", "items without a class come last"}};
  const auto ordering = std::make_shared<const Ordering>(say, routes, route);
  part.steps.emplace_back([ordering] { return ordering->opening(); });
  for (std::int32_t index = 0; index < ordering->class_count(); ++index) {
    part.steps.emplace_back([ordering, index] { return ordering->pick(index); });
  }
  part.steps.emplace_back([ordering] { return ordering->closing(); });
  return part;
}

}  // namespace hazroute::web::inside
