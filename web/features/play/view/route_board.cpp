#include "features/play/view/route_board.hpp"

#include "drawing/floor.hpp"
#include "drawing/plan_words.hpp"
#include "views/canvas.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

void draw_current_route(const Ui& ui, Area row, const HandPlan& hand) {
  const Instance& instance = hand.instance();
  std::string words = "Click its first customer.";
  if (hand.current() < count_of(hand.plan().routes)) {
    const Route& route = hand.plan().routes[hand.current()];
    words = drawing::route_words(instance, route, hand.challenge().subject.units);
    if (drawing::has_floor(instance) && !ui.narrow) {
      const Area picture = row.cut_right(ui.theme.space * 14);
      paint(drawing::draw_thumbnail(instance, ConflictTable(instance),
                                    drawing::fit_thumbnail(instance, to_rect(picture.inset(2, 2))), route,
                                    palette_of(ui.theme)),
            picture);
    }
  }
  const Font face = ui.narrow ? Font::small : Font::body;
  draw_text({row.min.x, row.centre().y}, elided(words, face, row.width()), face, ui.theme.muted,
            anchor::left);
}

}  // namespace

void RouteBoard::draw(Ui& ui, Area area, const BoardView& view) {
  HandPlan& hand = view.hand;
  const Subject& subject = hand.challenge().subject;
  Area row = area.cut_top(ui.theme.control_height + ui.theme.space / 2);
  const Area foot = area.cut_bottom(ui.theme.space * (ui.narrow ? 3 : 5));
  if (view.own) {
    hand.choose(route_stepper(ui, row, "Vehicle", hand.current(), count_of(view.plan.routes), true));
    draw_history_buttons(ui, row, hand);
  }
  map_.set_instance(subject.instance);
  const MapInput input = map_.interact(ui, area, &view.plan);
  const bool on_depot = input.place == depot_index(*subject.instance);
  if (view.own && input.clicked) {
    if (on_depot) {
      hand.choose(count_of(view.plan.routes));
    } else if (input.place) {
      hand.toggle_stop(*input.place);
    } else if (input.route) {
      hand.choose(*input.route);
    }
  }
  const bool under_way = view.own && hand.current() < count_of(view.plan.routes);
  map_.draw(ui, {.plan = &view.plan,
                 .compared = view.own ? nullptr : &hand.plan(),
                 .chosen_route = under_way ? std::optional(hand.current()) : std::nullopt,
                 .other_routes = 0.7F,
                 .hovered_route = input.route,
                 .hovered_place = input.place,
                 .violations = view.judgement.violations,
                 .units = subject.units});
  if (input.place && !on_depot) {
    show_tooltip(ui, subject.instance->customers[*input.place].id,
                 drawing::goods_words(*subject.instance, *input.place, subject.units));
  }
  if (view.own) return draw_current_route(ui, foot, hand);
  if (view.plan == hand.plan()) return;
  draw_text({foot.min.x, foot.centre().y}, "Shaded legs differ.", Font::small, ui.theme.muted, anchor::left);
}

}  // namespace hazroute::web
