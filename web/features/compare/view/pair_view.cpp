#include "features/compare/view/pair_view.hpp"

#include <algorithm>
#include <cmath>

#include "features/compare/state/run_words.hpp"
#include "features/compare/view/pair_curves.hpp"
#include "features/compare/view/time_plot.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "state/narration.hpp"
#include "views/menu.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

std::string side_words(const Run& run, const BestSoFar& now) {
  if (!run.solver().error().empty() && !now.plan) return run.solver().error();
  return now.plan ? score_words(now.score, run.subject().units) : "No plan yet";
}

std::string stage_words(const Run& run, const BestSoFar& now, const Plan* other) {
  std::string words = now.past_end         ? "At its end"
                      : now.generation > 0 ? "Generation " + std::to_string(now.generation)
                                           : "First members";
  if (!run.ended()) words += ", still solving";
  if (other == nullptr) return words;
  const std::int32_t legs = own_legs(*now.plan, *other);
  return words + " · " +
         (legs == 0 ? "no leg differs" : drawing::count_words(legs, "leg") + " of its own, shaded");
}

}  // namespace

Charts PairView::charts() {
  RunPair& pair = comparison_.pair;
  if (!pair.run(0) || !pair.run(1)) return {};
  return {{"Two runs", pair.run(0)->subject().title,
           [&pair](Ui& ui, Area area) { draw_pair_curves(ui, area, pair); }}};
}

void PairView::draw(Ui& ui, Area area) {
  const Theme& theme = ui.theme;
  RunPair& pair = comparison_.pair;
  if (!pair.whole()) return scrolling_card(ui, "no runs", area, [&] { draw_without_runs(ui); });
  pair.advance(ui.seconds);
  ui.moving = ui.moving || pair.playing();
  const float between = theme.space * (ui.narrow ? 1 : 1.5F);
  const Area curves = area.cut_bottom(std::round(area.height() * (ui.narrow ? 0.27F : 0.36F)));
  area.cut_bottom(between);
  if (ui.narrow) {
    const Region region("sides", area, true);
    for (const std::int32_t side : {0, 1}) {
      reserve(std::max(area.height() * 0.46F, theme.space * 26),
              [&](Area room) { draw_side(ui, room, side); });
    }
    draw_differences(ui);
  } else {
    const Area list = area.cut_right(side_width(ui) + theme.space * 6);
    const float width = std::floor(area.width() / 2) - between;
    for (const std::int32_t side : {0, 1}) {
      draw_side(ui, area.cut_left(width), side);
      area.cut_left(between);
    }
    scrolling_card(ui, "differences", list, [&] { draw_differences(ui); });
  }
  draw_card(theme, curves);
  const Region region("curves", curves.inset(theme.space * 1.5F, theme.space));
  draw_pair_curves(ui, remaining_area(), pair);
}

void PairView::draw_without_runs(const Ui& ui) {
  if (!comparison_.pair.waiting()) return paragraph(ui, "Open an instance, and its runs are kept here.");
  statement(ui, "These two runs are long, so the page has not started them by itself.", Font::strong);
  if (button(ui, "Replay both runs", {.icon = icon::play, .look = Look::primary})) {
    shell_.later([this] { comparison_.pair.replay(); });
  }
}

void PairView::draw_side(Ui& ui, Area area, std::int32_t side) {
  const Theme& theme = ui.theme;
  RunPair& pair = comparison_.pair;
  const Run& run = *pair.run(side);
  const BestSoFar now = pair.best_so_far(side);
  const bool alike = same_places(run.instance(), pair.run(1 - side)->instance());
  const std::shared_ptr<const Plan> other = alike && now.plan ? pair.best_so_far(1 - side).plan : nullptr;
  const std::string name = side_names[side];

  draw_card(theme, area);
  const Region region("side " + name, area.inset(theme.space * 1.5F, theme.space));
  Area room = remaining_area();
  draw_side_header(ui, room.cut_top(theme.control_height), side);
  Area row = room.cut_top(theme.space * 3.5F);
  const std::string words = side_words(run, now);
  const bool troubled = now.score.fitness.excess_vehicles > 0 || !run.solver().error().empty();
  const Area score = draw_text(
      {row.min.x, row.centre().y}, now.plan ? elided(words, Font::strong, row.width()) : words, Font::strong,
      troubled ? theme.warning : theme.ink, now.plan ? anchor::left : anchor::top_left, row.width() + 1);
  add_widget({name + ": " + words, score.min.x, score.min.y, score.width(), score.height()});
  const Area foot = room.cut_bottom(theme.space * 2.5F);
  if (now.plan) {
    const std::string stage = stage_words(run, now, other.get());
    draw_text({foot.min.x, foot.centre().y}, elided(stage, Font::small, foot.width()), Font::small,
              theme.muted, anchor::left);
    add_widget({name + ": " + stage, foot.min.x, foot.min.y, foot.width(), foot.height()});
  }
  if (!now.plan && troubled) return;

  MapWidget& map = maps_[side];
  map.set_instance(run.subject().instance);
  const std::string label = "Map " + name;
  const MapInput input = map.interact(
      ui, room, now.plan.get(), {.label = label, .plain_wheel_zooms = !ui.narrow, .zoom_buttons = false});
  if (alike && input.pointer) maps_[1 - side].follow(map);
  hovered_[side] = input.place;
  map.draw(ui, {.plan = now.plan.get(),
                .compared = other.get(),
                .hovered_route = input.route,
                .hovered_place = input.place || !alike ? input.place : hovered_[1 - side],
                .units = run.subject().units});
}

