// The dialog that records a stretch of the search, or of a loading, as a video.

#include <array>

#include "drawing/floor_frame.hpp"
#include "drawing/svg.hpp"
#include "features/export/state/film.hpp"
#include "features/export/view/slide.hpp"
#include "features/features.hpp"
#include "platform/icons.hpp"
#include "state/narration.hpp"
#include "views/controls.hpp"
#include "views/fields.hpp"
#include "views/generations_pane.hpp"
#include "views/packing_pane.hpp"
#include "views/routes_pane.hpp"
#include "views/text.hpp"

namespace hazroute::web {
namespace {

// A film with the panes that show it.
struct Shoot {
  Shoot(const Subject& subject, const Player& source, Stretch stretch)
      : film(subject, source, stretch), title(subject.title), stem(file_stem(subject)) {}

  Film film;
  std::string title;
  std::string stem;
  RoutesPane routes{film.player().stage()};
  GenerationsPane generations{film.player()};
  PackingPane packing{film.player().stage()};
  double due = 0;  // The next frame, on the browser's clock.
};

class Video final : public Feature {
 public:
  using Feature::Feature;

  void list_commands(Commands& commands) override {
    commands.push_back(under_export(
        ExportRow::playable, "Video…",
        {.label = "Video…",
         .hint = "Any stretch of the search, or of this vehicle's loading.",
         .enabled = shell.screen().empty() &&
                    (workspace.player().timeline().end() > 0 || workspace.stage().route() != nullptr),
         .act = [this] { open(); }}));
  }

  void overlay(Ui& ui, Area /*screen*/) override {
    if (!shoot_) return;
    ui.moving = true;
    if (browser.now() < shoot_->due) return;
    // A slow machine makes a slower video, and leaves no frame out.
    shoot_->due = std::max(shoot_->due, browser.now() - Film::frame_seconds / 2) + Film::frame_seconds;
    if (!browser.add_video_frame(write_svg(make_slide(ui.theme, charts(*shoot_), Film::frame_seconds)))) {
      workspace.notices().error("This browser cannot record a video",
                                "Try a recent Chrome, Edge, Firefox or Safari.");
      shell.close_dialog();
    } else if (!shoot_->film.advance()) {
      browser.end_video(shoot_->stem + (shoot_->film.stretch().of_loading ? "-loading" : "-search"));
      shell.close_dialog();
    }
  }

 private:
  static Charts charts(Shoot& shoot) {
    if (shoot.film.stretch().of_loading) return {shoot.packing.as_chart(shoot.title)};
    const std::string caption =
        shoot.title + " · " + position_words(*shoot.film.player().run(), shoot.film.position());
    return {shoot.routes.as_chart(caption), shoot.generations.as_chart(caption)};
  }

  std::int32_t length(bool of_loading) {
    if (!of_loading) return workspace.player().timeline().end();
    const Loading* loading = loading_of(workspace.stage());
    return loading != nullptr ? loading->step_count() : 0;
  }

  void choose(bool of_loading) { stretch_ = {of_loading, 0, length(of_loading), stretch_.speed}; }

  void open() {
    choose(length(false) == 0);
    shell.open_dialog({.title = "Video",
                       .width = 56,
                       .body = [this](Ui& ui) { draw_form(ui); },
                       .footer = [this](Ui& ui) { draw_buttons(ui); },
                       .closed =
                           [this] {
                             shoot_.reset();
                             browser.end_video({});
                           }});
  }

  std::string words_at(std::int32_t position) {
    if (!stretch_.of_loading) return position_words(*workspace.player().run(), position);
    return position == 0 ? "the empty floor" : "item " + std::to_string(position);
  }

  void draw_end(const Ui& ui, const std::string& label, std::int32_t& position, std::int32_t end) {
    text(ui, label + " " + words_at(position));
    if (const auto moved = slider(ui, label, position, end, 1, remaining_area().width()))
      position = static_cast<std::int32_t>(moved->value);
  }

  void draw_form(const Ui& ui) {
    if (shoot_)
      return paragraph(ui,
                       "Recording. It takes as long as the video plays, and waits while this tab is hidden.");
    constexpr std::array<std::string_view, 2> subjects{"The search", "This vehicle's loading"};
    if (const auto clicked = segmented(ui, subjects, stretch_.of_loading ? 1 : 0, remaining_area().width()))
      choose(*clicked == 1);
    const std::int32_t end = length(stretch_.of_loading);
    stretch_.to = std::min(stretch_.to, end);
    if (end == 0)
      return paragraph(ui, stretch_.of_loading ? "No vehicle is loaded on screen."
                                               : "No run is on screen. Press Play first.");
    draw_end(ui, "From", stretch_.from, end);
    draw_end(ui, "To", stretch_.to, end);
    constexpr std::array<std::string_view, 4> names{"0.25×", "0.5×", "1×", "2×"};
    constexpr std::array speeds{0.25, 0.5, 1.0, 2.0};
    row_label(ui, "Speed", segmented_width(ui, names));
    const auto now = std::find(speeds.begin(), speeds.end(), stretch_.speed) - speeds.begin();
    if (const auto clicked = segmented(ui, names, static_cast<std::int32_t>(now)))
      stretch_.speed = speeds[*clicked];
    help(ui, stretch_.from < stretch_.to
                 ? "1280 × 720 pixels, without buttons. MP4 where the browser can, else WebM."
                 : "The start must come before the end.");
  }

  void draw_buttons(const Ui& ui) {
    if (shoot_) {
      if (button(ui, "Cancel")) shell.close_dialog();
    } else if (button(ui, "Record",
                      {.icon = icon::video_camera,
                       .look = Look::primary,
                       .enabled = stretch_.from < stretch_.to})) {
      shoot_ = std::make_unique<Shoot>(workspace.subject(), workspace.player(), stretch_);
    }
  }

  Stretch stretch_;
  std::unique_ptr<Shoot> shoot_;
};

}  // namespace

SharedFeature make_video(PageParts page) { return std::make_shared<Video>(page); }

}  // namespace hazroute::web
