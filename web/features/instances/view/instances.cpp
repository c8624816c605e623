// Instances to try without a file of one's own: a random one, and where the public benchmarks are.

#include <array>

#include "drawing/glance.hpp"
#include "features/features.hpp"
#include "features/instances/state/random_form.hpp"
#include "model/error.hpp"
#include "platform/icons.hpp"
#include "platform/widgets.hpp"
#include "state/typed_number.hpp"
#include "views/canvas.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

constexpr std::int32_t most_random_customers = 1000;

// Each returns what is chosen now.
std::int32_t choice_row(const Ui& ui, std::string_view label, std::span<const std::string_view> names,
                        std::int32_t chosen) {
  ImGui::PushID(label.data(), label.data() + label.size());
  const float width = std::min(segmented_width(ui, names), remaining_area().width() * 0.72F);
  row_label(ui, label, width);
  chosen = segmented(ui, names, chosen, width).value_or(chosen);
  ImGui::PopID();
  return chosen;
}

std::int32_t slider_row(const Ui& ui, const std::string& label, const std::string& shown, std::int32_t value,
                        std::int32_t high, std::int32_t step = 1) {
  const float width = remaining_area().width() * 0.42F;
  row_label(ui, label + ": " + shown, width);
  const std::optional<SliderMove> moved = slider(ui, label, value, high, step, width);
  return moved ? static_cast<std::int32_t>(moved->value) : value;
}

