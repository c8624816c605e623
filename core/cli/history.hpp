// `solve --history`: a run child by child, as CSV.
#pragma once

#include <string>
#include <vector>

#include "memetic/events.hpp"

namespace hazroute::cli {

class History final : public Listener {
 public:
  void on_event(Event event) override;

  // A row for each child, with the population as it is once that child has been judged.
  [[nodiscard]] const std::string& csv() const { return csv_; }

 private:
  void put(std::int32_t slot, const Score& score);

  std::vector<Score> members_;  // By slot.
  std::string csv_ = "work,generation,best,mean,worst,delta,accepted\n";
};

}  // namespace hazroute::cli
