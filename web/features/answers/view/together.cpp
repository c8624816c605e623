// "Why not together?": a drawer in which the visitor picks customers and learns what keeps them apart.
#include <algorithm>

#include "drawing/loading_words.hpp"
#include "features/answers/state/together_question.hpp"
#include "features/features.hpp"
#include "platform/icons.hpp"
#include "text/quote.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/floor_widget.hpp"
#include "views/routes_pane.hpp"
#include "views/text.hpp"
#include "views/verdict.hpp"

namespace hazroute::web {
namespace {

constexpr std::string_view together_title = "Why not together?";

class Together final : public Feature {
 public:
  Together(PageParts page, RoutesPane& routes) : Feature(page), routes_(routes) {}

  void list_commands(Commands& commands) override {
    commands.push_back(under_solve({.label = std::string(together_title),
                                    .icon = icon::question_circle_o,
                                    .hint = "Pick customers, and see whether they can share a vehicle.",
                                    .enabled = workspace.instance().customers.size() > 1,
                                    .act = [this] { open(); }}));
  }

  void update() override {
    if (!question_) return;
    if (std::exchange(lineage_, workspace.subject().lineage) != workspace.subject().lineage)
      question_->pick({});
    question_->set_instance(workspace.subject().instance);
    question_->update();
  }

  // While the drawer is open, selecting a customer in any view picks it.
  void frame(Ui& ui, Area& /*room*/) override {
    if (!question_) return;
    Stage& stage = workspace.stage();
    if (const std::optional<CustomerIndex> customer = stage.selected().customer) {
      question_->toggle(*customer);
      stage.select({});
      complaint_.clear();
      ui.moving = true;
    }
    mark(question_->picked());
  }

 private:
  void open() {
    if (question_) return;
    shell.close_screen();
    const std::optional<PaneId> layout = shell.maximised();
    shell.open_drawer({.title = std::string(together_title),
                       .width = 54,
                       .body = [this](Ui& ui) { draw(ui); },
                       .closed =
                           [this, layout] {
                             question_.reset();
                             mark({});
                             shell.maximise(layout);
                           }});
    shell.maximise(PaneId::routes);
    question_.emplace(workspace.pool(), workspace.subject().instance);
    lineage_ = workspace.subject().lineage;
    complaint_.clear();
  }

  void mark(Tour customers) {
    marked_ = std::move(customers);
    routes_.options().marked = marked_;
  }

  void draw(Ui& ui) {
    if (!question_) return;
    draw_pickers(ui, *question_);
    draw_picks(ui, *question_);
    gap(ui, 0.5F);
    draw_answer(ui, *question_);
  }

  void draw_pickers(Ui& ui, TogetherQuestion& asked) {
    const Stage& stage = workspace.stage();
    help(ui, "Click customers on the map, or add them here.");
    const auto add = [&](const Tour& more) {
      Tour all = asked.picked();
      all.insert(all.end(), more.begin(), more.end());
      asked.pick(all);
    };
    if (const auto name = text_field(ui, "Customer's name", "", ui.theme.space * 18, "Name, then Enter")) {
      const Tour found = customers_named(asked.instance(), *name);
      complaint_.clear();
      if (found.size() == 1) {
        add(found);
      } else {
        complaint_ = (found.empty() ? "No customer's name contains " : "Several customers' names contain ") +
                     in_quotes(*name) + ".";
      }
    }
    if (stage.route() != nullptr) {
      if (!ui.narrow) ImGui::SameLine();
      if (button(ui, "Vehicle " + std::to_string(stage.vehicle() + 1) + "'s stops", {.icon = icon::plus}))
        add(stage.route()->customers);
    }
    ImGui::SameLine();
    if (button(ui, "Clear", {.look = Look::quiet, .enabled = !asked.picked().empty()})) asked.pick({});
    if (!complaint_.empty()) paragraph(ui, complaint_, Font::small, ui.theme.warning);
  }

  void draw_picks(Ui& ui, TogetherQuestion& asked) {
    const float whole = ImGui::GetContentRegionAvail().x;
    float left = 0;
    for (const CustomerIndex customer : Tour(asked.picked())) {
      const std::string& name = asked.instance().customers[customer].id;
      ButtonOptions options{.icon = icon::times, .on = true, .hint = "Leave it out."};
      options.width = std::min(whole, button_width(ui, name, options));
      if (options.width <= left) {
        ImGui::SameLine(0, ui.theme.space / 2);
      } else {
        left = whole;
      }
      left -= options.width + ui.theme.space / 2;
      ImGui::PushID(customer);
      if (button(ui, name, options)) asked.toggle(customer);
      ImGui::PopID();
      if (ImGui::IsItemHovered()) workspace.stage().hover({.customer = customer});
    }
  }

  void draw_answer(Ui& ui, const TogetherQuestion& asked) {
    const Theme& theme = ui.theme;
    if (!asked.error().empty()) return verdict(ui, icon::exclamation_triangle, asked.error(), theme.warning);
    const std::optional<LoadAnswer>& answer = asked.answer();
    if (!answer)
      return paragraph(ui, asked.waiting() ? "Looking for a way to load them…" : "Pick two or more.",
                       Font::body, theme.muted);
    if (answer->hindrance == Hindrance::none) {
      verdict(ui, icon::check_circle, answer->headline, theme.good);
    } else {
      verdict(ui, answer->proved ? icon::ban : icon::question_circle, answer->headline,
              answer->proved ? theme.ink : theme.warning);
    }
    paragraph(ui, answer->detail);
    list_last_text(answer->detail);
    if (!answer->route.placements.empty()) draw_load(ui, asked, answer->route);
    const Stage& stage = workspace.stage();
    const auto elsewhere = [&](CustomerIndex one) {
      return stage.route_of(one) != stage.route_of(asked.picked().front());
    };
    if (answer->hindrance == Hindrance::none &&
        std::any_of(asked.picked().begin(), asked.picked().end(), elsewhere)) {
      help(ui,
           "The plan on screen parts them all the same: the solver found no shorter routes with them "
           "together.");
    }
  }

  void draw_load(Ui& ui, const TogetherQuestion& asked, const Route& route) {
    const Instance& instance = asked.instance();
    Area area = remaining_area();
    area = area.cut_top(std::min(drawing::floor_height_for(instance, area.width(), &route), area.width()));
    const FloorInput input =
        floor_.interact(area, instance, route, {.label = "Trial load", .plain_wheel_zooms = false});
    if (input.placement) {
      const Placement& placement = route.placements[*input.placement];
      workspace.stage().hover({.customer = placement.customer, .item = placement.item});
      show_tooltip(ui, instance.customers[placement.customer].id, drawing::item_words(instance, placement));
    }
    const Focus& hovered = workspace.stage().hovered();
    floor_.draw(ui, instance,
                {.route = &route,
                 .numbered = false,
                 .lit = {hovered.customer, hovered.item},
                 .violations = asked.violations()});
    if (!asked.violations().empty())
      help(ui, "This load fits only by breaking that rule, where it is marked.");
  }

  RoutesPane& routes_;
  std::optional<TogetherQuestion> question_;
  std::int32_t lineage_ = 0;
  Tour marked_;
  std::string complaint_;
  FloorWidget floor_;
};

}  // namespace

SharedFeature make_together(PageParts page, RoutesPane& routes) {
  return std::make_shared<Together>(page, routes);
}

}  // namespace hazroute::web
