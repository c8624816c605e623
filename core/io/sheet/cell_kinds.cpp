#include "io/sheet/cell_kinds.hpp"

#include <cmath>

#include "hazards/written_class.hpp"
#include "io/numbers.hpp"
#include "io/sheet/measures.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

constexpr std::size_t cells_sampled = 400;
constexpr std::size_t longest_value = 80;

std::size_t end_of_digits(const std::string& text) { return text.find_last_of("0123456789") + 1; }

// "3 flammable liquid" and "class 8, PG II" have only such words, but "3 Mill Lane" and "8 drums" have
// others.
bool has_fitting_words(const std::string& text) {
  constexpr std::array stems{"flam",  "inflam", "entz",   "combust", "spontan", "explos", "gas",    "oxid",
                             "perox", "toxi",   "poison", "gift",    "infect",  "radio",  "corros", "atz",
                             "misc",  "danger", "liquid", "solid",   "food",    "feed"};
  const std::string plain = plain_words(text);
  bool only_fillers = true;
  for (const std::string_view word : words_of(plain)) {
    if (std::any_of(stems.begin(), stems.end(), [&](const char* stem) { return word.starts_with(stem); }))
      return true;
    const bool has_digit = std::any_of(word.begin(), word.end(), is_digit);
    only_fillers =
        only_fillers &&
        (has_digit || word.size() == 1 ||
         is_among(word,
                  "class|classe|clase|klasse|cl|kl|div|division|adr|label|and|sub|risk|sr|pg|vg|ii|iii"));
  }
  return only_fillers;
}

}  // namespace

bool is_blank(const Cell& cell) {
  if (cell.text.empty()) return true;
  return cell.text.size() <= 4 && !is_digit(cell.text[0]) &&
         is_among(lower_case(cell.text), "-|--|–|—|n/a|na|n.a.|nan|null|none");
}

std::optional<bool> yes_or_no(const Cell& cell) {
  if (cell.text.size() > 6) return std::nullopt;
  const std::string word = lower_case(cell.text);
  if (is_among(word, "no|n|false|0|nein|non|nee|falsch|faux")) return false;
  if (is_among(word, "yes|y|true|1|x|ja|j|oui|si|wahr|vrai")) return true;
  return std::nullopt;
}

std::string unit_in(const Cell& cell) {
  if (cell.text.size() > longest_value || end_of_digits(cell.text) == 0) return "";
  const std::string written = unit_named(cell.text.substr(end_of_digits(cell.text)));
  return written.empty() ? unit_named(cell.unit) : written;
}

std::optional<double> number_in(const Cell& cell) {
  std::string_view digits = cell.text;
  if (!unit_in(cell).empty()) digits = digits.substr(0, end_of_digits(cell.text));
  if (digits.starts_with('\'')) digits.remove_prefix(1);
  const std::optional<double> with_point = parse_number(digits, DecimalMark::point);
  return with_point ? with_point : parse_number(digits, DecimalMark::comma);
}

bool is_number(const Cell& cell) { return number_in(cell) || cell.unsaved; }

bool is_whole_number(const Cell& cell) {
  const std::optional<double> number = number_in(cell);
  return number ? *number == std::floor(*number) : cell.unsaved;
}

bool is_degrees(const Cell& cell) {
  const std::string_view text = cell.text;
  const bool compass = text.size() > 1 && (has_text("NSEW", text.substr(0, 1)) ||
                                           has_text("NSEW", text.substr(text.size() - 1)));
  return is_number(cell) || has_text(text, "°") ||
         (compass && has_text(text, ".") && end_of_digits(cell.text) > 0);
}

std::optional<std::array<Cell, 2>> sides_of(const Cell& cell) {
  const std::string text =
      replace_all(replace_all(lower_case(cell.text.substr(0, longest_value)), "×", "x"), "*", "x");
  const std::size_t first = text.find('x');
  if (first == std::string::npos || !is_digit(text[0])) return std::nullopt;
  const std::size_t second = text.find('x', first + 1);
  const std::string unit = second == std::string::npos ? "" : text.substr(end_of_digits(text));
  return std::array{Cell{std::string(trimmed(text.substr(0, first)))},
                    Cell{std::string(trimmed(text.substr(first + 1, second - first - 1))) + unit}};
}

