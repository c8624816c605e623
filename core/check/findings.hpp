// The list of violations as the checker fills it, and the words that its parts share.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "check/checker.hpp"
#include "model/ordinal.hpp"
#include "text/quote.hpp"

namespace hazroute::check {

class Findings {
 public:
  void add(Violation violation) {
    if (full()) return;
    list_.push_back(std::move(violation));
    if (full()) list_.back().message += " The check stops here, after so many violations.";
  }
  [[nodiscard]] bool full() const { return count_of(list_) >= most_violations; }
  std::vector<Violation> take() { return std::move(list_); }

 private:
  std::vector<Violation> list_;
};

inline std::string vehicle_words(std::int32_t route) { return "Vehicle " + std::to_string(route + 1); }

inline std::string item_words(const Instance& instance, CustomerIndex customer, std::int32_t item) {
  return "the " + nth_item(item) + " of " + customer_called(instance.customers[customer].id);
}

}  // namespace hazroute::check
