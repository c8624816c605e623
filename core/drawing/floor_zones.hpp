// Conflict zones: the ground around a class's items that its opponents must keep off.
#pragma once

#include <vector>

#include "drawing/floor_frame.hpp"
#include "drawing/patch.hpp"
#include "drawing/picture.hpp"
#include "hazards/conflicts.hpp"

namespace hazroute::drawing {

struct Zone {
  ClassIndex hazard_class = 0;
  std::vector<Box> boxes{};  // They may overlap, and reach past the walls.
  bool shaded =
      true;  // False: it is not shaded but only outlined, being no obstacle to the item in question.
};

// In the order of their classes.
using Zones = std::vector<Zone>;

// A zone around the `standing` items of each class that has an opponent in the whole `load`. Where its
// opponents must keep different distances, it shows the widest.
Zones zones_of_load(const Instance& instance, const ConflictTable& conflicts, const Layout& standing,
                    const Layout& load);

// Exactly the ground that `item` may not use beside the `others`: all of it, if one must not ride with it.
Zones zones_against(const Instance& instance, const ConflictTable& conflicts, const Item& item,
                    const Layout& others);
// The same for any item of this class.
Zones zones_against(const Instance& instance, const ConflictTable& conflicts, ClassIndex hazard_class,
                    const Layout& others);

// The zones as they fall on a picture. Their ground goes under the items that cause them, and their outlines
// over all items.
class DrawnZones {
 public:
  DrawnZones(const Instance& instance, const FloorFrame& frame, const Zones& zones, const Palette& palette);

  [[nodiscard]] bool surround(const Item& item) const;
  void add_ground(Shapes& shapes) const;
  void add_outlines(Shapes& shapes) const;

 private:
  struct Drawn {
    ClassIndex hazard_class = 0;
    bool shaded = true;
    Colour colour{};
    Patch patch{};
  };

  std::vector<Drawn> zones_;
  Colour ink_;
  bool small_;  // A thumbnail has no room for hatching.
};

}  // namespace hazroute::drawing
