// Paragraphs in which the glossary's terms explain themselves: on hover, and below the paragraph on a click.
#pragma once

#include <string_view>
#include <vector>

#include "features/lessons/state/glossary.hpp"
#include "platform/fonts.hpp"
#include "views/ui.hpp"

namespace hazroute::web::lessons {

class Prose {
 public:
  // Before the first paragraph of a frame.
  void begin() { seen_.clear(); }
  void close_term() { open_ = nullptr; }

  // At ImGui's cursor, as wide as the window less `margin`.
  void paragraph(Ui& ui, std::string_view words, Font face = Font::body, float margin = 0);

 private:
  void draw_term(Ui& ui, const Term& term, Area area);
  void draw_meaning(const Ui& ui, float margin);

  std::vector<const Term*> seen_;
  const Term* open_ = nullptr;
  bool just_opened_ = false;
};

// Tints the ground behind what is submitted while it lives, which it indents.
class Callout {
 public:
  Callout(const Theme& theme, ImU32 colour);
  Callout(const Callout&) = delete;
  Callout& operator=(const Callout&) = delete;
  ~Callout();

 private:
  const Theme& theme_;
  ImU32 colour_;
  Area area_;
  ImDrawListSplitter layers_;
};

}  // namespace hazroute::web::lessons
