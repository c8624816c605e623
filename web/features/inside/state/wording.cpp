#include "features/inside/state/wording.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "drawing/text_fit.hpp"
#include "model/distance.hpp"
#include "state/narration.hpp"

namespace hazroute::web::inside {
namespace {

constexpr std::size_t longest_sign = 3;
constexpr std::int32_t most_listed = 8;

bool has_short_id(const Customer& customer) { return customer.id.size() <= longest_sign; }

}  // namespace

Wording::Wording(std::shared_ptr<const Instance> instance, drawing::Units units)
    : instance_(std::move(instance)),
      cargo_(*instance_),
      units_(std::move(units)),
      ids_are_short_(std::all_of(instance_->customers.begin(), instance_->customers.end(), has_short_id)) {}

std::string Wording::sign(CustomerIndex customer) const {
  return ids_are_short_ ? instance_->customers[customer].id : ordinal(customer);
}

std::string Wording::name(CustomerIndex place) const {
  if (place == depot_index(*instance_)) return "the depot";
  if (ids_are_short_) return sign(place);
  return sign(place) + " (" + drawing::fitted(instance_->customers[place].id, 12, 150) + ")";
}

std::string Wording::signs(std::span<const CustomerIndex> customers) const {
  const std::int32_t count = count_of(customers);
  const std::int32_t listed = count > most_listed ? most_listed - 2 : count;
  std::string text;
  for (std::int32_t at = 0; at < listed; ++at) {
    if (at > 0) text += at == count - 1 ? " and " : ", ";
    text += sign(customers[at]);
  }
  return listed < count ? text + " and " + std::to_string(count - listed) + " more" : text;
}

std::string Wording::distance(double distance) const {
  // With prices, some figures are costs and some are distances, so neither gets a unit.
  return drawing::distance_words(distance, units_.priced ? drawing::Units() : units_);
}

std::string Wording::figure(double distance) const {
  const std::string words = this->distance(distance);
  return words.substr(0, words.find_first_not_of("0123456789.,-−"));
}

std::string Wording::sum(std::initializer_list<double> terms, double total) const {
  const auto as_shown = [this](double distance) {
    std::string digits = figure(std::abs(distance));
    std::erase(digits, ',');
    return std::copysign(std::stod(digits), distance);
  };
  std::string words;
  double miss = as_shown(total);
  for (const double term : terms) {
    words += (words.empty() ? "" : (std::signbit(term) ? " − " : " + ")) + figure(std::abs(term));
    miss -= as_shown(term);
  }
  return words + (std::abs(miss) < 1e-6 ? " = " : " ≈ ") + distance(total);
}

std::string Wording::score(const Score& score) const { return score_words(score, units_); }

std::string Wording::weight(const Tour& route) const {
  return drawing::weight_words(drawing::route_load(*instance_, {route}), units_);
}

double Wording::length(const std::vector<Tour>& routes) const {
  double total = 0;
  for (const Tour& route : routes) total += route.empty() ? 0 : route_distance(*instance_, route);
  return total;
}

GeneFigure Wording::route_rows(const std::vector<Tour>& routes, const std::vector<std::int32_t>& important,
                               const Tour& lit, std::int32_t most_rows) const {
  GeneFigure figure{.glides = true};
  std::int32_t spare = most_rows - count_of(important);
  std::int32_t hidden = 0;
  for (std::int32_t route = 0; route < count_of(routes); ++route) {
    const bool matters = std::find(important.begin(), important.end(), route) != important.end();
    if (routes[route].empty() && !matters) continue;
    if (matters ? count_of(figure.rows) == most_rows : spare-- <= 0) {
      ++hidden;
      continue;
    }
    GeneRow row{"Route " + ordinal(route),
                {},
                routes[route].empty() ? "empty" : distance(length({routes[route]})),
                true};
    for (const CustomerIndex customer : routes[route]) {
      row.genes.push_back(
          {customer, Ink::route, route, std::find(lit.begin(), lit.end(), customer) != lit.end()});
    }
    figure.rows.push_back(std::move(row));
  }
  if (hidden > 0) figure.footnote = "and " + drawing::count_words(hidden, "other route");
  return figure;
}

FloorPicture Wording::failed_load(const Tour& customers, std::int32_t vehicle) const {
  FloorPicture floor{{}, vehicle, shelf_story(*instance_, cargo_, customers)};
  floor.step = count_of(floor.story.steps);
  std::int32_t items = 0;
  for (const CustomerIndex customer : customers) items += count_of(cargo_.items_of(customer));
  floor.caption = "Item " + std::to_string(floor.step) + " of " + std::to_string(items) + " finds no place";
  return floor;
}

std::string ordinal(std::int32_t index) { return std::to_string(index + 1); }
std::string route_name(std::int32_t route) { return "route " + ordinal(route); }
std::string member_name(MemberId member) { return "member " + ordinal(member); }

GeneRow gene_row(std::string title, const Tour& tour, Ink ink) {
  GeneRow row{std::move(title)};
  for (const CustomerIndex customer : tour) row.genes.push_back({customer, ink});
  return row;
}

GeneRow tour_row(std::string title, const std::vector<Tour>& routes) {
  GeneRow row{std::move(title)};
  for (std::int32_t route = 0; route < count_of(routes); ++route) {
    for (const CustomerIndex customer : routes[route]) row.genes.push_back({customer, Ink::route, route});
  }
  return row;
}

GeneRow unassigned_row(std::string title, const Tour& customers) {
  GeneRow row = gene_row(std::move(title), customers, Ink::plain);
  row.is_route = true;
  if (customers.empty()) row.note = "nobody";
  return row;
}

void note_route(GeneFigure& figure, std::int32_t route, const std::string& note, bool refused) {
  for (GeneRow& row : figure.rows) {
    if (row.title != "Route " + ordinal(route)) continue;
    row.note = note;
    row.refused = refused;
  }
}

}  // namespace hazroute::web::inside
