#include "io/sheet/day_columns.hpp"

#include "io/sheet/measures.hpp"
#include "io/times.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

class HeaderWords {
 public:
  explicit HeaderWords(std::string_view header) {
    // "ServiceTime" is two words.
    for (const char letter : header) {
      if (letter >= 'A' && letter <= 'Z' && !plain_.empty() && plain_.back() >= 'a' && plain_.back() <= 'z')
        plain_ += ' ';
      plain_ += letter;
    }
    plain_ = plain_words(plain_);
  }

  [[nodiscard]] bool has(std::string_view list) const { return count(list) > 0; }
  [[nodiscard]] bool has_only(std::string_view list) const {
    return has(list) && count(list) == words_of(plain_).size();
  }

 private:
  [[nodiscard]] std::size_t count(std::string_view list) const {
    std::size_t found = 0;
    for (const std::string_view word : words_of(plain_)) found += is_among(word, list) ? 1 : 0;
    return found;
  }

  std::string plain_;
};

// A weak claim is to a word that may mean much else. Its cells must be written as times, not as bare numbers.
constexpr std::int32_t weak_claim = 0;
constexpr std::int32_t plain_claim = 2;

std::pair<Role, std::int32_t> day_role_of(const HeaderWords& words) {
  constexpr std::string_view of_hours =
      "window|windows|tw|slot|hours|zeitfenster|offnungszeit|offnungszeiten|horaires|horario";
  if (words.has("shift|driver|depot|travel|drive|driving|order|ordered|created")) return {Role::note, 0};
  const bool starts = words.has("from|start|begin|von|ab|after");
  const bool ends = words.has("to|until|till|end|bis|before|by");
  const bool of_opening = words.has(of_hours) || words.has("open|opening");
  if (words.has("closes|close|closing|closed|latest|due|deadline|fermeture|schliesst") ||
      (ends && !starts && of_opening))
    return {Role::closes, plain_claim};
  if (words.has("opens|earliest|ready|ouverture|offnet") || (starts && !ends && of_opening))
    return {Role::opens, plain_claim};
  if (starts != ends) return {starts ? Role::opens : Role::closes, weak_claim};
  if (words.has("service|loading|unloading|handling|dwell|servicezeit|ladezeit|standzeit") ||
      (words.has("min|mins|minutes|duration|time") && words.has("site|stop|visit")) ||
      words.has_only("min|mins|minutes|duration"))
    return {Role::service_time, plain_claim};
  if (words.has(of_hours) || (of_opening && (starts || words.has("times"))))
    return {Role::hours, plain_claim};
  if (of_opening) return {Role::opens, plain_claim};
  constexpr std::string_view of_vehicles =
      "vehicle|vehicles|truck|trucks|lorry|lorries|fahrzeug|fahrzeuge|fahrzeugtyp|lkw|camion";
  const bool only_that =
      words.has_only(std::string(of_vehicles) + "|type|types|s|allowed|only|required|access|size");
  return {words.has(of_vehicles) && only_that ? Role::vehicle : Role::note, plain_claim};
}

}  // namespace

void claim_day_role(std::string_view header, Claim& claim) {
  const auto [role, strength] = day_role_of(HeaderWords(header));
  if (role == Role::note) return;
  claim.role = role;
  claim.strength = strength;
  claim.loose = true;
}

bool bears_out_day_role(const Claim& claim, const Sample& cells) {
  return cells.mostly([&claim](const Cell& cell) {
    if (claim.role == Role::vehicle || sets_no_limit(cell)) return true;
    if (claim.role == Role::service_time) return parse_duration(cell.text, 1).has_value();
    // Hours with a break are then refused by name, not passed over.
    if (claim.role == Role::hours)
      return parse_hours(cell.text.substr(0, cell.text.find_first_of(",;&/"))).has_value();
    const bool bare = is_number(cell) && unit_in(cell).empty();
    if (bare) return claim.strength > weak_claim && number_in(cell) < 10'000;
    return parse_clock(cell.text) || (claim.strength > weak_claim && parse_hours(cell.text));
  });
}

bool sets_no_limit(const Cell& cell) {
  return is_blank(cell) ||
         is_among(plain_words(cell.text), "any|all|always|anytime|any time|all day|24 7|24h|24 h|alle");
}

double minutes_in_header(std::string_view header) {
  const HeaderWords words(header);
  if (words.has("min|mins|minutes|minuten")) return 1;
  if (words.has("s|sec|secs|seconds")) return 1.0 / 60;
  return words.has("h|hr|hrs|hours|std") ? 60 : 0;
}

}  // namespace hazroute::sheet
