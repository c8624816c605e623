#include "io/lines.hpp"

#include <algorithm>

#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {

bool Line::starts_with_number() const {
  const std::size_t first = text.find_first_not_of("+-.");
  return first != std::string_view::npos && is_digit(text[first]);
}

double Line::number_in(std::string_view word) const {
  if (const auto plain = parse_number(word)) return *plain;
  const auto with_point = parse_number(word, DecimalMark::point);
  const auto with_comma = parse_number(word, DecimalMark::comma);
  if (with_point && with_comma && with_point != with_comma) {
    throw InputError(
        place(),
        in_quotes(word) + " could mean " + number_text(*with_point) + " or " + number_text(*with_comma),
        "Write it with a decimal point and without a thousands separator.");
  }
  if (with_point) return *with_point;
  if (with_comma) return *with_comma;
  throw InputError(place(), in_quotes(word) + " is not a number", "Write numbers like 12 or 12.5.");
}

std::vector<double> Line::numbers() const {
  std::vector<double> values;
  for (const std::string_view word : words_of(text)) values.push_back(number_in(word));
  return values;
}

Line LineReader::take() {
  const Line line = next_;
  advance();
  return line;
}

void LineReader::skip_captions() {
  while (!at_end() && !next_.starts_with_number()) take();
}

Line LineReader::take_data(const std::string& what) {
  if (at_end())
    throw InputError(next_.place(), "the file ends before " + what,
                     "It may be cut off: save or copy it again.");
  if (!next_.starts_with_number()) {
    throw InputError(next_.place(), "expected " + what + ", but found " + in_quotes(next_.text),
                     "Add the missing line, or correct the count at the top of the file.");
  }
  return take();
}

void LineReader::advance() {
  next_.text = {};
  while (next_.text.empty() && !rest_.empty()) {
    std::size_t end = 0;
    while (end < rest_.size() && rest_[end] != '\r' && rest_[end] != '\n') ++end;
    ++next_.number;
    next_.text = trimmed(rest_.substr(0, end));
    if (next_.text.starts_with('#')) next_.text = {};
    rest_.remove_prefix(end);
    // The published Iori files end some lines in CR CR LF.
    const std::size_t ending = rest_.starts_with("\r\r\n") ? 3 : 1 + (rest_.starts_with("\r\n") ? 1 : 0);
    rest_.remove_prefix(std::min(ending, rest_.size()));
  }
}

}  // namespace hazroute
