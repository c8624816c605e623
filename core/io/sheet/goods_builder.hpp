// Turns the rows of each site into a customer with items, in one unit of size and one of weight.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "io/sheet/own_data.hpp"
#include "io/sheet/round.hpp"

namespace hazroute::sheet {

class GoodsBuilder {
 public:
  // Sets the units of `round`, and later its classes. It keeps references to it and to the cells.
  GoodsBuilder(const RowCells& cells, const std::vector<Entry>& orders, const std::vector<Site>& sites,
               const RoundChoices& choices, Round& round);

  [[nodiscard]] const OwnData& own_data() const { return own_data_; }
  // Throws InputError if the notes in the cells, once copied to every item, are too large.
  Customer customer_at(const Site& site);
  // Once the round has all its customers.
  void finish();

 private:
  // The unit to put amounts into, and the one that those without a unit are in.
  struct Scale {
    std::string target{};
    std::string bare{};
    double (*size_of)(std::string_view) = nullptr;
  };

  void choose_size_unit(const std::vector<Entry>& orders, const RoundChoices& choices);
  void choose_weight_unit(const std::vector<Entry>& orders, const RoundChoices& choices);
  std::int64_t in_thousandths(const Measured& amount, const std::string& other_unit, const Scale& scale,
                              const Entry& entry);
  Item item_of(const Entry& entry);
  void add_goods(const Entry& entry, Customer& customer);

  const RowCells& cells_;
  Round& round_;
  OwnData own_data_;
  Scale sizes_;
  Scale weights_;
  bool net_per_row_ = false;
  std::map<std::string, ClassIndex> class_of_;
  std::map<std::string, std::set<std::string>> hazards_of_product_;
  std::size_t meta_bytes_ = 0;
  bool rounded_ = false;
};

}  // namespace hazroute::sheet
