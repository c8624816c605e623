// Each chart on screen as a slide, in SVG or PNG; and the whole page as a picture.

#include "drawing/svg.hpp"
#include "features/export/view/slide.hpp"
#include "features/features.hpp"
#include "text/strings.hpp"

namespace hazroute::web {
namespace {

class Slides final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    for (const Chart& chart : shell.charts()) {
      commands.push_back(under_export(ExportRow::svg, chart.name,
                                      {.label = chart.name + " as SVG",
                                       .hint = "As it stands now, on a slide of 16 by 9.",
                                       .act = [this, name = chart.name] {
                                         wanted_ = {name, false};
                                       }}));
      commands.push_back(under_export(ExportRow::png, chart.name,
                                      {.label = chart.name + " as PNG",
                                       .hint = "As it stands now, on a slide of 1920 × 1080 pixels.",
                                       .act = [this, name = chart.name] {
                                         wanted_ = {name, true};
                                       }}));
    }
    commands.push_back(under_export(ExportRow::png, "Page",
                                    {.label = "Page as PNG", .hint = "As it is on screen.", .act = [this] {
                                       const ImVec2 size = ImGui::GetIO().DisplaySize;
                                       browser.save_picture(file_name("page") + ".png", 0, 0, size.x, size.y);
                                     }}));
  }

  // A slide is drawn within a frame, and commands act between frames.
  void overlay(Ui& ui, Area /*screen*/) override {
    const std::optional<Wanted> wanted = std::exchange(wanted_, std::nullopt);
    if (!wanted) return;
    for (const Chart& chart : shell.charts()) {
      if (chart.name != wanted->chart) continue;
      const std::string svg = write_svg(make_slide(ui.theme, {&chart, 1}));
      wanted->as_png ? browser.save_slide(file_name(chart.name) + ".png", svg)
                     : browser.download(file_name(chart.name) + ".svg", "image/svg+xml", svg);
    }
  }

 private:
  struct Wanted {
    std::string chart;
    bool as_png = false;
  };

  [[nodiscard]] std::string file_name(const std::string& chart) const {
    return file_stem(workspace.subject()) + "-" + file_stem({.title = lower_case(chart)});
  }

  std::optional<Wanted> wanted_;
};

}  // namespace

SharedFeature make_slides(PageParts page) { return std::make_shared<Slides>(page); }

}  // namespace hazroute::web
