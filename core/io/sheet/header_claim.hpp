// The role that a header claims for its column.
#pragma once

#include <string_view>

#include "io/sheet/header_terms.hpp"
#include "io/sheet/roles.hpp"

namespace hazroute::sheet {

struct Claim {
  Role role = Role::note;
  // Of several columns the strongest gets the role: "customer" before "name" before "id".
  std::int32_t strength = 0;
  // The header has words that we do not know, or could mean something else. The cells must bear it out.
  bool loose = false;
  Terms terms{};
  std::string aside{};  // A remark in brackets that was passed over.
};

Claim claim_of(std::string_view header);

// For a header like "L x W x H".
bool has_length_first(std::string_view header);

}  // namespace hazroute::sheet
