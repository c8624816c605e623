#include "cli/arguments.hpp"

#include <algorithm>

#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::cli {

std::vector<std::string> Arguments::all(const std::string& flag) const {
  return has(flag) ? words_.at(flag) : std::vector<std::string>();
}

std::optional<std::string> Arguments::text(const std::string& flag) const {
  if (!has(flag) || words_.at(flag).empty()) return std::nullopt;
  return words_.at(flag).back();
}

std::optional<double> Arguments::number(const std::string& flag) const {
  const std::optional<std::string> word = text(flag);
  if (!word) return std::nullopt;
  const std::optional<double> value = parse_number(*word);
  if (!value) throw InputError(flag, in_quotes(*word) + " is not a number", "Write it like 12 or 0.5.");
  return value;
}

std::optional<std::int64_t> Arguments::whole(const std::string& flag, std::int64_t low,
                                             std::int64_t high) const {
  const std::optional<double> value = number(flag);
  if (!value) return std::nullopt;
  return to_whole(*value, low, high, flag);
}

std::int32_t Arguments::count(const std::string& flag, std::int32_t low, std::int32_t high,
                              std::int32_t otherwise) const {
  return static_cast<std::int32_t>(whole(flag, low, high).value_or(otherwise));
}

std::uint32_t Arguments::seed() const {
  return static_cast<std::uint32_t>(whole("--seed", 0, UINT32_MAX).value_or(1));
}

std::optional<std::int32_t> Arguments::choice(const std::string& flag,
                                              const std::vector<std::string>& choices) const {
  const std::optional<std::string> word = text(flag);
  if (!word) return std::nullopt;
  const auto found = std::find(choices.begin(), choices.end(), *word);
  if (found == choices.end()) {
    throw InputError(flag, in_quotes(*word) + " is not allowed", "Use " + joined(choices, " or ") + ".");
  }
  return static_cast<std::int32_t>(found - choices.begin());
}

std::vector<std::pair<std::string, std::string>> Arguments::pairs(const std::string& flag) const {
  std::vector<std::pair<std::string, std::string>> list;
  for (const std::string& word : all(flag)) {
    const std::size_t sign = word.find('=');
    if (sign == std::string::npos) {
      throw InputError(flag, in_quotes(word) + " has no equals sign", "Write it like NAME=VALUE.");
    }
    list.emplace_back(word.substr(0, sign), word.substr(sign + 1));
  }
  return list;
}

}  // namespace hazroute::cli
