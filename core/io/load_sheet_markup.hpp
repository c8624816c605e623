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

inline std::string table(const std::string& kind, const std::vector<std::string>& heads,
                         const std::string& bodies) {
  std::string head;
  for (const std::string& words : heads) head += element("th", words);
  return "<table class=\"" + kind + "\"><thead><tr>" + head + "</tr></thead>\n" + bodies + "</table>\n";
}

}  // namespace hazroute::markup
