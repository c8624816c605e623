// The values that a link's sections are made of. Usual ones take a byte or two, and none is rounded.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace hazroute {

// Throws the InputError for a link that cannot be read.
[[noreturn]] void refuse_damaged_link();

class LinkWriter {
 public:
  void number(std::int64_t value);  // Not negative.
  void maybe(std::optional<std::int32_t> value) { number(value ? *value + std::int64_t{1} : 0); }
  // A size or weight in thousandths, of either sign.
  void amount(std::int64_t value);
  void real(double value);
  void text(std::string_view value);

  std::string take() { return std::move(bytes_); }

 private:
  void varint(std::uint64_t value);

  std::string bytes_;
};

// Each call throws InputError if the bytes end, or the value is out of range. A later version may add values
// at the end of a section, so bytes that are left over are no fault.
class LinkReader {
 public:
  explicit LinkReader(std::string_view bytes) : rest_(bytes) {}
  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  std::int64_t number(std::int64_t most);
  std::int32_t count(std::int32_t most) { return static_cast<std::int32_t>(number(most)); }
  std::int32_t index(std::int32_t size) { return count(size - 1); }
  bool flag() { return number(1) == 1; }
  std::optional<std::int32_t> maybe();
  std::int64_t amount();
  double real();       // Finite.
  std::string text();  // UTF-8.
  std::string_view bytes();

 private:
  std::uint64_t varint();
  std::string_view take(std::uint64_t size);

  std::string_view rest_;
};

}  // namespace hazroute
