// The one error type for bad input. The page and the command print the same text.
#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace hazroute {

class InputError : public std::runtime_error {
 public:
  // `place` is like "line 12" or "customer \"A\"" and may be empty; `cause` has no closing full stop;
  // `remedy` is a whole sentence.
  InputError(std::string place, std::string cause, std::string remedy)
      : std::runtime_error((place.empty() ? "" : place + ": ") + cause + ". " + remedy),
        place_(std::move(place)),
        cause_(std::move(cause)),
        remedy_(std::move(remedy)) {}

  [[nodiscard]] const std::string& place() const { return place_; }
  [[nodiscard]] const std::string& cause() const { return cause_; }
  [[nodiscard]] const std::string& remedy() const { return remedy_; }

 private:
  std::string place_;
  std::string cause_;
  std::string remedy_;
};

}  // namespace hazroute
