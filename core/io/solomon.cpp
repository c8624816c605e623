#include "io/solomon.hpp"

#include "io/lines.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "model/validate.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

// Everything above the table's header: the name, and the number of vehicles with their capacity.
void read_head(LineReader& lines, Instance& instance) {
  bool has_fleet = false;
  bool below_caption = false;
  while (!lines.at_end() && !lower_case(lines.peek().text).starts_with("cust no")) {
    const Line line = lines.take();
    const std::string text = lower_case(line.text);
    if (below_caption && !has_fleet) {
      const std::vector<double> values = line.numbers();
      if (values.size() != 2)
        throw InputError(line.place(), "expected two numbers",
                         "Write the number of vehicles and their capacity.");
      instance.vehicles.front().count =
          static_cast<std::int32_t>(to_whole(values[0], 1, INT32_MAX, line.place()));
      instance.vehicles.front().capacity = to_load(values[1], line.place());
      has_fleet = true;
    }
    below_caption = below_caption || has_text(text, "capacity");
    if (instance.name.empty() && !below_caption && text != "vehicle") instance.name = line.text;
  }
  if (!has_fleet) {
    throw InputError(lines.peek().place(), "no vehicles are given above the customers",
                     "Add a line NUMBER CAPACITY, and below it the two numbers.");
  }
  lines.take();
}

Customer read_node(const Line& line) {
  const std::vector<double> values = line.numbers();
  if (values.size() != 7) {
    throw InputError(
        line.place(), "expected 7 numbers, but found " + std::to_string(values.size()),
        "Write the customer, x, y, demand, ready time, due date and service time. The file may be cut off.");
  }
  return {.id = std::to_string(to_whole(values[0], 0, INT32_MAX, line.place())),
          .position = {values[1], values[2]},
          .demand = to_load(values[3], line.place()),
          .window = Window{values[4], values[5]},
          .service_time = values[6]};
}

}  // namespace

Instance read_solomon(std::string_view text) {
  LineReader lines(text);
  Instance instance;
  read_head(lines, instance);
  const Line first = lines.take_data("the depot");
  const Customer depot = read_node(first);
  if (depot.demand != Load() || depot.service_time != 0)
    throw InputError(first.place(), "the first row, the depot's, has a demand or a service time",
                     "Give it 0 for both.");
  instance.depot = {.position = depot.position, .window = depot.window};
  while (!lines.at_end() && lines.peek().text != "EOF") instance.customers.push_back(read_node(lines.take()));
  validate(instance);
  return instance;
}

}  // namespace hazroute
