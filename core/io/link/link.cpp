#include "io/link/link.hpp"

#include <utility>

#include "io/link/fragment.hpp"
#include "io/link/sections.hpp"

namespace hazroute {

std::string link_fragment(const Link& link) {
  LinkSections sections = link.sections;
  const auto put = [&](const char* name, const auto& write, const auto&... values) {
    LinkWriter out;
    write(out, *link.instance, values...);
    sections[name] = out.take();
  };
  if (link.instance) {
    put("instance", put_instance);
    if (link.run) put("run", put_run, *link.run);
    if (link.best) put("best", put_plan, *link.best);
    if (link.shown) put("shown", put_plan, *link.shown);
  }
  return pack_fragment(sections);
}

std::string link_url(std::string_view address, const Link& link) {
  return std::string(address.substr(0, address.find('#'))) + "#" + link_fragment(link);
}

bool is_link(std::string_view text) { return find_fragment(text).has_value(); }

Link read_link(std::string_view text) {
  const std::optional<std::string_view> fragment = find_fragment(text);
  if (!fragment) refuse_damaged_link();
  Link link{.sections = unpack_fragment(*fragment)};
  const auto take = [&](const char* name, auto& value, const auto& read, const auto&... context) {
    const auto section = link.sections.extract(name);
    if (section.empty()) return false;
    LinkReader in(section.mapped());
    value = read(in, context...);
    return true;
  };
  if (take("instance", link.instance, take_instance)) {
    link.run_unknown = take("run", link.run, take_run, *link.instance) && !link.run;
    take("best", link.best, take_plan, *link.instance);
    take("shown", link.shown, take_plan, *link.instance);
  }
  return link;
}

}  // namespace hazroute
