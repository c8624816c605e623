#include "io/sheet/matrix_places.hpp"

#include <algorithm>

#include "io/sheet/depot_rows.hpp"
#include "model/goods.hpp"
#include "text/numbers.hpp"
#include "text/quote.hpp"
#include "text/unicode.hpp"

namespace hazroute::sheet {
namespace {

// "1" for "1.0" or "1e+00": a program that writes decimals writes its labels so too.
std::string plain_label(const std::string& label) {
  const std::optional<double> number = parse_number(label);
  return number ? number_text(*number) : label;
}

// Whether the labels are one word, or none, followed by numbers that count up from 0 or 1.
bool count_up(std::span<const std::string> labels) {
  const std::string first = plain_label(labels.front());
  if (!first.ends_with('0') && !first.ends_with('1')) return false;
  const std::string word = first.substr(0, first.size() - 1);
  std::int32_t number = first.back() - '0';
  return std::all_of(labels.begin(), labels.end(), [&](const std::string& label) {
    return plain_label(label) == word + std::to_string(number++);
  });
}

}  // namespace

MatrixPlaces::MatrixPlaces(const Instance& instance, const std::map<std::string, CustomerIndex>& other_names)
    : names_{instance.depot.name.empty() ? "depot" : instance.depot.name}, site_of_{0} {
  std::map<std::string, std::int32_t> sites;
  for (const Customer& customer : instance.customers) {
    exact_[customer.id] = count();
    site_of_.push_back(sites.emplace(site_of(customer), count()).first->second);
    names_.push_back(site_of(customer));
  }
  exact_.insert(sites.begin(), sites.end());
  exact_.emplace(names_[0], 0);
  for (const auto& [name, place] : other_names) exact_.emplace(name, (place + 1) % count());
  // A spelling that fits two places names neither.
  for (const auto& [name, place] : exact_) {
    const auto entry = by_key_.emplace(name_key(name), place).first;
    if (entry->second != place) entry->second = stranger;
  }
}

std::int32_t MatrixPlaces::find(const std::string& label) const {
  if (const auto found = exact_.find(label); found != exact_.end()) return found->second;
  if (is_depot(label)) return 0;
  auto found = by_key_.find(name_key(label));
  if (found == by_key_.end()) found = by_key_.find(plain_label(label));
  return found == by_key_.end() ? stranger : found->second;
}

std::vector<std::int32_t> MatrixPlaces::in_order(std::size_t size) const {
  std::vector<std::int32_t> places;
  for (std::int32_t place = 0; place < count(); ++place) {
    if (size == names_.size() || site(place) == place) places.push_back(place);
  }
  if (places.size() != size) places.clear();
  return places;
}

std::vector<std::string> MatrixPlaces::unnamed_by(std::span<const std::string> labels) const {
  std::vector<bool> named(names_.size());
  for (const std::string& label : labels) {
    if (const std::int32_t place = find(label); place != stranger) named[site(place)] = true;
  }
  std::vector<std::string> unnamed;
  for (std::int32_t place = 1; place < count(); ++place) {
    if (site(place) == place && !named[place]) unnamed.push_back(name(place));
  }
  return unnamed;
}

bool MatrixPlaces::adopt(std::span<const std::string> labels) {
  if (labels.empty()) return false;
  const auto labels_for = [&](std::int32_t place) {
    return std::count_if(labels.begin(), labels.end(), [&](const auto& one) { return find(one) == place; });
  };
  if (unnamed_by(labels).empty()) {
    if (labels_for(0) > 0) return true;
    // Only the first: after the customers 1 and 2, a label 3 may as well count the places from the depot on.
    if (labels_for(stranger) != 1 || find(labels.front()) != stranger) return false;
    by_key_[name_key(plain_label(labels.front()))] = exact_[labels.front()] = 0;
    assumption_ = in_quotes(labels.front()) + " in the distances is taken for the depot.";
    return true;
  }
  const std::vector<std::int32_t> places = in_order(labels.size());
  if (places.empty() || !count_up(labels)) return false;
  exact_.clear();
  by_key_.clear();
  for (std::size_t at = 0; at < labels.size(); ++at) by_key_[name_key(plain_label(labels[at]))] = places[at];
  assumption_ = "The distances number their places: " + in_quotes(labels.front()) +
                " is taken for the depot, and the others for the customers in their order.";
  return true;
}

}  // namespace hazroute::sheet
