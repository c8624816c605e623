#include "io/json.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "io/numbers.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute {
namespace {

std::string_view text_at(const JsonDocument& document, std::uint32_t index) {
  const JsonDocument::Node& node = document.nodes[index];
  return std::string_view(document.texts).substr(node.text_begin, node.text_size);
}

std::string kind_words(JsonKind kind) {
  constexpr std::array<const char*, 6> words{
      "null", "true or false", "a number", "text in double quotes", "a list in [ ]", "an object in { }"};
  return words[static_cast<std::size_t>(kind)];
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), std::size_t{0});
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j < row.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, replaced}));
    }
  }
  return row.back();
}

std::string one_of(std::initializer_list<std::string_view> choices) {
  std::vector<std::string> words;
  for (const std::string_view choice : choices) words.push_back(in_quotes(choice));
  return joined(words, ", ");
}

void append_compact(const JsonDocument& document, std::uint32_t index, std::string& out) {
  const JsonDocument::Node& node = document.nodes[index];
  const bool is_object = node.kind == JsonKind::object;
  if (!is_object && node.kind != JsonKind::array) {
    const std::string_view text = text_at(document, index);
    out += node.kind == JsonKind::string ? json_string(text) : std::string(text);
    return;
  }
  out += is_object ? '{' : '[';
  std::uint32_t count = 0;
  for (std::uint32_t child = index + 1; child < node.end; child = document.nodes[child].end, ++count) {
    if (count > 0) out += is_object && count % 2 == 1 ? ':' : ',';
    append_compact(document, child, out);
  }
  out += is_object ? '}' : ']';
}

}  // namespace

Json::Json(const JsonDocument* document, std::uint32_t index, std::string place)
    : document_(document), index_(index), place_(std::move(place)) {}

Json Json::called(std::string place) const { return {document_, index_, std::move(place)}; }

void Json::refuse(const std::string& cause, const std::string& remedy) const {
  throw InputError(place_, cause, remedy);
}

void Json::expect(JsonKind wanted) const {
  if (kind() == wanted) return;
  std::string found = kind_words(kind());
  if (kind() == JsonKind::string) found = "the text " + in_quotes(text_at(*document_, index_));
  if (kind() == JsonKind::number)
    found = "the number " + std::string(text_at(*document_, index_).substr(0, 40));
  refuse("found " + found, "Give " + kind_words(wanted) + ".");
}

bool Json::boolean() const {
  expect(JsonKind::boolean);
  return text_at(*document_, index_) == "true";
}

double Json::number() const {
  expect(JsonKind::number);
  const std::optional<double> value = parse_number(text_at(*document_, index_));
  if (!value) refuse("the number is out of range", "Use an ordinary one.");
  return *value;
}

std::int64_t Json::whole(std::int64_t low, std::int64_t high) const {
  return to_whole(number(), low, high, place_);
}

Length Json::length() const { return to_length(number(), place_); }
Load Json::load() const { return to_load(number(), place_); }

std::string Json::string() const {
  expect(JsonKind::string);
  return std::string(text_at(*document_, index_));
}

std::int32_t Json::choice(std::initializer_list<std::string_view> choices) const {
  const std::string text = string();
  const auto* found = std::find(choices.begin(), choices.end(), text);
  if (found == choices.end())
    refuse(in_quotes(text) + " is not allowed", "Use one of " + one_of(choices) + ".");
  return static_cast<std::int32_t>(found - choices.begin());
}

std::vector<Json> Json::elements(std::int32_t most) const {
  expect(JsonKind::array);
  const auto& nodes = document_->nodes;
  std::vector<Json> list;
  for (std::uint32_t child = index_ + 1; child < nodes[index_].end; child = nodes[child].end) {
    if (count_of(list) == most) refuse("the list is too long", "Use at most " + std::to_string(most) + ".");
    list.push_back({document_, child, place_ + "[" + std::to_string(list.size()) + "]"});
  }
  return list;
}

std::vector<std::string> Json::strings() const {
  std::vector<std::string> list;
  for (const Json& element : elements()) list.push_back(element.string());
  return list;
}

