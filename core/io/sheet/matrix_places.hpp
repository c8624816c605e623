// Which place of an instance a label in a table of distances stands for.
#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "model/instance.hpp"

namespace hazroute::sheet {

// Places are numbered as in Instance::distances: the depot is 0.
class MatrixPlaces {
 public:
  static constexpr std::int32_t stranger = -1;

  MatrixPlaces(const Instance& instance, const std::map<std::string, CustomerIndex>& other_names);

  [[nodiscard]] std::int32_t count() const { return count_of(names_); }
  [[nodiscard]] const std::string& name(std::int32_t place) const { return names_[place]; }
  // The first visit to the same site, which stands for all of them.
  [[nodiscard]] std::int32_t site(std::int32_t place) const { return site_of_[place]; }
  [[nodiscard]] std::int32_t find(const std::string& label) const;

  // The places of a table that has `size` of them in the order of the round: all, or one for each site. Empty
  // if neither has that size.
  [[nodiscard]] std::vector<std::int32_t> in_order(std::size_t size) const;
  // The sites, without the depot, that none of the labels names.
  [[nodiscard]] std::vector<std::string> unnamed_by(std::span<const std::string> labels) const;

  // Takes a table's labels, in their order, and says whether they stand for all places. Beyond names, they
  // may count the places (0, 1, 2 or V1, V2, V3), or start with an unknown name for the depot.
  bool adopt(std::span<const std::string> labels);
  // What `adopt` assumed, as a sentence.
  [[nodiscard]] const std::optional<std::string>& assumption() const { return assumption_; }

 private:
  std::vector<std::string> names_;
  std::vector<std::int32_t> site_of_;
  std::map<std::string, std::int32_t> exact_;
  std::map<std::string, std::int32_t> by_key_;
  std::optional<std::string> assumption_;
};

}  // namespace hazroute::sheet
