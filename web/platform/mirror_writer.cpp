#include "platform/mirror_writer.hpp"

#include <array>
#include <cmath>
#include <functional>
#include <utility>

#include "platform/appearance.hpp"

namespace hazroute::web {
namespace {

constexpr double seconds_between_texts = 0.5;

// In the order of their enumerations.
constexpr std::array<std::string_view, 11> role_names = {"button", "button", "toggle",  "slider",
                                                         "field",  "area",   "drawing", "drawing",
                                                         "custom", "text",   "heading"};
constexpr std::array<std::string_view, 4> kind_names = {"region", "region", "dialog", "menu"};

void add_key(std::string& json, std::string_view key) {
  json.append(json.back() == '{' ? "\"" : ",\"").append(key).append("\":");
}

void add_text(std::string& json, std::string_view key, std::string_view text) {
  add_key(json, key);
  json += '"';
  for (const char byte : text) {
    if (byte == '"' || byte == '\\' || byte == '\n') json += '\\';
    const bool control = static_cast<unsigned char>(byte) < ' ';
    json += byte == '\n' ? 'n' : (control ? ' ' : byte);
  }
  json += '"';
}

void add_flag(std::string& json, std::string_view key, bool flag) {
  add_key(json, key);
  json += flag ? "true" : "false";
}

void add_number(std::string& json, std::string_view key, double number) {
  add_key(json, key);
  const bool whole = std::abs(number) < 1e15 && number == std::floor(number);
  json += whole ? std::to_string(std::llround(number)) : std::to_string(std::isfinite(number) ? number : 0);
}

void add_node(std::string& json, const Node& node) {
  const Description& description = node.description;
  json += json.back() == '[' ? "{" : ",{";
  add_text(json, "role", role_names[static_cast<std::size_t>(node.role())]);
  add_number(json, "section", node.section);
  add_text(json, "label", node.label);
  add_number(json, "x", std::round(node.box.Min.x));
  add_number(json, "y", std::round(node.box.Min.y));
  add_number(json, "width", std::round(node.box.GetWidth()));
  add_number(json, "height", std::round(node.box.GetHeight()));
  if (node.id != 0) add_number(json, "id", node.id);
  if (!description.value.empty()) add_text(json, "value", description.value);
  if (!description.placeholder.empty()) add_text(json, "placeholder", description.placeholder);
  if (!node.hint.empty()) add_text(json, "hint", node.hint);
  if (description.on) add_flag(json, "on", *description.on);
  if (!node.enabled) add_flag(json, "disabled", true);
  if (node.opens_menu) add_flag(json, "opensMenu", true);
  if (node.role() == Role::slider) {
    add_number(json, "position", description.position);
    add_number(json, "high", description.high);
  }
  json += '}';
}

// A row's label is left out where its control has the same name.
bool is_mirrored(const std::vector<Node>& nodes, std::size_t index) {
  const Node& node = nodes[index];
  if (!node.reachable || node.role() == Role::spot) return false;
  return !node.is_text() || index + 1 == nodes.size() || !nodes[index + 1].is_control() ||
         nodes[index + 1].label != node.label;
}

std::string json_of(const Outline& page, const KeyboardFocus& focus) {
  std::string json = "{";
  add_number(json, "focus", focus.control());
  add_flag(json, "focusShown", focus.shown());
  add_flag(json, "dark", appearance().dark);
  add_number(json, "magnification", appearance().magnification);
  json += R"(,"sections":[)";
  for (const Section& section : page.sections) {
    json += json.back() == '[' ? "{" : ",{";
    add_text(json, "name", section.name);
    add_text(json, "kind", kind_names[section.kind]);
    json += '}';
  }
  json += R"(],"nodes":[)";
  for (std::size_t index = 0; index < page.nodes.size(); ++index) {
    if (is_mirrored(page.nodes, index)) add_node(json, page.nodes[index]);
  }
  return json + "]}";
}

// Of what must not wait.
std::size_t signature_of(const Outline& page, const KeyboardFocus& focus) {
  std::size_t signature = focus.control();
  const auto add = [&signature](auto part) {
    signature = signature * 31 + std::hash<decltype(part)>()(part);
  };
  add(focus.shown());
  add(appearance().dark);
  for (const Node& node : page.nodes) {
    if (!node.is_control() || !node.reachable) continue;
    add(node.id);
    add(node.enabled);
    add(node.description.on);
    add(std::string_view(node.label));
    if (node.id != focus.control() && !node.takes_text()) continue;
    add(node.box.Min.y);
    add(std::string_view(node.description.value));
  }
  return signature;
}

}  // namespace

std::optional<std::string> MirrorWriter::changes(const KeyboardFocus& focus, double seconds, bool moving) {
  const std::size_t signature = signature_of(outline(), focus);
  waited_ += seconds;
  if (std::exchange(signature_, signature) == signature && moving && waited_ < seconds_between_texts)
    return {};
  waited_ = 0;
  std::string json = json_of(outline(), focus);
  if (json == written_) return {};
  return written_ = std::move(json);
}

std::string MirrorWriter::news() {
  std::string news;
  for (const auto& [topic, words] : outline().announcements) {
    if (!words.empty() && announced_[topic] != words) news.append(news.empty() ? "" : "\n").append(words);
  }
  announced_ = outline().announcements;
  return news;
}

}  // namespace hazroute::web
