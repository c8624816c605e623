// The words and small pictures that all parts share, for one instance.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "drawing/words.hpp"
#include "features/inside/state/slide.hpp"
#include "hazards/cargo.hpp"
#include "memetic/events.hpp"

namespace hazroute::web::inside {

// For route_rows, where a floor shares the figure.
inline constexpr std::int32_t rows_above_a_floor = 5;

class Wording {
 public:
  Wording(std::shared_ptr<const Instance> instance, drawing::Units units);

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] const std::shared_ptr<const Instance>& shared_instance() const { return instance_; }
  [[nodiscard]] const Cargo& cargo() const { return cargo_; }
  [[nodiscard]] const drawing::Units& units() const { return units_; }

  // What stands on a customer's gene: its id if all ids are short, else its number.
  [[nodiscard]] std::string sign(CustomerIndex customer) const;
  // "7 (Harbour Paints)", "B", "the depot".
  [[nodiscard]] std::string name(CustomerIndex place) const;
  // "4, 9 and 2"; a long list ends with how many more there are.
  [[nodiscard]] std::string signs(std::span<const CustomerIndex> customers) const;

  [[nodiscard]] std::string distance(double distance) const;
  [[nodiscard]] std::string figure(double distance) const;  // Without the unit.
  // "3.0 + 5.5 − 1.5 = 7.0 km"; with ≈ where the rounded figures do not add up.
  [[nodiscard]] std::string sum(std::initializer_list<double> terms, double total) const;
  [[nodiscard]] std::string score(const Score& score) const;
  [[nodiscard]] std::string weight(const Tour& route) const;
  [[nodiscard]] double length(const std::vector<Tour>& routes) const;

  // One row for each route, in its colour, with its distance. Of many routes, only the `important` ones and
  // the first few.
  [[nodiscard]] GeneFigure route_rows(const std::vector<Tour>& routes,
                                      const std::vector<std::int32_t>& important = {}, const Tour& lit = {},
                                      std::int32_t most_rows = 10) const;
  // Where the shelf packer fails on these customers.
  [[nodiscard]] FloorPicture failed_load(const Tour& customers, std::int32_t vehicle) const;

 private:
  std::shared_ptr<const Instance> instance_;
  Cargo cargo_;
  drawing::Units units_;
  bool ids_are_short_;
};

// From 1, as people count.
std::string ordinal(std::int32_t index);
std::string route_name(std::int32_t route);
std::string member_name(MemberId member);

GeneRow gene_row(std::string title, const Tour& tour, Ink ink);
// A giant tour, each customer in the colour of its route.
GeneRow tour_row(std::string title, const std::vector<Tour>& routes);
// Below the routes: the customers that are in none.
GeneRow unassigned_row(std::string title, const Tour& customers);
// Puts a note on that route's row, if the figure has it.
void note_route(GeneFigure& figure, std::int32_t route, const std::string& note, bool refused);

}  // namespace hazroute::web::inside
