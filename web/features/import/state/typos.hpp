// Text that a field has refused. It stays in the field and holds the form back until it is corrected, so that
// the old value is never used in its place.
#pragma once

#include <functional>
#include <map>
#include <string>

#include "model/error.hpp"

namespace hazroute::web {

class Typos {
 public:
  // Remembers `words` if `use` throws InputError.
  void take(const std::string& field, const std::string& words, const std::function<void()>& use) {
    try {
      use();
      forget(field);
    } catch (const InputError& error) {
      typos_[field] = {words, error.what()};
    }
  }

  void forget(const std::string& field) { typos_.erase(field); }

  [[nodiscard]] bool has(const std::string& field) const { return typos_.contains(field); }
  [[nodiscard]] std::string shown(const std::string& field, const std::string& value) const {
    return has(field) ? typos_.at(field).words : value;
  }
  // Empty if there is none.
  [[nodiscard]] std::string complaint() const {
    return typos_.empty() ? "" : typos_.begin()->second.complaint;
  }

 private:
  struct Typo {
    std::string words{};
    std::string complaint{};
  };
  std::map<std::string, Typo> typos_;
};

}  // namespace hazroute::web