void Json::append_numbers(std::vector<double>& numbers) const {
  expect(JsonKind::array);
  for (std::uint32_t child = index_ + 1; child < document_->nodes[index_].end; ++child) {
    std::optional<double> value;
    if (document_->nodes[child].kind == JsonKind::number) value = parse_number(text_at(*document_, child));
    if (!value)
      value = Json(document_, child, place_ + "[" + std::to_string(child - index_ - 1) + "]").number();
    numbers.push_back(*value);
  }
}

std::vector<std::string_view> Json::keys() const {
  expect(JsonKind::object);
  const auto& nodes = document_->nodes;
  std::vector<std::string_view> list;
  for (std::uint32_t key = index_ + 1; key < nodes[index_].end; key = nodes[key + 1].end) {
    list.push_back(text_at(*document_, key));
  }
  return list;
}

std::optional<Json> Json::find(std::string_view key) const {
  expect(JsonKind::object);
  const auto& nodes = document_->nodes;
  for (std::uint32_t child = index_ + 1; child < nodes[index_].end; child = nodes[child + 1].end) {
    if (text_at(*document_, child) != key || nodes[child + 1].kind == JsonKind::null) continue;
    const char* between = place_.ends_with('"') ? ", " : ".";
    return Json(document_, child + 1, place_ + (place_.empty() ? "" : between) + std::string(key));
  }
  return std::nullopt;
}

Json Json::at(std::string_view key) const {
  std::optional<Json> value = find(key);
  if (!value) refuse(in_quotes(key) + " is missing", "Add it.");
  return *value;
}

void Json::allow_only(std::initializer_list<std::string_view> allowed) const {
  expect(JsonKind::object);
  const auto& nodes = document_->nodes;
  for (std::uint32_t child = index_ + 1; child < nodes[index_].end; child = nodes[child + 1].end) {
    const std::string_view key = text_at(*document_, child);
    if (std::find(allowed.begin(), allowed.end(), key) != allowed.end()) continue;
    std::string remedy = "The keys here are " + one_of(allowed) + ".";
    std::size_t nearest = std::min<std::size_t>(3, (key.size() + 1) / 2);
    for (const std::string_view known : allowed) {
      const std::size_t distance = edit_distance(lower_case(key.substr(0, 64)), known);
      if (distance >= nearest) continue;
      nearest = distance;
      remedy = "Did you mean " + in_quotes(known) + "?";
    }
    const bool takes_meta = std::find(allowed.begin(), allowed.end(), "meta") != allowed.end();
    refuse("unknown key " + in_quotes(key), remedy + (takes_meta ? " Your own data goes in \"meta\"." : ""));
  }
}

void Json::expect_format(std::string_view format, std::int32_t newest_version) const {
  const std::string remedy = R"(Start it with "format": )" + in_quotes(format) + R"(, "version": )" +
                             std::to_string(newest_version) + ".";
  const std::optional<Json> name = kind() == JsonKind::object ? find("format") : std::nullopt;
  if (!name) refuse("this JSON does not say its format", remedy);
  if (name->string() != format) {
    name->refuse("this is a " + in_quotes(name->string()) + " file",
                 "Give a " + in_quotes(format) + " file.");
  }
  const std::optional<Json> version = find("version");
  if (!version) refuse("this JSON does not say its version", remedy);
  if (version->whole(1, INT32_MAX) > newest_version) {
    version->refuse("version " + version->compact() + " is newer than this program reads",
                    "Use a newer hazroute.");
  }
}

std::string Json::compact() const {
  std::string text;
  append_compact(*document_, index_, text);
  return text;
}

std::string json_strings(const std::vector<std::string>& texts) {
  std::vector<std::string> parts;
  parts.reserve(texts.size());
  for (const std::string& text : texts) parts.push_back(json_string(text));
  return "[" + joined(parts, ", ") + "]";
}

JsonObject& JsonObject::add(std::string_view key, std::string_view value) {
  members_.push_back(json_string(key).append(": ").append(value));
  return *this;
}

std::string JsonObject::on_one_line() const { return "{" + joined(members_, ", ") + "}"; }

std::string JsonObject::as_file() const { return "{\n  " + joined(members_, ",\n  ") + "\n}\n"; }

std::string json_lines(const std::vector<std::string>& elements, std::int32_t depth) {
  if (elements.empty()) return "[]";
  const std::string indent = "\n" + std::string(static_cast<std::size_t>(depth) * 2, ' ');
  return "[" + indent + "  " + joined(elements, "," + indent + "  ") + indent + "]";
}

}  // namespace hazroute
