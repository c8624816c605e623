#include "hazards/written_class.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "text/strings.hpp"

namespace hazroute {
namespace {

constexpr std::string_view digits = "0123456789";
constexpr std::string_view divisions = "1.1|1.2|1.3|1.4|1.5|1.6|2.1|2.2|2.3|4.1|4.2|4.3|5.1|5.2|6.1|6.2";
constexpr std::string_view group_letters = "abcdefghjklns";
constexpr std::string_view neutral_words =
    "|-|--|–|—|n/a|n.a.|n.a|na|none|neutral|no class|not applicable|non-hazardous|non hazardous|"
    "nonhazardous|not hazardous|non-haz|not regulated|non-regulated|non-dg";
// These only announce or join classes.
constexpr std::string_view lead_words =
    "|class|classe|clase|klasse|cl|kl|division|div|adr|hazard|label|and|sub|subsidiary|subrisk|risk|sr";
// No description of a class: a spreadsheet turns "3/8" into "3 Aug".
constexpr std::string_view months = "jan|feb|mar|apr|may|jun|jul|aug|sep";

struct Label {
  std::string code{};   // Or the text as written, if it is no code.
  std::string words{};  // " PG II".
};

std::vector<std::string_view> pieces_of(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, start), text.size());
    pieces.push_back(trimmed(text.substr(start, end - start)));
    start = end + 1;
  }
  return pieces;
}

bool only_leads(std::string_view word) {
  const std::vector<std::string_view> parts = pieces_of(word, ".:_-=");
  return std::all_of(parts.begin(), parts.end(),
                     [](std::string_view part) { return is_among(part, lead_words); });
}

// "3" for "03" and "3.0", "4.1" for "4.10", "1.4S" for "1.4s".
std::optional<std::string> code_in(std::string word) {
  if (word.ends_with('.')) return std::nullopt;
  if (word.starts_with('0')) word.erase(0, 1);
  if (word.empty() || word[0] < '1' || word[0] > '9') return std::nullopt;
  std::string letter;
  if (word.back() >= 'a' && word.back() <= 'z') {
    letter = word.back();
    word.pop_back();
    if (word[0] == '1' && !has_text(group_letters, letter)) return std::nullopt;
  }
  if (word.size() > 1 && word[1] == '.') word.erase(word.find_last_not_of("0.") + 1);
  if (word.size() != 1 && !is_among(word, divisions)) return std::nullopt;
  return word + upper_case(letter);
}

// Also "cl.3", "sub:6.1" and "SR6.1". A dash leads only a later code, as in "3 -6.1".
std::optional<std::string> led_code_in(const std::string& word, bool first) {
  const std::size_t digit = word.find_first_of(digits);
  if (digit == std::string::npos || !only_leads(word.substr(0, digit))) return std::nullopt;
  if (word[0] == '.' || (first && word[0] == '-')) return std::nullopt;
  return code_in(word.substr(digit));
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

// "toxic" describes class 6.1, but beside class 3 it is a second hazard.
bool names_other_hazard(std::string_view word, std::string_view code) {
  static constexpr std::array<std::pair<std::string_view, std::string_view>, 9> first_digits{
      {{"explosi", "134"},  // Desensitised explosives are in classes 3 and 4.1.
       {"flammable", "234"},
       {"inflammable", "234"},
       {"oxidi", "25"},
       {"toxic", "26"},
       {"poison", "26"},
       {"infectious", "6"},
       {"radioactive", "7"},
       {"corrosive", "8"}}};
  return std::any_of(first_digits.begin(), first_digits.end(), [&](const auto& hazard) {
    return has_text(word, hazard.first) && !word.starts_with("non") &&
           !has_text(hazard.second, code.substr(0, 1));
  });
}

// "s8" may, but not "cv28", nor one of ADR's classification codes such as "ft1".
bool may_hide_code(const std::string& word) {
  const std::size_t digit = word.find_first_of(digits);
  if (digit == std::string::npos) return false;
  if (digit == 0) return true;
  if (word.find_first_not_of("fctowm") == digit && digit + 1 == word.size()) return false;
  const std::size_t end = word.find_last_of(digits) + 1;
  const std::string number = word.substr(digit, end - digit);
  return code_in(number) || number.find_first_not_of(digits) != std::string::npos;
}

bool describes(const std::string& word, const Label& label) {
  return !is_food(word) && !is_among(word, months) && !may_hide_code(word) &&
         !names_other_hazard(word, label.code);
}

// A piece that starts with a code may go on with a description, as "3 flammable liquid" does.
void read_piece(std::string_view piece, std::vector<Label>& labels) {
  std::optional<std::size_t> coded;
  std::string previous;
  for (const std::string_view written : words_of(piece)) {
    const std::string word = lower_case(written);
    const bool group_number = is_among(std::exchange(previous, word), "pg|vg") && is_among(word, "1|2|3");
    if ((group_number || is_packing_group(word)) && !labels.empty()) {
      labels.front().words.append(" ").append(written);
    } else if (std::optional<std::string> code = led_code_in(word, labels.empty())) {
      coded = labels.size();
      labels.push_back({std::move(*code)});
    } else if (only_leads(word)) {
      continue;
    } else if (!coded) {
      labels.push_back({std::string(piece)});
      return;
    } else if (Label& label = labels[*coded]; word.size() == 1 && has_text(group_letters, word) &&
                                              compatibility_group(label.code) == '?' && label.words.empty()) {
      label.code += upper_case(word);
    } else if (describes(word, label)) {
      label.words.append(" ").append(written);
    } else {
      labels.push_back({std::string(written)});
    }
  }
}

// ADR has rows of their own for 4.1 and 5.2 with an explosive label.
void join_explosive_label(std::vector<Label>& labels) {
  const auto host = std::find_if(labels.rbegin(), labels.rend(),
                                 [](const Label& label) { return is_among(label.code, "4.1|5.2"); });
  if (host == labels.rend()) return;
  const auto extra =
      std::find_if(labels.begin(), labels.end(), [](const Label& one) { return one.code == "1"; });
  if (extra == labels.end() || extra == labels.begin()) return;
  host->code += "+1";
  host->words += extra->words;
  labels.erase(extra);
}

// A class and its label say the same thing twice, one more exactly than the other: "1.1D" and "1".
std::vector<Label> without_repeats(std::vector<Label> labels) {
  const auto covers = [](const Label& exact, const Label& rough) {
    if (!rough.words.empty() && !exact.words.empty() && rough.words != exact.words) return false;
    return exact.code == rough.code ||
           (is_un_class(exact.code) && is_un_class(rough.code) && exact.code.starts_with(rough.code));
  };
  std::vector<Label> kept;
  for (Label& label : labels) {
    const auto twin = std::find_if(
        kept.begin(), kept.end(), [&](const Label& one) { return covers(one, label) || covers(label, one); });
    if (twin == kept.end()) {
      kept.push_back(std::move(label));
      continue;
    }
    if (label.code.size() > twin->code.size()) twin->code = label.code;
    if (twin->words.empty()) twin->words = label.words;
  }
  return kept;
}

std::vector<Label> labels_in(std::string_view text) {
  std::vector<Label> labels;
  const std::string tidy = with_decimal_points(std::string(text));
  const bool has_digits = text.find_first_of(digits) != std::string_view::npos;
  bool says_something = false;
  for (const std::string_view cell : pieces_of(tidy, ";|\n")) {
    if (is_among(lower_case(cell), neutral_words)) continue;
    says_something = true;
    for (const std::string_view piece : pieces_of(cell, has_digits ? "()[]+,/&" : "+,")) {
      if (!is_among(lower_case(piece), neutral_words)) read_piece(piece, labels);
    }
  }
  if (labels.empty() && says_something) labels.push_back({std::string(trimmed(text))});
  join_explosive_label(labels);
  return without_repeats(std::move(labels));
}

}  // namespace

