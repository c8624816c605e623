// Questions about tours, routes and the population.
#include <algorithm>

#include "features/assignments/state/variant_parts.hpp"
#include "io/numbers.hpp"
#include "memetic/broken_pairs.hpp"
#include "memetic/delta.hpp"
#include "memetic/order_crossover.hpp"
#include "routing/split.hpp"
#include "text/strings.hpp"

namespace hazroute::web::assignments {
namespace {

constexpr std::int32_t most_weight = 10;

Tour random_tour(std::int32_t customers, Random& random) {
  Tour tour = first_letters(customers);
  random.shuffle(tour);
  return tour;
}

// Each reversal breaks at most two pairs.
Tour with_reversals(Tour tour, std::int32_t reversals, Random& random) {
  for (; reversals > 0; --reversals) {
    const std::int32_t from = random.below(count_of(tour) - 1);
    std::reverse(tour.begin() + from, tour.begin() + random.between(from + 2, count_of(tour)));
  }
  return tour;
}

// On a grid round the depot, so that no two places are too near to tell apart. Legs are whole numbers.
Instance weighted_customers(std::int32_t customers, Random& random) {
  constexpr std::int32_t side = 7;
  constexpr std::int32_t pitch = 4;
  Tour cells = random_tour(side * side, random);
  std::erase(cells, side * side / 2);
  const auto point = [](std::int32_t cell) {
    const std::int32_t row = cell / side;
    return Point{static_cast<double>(cell % side * pitch), static_cast<double>(row * pitch)};
  };
  Instance instance{
      .name = "Your customers", .rounding = Rounding::nearest, .depot = {point(side * side / 2)}};
  instance.vehicles.front().capacity = whole_load(most_weight);
  for (std::int32_t customer = 0; customer < customers; ++customer)
    instance.customers.push_back(
        {letter_of(customer), point(cells[customer]), whole_load(random.between(2, 5))});
  return instance;
}

// Every way through Split's graph that is as short as its own.
std::vector<std::string> shortest_splits(const SplitTrace& trace) {
  struct Node {
    std::optional<Cost> label{};
    std::vector<std::string> ways{};
  };
  std::vector<Node> nodes(trace.giant_tour.size() + 1);
  nodes.front() = {Cost(), {""}};
  for (const ArcTrace& arc : trace.arcs) {
    const Cost cost = nodes[arc.from].label.value_or(Cost()) + arc.cost;
    Node& end = nodes[arc.to];
    if (!end.label || cost < *end.label) end = {cost};
    if (cost != end.label) continue;
    const std::string route =
        letters_words({trace.giant_tour.begin() + arc.from, trace.giant_tour.begin() + arc.to});
    for (const std::string& way : nodes[arc.from].ways)
      end.ways.push_back(way.empty() ? route : joined({way, route}, " | "));
  }
  return nodes.back().ways;
}

}  // namespace

QuestionVariant order_crossover_variant(std::int32_t customers, Random& random) {
  const Tour first = random_tour(customers, random);
  const Tour second = random_tour(customers, random);
  const std::int32_t length = random.between(2, customers / 2);
  const std::int32_t from = random.between(1, customers - 1 - length);
  return {.form = AnswerForm::letters,
          .prompt = "OX keeps the places " + std::to_string(from + 1) + " to " +
                    std::to_string(from + length) +
                    " of the first parent, and fills the others from left to right. Write the child.",
          .letters = customers,
          .right_answers = {letters_words(order_crossover(first, second, from, from + length - 1))},
          .rows = {{"First parent", first, from, from + length}, {"Second parent", second}}};
}

QuestionVariant split_variant(std::int32_t customers, Random& random) {
  const Problem problem(weighted_customers(customers, random));
  const Tour tour = random_tour(customers, random);
  Work work;
  Trace trace{.on = true};
  split(problem, tour, work, trace);
  const auto leg = [&problem](CustomerIndex from, CustomerIndex to) {
    return fixed_text(problem.to_distance(problem.leg(from, to)), 0);
  };
  TextTable table{{"Customer", "Weight", "To the depot", "To the next"}};
  for (std::int32_t place = 0; place < customers; ++place) {
    const CustomerIndex customer = tour[place];
    table.push_back(
        {letter_of(customer), number_text(to_units(problem.instance().customers[customer].demand)),
         leg(customer, problem.depot()), place + 1 < customers ? leg(customer, tour[place + 1]) : "–"});
  }
  return {.form = AnswerForm::routes,
          .prompt = "A vehicle carries " + std::to_string(most_weight) +
                    ". Split this giant tour into the routes that are shortest together. Put | or a comma "
                    "between routes.",
          .letters = customers,
          .right_answers = shortest_splits(trace.split.value_or(SplitTrace())),
          .rows = {{"Giant tour", tour}},
          .table = std::move(table),
          .instance = std::make_shared<Instance>(problem.instance())};
}

QuestionVariant broken_pairs_variant(std::int32_t customers, Random& random) {
  const Tour first = random_tour(customers, random);
  const Tour second = with_reversals(first, random.between(2, 5), random);
  return {
      .form = AnswerForm::count,
      .prompt =
          "How many pairs of neighbours in the first tour are not neighbours in the second, in either order?",
      .right_answers = {std::to_string(broken_pairs(first, second))},
      .rows = {{"First tour", first}, {"Second tour", second}}};
}

// At most one member is too near, so that one of the four choices is right.
QuestionVariant admission_variant(std::int32_t customers, Random& random) {
  constexpr std::int32_t members = 3;
  const Tour child = random_tour(customers, random);
  const Delta delta(random.between(2, 3), 1, customers);
  const std::int32_t too_near = random.below(members + 1);  // From 1, or 0 for none.
  QuestionVariant variant{
      .form = AnswerForm::choice,
      .prompt = "Δ is " + std::to_string(delta.value()) +
                ". A child must be more than Δ broken pairs from every member. Does this one enter?",
      .choices = {"Yes"},
      .right_answers = {std::to_string(too_near + 1)},
      .rows = {{"Child", child}}};
  for (std::int32_t member = 1; member <= members; ++member) {
    Tour tour = child;
    while (tour == child || delta.admits(broken_pairs(child, tour)) == (member == too_near))
      tour = with_reversals(child, random.between(2, 4), random);
    variant.rows.push_back({"Member " + std::to_string(member), tour});
    variant.choices.push_back("No: member " + std::to_string(member) + " is too near");
  }
  return variant;
}

QuestionVariant routes_variant(std::int32_t customers, Random& random) {
  const Instance instance = weighted_customers(customers, random);
  std::vector<std::string> weights;
  weights.reserve(instance.customers.size());
  for (const Customer& one : instance.customers)
    weights.push_back(one.id + "=" + number_text(to_units(one.demand)));
  QuestionVariant variant = game_variant({Game::routes, subject_of(instance)});
  variant.prompt += " A vehicle carries " + std::to_string(most_weight) + ". The weights are " +
                    joined(weights, ", ") + ".";
  return variant;
}

}  // namespace hazroute::web::assignments
