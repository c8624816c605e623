// Whole pictures of a plan, each with its heading, for files and print. The plan need not be valid: what it
// breaks is drawn.
#pragma once

#include <span>

#include "check/checker.hpp"
#include "drawing/picture.hpp"
#include "drawing/words.hpp"
#include "hazards/cargo.hpp"

namespace hazroute::drawing {

// A plan and the checker's verdict on it. It refers to the instance and the plan, and must not outlive them.
struct CheckedPlan {
  CheckedPlan(const Instance& of_instance, const Plan& any_plan);

  const Instance& instance;
  const Plan& plan;
  Cargo cargo;
  Units units;
  std::vector<Violation> violations;
};

// "212.4 km · 4 vehicles · plan checked"
std::string plan_figures(const CheckedPlan& checked);

Picture map_picture(const CheckedPlan& checked, const Palette& palette = light_palette());
// `vehicle` is an index into the routes. The instance must have a floor (floor_frame.hpp).
Picture floor_picture(const CheckedPlan& checked, std::int32_t vehicle,
                      const Palette& palette = light_palette());
// Every floor, one under the other.
Picture floors_picture(const CheckedPlan& checked, const Palette& palette = light_palette());

}  // namespace hazroute::drawing
