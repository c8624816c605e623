// The controls of the last frame, as ImGui's item hooks report them, for hazroute.widgets() and pointers.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hazroute::web {

// The visible part of a control, in CSS pixels. The label is ImGui's without icons; where that leaves no
// text, it is the part after "##": InvisibleButton("##Map") and Button(icon::play + "##Play") are Map and
// Play.
struct Widget {
  std::string label;
  float x = 0;
  float y = 0;
  float width = 0;
  float height = 0;
  std::string id{};  // What lessons point at. It stays when the label is reworded; most widgets have none.
  bool caption = false;  // Words over a drawing, which its keyboard pointer passes by.
};

const std::vector<Widget>& widgets();

// Gives the item just submitted this label. For controls that show users' text or that ImGui does not name.
void name_last_item(std::string_view label);

// Gives the control just submitted this id.
void identify_last_item(std::string_view id);

// Lists something that is drawn but is no ImGui item, such as a customer on the map.
void add_widget(Widget widget);

// Publishes what was collected since the previous call. The main loop calls it after each frame.
void publish_widgets();

}  // namespace hazroute::web