std::vector<std::string> hazard_labels(std::string_view text) {
  std::vector<std::string> codes;
  for (Label& label : labels_in(text)) codes.push_back(std::move(label.code));
  return codes;
}

std::vector<std::string> written_classes(std::string_view cell) {
  const std::vector<Label> labels = labels_in(cell);
  // "acid, strong" may be the name of one class in the user's own rules.
  const bool has_code =
      std::any_of(labels.begin(), labels.end(), [](const Label& label) { return is_un_class(label.code); });
  if (labels.size() > 1 && !has_code && cell.find_first_of("+;|\n") == std::string_view::npos) {
    return {std::string(trimmed(cell))};
  }
  std::vector<std::string> classes;
  classes.reserve(labels.size());
  for (const Label& label : labels) classes.push_back(label.code + label.words);
  return classes;
}

void split_class_cells(Instance& instance) {
  std::vector<std::vector<std::string>> cells;
  std::map<std::string, ClassIndex> numbers;
  for (const std::string& cell : instance.classes) {
    cells.push_back(written_classes(cell));
    for (const std::string& name : cells.back()) numbers[name] = 0;
  }
  instance.classes.clear();
  for (auto& entry : numbers) {
    entry.second = count_of(instance.classes);
    instance.classes.push_back(entry.first);
  }
  for (Customer& customer : instance.customers) {
    for (Item& item : customer.items) {
      for (const ClassIndex cell : std::exchange(item.classes, {})) {
        for (const std::string& name : cells[cell]) {
          const ClassIndex own = numbers.at(name);
          if (std::count(item.classes.begin(), item.classes.end(), own) == 0) item.classes.push_back(own);
        }
      }
    }
  }
}

bool is_un_class(std::string_view label) {
  return is_among(label, "4.1+1|5.2+1") || code_in(lower_case(label)) == label;
}

bool is_packing_group(std::string_view word) {
  return is_among(lower_case(word), "pg|vg|i|ii|iii|pgi|pgii|pgiii|pg1|pg2|pg3");
}

std::optional<char> compatibility_group(std::string_view label) {
  if (!label.starts_with('1') || !is_un_class(label)) return std::nullopt;
  return is_digit(label.back()) ? '?' : label.back();
}

bool is_food(std::string_view label) {
  return is_among(lower_case(label), "food|foodstuff|foodstuffs|feed|animal feed");
}

std::optional<std::string> un_number_in(std::string_view cell) {
  const std::string text = upper_case(trimmed(cell));
  const std::size_t digit = std::min(text.find_first_of(digits), text.size());
  const std::string number = text.substr(digit);
  const std::string kind = text.substr(0, std::min(digit, text.find_first_of(" .:-")));
  const bool plain =
      !number.empty() && number.size() <= 4 && std::all_of(number.begin(), number.end(), is_digit);
  if (!plain || !is_among(kind, "|UN|NA|ID") || digit > kind.size() + (kind.empty() ? 0 : 2))
    return std::nullopt;
  return (kind.empty() ? "UN" : kind) + std::string(4 - number.size(), '0') + number;
}

}  // namespace hazroute
