// What is on screen, as a link and back.
#pragma once

#include <optional>

#include "io/link/link.hpp"
#include "state/subject.hpp"
#include "state/view_position.hpp"

namespace hazroute::web {

struct LinkView {
  ViewPosition position{};
  bool merging = false;  // The screen shows trips being merged, which only the replay can draw.
  bool operator==(const LinkView&) const = default;
};

// The instance with its title, story and units. It has no run and no plan.
Link link_of(const Subject& subject);
// Throws InputError if the link has no instance, or is damaged.
Subject subject_of(const Link& link);

void put_view(Link& link, const LinkView& view);
// The end of the run if the link has none. Throws InputError.
LinkView view_of(const Link& link);

}  // namespace hazroute::web
