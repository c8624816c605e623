// A header as a few terms of one small vocabulary, whatever its language and spelling: "CUSTNO." and
// "Kundennummer" are both "customer id".
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hazroute::sheet {

struct Terms {
  // In order. A word outside the vocabulary stands as it is written, after a "?".
  std::vector<std::string> list{};
  std::string unit{};  // From unit_named.

  // Any of those in a list like "hazard|class".
  [[nodiscard]] bool has(std::string_view terms) const;
};

Terms terms_of(std::string_view header);

}  // namespace hazroute::sheet
