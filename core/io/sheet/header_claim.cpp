#include "io/sheet/header_claim.hpp"

#include <algorithm>
#include <array>

#include "io/sheet/day_columns.hpp"
#include "io/sheet/measures.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

enum class Fit : std::uint8_t {
  exact,   // Only with no other terms than those that it names.
  either,  // Also loosely, among other terms.
  loose,   // Never more than loosely.
};

struct Cue {
  Role role;
  std::int32_t strength;
  std::string_view needs;  // Terms with spaces between them; "a|b" is either.
  std::string_view allows;
  Fit fit = Fit::either;
};

constexpr std::string_view of_a_place = "coordinate|customer|site|location|outlet|order";

// The first exact cue wins, or else the first loose one.
constexpr std::array cues{
    Cue{Role::transport_category, 3, "transport|adr category", "adr|transport|id", Fit::loose},
    Cue{Role::transport_category, 2, "tc", "adr", Fit::loose},
    Cue{Role::subsidiary, 3, "sub class|hazard|risk|label", "class|hazard|risk|label|adr|id"},
    Cue{Role::subsidiary, 3, "sub", "", Fit::exact},
    Cue{Role::subsidiary, 2, "label hazard|adr", "id"},
    Cue{Role::subsidiary, 1, "label", "", Fit::loose},
    Cue{Role::hazard_class, 3, "class", "hazard|adr|un|primary|division|id"},
    Cue{Role::hazard_class, 3, "primary hazard|risk", ""},
    Cue{Role::un_number, 3, "un", "id|adr|hazard"},
    Cue{Role::hazard_class, 2, "hazard|adr|division", "hazard|adr|division|type"},
    Cue{Role::hazard_class, 1, "risk|classification", "", Fit::loose},
    Cue{Role::position, 3, "lat lon", of_a_place},
    Cue{Role::lat, 3, "lat", of_a_place},
    Cue{Role::lon, 3, "lon", of_a_place},
    Cue{Role::x, 3, "x", of_a_place},
    Cue{Role::y, 3, "y", of_a_place},
    Cue{Role::x, 3, "easting", of_a_place, Fit::exact},
    Cue{Role::y, 3, "northing", of_a_place, Fit::exact},
    Cue{Role::position, 1, "coordinate", "", Fit::loose},
    Cue{Role::net_quantity, 3, "net", "weight|quantity|amount|volume|total|each|item|unit|packaging"},
    Cue{Role::weight, 4, "weight each|item|unit", "each|item|unit"},
    Cue{Role::weight, 3, "weight", "gross"},
    Cue{Role::weight, 2, "weight total", "each|gross"},
    Cue{Role::weight, 2, "demand", ""},
    Cue{Role::weight, 1, "load", "", Fit::exact},
    Cue{Role::weight, 0, "load|gross", "", Fit::loose},
    Cue{Role::net_quantity, 1, "volume", "", Fit::loose},
    Cue{Role::width, 3, "width", "item|unit|pallet"},
    Cue{Role::length, 3, "length", "item|unit|pallet"},
    Cue{Role::width, 1, "w", "", Fit::exact},
    Cue{Role::length, 1, "l", "", Fit::exact},
    Cue{Role::size, 3, "size", "item"},
    Cue{Role::load_unit, 3, "load|loading|type unit", "", Fit::exact},
    Cue{Role::load_unit, 3, "packaging", "type", Fit::exact},
    Cue{Role::quantity, 3, "quantity", "item"},
    Cue{Role::quantity, 3, "id items", ""},
    Cue{Role::quantity, 1, "amount|items", "", Fit::exact},
    Cue{Role::rotatable, 3, "rotatable", "", Fit::exact},
    Cue{Role::product, 2, "product", "name"},
    Cue{Role::product, 1, "product id", ""},
    Cue{Role::customer, 7, "customer", "", Fit::exact},
    Cue{Role::customer, 6, "customer name", ""},
    Cue{Role::customer, 5, "site|name", "site|name", Fit::exact},
    Cue{Role::customer, 4, "location", "name", Fit::exact},
    Cue{Role::customer, 3, "customer|site|location id", "id", Fit::exact},
    Cue{Role::customer, 2, "id", "", Fit::exact},
    Cue{Role::customer, 1, "address", "", Fit::exact},
    Cue{Role::customer, 2, "name", "", Fit::loose},
    Cue{Role::customer, 1, "customer|site|location|outlet|depot", "", Fit::loose},
    Cue{Role::customer, 0, "id|order", "", Fit::loose},
};

