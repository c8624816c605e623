// Recognises the format of a text from its first lines.
#pragma once

#include <cstdint>
#include <string_view>

namespace hazroute {

enum class TextFormat : std::uint8_t {
  unknown,
  json,
  link,
  iori,
  vrplib,
  vrplib_solution,
  solomon,
  bin_packing,
  table
};

TextFormat text_format(std::string_view text);

}  // namespace hazroute