void PairView::draw_side_header(const Ui& ui, Area row, std::int32_t side) {
  const Theme& theme = ui.theme;
  const std::shared_ptr<Run> run = comparison_.pair.run(side);
  const std::string name = side_names[side];
  const Area badge = row.cut_left(theme.space * 2.5F);
  draw_text({badge.centre().x, badge.centre().y - theme.line}, name, Font::title, theme.ink, anchor::centre);
  draw_series_sample(theme, {badge.centre().x, badge.max.y - theme.dot}, side);
  row.cut_left(theme.space);
  const Area open = row.cut_right(theme.control_height);
  ImGui::SetCursorScreenPos(row.min);
  const bool opens = dropdown_button(ui, "Run " + name, run_name(*run), row.width() - theme.space / 2);
  if (const Menu menu(ui, "Run " + name, opens, 46); menu) draw_run_menu(ui, side);
  ImGui::SetCursorScreenPos(open.min);
  if (icon_button(ui, icon::external_link, "Open run " + name)) {
    shell_.later([this, run] { open_run(comparison_.viewer, shell_, run); });
  }
}

void PairView::draw_run_menu(const Ui& ui, std::int32_t side) {
  RunPair& pair = comparison_.pair;
  menu_heading(ui, "Kept runs");
  for (std::int32_t number = 0; const std::shared_ptr<Run>& run : pair.runs()) {
    const Subject& subject = run->subject();
    const bool elsewhere = subject.instance != pair.run(1 - side)->subject().instance;
    const std::string label =
        std::to_string(++number) + ". " + (elsewhere ? subject.title + " · " : "") + run_name(*run);
    const std::string cost = run->best() ? drawing::cost_words(run->best()->score.cost, subject.units) : "";
    if (menu_row(ui, label, {.aside = cost, .on = run == pair.run(side)})) {
      shell_.later([&pair, side, run] { pair.choose(side, run); });
    }
  }
  const Run& other = *pair.run(1 - side);
  menu_heading(ui, std::string("A new run like ") + side_names[1 - side]);
  for (const Counterpart& counterpart : counterparts_of(other)) {
    if (!menu_row(ui, counterpart.label, {.icon = icon::plus})) continue;
    shell_.later([&pair, side, subject = other.subject(), setup = counterpart.setup] {
      pair.start(side, subject, setup);
    });
  }
  ImGui::Separator();
  if (menu_row(ui, "Forget this run", {.icon = icon::trash_o, .enabled = pair.can_forget(side)})) {
    shell_.later([&pair, side] { pair.forget(side); });
  }
}

void PairView::draw_differences(const Ui& ui) {
  const Theme& theme = ui.theme;
  const Run& first = *comparison_.pair.run(0);
  const Run& second = *comparison_.pair.run(1);
  std::vector<FigureRow> rows = differences(first, second);
  const bool same = rows.empty();
  rows.insert(rows.begin(), {{same ? "Nothing differs" : "What differs", same ? "" : "A", same ? "" : "B"}});
  const float height = theme.space * 2.5F;
  reserve(height * static_cast<float>(rows.size()), [&](Area area) {
    for (const FigureRow& row : rows) {
      const bool heading = &row == rows.data();
      Area line = area.cut_top(height);
      const std::string words =
          heading ? row.cells[0] : row.cells[0] + ": " + row.cells[1] + " against " + row.cells[2];
      mirror_text(words, line.min, line.max);
      const Unspoken unspoken;
      if (!heading && ImGui::IsRectVisible(line.min, line.max)) {
        add_widget({words, line.min.x, line.min.y, line.width(), line.height()});
        if (ImGui::IsWindowHovered() && ImGui::IsMouseHoveringRect(line.min, line.max)) {
          show_tooltip(ui, row.cells[0], "A: " + row.cells[1] + "\nB: " + row.cells[2]);
        }
      }
      for (std::size_t column = 0; const float share : {0.46F, 0.24F, 0.3F}) {
        const Area cell = line.cut_left(area.width() * share);
        const Font face = heading ? Font::small_strong : Font::small;
        draw_text({cell.min.x, cell.centre().y}, elided(row.cells[column], face, cell.width() - theme.line),
                  face, column == 0 && !heading ? theme.muted : theme.ink, anchor::left);
        ++column;
      }
    }
  });
  if (first.setup().spec.settings == second.setup().spec.settings) return;
  gap(ui, 0.5F);
  if (button(ui, "Test over many seeds",
             {.icon = icon::flask,
              .hint = "One seed proves little. A study tells whether the settings or luck made the "
                      "difference.",
              .width = ImGui::GetContentRegionAvail().x})) {
    shell_.later(propose_study_);
  }
}

}  // namespace hazroute::web
