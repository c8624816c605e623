#include "features/links/state/addresses.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <utility>

#include "text/strings.hpp"

namespace hazroute::web {
namespace {

constexpr std::array<std::pair<std::string_view, bool Embed::*>, 3> controls{
    {{"story", &Embed::story}, {"timeline", &Embed::timeline}, {"buttons", &Embed::pane_buttons}}};

std::string_view before(std::string_view text, std::string_view ends) {
  return text.substr(0, text.find_first_of(ends));
}

std::string_view after(std::string_view text, std::string_view mark) {
  const std::size_t at = text.find(mark);
  return at == std::string_view::npos ? std::string_view() : text.substr(at + mark.size());
}

std::optional<std::string> query_value(std::string_view url, std::string_view name) {
  for (std::string_view rest = after(before(url, "#"), "?"); !rest.empty(); rest = after(rest, "&")) {
    if (before(rest, "=&") == name) return lower_case(after(before(rest, "&"), "="));
  }
  return std::nullopt;
}

std::optional<std::int32_t> query_position(std::string_view url, std::string_view name) {
  const std::string text = query_value(url, name).value_or("");
  std::int32_t position = -1;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), position);
  return end == text.data() + text.size() && position >= 0 ? std::optional(position) : std::nullopt;
}

// In the order of the list. Looking for each name takes any separator, and editors turn commas into %2C.
std::vector<PaneId> views_in(const std::string& list) {
  std::vector<PaneId> views;
  for (const PaneId view : all_panes) {
    if (has_text(list, pane_key(view))) views.push_back(view);
  }
  std::sort(views.begin(), views.end(),
            [&](PaneId a, PaneId b) { return list.find(pane_key(a)) < list.find(pane_key(b)); });
  return views;
}

std::string embed_query(const Embed& embed) {
  std::vector<std::string> shown;
  for (const auto& [name, on] : controls) {
    if (embed.*on) shown.emplace_back(name);
  }
  std::vector<std::string> views;
  for (const PaneId view : embed.views) views.emplace_back(pane_key(view));
  std::string query =
      "?embed&views=" + joined(views, ",") + "&controls=" + (shown.empty() ? "none" : joined(shown, ","));
  if (embed.from) query += "&from=" + std::to_string(*embed.from);
  if (embed.to) query += "&to=" + std::to_string(*embed.to);
  return embed.autoplay ? query + "&autoplay=1" : query;
}

std::string attribute(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '&') {
      escaped += "&amp;";
    } else if (c == '"' || c == '<' || c == '>' || c == '\n') {
      escaped += "&#" + std::to_string(c) + ";";
    } else {
      escaped += c;
    }
  }
  return '"' + escaped + '"';
}

}  // namespace

std::string page_address(const Browser& browser) {
  const std::string chosen = browser.public_url();
  return std::string(before(chosen.empty() ? browser.url() : chosen, "?#"));
}

bool is_on_this_computer(std::string_view address) {
  if (!address.starts_with("http")) return true;
  const std::string_view place = before(after(address, "://"), "/");
  const std::string host = lower_case(before(place, ":"));
  const bool loopback =
      host.starts_with("127.") && host.find_first_not_of("0123456789.") == std::string::npos;
  return loopback || host == "localhost" || host.ends_with(".localhost") || host == "0.0.0.0" ||
         place.starts_with("[::1]");
}

std::optional<Embed> embed_of(std::string_view url) {
  if (!query_value(url, "embed")) return std::nullopt;
  Embed embed{.from = query_position(url, "from"), .to = query_position(url, "to")};
  if (embed.from && embed.to && *embed.from > *embed.to) std::swap(embed.from, embed.to);
  if (std::vector<PaneId> views = views_in(query_value(url, "views").value_or("")); !views.empty()) {
    embed.views = std::move(views);
  }
  if (const std::optional<std::string> list = query_value(url, "controls")) {
    for (const auto& [name, on] : controls) embed.*on = has_text(*list, name);
  }
  const std::string autoplay = query_value(url, "autoplay").value_or("0");
  embed.autoplay = autoplay != "0" && autoplay != "false";
  return embed;
}

std::string embed_snippet(std::string_view address, const Embed& embed, std::string_view fragment,
                          std::string_view title) {
  const std::string source = std::string(address) + embed_query(embed) + "#" + std::string(fragment);
  return "<iframe title=" + attribute("hazroute: " + std::string(title)) + R"( width="960" height=")" +
         (embed.views.size() > 2 ? "680" : "540") +
         R"(" loading="lazy" style="border:0;max-width:100%" src=)" + attribute(source) + "></iframe>";
}

}  // namespace hazroute::web
