#include "support/paths.hpp"

#include <cstdlib>
#include <fstream>
#include <iterator>
#include <stdexcept>

namespace hazroute::test {

std::string source_path(const std::string& relative) { return HAZROUTE_SOURCE_DIR "/" + relative; }

std::string build_path(const std::string& relative) { return HAZROUTE_BUILD_DIR "/" + relative; }

std::optional<std::string> data_path(const std::string& relative) {
  const char* folder = std::getenv("HAZROUTE_DATA");
  if (folder == nullptr || *folder == '\0') return std::nullopt;
  return std::string(folder) + "/" + relative;
}

std::string read_file(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path);
  return {std::istreambuf_iterator<char>(file), std::istreambuf_iterator<char>()};
}

}  // namespace hazroute::test
