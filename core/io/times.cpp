#include "io/times.hpp"

#include <algorithm>

#include "text/numbers.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

// In lower case, and without any white space.
std::string run_together(std::string_view text) {
  std::string together;
  for (const std::string_view word : words_of(text)) together += lower_case(word);
  return together;
}

bool take_ending(std::string& text, std::initializer_list<std::string_view> endings) {
  const auto* found =
      std::find_if(endings.begin(), endings.end(), [&text](auto one) { return text.ends_with(one); });
  if (found != endings.end()) text.resize(text.size() - found->size());
  return found != endings.end();
}

std::optional<double> digits_value(std::string_view text) {
  return std::all_of(text.begin(), text.end(), is_digit) && text.size() <= 6 ? parse_number(text)
                                                                             : std::nullopt;
}

// Hours, then two digits of minutes and perhaps of seconds, each after one of `marks`.
std::optional<double> sixtieths(std::string_view text, std::string_view marks) {
  const std::size_t mark = std::min(text.find_first_of(marks), text.size());
  const std::optional<double> hours = digits_value(text.substr(0, mark));
  if (!hours) return std::nullopt;
  double minutes = 60 * *hours;
  text.remove_prefix(mark);
  for (const double divisor : {1.0, 60.0}) {
    if (text.size() < 3 || !has_text(marks, text.substr(0, 1))) break;
    const double part = digits_value(text.substr(1, 2)).value_or(60);
    if (part >= 60) return std::nullopt;
    minutes += part / divisor;
    text.remove_prefix(3);
  }
  return text.empty() ? std::optional(minutes) : std::nullopt;
}

}  // namespace

std::optional<double> parse_clock(std::string_view written) {
  constexpr double noon = 12 * 60;
  std::string text = run_together(written);
  if (text == "noon") return noon;
  const bool morning = take_ending(text, {"am", "a.m."});
  const bool afternoon = !morning && take_ending(text, {"pm", "p.m."});
  take_ending(text, {"uhr", "hrs", "h"});
  if (digits_value(text) && text.size() > 2) text.insert(text.size() - 2, ":");
  const std::optional<double> time = sixtieths(text, ":.h");
  if (!time || (*time > 2 * noon && !has_text(written, ":"))) return std::nullopt;
  if (!morning && !afternoon) return time;
  if (*time >= noon + 60) return std::nullopt;
  return (*time >= noon ? *time - noon : *time) + (afternoon ? noon : 0);
}

std::optional<Window> parse_hours(std::string_view written) {
  const std::string text = run_together(written);
  for (const std::string_view between : {"-", "–", "—", "−", "to", "until", "bis", "à"}) {
    const std::size_t at = text.find(between);
    if (at == std::string::npos) continue;
    const std::optional<double> opens = parse_clock(text.substr(0, at));
    const std::optional<double> closes = parse_clock(text.substr(at + between.size()));
    if (!opens || !closes) continue;
    // In "1-5 pm", both are in the afternoon.
    const std::optional<double> later =
        text.ends_with("pm") ? parse_clock(text.substr(0, at) + "pm") : std::nullopt;
    return Window{later && *later < *closes ? *later : *opens, *closes};
  }
  return std::nullopt;
}

std::optional<double> parse_duration(std::string_view written, double bare_minutes) {
  std::string text = run_together(written);
  double minutes_each = bare_minutes;
  if (take_ending(text, {"minutes", "minuten", "mins", "min.", "min", "m"})) {
    minutes_each = 1;
  } else if (take_ending(text, {"hours", "hour", "hrs", "hr", "std", "h"})) {
    minutes_each = 60;
  }
  if (text.find_first_of(":h") != std::string::npos) return sixtieths(text, ":h");
  const std::optional<double> number = parse_number(replace_all(text, ",", "."));
  return number && *number >= 0 ? std::optional(*number * minutes_each) : std::nullopt;
}

}  // namespace hazroute