std::optional<std::array<Cell, 2>> pair_in(const Cell& cell) {
  if (cell.text.size() > longest_value) return std::nullopt;
  std::string_view text = cell.text;
  if (const std::size_t open = text.find_first_of("(["); open != std::string_view::npos)
    text = text.substr(open + 1, text.size() - open - 2);
  for (const std::string_view between : {";", ", ", " ", ","}) {
    const std::size_t at = text.find(between);
    if (at == std::string_view::npos) continue;
    const std::array pair{Cell{std::string(trimmed(text.substr(0, at)))},
                          Cell{std::string(trimmed(text.substr(at + between.size())))}};
    // Whole numbers are no position: "1,200" is one number.
    const auto fits = [](const Cell& half) {
      return is_degrees(half) &&
             (half.text.find_first_of(".,") != std::string::npos || has_text(half.text, "°"));
    };
    if (fits(pair[0]) && fits(pair[1])) return pair;
  }
  return std::nullopt;
}

bool is_classes(const Cell& cell) {
  // "3 kg" is a weight, but "1.4G" and "8L" are classes.
  const bool measured = !unit_in(cell).empty() && !is_un_class(cell.text);
  if (cell.text.size() > longest_value || measured || !has_fitting_words(cell.text)) return false;
  const std::vector<std::string> labels = hazard_labels(cell.text);
  return !labels.empty() && std::all_of(labels.begin(), labels.end(), [](const std::string& label) {
    return is_un_class(label) || is_food(label);
  });
}

bool affirms(const Cell& cell) {
  return !is_blank(cell) && yes_or_no(cell).value_or(true) &&
         !hazard_labels(cell.text.substr(0, longest_value)).empty();
}

bool names_danger(const Cell& cell) {
  const std::string text = lower_case(cell.text);
  for (const std::string_view stem : {"flammable", "explosive", "oxidis", "oxidiz", "toxic", "poison",
                                      "infectious", "radioactive", "corrosive"}) {
    const std::size_t at = text.find(stem);
    if (at == std::string::npos) continue;
    const std::size_t start = at - std::min<std::size_t>(at, 6);
    const std::string_view before = std::string_view(text).substr(start, at - start);
    if (!has_text(before, "non") && !has_text(before, "not ") && !has_text(before, "no ")) return true;
  }
  return false;
}

std::optional<std::string> un_number_within(const Cell& cell) {
  const std::string& text = cell.text;
  for (std::size_t at = 0; at + 6 <= text.size(); ++at) {
    if ((text[at] != 'U' && text[at] != 'u') || (text[at + 1] != 'N' && text[at + 1] != 'n')) continue;
    if (at > 0 && !has_text(" (,;/", text.substr(at - 1, 1))) continue;
    const std::size_t first = at + (has_text(" -", text.substr(at + 2, 1)) ? 3 : 2);
    if (std::min(text.find_first_not_of("0123456789", first), text.size()) == first + 4)
      return "UN" + text.substr(first, 4);
  }
  return std::nullopt;
}

std::optional<std::int32_t> transport_category_in(const Cell& cell) {
  const std::string words = plain_words(cell.text.substr(0, std::min(cell.text.find('('), longest_value)));
  const std::size_t digit = words.find_first_of("0123456789");
  if (digit == std::string::npos || words[digit] > '4' || !is_among(words.substr(digit + 1), "| 0"))
    return std::nullopt;
  if (!is_among(trimmed(std::string_view(words).substr(0, digit)), "|cat|category|tc|kat|bk"))
    return std::nullopt;
  return words[digit] - '0';
}

Sample::Sample(std::span<const Row> rows, std::int32_t column) {
  for (const Row& row : rows) {
    if (!is_blank(row.at(column))) cells_.push_back(&row.at(column));
    if (cells_.size() == cells_sampled) break;
  }
}

}  // namespace hazroute::sheet