class Instances final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    commands.push_back(
        {.label = "New random instance…", .icon = icon::random, .place = Place::instances, .act = [this] {
           shell.open_dialog({.title = "New random instance",
                              .width = 104,
                              .body = [this](Ui& ui) { draw_random(ui); },
                              .footer = [this](Ui& ui) { draw_buttons(ui); }});
         }});
    commands.push_back(
        {.label = "Benchmark files…", .icon = icon::trophy, .place = Place::instances, .act = [this] {
           shell.open_dialog(
               {.title = "Benchmark files", .width = 64, .body = [this](Ui& ui) { draw_sources(ui); }});
         }});
  }

 private:
  void draw_random(const Ui& ui) {
    draw_preview(ui);
    if (ImGui::BeginTable("random instance", ui.narrow ? 1 : 2)) {
      ImGui::TableNextColumn();
      draw_places(ui);
      ImGui::TableNextColumn();
      ImGui::Indent(ui.narrow ? ui.theme.hairline : ui.theme.padding);
      draw_goods(ui);
      ImGui::Unindent(ui.narrow ? ui.theme.hairline : ui.theme.padding);
      ImGui::EndTable();
    }
    const std::string line = form_.command_line();
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    help(ui, line);
    add_widget({line, corner.x, corner.y, ImGui::GetItemRectSize().x, ImGui::GetItemRectSize().y});
    if (copied_ == line && browser.copying() == Copying::done) message(ui, "Command copied.", ui.theme.good);
  }

  void draw_preview(const Ui& ui) {
    if (std::exchange(previewed_, form_) != form_) {
      preview_.reset();
      try {
        preview_.emplace(form_.instance());
      } catch (const InputError& error) {
        trouble_ = error.what();
      }
    }
    const Area area = remaining_area().cut_top(ui.theme.space * (ui.narrow ? 16 : 26));
    ImGui::Dummy(area.size());
    add_widget({"Preview", area.min.x, area.min.y, area.width(), area.height()});
    if (preview_) return paint(preview_->draw(to_rect(area), palette_of(ui.theme)), area);
    draw_text(area.centre(), trouble_, Font::body, ui.theme.warning, anchor::centre, area.width());
  }

  // `take` may refuse the text, which is shown as a notice.
  void typed_row(const Ui& ui, std::string_view label, const std::string& value, std::string_view placeholder,
                 std::function<void(const std::string&)> take) {
    if (const auto typed = field_row(ui, label, value, placeholder))
      shell.later([take = std::move(take), typed] { take(*typed); });
  }

  void draw_places(const Ui& ui) {
    InstanceRecipe& places = form_.places;
    typed_row(ui, "Customers", std::to_string(places.customers), {}, [&places](const std::string& typed) {
      places.customers = static_cast<std::int32_t>(typed_whole("Customers", typed, 1, most_random_customers));
    });
    places.depot = static_cast<DepotPosition>(
        choice_row(ui, "Depot", depot_position_names, static_cast<std::int32_t>(places.depot)));
    places.clustering = static_cast<Clustering>(
        choice_row(ui, "Clustering", clustering_names, static_cast<std::int32_t>(places.clustering)));
    typed_row(ui, "Fleet", form_.fleet ? std::to_string(*form_.fleet) : "", "unlimited",
              [this](const std::string& typed) {
                form_.fleet = typed.empty() ? std::nullopt
                                            : std::optional(static_cast<std::int32_t>(
                                                  typed_whole("Fleet", typed, 1, most_random_customers)));
              });
    typed_row(ui, "Seed", std::to_string(places.seed), {}, [&places](const std::string& typed) {
      places.seed = static_cast<std::uint32_t>(typed_whole("Seed", typed, 0, UINT32_MAX));
    });
  }

  void draw_goods(const Ui& ui) {
    constexpr std::array<std::string_view, 5> item_classes{"1", "2", "3", "4", "5"};
    form_.places.item_class =
        1 + choice_row(ui, "Item class", item_classes, form_.places.item_class.value_or(1) - 1);
    row_help(ui, "Iori's: in class 1 only weight counts; from 2 to 5, more and smaller items.");
    form_.classes = slider_row(ui, "Hazard classes", std::to_string(form_.classes), form_.classes, 9);
    if (form_.classes == 0) return;
    form_.density = slider_row(ui, "Conflict density", drawing::count_words(form_.conflicts(), "pair"),
                               form_.density, 100, 10);
    form_.distance =
        std::max(1, slider_row(ui, "Safety distance", std::to_string(form_.distance), form_.distance, 10));
  }

  void draw_buttons(const Ui& ui) {
    if (button(ui, "Solve it", {.icon = icon::play, .look = Look::primary, .enabled = preview_.has_value()}))
      shell.later([this] { open_random(); });
    ImGui::SameLine();
    if (button(ui, "Another", {.hint = "The next seed."})) ++form_.places.seed;
    ImGui::SameLine();
    if (button(ui, "Copy command")) browser.copy_to_clipboard(copied_ = form_.command_line());
  }

  void open_random() {
    Subject subject = subject_of(form_.instance());
    subject.edited = true;
    workspace.open(std::move(subject), setup_of(Preset::tuned));
    workspace.solve();
    shell.close_dialog();
    shell.close_screen();
  }

  void draw_sources(const Ui& ui) {
    paragraph(ui,
              "Download one and drop it on this page. It is known by its content, and its result is shown "
              "beside the best known cost.");
    const auto source = [&](const char* title, const char* detail, const std::string& address) {
      section(ui, title);
      help(ui, detail);
      if (button(ui, address, {.icon = icon::external_link})) browser.open_link("https://" + address);
    };
    source("Iori's 180 instances with items",
           "2l_cvrp0101.txt to 2l_cvrp3605.txt, from the University of Bologna. There are figures with and "
           "without rotation and unloading order.",
           "github.com/smurray294/pssd-assignment");
    source("CVRPLIB's 100 X instances",
           "X-n101-k25.vrp to X-n1001-k43.vrp, by Uchoa et al. Only weight limits a load.",
           "github.com/PyVRP/Instances");
  }

  RandomForm form_;
  std::optional<RandomForm> previewed_;
  std::optional<drawing::Glance> preview_;
  std::string trouble_;  // Why there is no preview.
  std::string copied_;
};

}  // namespace

SharedFeature make_instances(PageParts page) { return std::make_shared<Instances>(page); }

}  // namespace hazroute::web
