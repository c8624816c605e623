// Where tests find files outside their own program.
#pragma once

#include <optional>
#include <string>

namespace hazroute::test {

// The absolute path of a file in the repository.
std::string source_path(const std::string& relative);

// The absolute path of a file in the build folder, such as the command "hazroute".
std::string build_path(const std::string& relative);

// The absolute path of a public benchmark file; none unless HAZROUTE_DATA names their folder.
std::optional<std::string> data_path(const std::string& relative);

// Throws if the file cannot be read.
std::string read_file(const std::string& path);

}  // namespace hazroute::test
