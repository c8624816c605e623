#include "state/link_store.hpp"

#include <algorithm>
#include <sstream>

namespace hazroute::web {

// One a line: the fragment, a space, and the title.
std::vector<KeptLink> LinkStore::all() const {
  std::istringstream lines(refused() ? unstored_ : browser_.load(key_).value_or(""));
  std::vector<KeptLink> links;
  for (KeptLink link; std::getline(lines, link.fragment, ' ') && std::getline(lines, link.title);)
    links.push_back(link);
  return links;
}

void LinkStore::replace_all(const std::vector<KeptLink>& links) {
  unstored_.clear();
  if (links.empty()) return browser_.erase(key_);
  std::string text;
  for (KeptLink link : links) {
    std::replace(link.title.begin(), link.title.end(), '\n', ' ');
    text += link.fragment + ' ' + link.title + '\n';
  }
  if (!browser_.store(key_, text)) unstored_ = std::move(text);
}

void LinkStore::put_first(const KeptLink& link, std::string_view replaced, std::size_t most) {
  std::vector<KeptLink> links = all();
  std::erase_if(
      links, [&](const KeptLink& one) { return one.fragment == replaced || one.fragment == link.fragment; });
  if (!link.fragment.empty()) links.insert(links.begin(), link);
  links.resize(std::min(links.size(), most));
  replace_all(links);
}

}  // namespace hazroute::web
