// All that needs nlohmann/json: parsing, and escaping strings.
#include <algorithm>
#include <set>

#include <nlohmann/json.hpp>

#include "io/json.hpp"
#include "model/error.hpp"
#include "model/limits.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"

namespace hazroute {
namespace {

using Library = nlohmann::json;

// A value takes 16 bytes in memory, and as few as 2 in a file.
constexpr std::size_t most_values = 16'000'000;

std::string line_and_column(std::string_view text, std::size_t offset) {
  std::int32_t line = 1;
  std::size_t line_start = 0;
  offset = std::min(offset, text.size());
  for (std::size_t i = 0; i < offset; ++i) {
    if (text[i] == '\n' || (text[i] == '\r' && !text.substr(i).starts_with("\r\n"))) {
      ++line;
      line_start = i + 1;
    }
  }
  std::int32_t column = 1;
  for (std::size_t i = line_start; i < offset; i += first_character(text.substr(i)).bytes.size()) ++column;
  return "line " + std::to_string(line) + ", column " + std::to_string(column);
}

InputError syntax_error(std::string_view text, std::size_t offset, std::string_view explanation) {
  const std::string place = line_and_column(text, offset);
  if (offset >= text.size()) {
    return {place, "the JSON ends too early", "The file may be cut off: save or copy it again."};
  }
  const std::string_view rest = text.substr(offset);
  if ((rest.starts_with('}') || rest.starts_with(']')) && trimmed(text.substr(0, offset)).ends_with(',')) {
    return {place, "a comma stands before the closing bracket", "Remove it: JSON allows none there."};
  }
  if (rest.starts_with('\'') || rest.starts_with("“") || rest.starts_with("”") || rest.starts_with("„")) {
    return {place, "this is not a JSON quotation mark", "Use straight double quotes."};
  }
  if (has_text(explanation, "overflow")) return {place, "the number is too large", "Use a smaller one."};
  const std::size_t dash = explanation.find(" - ");
  if (dash != std::string_view::npos) explanation.remove_prefix(dash + 3);
  return {place, "this is not valid JSON (" + std::string(explanation.substr(0, explanation.find(';'))) + ")",
          "Look for a missing comma, quote or bracket just before it."};
}

// Listens to the parser. With a wanted key it keeps nothing, and stops at that key's string.
class Builder {
 public:
  Builder(std::string_view text, std::optional<std::string_view> wanted) : text_(text), wanted_(wanted) {}

  void run() {
    Library::sax_parse(text_.begin(), text_.end(), this, Library::input_format_t::json, true, true);
  }

  bool null() { return add(JsonKind::null, "null"); }
  bool boolean(bool value) { return add(JsonKind::boolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return add(JsonKind::number, std::to_string(value)); }
  bool number_unsigned(std::uint64_t value) { return add(JsonKind::number, std::to_string(value)); }
  bool number_float(double /*value*/, std::string written) {
    // The parser has put in the locale's decimal mark.
    std::replace(written.begin(), written.end(), ',', '.');
    return add(JsonKind::number, written);
  }
  bool string(const std::string& value) {
    if (!at_wanted_) return add(JsonKind::string, value);
    found = value;
    return false;
  }
  static bool binary(const Library::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(JsonKind::object); }
  bool start_array(std::size_t /*size*/) { return open(JsonKind::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(const std::string& name) {
    add(JsonKind::string, name);
    at_wanted_ = open_.size() == 1 && wanted_ == name;
    if (wanted_ || open_.back().keys.insert(name).second) return true;
    throw InputError("", "the key " + in_quotes(name) + " stands twice in one object",
                     "Remove one of the two.");
  }

  bool parse_error(std::size_t read, const std::string& /*token*/, const Library::exception& error) {
    if (wanted_) return false;
    throw syntax_error(text_, read == 0 ? 0 : read - 1, error.what());
  }

  JsonDocument document;
  std::string found;

 private:
  struct Open {
    std::size_t node = 0;
    std::set<std::string> keys{};
  };

  static std::uint32_t narrow(std::size_t size) { return static_cast<std::uint32_t>(size); }

  bool add(JsonKind kind, std::string_view text) {
    at_wanted_ = false;
    if (wanted_) return true;
    if (document.nodes.size() == most_values) {
      throw InputError("", "the JSON holds more than " + std::to_string(most_values) + " values",
                       "Give positions in place of so large a matrix.");
    }
    document.nodes.push_back(
        {kind, narrow(document.nodes.size() + 1), narrow(document.texts.size()), narrow(text.size())});
    document.texts += text;
    return true;
  }

  bool open(JsonKind kind) {
    if (count_of(open_) == limits::nesting) {
      if (wanted_) return false;
      throw InputError("", "the JSON is nested too deeply",
                       "Keep it within " + std::to_string(limits::nesting) + " levels.");
    }
    open_.push_back({document.nodes.size(), {}});
    return add(kind, "");
  }

  bool close() {
    if (!wanted_) document.nodes[open_.back().node].end = narrow(document.nodes.size());
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  std::optional<std::string_view> wanted_;
  bool at_wanted_ = false;
  std::vector<Open> open_;
};

}  // namespace

JsonDocument parse_json(std::string_view text) {
  Builder builder(text, std::nullopt);
  builder.run();
  return std::move(builder.document);
}

std::string peek_json_string(std::string_view text, std::string_view key) {
  Builder builder(text, key);
  builder.run();
  return builder.found;
}

std::string json_string(std::string_view text) {
  const auto is_plain = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::all_of(text.begin(), text.end(), is_plain)) return std::string("\"").append(text).append("\"");
  return Library(text).dump(-1, ' ', false, Library::error_handler_t::replace);
}

}  // namespace hazroute
