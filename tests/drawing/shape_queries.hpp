// Finds things in a list of shapes, as an eye would.
#pragma once

#include <string>
#include <vector>

#include "drawing/picture.hpp"

namespace hazroute::drawing {

template <typename Kind>
std::vector<Kind> all(const Shapes& shapes) {
  std::vector<Kind> found;
  for (const Shape& shape : shapes) {
    if (const auto* one = std::get_if<Kind>(&shape)) found.push_back(*one);
  }
  return found;
}

inline std::vector<std::string> texts_of(const Shapes& shapes) {
  std::vector<std::string> texts;
  for (const Text& text : all<Text>(shapes)) texts.push_back(text.text);
  return texts;
}

// Where the last text with these words stands; far off the picture if there is none.
inline Vec place_of(const Shapes& shapes, const std::string& words) {
  Vec at{-1e6F, -1e6F};
  for (const Text& text : all<Text>(shapes)) {
    if (text.text == words) at = text.at;
  }
  return at;
}

}  // namespace hazroute::drawing