bool has_needs(const Terms& terms, const Cue& cue) {
  const std::vector<std::string_view> needs = words_of(cue.needs);
  return std::all_of(needs.begin(), needs.end(), [&](std::string_view need) { return terms.has(need); });
}

bool has_no_others(const Terms& terms, const Cue& cue) {
  const std::vector<std::string_view> needs = words_of(cue.needs);
  return std::all_of(terms.list.begin(), terms.list.end(), [&](const std::string& term) {
    return is_among(term, cue.allows) || std::any_of(needs.begin(), needs.end(), [&](std::string_view need) {
             return is_among(term, need);
           });
  });
}

const Cue* exact_cue(const Terms& terms) {
  const auto* found = std::find_if(cues.begin(), cues.end(), [&](const Cue& cue) {
    return cue.fit != Fit::loose && has_needs(terms, cue) && has_no_others(terms, cue);
  });
  return found == cues.end() ? nullptr : found;
}

const Cue* loose_cue(const Terms& terms) {
  if (terms.has("unrelated")) return nullptr;
  const auto* found = std::find_if(cues.begin(), cues.end(), [&](const Cue& cue) {
    return cue.fit != Fit::exact && has_needs(terms, cue);
  });
  return found == cues.end() ? nullptr : found;
}

std::string squeezed(std::string_view header) {
  return replace_all(plain_words(replace_all(header, "×", "x")), " ", "");
}

bool has_width_first(std::string_view header) {
  const std::string text = squeezed(header);
  return has_text(text, "wxl") || has_text(text, "bxl") || has_text(text, "widthxlength");
}

// Any exact claim is stronger than any loose one. "Customer" wins over its synonyms, and a plain "latitude"
// over that of a site or a store.
std::int32_t strength_of(const Cue& cue, const Claim& claim, std::string_view header) {
  const bool plainest =
      cue.role == Role::customer
          ? plain_words(header) == role_name(cue.role)
          : cue.allows == of_a_place && !claim.terms.has("customer|site|location|outlet|order");
  return (claim.loose ? 0 : 100) + cue.strength * 2 + (plainest ? 1 : 0);
}

// Where the unit says more than the words: "kg", "litres", "quantity (kg)".
void go_by_unit(std::string_view header, Claim& claim) {
  const std::string alone = unit_named(plain_words(header));
  if (claim.role == Role::note && is_amount_unit(alone)) {
    claim = {kilograms_in(alone) > 0 ? Role::weight : Role::net_quantity, 102, false, {.unit = alone}};
  }
  if (claim.role == Role::quantity && is_amount_unit(claim.terms.unit)) claim.role = Role::net_quantity;
  if (claim.role == Role::note && kilograms_in(claim.terms.unit) > 0 && !claim.terms.has("unrelated"))
    claim.role = Role::weight;
}

}  // namespace

bool has_length_first(std::string_view header) {
  const std::string text = squeezed(header);
  return has_text(text, "lxw") || has_text(text, "lxb") || has_text(text, "lengthxwidth");
}

Claim claim_of(std::string_view header) {
  if (header.empty() || header.size() > 80 || is_digit(header[0])) return {};
  Claim claim{.terms = terms_of(header)};
  if (has_length_first(header) || has_width_first(header)) {
    if (millimetres_in(claim.terms.unit) == 0) claim.terms.unit.clear();
    return {Role::size, 106, false, claim.terms};
  }
  const Cue* cue = exact_cue(claim.terms);
  // A remark in brackets, as in "Class (ADR 2025)" or "Weight (approx.)".
  const std::size_t bracket = header.find_first_of("([");
  const bool bracket_matters = claim.terms.has("net|sub");
  if (cue == nullptr && bracket != std::string_view::npos && !bracket_matters) {
    cue = exact_cue(terms_of(header.substr(0, bracket)));
    if (cue != nullptr) claim.aside = header.substr(bracket);
  }
  claim.loose = cue == nullptr;
  if (cue == nullptr) cue = loose_cue(claim.terms);
  if (cue != nullptr) {
    claim.role = cue->role;
    claim.strength = strength_of(*cue, claim, header);
  }
  // A depot's position beside each order is not the customer's.
  if (claim.loose && claim.terms.has("depot")) claim.strength -= 2;
  go_by_unit(header, claim);
  if (claim.role == Role::note) claim_day_role(header, claim);
  return claim;
}

}  // namespace hazroute::sheet
