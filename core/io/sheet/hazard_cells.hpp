// What a row says about dangerous goods.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "io/sheet/row_cells.hpp"

namespace hazroute::sheet {

struct Hazard {
  // The cells of the class and the labels, for split_class_cells. A UN number stands in for a missing class,
  // so that its goods are never neutral.
  std::string classes{};
  std::string un_number{};
  std::optional<std::int32_t> transport_category{};
  std::optional<Measured> net_quantity{};  // In litres or kilograms; the unit is empty if none is written.
};

class HazardCells {
 public:
  // It keeps references to both. `un_classes` is as in RoundChoices.
  HazardCells(const RowCells& cells, const std::map<std::string, std::string>& un_classes);

  // Throws InputError and Question.
  [[nodiscard]] Hazard read(const Row& row) const;
  // As in Hazard.
  [[nodiscard]] std::string classes(const Row& row) const;

 private:
  [[nodiscard]] std::string written_classes_in(const Row& row) const;
  [[nodiscard]] std::string un_number(const Row& row) const;
  [[nodiscard]] bool names_a_class(const std::string& text) const;
  [[nodiscard]] std::optional<Measured> net_quantity(const Row& row) const;

  const RowCells& cells_;
  const std::map<std::string, std::string>& un_classes_;
  std::vector<std::int32_t> class_columns_;
  bool says_yes_or_no_ = false;  // The class column holds nothing else, as under "Hazmat".
  mutable std::map<std::string, bool> names_a_class_;
};

// The column of net quantities: its own, or a weight that is said to be net. Role::note if there is none.
Role net_quantity_role(const Columns& columns);

}  // namespace hazroute::sheet
