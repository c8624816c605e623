// Cost and vehicles against the safety distance, beside the plan of the chosen distance.
#pragma once

#include <functional>

#include "features/answers/state/safety_cost.hpp"
#include "views/map_widget.hpp"
#include "views/plot.hpp"
#include "views/shell.hpp"

namespace hazroute::web {

class SafetyScreen {
 public:
  // `use` hears the point that the visitor wants to carry on with.
  SafetyScreen(const SafetyCost& sweep, std::function<void(const SweepPoint&)> use);

  void draw(Ui& ui, Area area);
  [[nodiscard]] Chart chart();

 private:
  using Figure = double (*)(const SweepPoint&);

  void draw_curves(Ui& ui, Area area);
  // Returns the ground of its data.
  Area draw_curve(const Ui& ui, Area area, Axis y, Figure figure, bool lowest);
  void draw_plan(Ui& ui, Area area);
  [[nodiscard]] std::string headline() const;
  [[nodiscard]] double x_of(std::int32_t index) const;

  const SafetyCost& sweep_;
  std::function<void(const SweepPoint&)> use_;
  std::int32_t chosen_;
  MapWidget map_;
};

}  // namespace hazroute::web
