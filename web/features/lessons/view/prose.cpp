#include "features/lessons/view/prose.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "platform/lettering.hpp"
#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "text/strings.hpp"
#include "text/unicode.hpp"
#include "views/controls.hpp"
#include "views/text.hpp"

namespace hazroute::web::lessons {
namespace {

// ImGui sets lines solid, which is too tight for reading.
constexpr float leading = 1.17F;

// A unit stays with its number, and a customer's letter with its tour.
bool clings(std::string_view rest) {
  const std::string_view word = rest.substr(0, rest.find_first_of(" .,:;)?"));
  return is_among(word, "km|kg|cm|mm|m") || word == "|" ||
         (word.size() == 1 && word[0] >= 'A' && word[0] <= 'Z');
}

// As much of `text` as fits, broken at a space if there is one. ImGui would break "4.1" too.
std::string_view first_line(std::string_view text, Font face, float width) {
  text = text.substr(0, text.find('\n'));
  if (text.empty()) return text;
  const std::size_t fitting =
      std::max(start_that_fits(text, face, std::max(width, font(face)->FontSize * 2)).size(),
               first_character(text).bytes.size());
  if (fitting >= text.size()) return text;
  const std::size_t last = text.rfind(' ', fitting);
  std::size_t space = last;
  while (space != std::string_view::npos && space > 0 && clings(text.substr(space + 1))) {
    space = text.rfind(' ', space - 1);
  }
  if (space == std::string_view::npos || space < fitting / 2) space = last;
  return text.substr(0, space != std::string_view::npos && space > 0 ? space : fitting);
}

std::vector<std::string_view> lines_of(std::string_view text, Font face, float width) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    lines.push_back(first_line(text, face, width));
    text.remove_prefix(lines.back().size());
    if (text.starts_with(' ') || text.starts_with('\n')) text.remove_prefix(1);
  }
  return lines;
}

void underline(const Theme& theme, Area area) {
  const auto dots = static_cast<int>(area.width() / (theme.line * 2)) + 1;
  for (int dot = 0; dot < dots; ++dot) {
    const float x = std::round(area.min.x + static_cast<float>(dot) * theme.line * 2);
    ImGui::GetWindowDrawList()->AddRectFilled({x, area.max.y}, {x + theme.line, area.max.y + theme.hairline},
                                              theme.accent);
  }
}

}  // namespace

void Prose::paragraph(Ui& ui, std::string_view words, Font face, float margin) {
  if (words.empty()) return;
  const Area room = remaining_area();
  const float width = room.width() - margin;
  const ImFont* type = font(face);
  const float pitch = std::round(type->FontSize * leading);
  const std::vector<std::string_view> lines = lines_of(words, face, width);
  const auto top_of = [&](std::size_t line) { return room.min.y + pitch * static_cast<float>(line); };
  for (std::size_t line = 0; line < lines.size(); ++line) {
    draw_line(*ImGui::GetWindowDrawList(), {room.min.x, top_of(line)}, lines[line], face, ui.theme.ink);
  }
  mirror_text(words, room.min, {room.min.x + width, top_of(lines.size())});
  add_widget({std::string(words), room.min.x, room.min.y, width, top_of(lines.size()) - room.min.y});

  bool holds_open_term = false;
  for (const Phrase& phrase : phrases_of(words, seen_)) {
    if (phrase.term == nullptr) continue;
    Area widest;
    for (std::size_t line = 0; line < lines.size(); ++line) {
      const char* start = lines[line].data();
      const char* from = std::max(phrase.text.data(), start);
      const char* to = std::min(phrase.text.data() + phrase.text.size(), start + lines[line].size());
      if (from >= to) continue;
      const auto x_of = [&](const char* end) {
        return room.min.x + text_size({start, static_cast<std::size_t>(end - start)}, face).x;
      };
      const Area part{{x_of(from), top_of(line)}, {x_of(to), top_of(line) + std::floor(type->FontSize)}};
      underline(ui.theme, part);
      if (part.width() > widest.width()) widest = part;
    }
    draw_term(ui, *phrase.term, widest);
    holds_open_term = holds_open_term || phrase.term == open_;
  }
  ImGui::SetCursorScreenPos(room.min);
  ImGui::Dummy({width, top_of(lines.size()) - room.min.y});
  if (holds_open_term && open_ != nullptr) draw_meaning(ui, margin);
}

void Prose::draw_term(Ui& ui, const Term& term, Area area) {
  const float least = ui.theme.space * 3;
  const Area reach = area.inset(std::min((area.width() - least) / 2, 0.0F), (area.height() - least) / 2);
  if (hit_area("Meaning of " + term.name, reach)) {
    open_ = open_ == &term ? nullptr : &term;
    just_opened_ = true;
    ui.moving = true;
  }
  describe_last_item({.role = Role::button, .on = open_ == &term});
  if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  if (open_ != &term) tooltip(ui, term.name, term.meaning);
}

void Prose::draw_meaning(const Ui& ui, float margin) {
  {
    const Callout callout(ui.theme, ui.theme.accent);
    const Area room = remaining_area();
    const std::string words = open_->name + ": " + open_->meaning;
    const Area ground = draw_text(room.min, words, Font::small, ui.theme.ink, anchor::top_left,
                                  room.width() - margin - ui.theme.space);
    ImGui::Dummy(ground.size());
    name_last_item(words);
    announce("term", words);
  }
  if (std::exchange(just_opened_, false) && remaining_area().height() < 0) ImGui::SetScrollHereY(1);
}

Callout::Callout(const Theme& theme, ImU32 colour) : theme_(theme), colour_(colour), area_(remaining_area()) {
  layers_.Split(ImGui::GetWindowDrawList(), 2);
  layers_.SetCurrentChannel(ImGui::GetWindowDrawList(), 1);
  ImGui::SetCursorPosY(ImGui::GetCursorPosY() + theme.space);
  ImGui::Indent(theme.space * 1.5F);
}

Callout::~Callout() {
  ImGui::Unindent(theme_.space * 1.5F);
  ImGui::Dummy({0, 0});
  area_.max.y = ImGui::GetItemRectMax().y + theme_.line;
  ImDrawList* list = ImGui::GetWindowDrawList();
  layers_.SetCurrentChannel(list, 0);
  list->AddRectFilled(area_.min, area_.max, with_opacity(colour_, 0.09F), theme_.dot);
  list->AddRectFilled(area_.min, {area_.min.x + theme_.line * 1.5F, area_.max.y}, colour_, theme_.dot,
                      ImDrawFlags_RoundCornersLeft);
  layers_.Merge(list);
}

}  // namespace hazroute::web::lessons
