#include "assets/assets.hpp"

#include <string>

namespace hazroute::assets {

std::optional<std::string_view> find(std::string_view path) {
  for (const File& file : all()) {
    if (file.path == path) return file.bytes;
  }
  return std::nullopt;
}

std::vector<File> list(std::string_view folder) {
  std::string prefix(folder);
  if (!prefix.empty() && !prefix.ends_with('/')) prefix += '/';
  std::vector<File> files;
  for (const File& file : all()) {
    if (file.path.starts_with(prefix)) files.push_back(file);
  }
  return files;
}

}  // namespace hazroute::assets
