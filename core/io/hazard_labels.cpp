#include "io/hazard_labels.hpp"

#include <algorithm>
#include <optional>

#include "io/strings.hpp"

namespace hazroute {
namespace {

constexpr std::string_view divisions = "1.1|1.2|1.3|1.4|1.5|1.6|2.1|2.2|2.3|4.1|4.2|4.3|5.1|5.2|6.1|6.2";
constexpr std::string_view neutral_words =
    "|-|--|–|—|none|neutral|no class|non-hazardous|non hazardous|nonhazardous|not hazardous|non-haz|"
    "not regulated|non-regulated|non-dg";
constexpr std::string_view prefixes = "class|classe|clase|klasse|cl|kl|division|div|adr|hazard|label";
constexpr std::string_view fillers = "and|&|sub|subsidiary|risk|pg|vg|i|ii|iii|pgi|pgii|pgiii";

// A spreadsheet turns "3/8" into "3 Aug".
constexpr std::string_view no_descriptions =
    "food|foodstuff|foodstuffs|feed|jan|feb|mar|apr|may|jun|jul|aug|sep";

std::string without_prefix(std::string word) {
  const std::size_t digit = word.find_first_of("0123456789");
  const std::size_t end = std::min(digit, word.find_first_of(".:_-"));
  if (end > 0 && is_among(word.substr(0, end), prefixes)) word.erase(0, digit);
  return word;
}

// "3" for "03" and "3.0", "4.1" for "4.10", "1.4" for "1.4s", "6.1A" for "6.1a".
std::optional<std::string> code_in(std::string word) {
  if (word.ends_with('.')) return std::nullopt;
  if (word.starts_with('0')) word.erase(0, 1);
  if (word.empty() || word[0] < '1' || word[0] > '9') return std::nullopt;
  std::string letter;
  if (word.back() >= 'a' && word.back() <= 'z') {
    // The letter of an explosive is its compatibility group, which no table here uses.
    if (word[0] != '1') letter = upper_case(word.substr(word.size() - 1));
    word.pop_back();
  }
  if (word.size() > 1 && word[1] == '.') word.erase(word.find_last_not_of("0.") + 1);
  if (word.size() != 1 && !is_among(word, divisions)) return std::nullopt;
  return word + letter;
}

// "4,1" is a division with a decimal comma, but "3,8" and "3,6.1" are lists.
std::string with_decimal_points(std::string text) {
  for (std::size_t i = 1; i + 1 < text.size(); ++i) {
    const bool part_of_more = (i >= 2 && text[i - 2] == '.') || (i + 2 < text.size() && text[i + 2] == '.');
    if (text[i] != ',' || !is_digit(text[i - 1]) || part_of_more) continue;
    if (text[i + 1] == '0' || is_among(std::string{text[i - 1], '.', text[i + 1]}, divisions)) text[i] = '.';
  }
  return text;
}

// A piece that starts with a code may go on with a description, as "3 flammable liquid" does.
void read_piece(std::string_view piece, std::vector<std::string>& labels) {
  bool coded = false;
  for (const std::string_view written : words_of(piece)) {
    const std::string word = without_prefix(lower_case(written));
    if (const std::optional<std::string> code = code_in(word)) {
      labels.push_back(*code);
      coded = true;
    } else if (!word.empty() && !is_among(word, fillers)) {
      const bool description = coded && !is_digit(word[0]) && !is_among(word, no_descriptions);
      if (description) continue;
      labels.emplace_back(coded ? written : trimmed(piece));
      if (!coded) return;
    }
  }
}

}  // namespace

std::vector<std::string> hazard_labels(std::string_view text) {
  text = trimmed(text);
  if (is_among(lower_case(text), neutral_words)) return {};
  std::vector<std::string> labels;
  const std::string tidy = with_decimal_points(std::string(text));
  const bool has_digits = std::any_of(text.begin(), text.end(), is_digit);
  for (std::size_t start = 0; start < tidy.size();) {
    const std::size_t end =
        std::min(tidy.find_first_of(has_digits ? "()[]+,;/&|\n" : "+,;|\n", start), tidy.size());
    read_piece(std::string_view(tidy).substr(start, end - start), labels);
    start = end + 1;
  }
  if (labels.empty()) labels.emplace_back(text);
  return labels;
}

}  // namespace hazroute
