// The instance that a command works on: its file, changed by the flags that every command shares.
#pragma once

#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "model/instance.hpp"

namespace hazroute::cli {

// A file's bytes, or a share link given in place of a file.
struct Source {
  std::string name{};  // For messages.
  std::string bytes{};
};

// Throws InputError.
Source read_source(const std::string& word);

Flag instance_word();
std::vector<FlagGroup> with_instance_flags(std::vector<FlagGroup> groups);

struct Input {
  Source source{};
  Instance instance{};
  std::vector<std::string> flags{};  // The words that changed it.
};

// Reads the word INSTANCE. What it had to assume goes to standard error. Throws InputError.
Input read_input_instance(const Arguments& arguments);

}  // namespace hazroute::cli
