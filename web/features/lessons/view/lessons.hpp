// Lessons in the page: their commands, links and files, and the screen that a scene asks for.
#pragma once

#include <optional>

#include "features/lessons/view/lesson_card.hpp"
#include "features/lessons/view/pointer.hpp"
#include "features/lessons/view/two_items_screen.hpp"
#include "views/feature.hpp"

namespace hazroute::web::lessons {

class Lessons final : public Feature {
 public:
  Lessons(PageParts page, inside::Inspection& inspection) : Feature(page), inspection_(inspection) {}

  [[nodiscard]] Course& course() { return course_; }
  // Before the first frame. It must outlive this.
  void set_worksheet(Worksheet& worksheet) { worksheet_ = &worksheet; }
  // Whether what is on screen is something that a scene can hold.
  [[nodiscard]] bool can_capture();
  // To a visitor who has seen the welcome: the first lesson that is not finished.
  [[nodiscard]] Command offer();
  // One that came as a link or a file.
  void open_received(const SharedLesson& lesson, std::optional<std::int32_t> step = std::nullopt);

  bool open_files(const std::vector<OpenedFile>& files) override;
  void storage_changed(std::string_view key) override;
  void update() override;
  void list_commands(Commands& commands) override;
  void frame(Ui& ui, Area& room) override;
  void overlay(Ui& ui, Area screen) override;
  void add_to_link(Link& link) override;
  bool open_link(const Link& link) override;

 private:
  enum class OwnScreen : std::uint8_t { none, two_items, sheet };

  void list_step_commands(Commands& commands);
  void arrange_panes();
  [[nodiscard]] OwnScreen wanted_screen();
  void follow_screen();

  inside::Inspection& inspection_;
  Course course_{workspace, inspection_};
  Worksheet* worksheet_ = nullptr;
  LessonCard card_{course_, shell};
  Pointer pointer_;
  TwoItemsScreen two_items_screen_;
  std::optional<Chrome> chrome_before_;
  std::int32_t arranged_ = 0;  // The director's revision.
  OwnScreen screen_ = OwnScreen::none;
};

}  // namespace hazroute::web::lessons
