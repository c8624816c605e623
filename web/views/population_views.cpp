#include "views/population_views.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <string>

#include "platform/mirror.hpp"
#include "platform/widgets.hpp"
#include "state/narration.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/plot.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// More members than this are drawn smaller, and are not listed as widgets.
constexpr std::size_t crowd = 60;

enum class Standing : std::uint8_t { member, best, newcomer, rejected, replaced, too_near };

struct Spot {
  const Member* member = nullptr;
  ImVec2 at{};
  Standing role = Standing::member;
  std::string detail{};
};

void draw_spot(const Theme& theme, const Spot& spot, float size) {
  switch (spot.role) {
    case Standing::member:
      draw_mark(theme, spot.at, Mark::dot, mix(theme.muted, theme.card, 0.15F), size);
      break;
    case Standing::best:
      draw_mark(theme, spot.at, Mark::dot, theme.accent, size * 1.3F);
      break;
    case Standing::newcomer:
      draw_mark(theme, spot.at, Mark::dot, theme.good, size * 1.3F);
      break;
    case Standing::rejected:
      draw_mark(theme, spot.at, Mark::cross, theme.warning, size * 1.3F);
      break;
    case Standing::replaced:
      draw_mark(theme, spot.at, Mark::ring, theme.ink, size * 1.3F);
      break;
    case Standing::too_near:
      draw_mark(theme, spot.at, Mark::dot, theme.warning, size);
      break;
  }
}

// Draws them, lights the hovered and the selected one, and answers the pointer.
void show_spots(const Ui& ui, std::string_view label, Area area, Stage& stage,
                const std::vector<Spot>& spots) {
  const Theme& theme = ui.theme;
  const bool clicked = hit_area(label, area);
  describe_last_item({.role = Role::drawing});
  const bool hovered = ImGui::IsItemHovered(ImGuiHoveredFlags_NoNavOverride);
  const float size =
      std::clamp(area.height() / 50, theme.dot * 0.75F, theme.dot * 1.5F) * (spots.size() > crowd ? 0.6F : 1);
  const Spot* pointed = nullptr;
  float reach = theme.space * 1.5F;
  for (const Spot& spot : spots) {
    draw_spot(theme, spot, size);
    const MemberId id = spot.member->id;
    if (id == stage.selected().member || id == stage.hovered().member) {
      draw_mark(theme, spot.at, Mark::ring, theme.accent, size + theme.dot);
    }
    if (spots.size() <= crowd) {
      add_widget({member_words(*spot.member), spot.at.x - size, spot.at.y - size, size * 2, size * 2});
    }
    const float away = std::hypot(ImGui::GetMousePos().x - spot.at.x, ImGui::GetMousePos().y - spot.at.y);
    if (hovered && away <= reach) {
      pointed = &spot;
      reach = away;
    }
  }
  const std::optional<MemberId> id = pointed != nullptr ? std::optional(pointed->member->id) : std::nullopt;
  if (clicked) stage.select_member(id == stage.selected().member ? std::nullopt : id);
  if (pointed == nullptr) return;
  stage.hover({.member = id});
  ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
  show_tooltip(ui, member_words(*pointed->member),
               score_words(pointed->member->score, stage.units()) + "\n" + pointed->detail +
                   "\nClick to see its plan.");
}

Standing role_of(const Member& member, const Moment& moment) {
  if (&member == moment.replaced.get()) return Standing::replaced;
  if (&member == moment.newcomer.get()) return moment.slot ? Standing::newcomer : Standing::rejected;
  return member.id == moment.best->id ? Standing::best : Standing::member;
}

std::string role_words(Standing role) {
  if (role == Standing::replaced) return " It has just been replaced.";
  if (role == Standing::too_near) return " That is within Δ.";
  return role == Standing::best ? " It is the best so far." : "";
}

}  // namespace

