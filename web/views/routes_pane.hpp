// Routes: the plan's figures, its map or its schedule, and how full each vehicle is.
#pragma once

#include <functional>

#include "views/pane.hpp"
#include "views/stage_map.hpp"
#include "views/vehicle_list.hpp"

namespace hazroute::web {

class RoutesPane : public Pane {
 public:
  explicit RoutesPane(Stage& stage) : stage_(stage) {}

  [[nodiscard]] std::string_view name() const override { return "Routes"; }
  void draw_header(Ui& ui, Area area) override;
  void draw_body(Ui& ui, Area area) override;

  // For the editor and other tools that work on this map.
  [[nodiscard]] StageMapOptions& options() { return options_; }
  [[nodiscard]] MapWidget& map() { return map_.widget(); }
  // Called in each frame after the map is drawn, so it may draw on top.
  using Tool = std::function<void(Ui&, const MapInput&)>;
  void set_tool(Tool tool) { tool_ = std::move(tool); }
  // The tool while no other is set. It may change the options for the next frame.
  using UsualTool = std::function<void(Ui&, const MapInput&, MapOptions&)>;
  void set_usual_tool(UsualTool tool) { usual_tool_ = std::move(tool); }

 private:
  [[nodiscard]] bool shows_schedule() const;
  void draw_map(Ui& ui, Area area);

  Stage& stage_;
  StageMap map_;
  StageMapOptions options_;
  Tool tool_;
  UsualTool usual_tool_;
  MapOptions usual_options_;
  bool wants_schedule_ = false;
  Eased cost_;
  std::int32_t subject_revision_ = -1;
  VehicleList vehicles_;
};

}  // namespace hazroute::web
