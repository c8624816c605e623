#include "features/links/state/screen_link.hpp"

#include <array>
#include <limits>

#include "io/link/link_bytes.hpp"
#include "model/error.hpp"

namespace hazroute::web {
namespace {

constexpr const char* words_section = "words";
constexpr const char* view_section = "view";

template <typename AnyPosition>
auto numbers_of(AnyPosition& view) {
  auto& focus = view.selection;
  return std::array{&view.moment, &view.packing_step,  &focus.customer, &focus.item,
                    &focus.route, &focus.hazard_class, &focus.member};
}

}  // namespace

Link link_of(const Subject& subject) {
  LinkWriter out;
  for (const std::string& words :
       {subject.title, subject.story, subject.units.weight, subject.units.distance})
    out.text(words);
  return {.instance = *subject.instance, .sections = {{words_section, out.take()}}};
}

Subject subject_of(const Link& link) {
  if (!link.instance) {
    throw InputError("", "This link holds nothing that this version of hazroute can show",
                     "Reload the page, or open the link where it was made.");
  }
  const auto found = link.sections.find(words_section);
  if (found == link.sections.end()) return subject_of(*link.instance);
  LinkReader in(found->second);
  const std::array<std::string, 4> words{in.text(), in.text(), in.text(), in.text()};
  Subject subject = subject_of(*link.instance, {words[2], words[3]});
  subject.title = words[0];
  subject.story = words[1];
  return subject;
}

void put_view(Link& link, const LinkView& view) {
  LinkWriter out;
  for (const auto* number : numbers_of(view.position)) out.maybe(*number);
  out.number(view.position.vehicle);
  out.text(view.position.maximised ? pane_key(*view.position.maximised) : "");
  out.number(view.merging ? 1 : 0);
  link.sections[view_section] = out.take();
}

LinkView view_of(const Link& link) {
  LinkView view;
  const auto found = link.sections.find(view_section);
  if (found == link.sections.end()) return view;
  LinkReader in(found->second);
  for (auto* number : numbers_of(view.position)) *number = in.maybe();
  view.position.vehicle = in.count(std::numeric_limits<std::int32_t>::max());
  view.position.maximised = pane_with_key(in.text());
  view.merging = in.flag();
  return view;
}

}  // namespace hazroute::web
