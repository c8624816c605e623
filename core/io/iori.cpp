#include "io/iori.hpp"

#include "io/lines.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "model/validate.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

std::int32_t read_count(LineReader& lines, const std::string& things, std::int32_t low, std::int32_t high) {
  lines.skip_captions();
  const Line line = lines.take_data("the number of " + things);
  const std::string_view word = words_of(line.text).front();
  const double count = line.number_in(word.substr(0, word.find("--")));
  return static_cast<std::int32_t>(to_whole(count, low, high, line.place() + ", number of " + things));
}

std::vector<double> read_numbers(const Line& line, std::size_t count, const std::string& layout) {
  std::vector<double> values = line.numbers();
  if (values.size() == count) return values;
  throw InputError(
      line.place(),
      "expected " + std::to_string(count) + " numbers, but found " + std::to_string(values.size()),
      "Write " + layout + ".");
}

void expect_node(const Line& line, double found, std::int32_t node) {
  if (found == node) return;
  throw InputError(line.place(),
                   "expected node " + std::to_string(node) + ", but found " + number_text(found),
                   "List the nodes in order from 0, as many as the number of customers says.");
}

void read_vehicle(LineReader& lines, Vehicle& vehicle) {
  lines.skip_captions();
  const Line line = lines.take_data("the vehicle");
  const std::vector<double> values = read_numbers(line, 3, "the vehicle's capacity, height and width");
  vehicle.capacity = to_load(values[0], line.place());
  vehicle.length = to_length(values[1], line.place());
  vehicle.width = to_length(values[2], line.place());
}

void read_nodes(LineReader& lines, std::int32_t customers, Instance& instance) {
  lines.skip_captions();
  for (std::int32_t node = 0; node <= customers; ++node) {
    const Line line = lines.take_data("the position of node " + std::to_string(node));
    expect_node(line, line.numbers().front(), node);
    const std::vector<double> values = read_numbers(line, 4, "the node, x, y and demand");
    const Point position{values[1], values[2]};
    if (node > 0) {
      instance.customers.push_back({std::to_string(node), position, to_load(values[3], line.place())});
    } else if (values[3] == 0) {
      instance.depot.position = position;
    } else {
      throw InputError(line.place(), "the depot has a demand", "Give node 0 a demand of 0.");
    }
  }
}

// Returns how many there are.
std::int32_t read_items(LineReader& lines, Instance& instance) {
  lines.skip_captions();
  std::int32_t total = 0;
  for (std::int32_t node = 0; node <= count_of(instance.customers); ++node) {
    const Line line = lines.take_data("the items of node " + std::to_string(node));
    const std::vector<double> start = line.numbers();
    expect_node(line, start[0], node);
    const auto count = static_cast<std::size_t>(to_whole(start.size() > 1 ? start[1] : 0, 0,
                                                         node == 0 ? 0 : limits::items - total,
                                                         line.place() + ", number of items"));
    const std::vector<double> values =
        read_numbers(line, 2 + 2 * count, "the node, its number of items, and h and w for each");
    for (std::size_t h = 2; h < values.size(); h += 2, ++total) {
      instance.customers[node - 1].items.push_back(
          {.width = to_length(values[h + 1], line.place()), .length = to_length(values[h], line.place())});
    }
  }
  return total;
}

}  // namespace

Instance read_iori(std::string_view text, std::string name) {
  LineReader lines(text);
  // Whatever stands above the first count is a title, even if it starts with a number.
  while (!lines.at_end() && !has_text(lower_case(lines.peek().text), "number of customers")) lines.take();
  Instance instance{.name = std::move(name)};
  const std::int32_t customers = read_count(lines, "customers", 1, limits::customers);
  instance.vehicles.front().count = read_count(lines, "vehicles", 1, INT32_MAX);
  const std::string items_place = lines.peek().place();
  const std::int32_t items = read_count(lines, "items", 0, limits::items);
  read_vehicle(lines, instance.vehicles.front());
  read_nodes(lines, customers, instance);
  if (const std::int32_t listed = read_items(lines, instance); listed != items) {
    throw InputError(
        items_place,
        "the file announces " + std::to_string(items) + " items, but lists " + std::to_string(listed),
        "Correct the number, or the nodes' items.");
  }
  lines.skip_captions();
  if (!lines.at_end()) {
    throw InputError(lines.peek().place(), "there is more data after the items of the last node",
                     "Remove it, or correct the number of customers.");
  }
  validate(instance);
  return instance;
}

}  // namespace hazroute
