// Commands as buttons, as rows of a menu, and as keys.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "views/controls.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

// One command, or the commands of one group.
using BarEntry = std::vector<const Command*>;
using BarEntries = std::vector<BarEntry>;

BarEntries entries_at(const Commands& commands, Place place);

enum class Fit : std::uint8_t { full, labels, icons };

float entries_width(const Ui& ui, std::span<const BarEntry> entries, Fit fit);
// In one row from the left of `area`, in the middle of its height.
void draw_entries(const Ui& ui, Shell& shell, Area area, std::span<const BarEntry> entries, Fit fit,
                  Look look = Look::quiet);
// Within a Menu.
void list_entries(const Ui& ui, Shell& shell, std::span<const BarEntry> entries);

// Puts ImGui's cursor where a control stands at the left of `area`, in the middle of its height.
void place_control(const Ui& ui, Area area);

void hear_keys(Shell& shell);

}  // namespace hazroute::web
