// The samples, each with a picture and a line; and the files that the build has added.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawing/glance.hpp"
#include "io/samples.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

class Gallery {
 public:
  // Within a menu. Returns the id of the sample that was clicked.
  std::optional<std::string> draw(const Ui& ui, const std::string& on_screen);

 private:
  struct Card {
    Sample sample;
    std::optional<drawing::Glance> glance{};  // Made when first seen.
  };

  static bool draw_card(const Ui& ui, Area area, Card& card, bool chosen);

  std::vector<Card> cards_;
  std::vector<Sample> files_;
};

}  // namespace hazroute::web
