// JSON for all our formats: a parsed document whose values know their place for messages, and the pieces to
// write one. The parser is nlohmann/json, which only json_parser.cpp includes.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/units.hpp"

namespace hazroute {

enum class JsonKind : std::uint8_t { null, boolean, number, string, array, object };

// The values in document order. An object's children are key, value, key, value.
struct JsonDocument {
  struct Node {
    JsonKind kind = JsonKind::null;
    std::uint32_t end = 0;  // The first node that is not inside this one.
    std::uint32_t text_begin = 0;
    std::uint32_t text_size = 0;
  };
  std::vector<Node> nodes{};
  std::string texts{};  // Strings without their escapes, and other plain values as written.
};

// Takes UTF-8, and allows comments. Throws InputError with the line and column.
JsonDocument parse_json(std::string_view text);

// A string at the top level of an object, found without reading further; empty if there is none.
std::string peek_json_string(std::string_view text, std::string_view key);

// A value of a document, which must outlive it. Asking for the wrong kind throws InputError at its place.
class Json {
 public:
  explicit Json(const JsonDocument& document) : document_(&document) {}
  explicit Json(JsonDocument&&) = delete;

  [[nodiscard]] JsonKind kind() const { return document_->nodes[index_].kind; }
  // Like `customers[3].items[0].width`.
  [[nodiscard]] const std::string& place() const { return place_; }
  // The same value under a place that says more.
  [[nodiscard]] Json called(std::string place) const;

  [[nodiscard]] bool boolean() const;
  [[nodiscard]] double number() const;
  [[nodiscard]] std::int64_t whole(std::int64_t low, std::int64_t high) const;
  [[nodiscard]] Length length() const;
  [[nodiscard]] Load load() const;
  [[nodiscard]] std::string string() const;
  // The index of the string among `choices`.
  [[nodiscard]] std::int32_t choice(std::initializer_list<std::string_view> choices) const;

  // Throws past `most` elements.
  [[nodiscard]] std::vector<Json> elements(std::int32_t most = 1'000'000) const;
  [[nodiscard]] std::vector<std::string> strings() const;
  // Appends a list of numbers, far quicker than through elements().
  void append_numbers(std::vector<double>& numbers) const;

  [[nodiscard]] std::vector<std::string_view> keys() const;
  // A null counts as absent.
  [[nodiscard]] std::optional<Json> find(std::string_view key) const;
  [[nodiscard]] Json at(std::string_view key) const;
  // Throws for any other key, and suggests the nearest.
  void allow_only(std::initializer_list<std::string_view> allowed) const;
  // Checks the keys "format" and "version".
  void expect_format(std::string_view format, std::int32_t newest_version) const;

  // As JSON text without white space; numbers keep their digits.
  [[nodiscard]] std::string compact() const;

  [[noreturn]] void refuse(const std::string& cause, const std::string& remedy) const;

 private:
  Json(const JsonDocument* document, std::uint32_t index, std::string place);
  void expect(JsonKind wanted) const;

  const JsonDocument* document_;
  std::uint32_t index_ = 0;
  std::string place_;
};

// With its quotes. Bytes that are not UTF-8 become U+FFFD.
std::string json_string(std::string_view text);
// `["a", "b"]`.
std::string json_strings(const std::vector<std::string>& texts);

// Builds an object from values that are JSON text already.
class JsonObject {
 public:
  JsonObject& add(std::string_view key, std::string_view value);
  [[nodiscard]] bool empty() const { return members_.empty(); }
  [[nodiscard]] std::string on_one_line() const;
  // One member a line, and a closing line break: a whole file.
  [[nodiscard]] std::string as_file() const;

 private:
  std::vector<std::string> members_;
};

// One element a line; `depth` is that of the line on which the list opens.
std::string json_lines(const std::vector<std::string>& elements, std::int32_t depth = 1);

}  // namespace hazroute
