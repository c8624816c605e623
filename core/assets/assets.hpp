// The files under assets/, compiled into the program. Paths are relative to that folder.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

namespace hazroute::assets {

struct File {
  std::string_view path;
  std::string_view bytes;
};

// Every file, sorted by path. Those of the build option HAZROUTE_INSTANCES are under "instances/".
std::span<const File> all();

std::optional<std::string_view> find(std::string_view path);

// The files at any depth under a folder such as "samples", sorted by path.
std::vector<File> list(std::string_view folder);

}  // namespace hazroute::assets
