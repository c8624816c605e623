// The HTML elements that load sheets are made of.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "drawing/svg.hpp"

namespace hazroute::markup {

// Users' text enters a sheet through this function alone.
inline std::string element(const std::string& tag, std::string_view text,
                           const std::string& attributes = "") {
  return "<" + tag + attributes + ">" + drawing::markup_text(text) + "</" + tag + ">";
}

inline std::string cell(std::string_view text) { return element("td", text); }
inline std::string figure_cell(std::string_view text) { return element("td", text, " class=\"figure\""); }

// A browser repeats a table's head on every page that the table runs over, so a heading that names the
// vehicle goes there.
inline std::string heading_row(std::string_view heading, std::size_t columns) {
  return R"(<tr><td class="heading" colspan=")" + std::to_string(columns) + "\">" + element("h2", heading) +
         "</td></tr>";
}

inline std::string table(const std::string& kind, const std::vector<std::string>& heads,
                         const std::string& bodies, std::string_view heading = {}) {
  std::string head = heading.empty() ? "<tr>" : heading_row(heading, heads.size()) + "<tr>";
  for (const std::string& words : heads) head += element("th", words);
  return "<table class=\"" + kind + "\"><thead>" + head + "</tr></thead>\n" + bodies + "</table>\n";
}

inline std::string part(std::string_view heading, const std::string& html) {
  return R"(<table class="part" role="presentation"><thead>)" + heading_row(heading, 1) +
         "</thead><tbody><tr><td>" + html + "</td></tr></tbody></table>\n";
}

}  // namespace hazroute::markup
