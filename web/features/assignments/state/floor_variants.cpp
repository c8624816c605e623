// Questions about classes and loads.
#include <array>

#include "features/assignments/state/variant_parts.hpp"
#include "io/numbers.hpp"
#include "packing/class_order.hpp"

namespace hazroute::web::assignments {
namespace {

// One item for each customer, with classes A and B, which keep the distance, or with none.
Instance two_class_floor(std::int32_t width, std::int32_t length, std::int32_t distance) {
  Instance instance{.name = "Your vehicle",
                    .classes = {"A", "B"},
                    .safety_distance = whole_length(distance),
                    .conflicts = {{0, 1}}};
  instance.vehicles = {{whole_length(width), whole_length(length), whole_load(1)}};
  return instance;
}

// The first two items are in conflict.
void add_item(Instance& instance, std::int32_t width, std::int32_t length, Random& random) {
  const std::int32_t number = count_of(instance.customers);
  const ClassIndex hazard = number < 2 ? number : random.below(3);
  Item item{whole_length(width), whole_length(length)};
  if (hazard < 2) item.classes = {hazard};
  instance.customers.push_back({.id = std::to_string(number + 1), .items = {item}});
}

LoadingStory shelves_of(const Instance& instance) {
  return shelf_story(instance, Cargo(instance), first_letters(count_of(instance.customers)));
}

std::string corner_words(const Placement& placement) {
  return number_text(to_units(placement.x)) + ", " + number_text(to_units(placement.y));
}

}  // namespace

QuestionVariant class_order_variant(std::int32_t classes, Random& random) {
  Instance instance{.safety_distance = whole_length(1)};
  std::vector<Conflict> pairs;
  for (ClassIndex one = 0; one < classes; ++one) {
    instance.classes.push_back(letter_of(one));
    for (ClassIndex other = 0; other < one; ++other) pairs.push_back({other, one});
  }
  random.shuffle(pairs);
  instance.conflicts.assign(pairs.begin(), pairs.begin() + count_of(pairs) * 2 / 5);
  const ConflictTable conflicts(instance);
  TextTable table{{"Class", "Conflicts with"}};
  for (ClassIndex one = 0; one < classes; ++one) {
    Tour opponents = first_letters(classes);
    std::erase_if(opponents, [&](ClassIndex other) { return !is_conflict(conflicts.between(one, other)); });
    table.push_back({letter_of(one), opponents.empty() ? "none" : letters_words(opponents)});
  }
  return {.form = AnswerForm::letters,
          .prompt =
              "In which order does SHF-D load these classes? Of two with as many conflicts, the earlier "
              "letter goes first.",
          .letters = classes,
          .right_answers = {letters_words(class_order(conflicts, first_letters(classes)))},
          .table = std::move(table)};
}

QuestionVariant next_item_variant(std::int32_t standing, Random& random) {
  Instance instance;
  LoadingStory story;
  while (story.steps.empty() || left_out(story) != nullptr) {
    instance = two_class_floor(10, 20, 2);
    while (count_of(instance.customers) <= standing) {
      const std::int32_t width = random.between(2, 6);
      add_item(instance, width, random.between(2, 5), random);
    }
    story = shelves_of(instance);
  }
  TextTable table{{"Turn", "Class", "Width × length", "x, y"}};
  for (const LoadingStep& step : story.steps) {
    // The floor names each item by its turn.
    instance.customers[step.placement.customer].id = std::to_string(table.size());
    const Item& item = item_of(instance, step.placement);
    const bool asked = count_of(table) > standing;
    table.push_back({asked ? "Next" : std::to_string(table.size()),
                     item.classes.empty() ? "none" : letter_of(item.classes.front()),
                     number_text(to_units(item.width)) + " × " + number_text(to_units(item.length)),
                     asked ? "?" : corner_words(step.placement)});
  }
  return {.form = AnswerForm::corner,
          .prompt =
              "The floor is 10 wide and 20 long, and A keeps 2 from B. Where does SHF-D put the next item? "
              "Give the corner with the least x (down from the top) and y (from the cab).",
          .right_answers = {corner_words(story.steps.back().placement)},
          .table = std::move(table),
          .instance = std::make_shared<Instance>(std::move(instance)),
          .story = story};
}

// Pallets and drums that the shelf packer can load, so there is always a solution.
QuestionVariant load_variant(std::int32_t items, Random& random) {
  constexpr std::array<std::int32_t, 4> sides{60, 80, 100, 120};
  Instance instance;
  while (instance.customers.empty() || left_out(shelves_of(instance)) != nullptr) {
    instance = two_class_floor(240, 600, 100);
    instance.unit = "cm";
    while (count_of(instance.customers) < items) {
      const std::int32_t width = sides[random.below(count_of(sides))];
      add_item(instance, width, sides[random.below(count_of(sides))], random);
    }
  }
  return game_variant({Game::load, subject_of(load_instance(instance, first_letters(items)))});
}

}  // namespace hazroute::web::assignments
