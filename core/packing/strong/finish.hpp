// From positions that are merely valid to a load that people would make.
#pragma once

#include "packing/strong/lot.hpp"

namespace hazroute {

// A route driven backwards packs as the mirror image, and the search takes either. This mirrors the spots if
// they are for the other direction.
void face_the_door(const Lot& lot, Spots& spots);

// Faces the door, pushes every piece towards the front wall, and lists them from there to the door.
Layout finished_layout(const Lot& lot, Spots spots);

// The way back, from a valid layout of all the lot's pieces.
Spots spots_of(const Lot& lot, Layout layout);

}  // namespace hazroute
