// Share links: an instance, its run and its plans in the fragment of a URL. docs/sharing.md has the format.
#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "model/instance.hpp"
#include "model/plan.hpp"
#include "run/run_spec.hpp"

namespace hazroute {

using LinkSections = std::map<std::string, std::string, std::less<>>;

struct Link {
  std::optional<Instance> instance{};  // Well formed. Without it there is no run and no plan.
  std::optional<RunRecord> run{};
  bool run_unknown = false;  // It had a run, with settings that this version lacks.
  // Every index in these exists in the instance, but they are not checked.
  std::optional<Plan> best{};
  std::optional<Plan> shown{};  // The plan on screen, if that is not the best.
  // Whatever else it carries, as any bytes under a short name: "view", "lesson". Readers skip the names that
  // they do not know. link_bytes.hpp writes small ones, and JSON does too.
  LinkSections sections{};
  bool operator==(const Link&) const = default;
};

// Mail and chat programs may cut an address that is longer.
inline constexpr std::size_t longest_safe_link = 2000;

// The part after '#'.
std::string link_fragment(const Link& link);

// `address` is the page's; its own fragment is left off.
std::string link_url(std::string_view address, const Link& link);

// Whether the text is an address with a link's fragment, such a fragment alone, or a page that "Save as web
// page" wrote. It may still be damaged.
bool is_link(std::string_view text);

// Takes the same. Throws InputError.
Link read_link(std::string_view text);

}  // namespace hazroute
