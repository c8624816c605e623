// Input that is not wrong, but needs an answer from the user before it can be read.
#pragma once

#include <cstdint>
#include <string>
#include <utility>

#include "model/error.hpp"

namespace hazroute {

// The page shows a control for each, and the command names a flag.
enum class Topic : std::uint8_t {
  sheet,
  join,  // The columns by which two tables belong together.
  column,
  decimal_mark,
  unit,
  weight_unit,
  weight_per,
  distance_unit,
  depot,  // Its position.
  depot_row,
  positions,
  hazard_class,
  speed,
};

class Question : public InputError {
 public:
  Question(Topic topic, std::string place, std::string cause, std::string remedy)
      : InputError(std::move(place), std::move(cause), std::move(remedy)), topic_(topic) {}

  [[nodiscard]] Topic topic() const { return topic_; }

 private:
  Topic topic_;
};

}  // namespace hazroute
