// Small instances for the solver's tests: built by hand, or drawn from a seed.
#pragma once

#include <string>
#include <vector>

#include "memetic/events.hpp"
#include "model/instance.hpp"
#include "routing/giant_tour.hpp"

namespace hazroute::test {

Item sized(std::int64_t width, std::int64_t length, std::vector<ClassIndex> classes = {});

// One customer of weight 1 for each position, without items. The depot is at the origin.
Instance customers_at(const std::vector<Point>& positions, std::int64_t capacity);

// One customer for each item, and five classes of which none conflict yet.
Instance floor_with(std::int64_t width, std::int64_t length, const std::vector<Item>& items);

void keep_apart(Instance& instance, ClassIndex first, ClassIndex second, std::int64_t distance);

// One to three items for each customer on a 20 × 40 floor. With conflicts there are partial ones of several
// distances, a class that conflicts with itself, a total conflict, and items of two classes or none. Shelves
// can load every customer alone.
Instance drawn_instance(std::uint32_t seed, std::int32_t customers, bool conflicts);

// Replaces the positions by a matrix that is neither symmetric nor metric.
Instance with_one_way_streets(Instance instance, std::uint32_t seed);

Tour all_customers(const Instance& instance);

// The checker's messages, one a line.
std::string violations_of(const Instance& instance, const Plan& plan);

class EventLog final : public Listener {
 public:
  void on_event(Event event) override { events_.push_back(std::move(event)); }
  [[nodiscard]] const std::vector<Event>& events() const { return events_; }

  template <typename Kind>
  [[nodiscard]] std::vector<Kind> all() const {
    std::vector<Kind> found;
    for (const Event& event : events_) {
      if (const auto* one = std::get_if<Kind>(&event.what)) found.push_back(*one);
    }
    return found;
  }

 private:
  std::vector<Event> events_;
};

}  // namespace hazroute::test
