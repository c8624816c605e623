// The lines of a text format such as Iori's or VRPLIB, with their numbers for messages.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace hazroute {

struct Line {
  std::int32_t number = 0;  // From 1, as an editor shows it.
  std::string_view text{};  // Trimmed, and never empty.

  [[nodiscard]] std::string place() const { return "line " + std::to_string(number); }
  [[nodiscard]] bool starts_with_number() const;
  // One word of this line, with a decimal point or an unmistakable decimal comma. Throws InputError.
  [[nodiscard]] double number_in(std::string_view word) const;
  // Every word. Throws InputError.
  [[nodiscard]] std::vector<double> numbers() const;
};

// Skips empty lines and those that start with #. Any line ending will do.
class LineReader {
 public:
  explicit LineReader(std::string_view text) : rest_(text) { advance(); }

  [[nodiscard]] bool at_end() const { return next_.text.empty(); }
  // At the end, its text is empty and its number that of the last line.
  [[nodiscard]] const Line& peek() const { return next_; }
  Line take();
  void skip_captions();
  // The next line, which must start with a number. `what` names it in the InputError.
  Line take_data(const std::string& what);

 private:
  void advance();

  std::string_view rest_;
  Line next_;
};

}  // namespace hazroute
