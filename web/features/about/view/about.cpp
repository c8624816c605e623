// About: what the page solves, the paper that it follows, and how we read that paper where it is open.
#include <array>

#include "features/features.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

struct Reading {
  std::string_view topic;
  std::string_view words;
};

constexpr std::string_view citation =
    "Khaoula Dhaoui, Nacima Labadie and Alice Yalaoui: Memetic Algorithm with Population Management for the "
    "Two-dimensional Loading Vehicle Routing Problem with Partial Conflicts. University of Technology of "
    "Troyes.";

constexpr std::array<Reading, 13> readings = {{
    {"Cost", "Counts the legs to and from the depot, and is not rounded."},
    {"Fleet",
     "Under a limit, plans rank by vehicles over it, then by cost. A plan over the limit is marked."},
    {"Distance", "Measured between the items' edges, along x or y. A gap of exactly the distance is enough."},
    {"Generation",
     "NP children, each improved with chance α. A child replaces a random member of the worse half."},
    {"Start", "Clarke and Wright merge only routes that fit by weight and on the floor."},
    {"Cutting",
     "Each customer of a route that fails to pack goes to the end of the first route that takes it."},
    {"Local search", "Relocate, exchange, 2-opt; the first gain is taken, and both routes are packed again."},
    {"Δ",
     "Starts at 0 and stays within 0 to n − 2. More than 5 acceptances raise it; more than 5 refusals lower "
     "it."},
    {"Best plan", "A rejected child that is the best so far is still kept as the answer."},
    {"Class order",
     "Start with the class that has most conflicts, then take a compatible one if there is any."},
    {"Items", "By class order, unclassed last; then by decreasing length and width."},
    {"Position", "The lowest, then leftmost, that keeps the distance from every conflicting item placed."},
    {"Classes",
     "The paper gives no distance or density. Ours: 4 pairs of the 10, and 4 on a floor of 40 × 20."},
}};

void draw_reading(const Ui& ui, const Reading& reading) {
  const float indent = ui.theme.space * 12;
  draw_text(ImGui::GetCursorScreenPos(), reading.topic, Font::small_strong, ui.theme.ink);
  ImGui::Indent(indent);
  paragraph(ui, reading.words, Font::small);
  ImGui::Unindent(indent);
}

void draw_about(const Ui& ui) {
  paragraph(
      ui,
      "hazroute plans the shortest routes on which every load fits its vehicle's floor and hazardous goods "
      "ride apart. It all runs in this browser: nothing that you open leaves it.");
  section(ui, "The paper");
  paragraph(ui, citation);
  const Area words{ImGui::GetItemRectMin(), ImGui::GetItemRectMax()};
  add_widget({std::string(citation), words.min.x, words.min.y, words.width(), words.height()});
  help(ui, "The preset paper follows it. The preset tuned is the same loop with stronger parts of our own.");
  section(ui, "Our readings, where the paper leaves a choice");
  for (const Reading& reading : readings) draw_reading(ui, reading);
  section(ui, "Licence");
  help(ui, "Version " HAZROUTE_VERSION ", solver " + std::string(solver_version) +
               ", under the MIT licence. The notices of the libraries and fonts are beside this page.");
}

class About final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    commands.push_back({.label = "About", .icon = icon::info_circle, .act = [this] {
                          shell.open_dialog({.title = "About hazroute", .width = 96, .body = draw_about});
                        }});
  }
};

}  // namespace

SharedFeature make_about(PageParts page) { return std::make_shared<About>(page); }

}  // namespace hazroute::web
