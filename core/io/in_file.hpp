// Puts a file's name before the place of an error.
#pragma once

#include <string>
#include <string_view>

#include "model/error.hpp"

namespace hazroute {

template <typename Read>
auto in_file(std::string_view file_name, const Read& read) {
  try {
    return read();
  } catch (const InputError& error) {
    if (file_name.empty()) throw;
    throw InputError(std::string(file_name) + (error.place().empty() ? "" : ", ") + error.place(),
                     error.cause(), error.remedy());
  }
}

}  // namespace hazroute
