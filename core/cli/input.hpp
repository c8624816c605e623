// The instance that a command works on: its file, changed by the flags that every command shares.
#pragma once

#include <string>
#include <vector>

#include "cli/arguments.hpp"
#include "model/instance.hpp"

namespace hazroute::cli {

Flag instance_word();
std::vector<FlagGroup> with_instance_flags(std::vector<FlagGroup> groups);

struct Input {
  Instance instance{};
  std::string file_name{};           // For messages.
  std::vector<std::string> flags{};  // The words that changed it.
};

// Reads the word INSTANCE. What it had to assume goes to standard error. Throws InputError.
Input read_input_instance(const Arguments& arguments);

}  // namespace hazroute::cli
