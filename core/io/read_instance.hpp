// Reads an instance in any format, which it recognises from the content.
#pragma once

#include <cstdint>
#include <string_view>

#include "model/instance.hpp"

namespace hazroute {

enum class FileKind : std::uint8_t { instance, spreadsheet, plan, rules };

// What a file seems to hold. Never throws: what looks like nothing counts as an instance, and reading says
// why.
FileKind file_kind(std::string_view bytes);

// Hazroute JSON, Iori, VRPLIB, .2bp (which holds several, by `number`) or a share link, in any common
// encoding; a spreadsheet needs io/sheet/round.hpp. `file_name` goes into messages, and names an Iori
// instance. The result is well formed (model/validate.hpp) but need not be solvable (run/obstacles.hpp).
// Throws InputError.
Instance read_instance(std::string_view bytes, std::string_view file_name, std::int32_t number = 1);

}  // namespace hazroute
