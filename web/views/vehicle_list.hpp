// How full each vehicle is, by weight and by floor. A row chooses its vehicle.
#pragma once

#include "state/stage.hpp"
#include "views/ui.hpp"

namespace hazroute::web {

class VehicleList {
 public:
  static float width_for(const Theme& theme, const Instance& instance);
  void draw(const Ui& ui, Area area, Stage& stage);

 private:
  std::int32_t scrolled_to_ = -1;
};

// A vehicle's number on its colour. Returns the ground that it covers.
Area draw_vehicle_badge(const Theme& theme, ImVec2 middle, std::int32_t vehicle);

// Whether the checker has found fault with this vehicle.
bool is_faulty(const Stage& stage, std::int32_t vehicle);

// For a control that stands for a vehicle: clicks, hovering, its tooltip and its ground.
void vehicle_control(const Ui& ui, Area area, Stage& stage, std::int32_t vehicle, std::string_view noun);

}  // namespace hazroute::web
