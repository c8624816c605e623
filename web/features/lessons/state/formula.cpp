#include "features/lessons/state/formula.hpp"

#include <algorithm>
#include <cmath>

#include "features/lessons/state/fact_parts.hpp"
#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::web::lessons {
namespace {

constexpr std::string_view after_prefix = "after.";
// Sums of legs differ in their last bits with the order of adding.
constexpr double same_within = 1e-6;

struct Mention {
  const Fact* fact = nullptr;
  std::string_view argument{};
  bool after = false;
};

Mention mention(std::string_view word) {
  Mention found{.after = word.starts_with(after_prefix)};
  if (found.after) word.remove_prefix(after_prefix.size());
  const std::size_t bracket = word.find('(');
  if (bracket != std::string_view::npos) {
    if (!word.ends_with(')')) return {};
    found.argument = word.substr(bracket + 1, word.size() - bracket - 2);
  }
  found.fact = fact_named(word.substr(0, bracket));
  return found;
}

Value read(const Mention& one, Sights sights) {
  const Sight* sight = one.after ? sights.after : sights.scene;
  if (sight == nullptr) refuse_missing("outcome to read \"after." + std::string(one.fact->name) + "\" from");
  return one.fact->read(*sight, one.argument);
}

double number_of(const Value& value) {
  if (value.number) return *value.number;
  throw InputError("", in_quotes(value.words) + " is not a number", "Compare words with =, != or has.");
}

bool compare(const Value& left, std::string_view sign, const Value& right) {
  if (sign == "has") return has_text(left.words, right.words);
  const bool numbers = left.number && right.number;
  const bool same =
      numbers ? std::abs(*left.number - *right.number) <= same_within : left.words == right.words;
  if (sign == "=" || sign == "!=") return same == (sign == "=");
  const bool less = number_of(left) < number_of(right);
  return same ? sign.ends_with('=') : less == sign.starts_with('<');
}

}  // namespace

class Formula::Parser {
 public:
  explicit Parser(std::string_view text) : rest_(text) { advance(); }

  Sum sum() {
    Sum terms{term()};
    while (word_ == "+" || word_ == "-") {
      const bool subtracted = advance() == "-";
      terms.push_back(term());
      terms.back().subtracted = subtracted;
    }
    return terms;
  }

  std::vector<Comparison> comparisons() {
    std::vector<Comparison> all;
    while (true) {
      Comparison& one = all.emplace_back();
      one.left = sum();
      if (word_.empty() || !is_among(word_, "=|!=|<|<=|>|>=|has")) refuse("one of = != < <= > >= has");
      one.sign = advance();
      one.right = sum();
      if (word_ != "and") return all;
      advance();
    }
  }

  void expect_end() const {
    if (!word_.empty()) refuse("the end");
  }

 private:
  // Gives the present word, and finds the next. Spaces part words, but not within brackets or quotes.
  std::string_view advance() {
    rest_ = trimmed(rest_);
    std::size_t end = 0;
    for (; end < rest_.size() && rest_[end] != ' '; ++end) {
      if (rest_[end] != '(' && rest_[end] != '\'') continue;
      end = std::min(rest_.find(rest_[end] == '(' ? ')' : '\'', end + 1), rest_.size() - 1);
    }
    const std::string_view before = word_;
    word_ = rest_.substr(0, end);
    rest_.remove_prefix(end);
    return before;
  }

  Term term() {
    if (word_.size() >= 2 && word_.starts_with('\'') && word_.ends_with('\'')) {
      const std::string_view quoted = advance();
      return {.constant = {std::string(quoted.substr(1, quoted.size() - 2))}};
    }
    if (const std::optional<double> number = parse_number(word_)) {
      return {.constant = {std::string(advance()), number}};
    }
    const Mention found = mention(word_);
    if (found.fact == nullptr) refuse("a fact, a number or 'words'");
    advance();
    return {found.fact, std::string(found.argument), found.after};
  }

  [[noreturn]] void refuse(const std::string& wanted) const {
    throw InputError("",
                     "Expected " + wanted + ", but found " + (word_.empty() ? "nothing" : in_quotes(word_)),
                     "Put spaces around signs, and see docs/lessons.md for the facts.");
  }

  std::string_view rest_;
  std::string_view word_;
};

Formula Formula::sum(std::string_view text) {
  Parser parser(text);
  Formula formula;
  formula.text_ = text;
  formula.comparisons_.push_back({parser.sum()});
  parser.expect_end();
  return formula;
}

Formula Formula::condition(std::string_view text) {
  Parser parser(text);
  Formula formula;
  formula.text_ = text;
  formula.comparisons_ = parser.comparisons();
  parser.expect_end();
  return formula;
}

Value Formula::add_up(const Sum& sum, Sights sights) {
  const auto value_of = [sights](const Term& term) {
    return term.fact != nullptr ? read({term.fact, term.argument, term.after}, sights) : term.constant;
  };
  if (sum.size() == 1) return value_of(sum[0]);
  // It reads as its terms do: in their unit, and with no more decimals than they show.
  double total = 0;
  double scale = 1;
  std::string unit;
  for (const Term& term : sum) {
    const Value value = value_of(term);
    total += number_of(value) * (term.subtracted ? -1 : 1);
    const Quantity shown = quantity_in(value.words);
    if (const std::size_t point = shown.figure.find('.'); point != std::string_view::npos)
      scale = std::max(scale, std::pow(10.0, static_cast<double>(shown.figure.size() - point - 1)));
    if (!shown.unit.empty()) unit = (shown.unit == "%" ? "" : " ") + std::string(shown.unit);
  }
  return {number_text(std::round(total * scale) / scale) + unit, total};
}

Value Formula::value(Sights sights) const { return add_up(comparisons_.front().left, sights); }

bool Formula::holds(Sights sights) const {
  return std::all_of(comparisons_.begin(), comparisons_.end(), [sights](const Comparison& one) {
    return compare(add_up(one.left, sights), one.sign, add_up(one.right, sights));
  });
}

std::string filled(std::string_view text, Sights sights) {
  std::string words;
  for (std::size_t close = text.find('}'); close != std::string_view::npos; close = text.find('}')) {
    const std::size_t open = text.rfind('{', close);
    const Mention found =
        open == std::string_view::npos ? Mention() : mention(text.substr(open + 1, close - open - 1));
    if (found.fact == nullptr) {
      words += text.substr(0, close + 1);
    } else {
      words.append(text.substr(0, open)).append(sights.scene != nullptr ? read(found, sights).words : "…");
    }
    text.remove_prefix(close + 1);
  }
  return words.append(text);
}

}  // namespace hazroute::web::lessons