void draw_ring(const Ui& ui, Area area, Stage& stage, const Moment& moment, const std::string& verdict) {
  const Theme& theme = ui.theme;
  const std::vector<std::int32_t>& pairs = moment.newcomer->broken_pairs;
  const ImVec2 middle = area.centre();
  const float radius = std::min(area.width(), area.height()) / 2 - theme.dot * 1.5F;
  const std::int32_t farthest = std::max(count_of(stage.instance().customers) - 1, moment.delta + 1);
  // By the square root, which gives the small distances that decide the most room.
  const auto radius_of = [&](double distance) {
    return radius * static_cast<float>(std::sqrt(std::min((distance + 0.25) / (farthest + 0.25), 1.0)));
  };
  paint(drawing::Circle{to_vec(middle),
                        radius,
                        colour_of(with_opacity(theme.well, 0.6F)),
                        {colour_of(theme.grid), theme.hairline}});
  const bool tested = moment.arrival == Arrival::child;
  if (tested) {
    paint(drawing::Circle{to_vec(middle),
                          radius_of(moment.delta + 0.5),
                          colour_of(with_opacity(theme.accent, 0.09F)),
                          {colour_of(theme.accent), theme.line * 0.75F}});
  }

  const auto member_in = [&moment](std::int32_t slot) {
    return (slot == moment.slot && moment.replaced ? moment.replaced : (*moment.members)[slot]).get();
  };
  std::vector<std::int32_t> slots(std::min(pairs.size(), moment.members->size()));
  std::iota(slots.begin(), slots.end(), 0);
  std::stable_sort(slots.begin(), slots.end(),
                   [&](auto a, auto b) { return member_in(a)->score.fitness < member_in(b)->score.fitness; });
  std::vector<Spot> spots;
  for (const std::int32_t slot : slots) {
    const float angle =
        2 * std::numbers::pi_v<float> * static_cast<float>(spots.size()) / static_cast<float>(slots.size());
    const float away = radius_of(pairs[slot]);
    const Standing role =
        !moment.slot && pairs[slot] <= moment.delta ? Standing::too_near : role_of(*member_in(slot), moment);
    spots.push_back({member_in(slot),
                     {middle.x + away * std::sin(angle), middle.y - away * std::cos(angle)},
                     role,
                     drawing::count_words(pairs[slot], "broken pair") + " from the one in the middle." +
                         role_words(role)});
  }
  spots.push_back({moment.newcomer.get(), middle, role_of(*moment.newcomer, moment), verdict});
  show_spots(ui, "Ring", area, stage, spots);
}

void PopulationPlot::measure(const std::shared_ptr<const Members>& members) {
  if (std::exchange(measured_, members) == members) return;
  const std::int32_t count = count_of(*members);
  mean_pairs_.assign(count, 0);
  for (std::int32_t slot = 0; slot < count; ++slot) {
    for (std::int32_t other = 0; other < slot; ++other) {
      const double share = static_cast<double>(broken_pairs_between(*members, slot, other)) / (count - 1);
      mean_pairs_[slot] += share;
      mean_pairs_[other] += share;
    }
  }
}

void PopulationPlot::draw(const Ui& ui, Area area, Stage& stage, const Moment& moment) {
  measure(moment.members);
  struct Entry {
    const Member* member;
    double pairs;
  };
  std::vector<Entry> entries;
  for (std::size_t slot = 0; slot < mean_pairs_.size(); ++slot) {
    entries.push_back({(*moment.members)[slot].get(), mean_pairs_[slot]});
  }
  const std::vector<std::int32_t>& pairs = moment.newcomer->broken_pairs;
  if (!moment.slot && !pairs.empty()) {
    entries.push_back(
        {moment.newcomer.get(), std::accumulate(pairs.begin(), pairs.end(), 0.0) / count_of(pairs)});
  } else if (moment.replaced && count_of(*moment.members) > 1) {
    Members before = *moment.members;
    before[*moment.slot] = moment.replaced;
    double sum = 0;
    for (std::int32_t other = 0; other < count_of(before); ++other) {
      sum += broken_pairs_between(before, *moment.slot, other);
    }
    entries.push_back({moment.replaced.get(), sum / (count_of(before) - 1)});
  }
  Range x;
  Range y;
  for (const Entry& entry : entries) {
    x.include(entry.pairs);
    y.include(entry.member->score.cost);
  }
  const Plot plot(ui, area, {.range = x.padded(0.12), .title = "mean pairs", .least_tick = 0},
                  {.range = y.padded(0.12), .title = drawing::cost_title(stage.units())});
  std::vector<Spot> spots;
  for (const Entry& entry : entries) {
    const Standing role = role_of(*entry.member, moment);
    spots.push_back({entry.member, plot.pixel({entry.pairs, entry.member->score.cost}), role,
                     drawing::number_words(entry.pairs, 1) + " broken pairs from the others, on average." +
                         role_words(role)});
  }
  show_spots(ui, "Population", plot.ground(), stage, spots);
}

}  // namespace hazroute::web
