// What the tabs of Compare have in common.
#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "features/compare/state/comparison.hpp"
#include "platform/fonts.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// Leaves Compare for the four panes, with this run on them.
void open_run(Viewer& viewer, Shell& shell, const Subject& subject, const RunSetup& setup);
void open_run(Viewer& viewer, Shell& shell, std::shared_ptr<Run> run);

// Of the card beside the results.
float side_width(const Ui& ui);
// A card over `area` whose content, laid out at ImGui's cursor, scrolls.
void scrolling_card(const Ui& ui, std::string_view id, Area area, const std::function<void()>& content);
// Takes this height of the window at ImGui's cursor, and gives it to `content` to draw in.
void reserve(float height, const std::function<void(Area)>& content);

// A paragraph that hazroute.widgets() lists.
void statement(const Ui& ui, std::string_view words, Font face = Font::body,
               std::optional<ImU32> colour = {});

// Its question, with the button that cancels, continues or checks it; then its design and its progress.
void draw_study_header(const Ui& ui, Study& study);

}  // namespace hazroute::web
