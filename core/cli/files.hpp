// Files and the standard streams. The path "-" stands for standard input or output.
#pragma once

#include <string>
#include <string_view>

namespace hazroute::cli {

// Throws InputError, also past limits::file_bytes.
std::string read_input(const std::string& path);

// A file is replaced whole or not at all. Throws InputError, for a full disk among others.
void write_output(const std::string& path, std::string_view bytes);

// Throws InputError if write_output is bound to fail, so that no long run is wasted.
void check_writable(const std::string& path);

// Leaves a folder that exists alone. Throws InputError.
void make_folder(const std::string& path);

bool file_exists(const std::string& path);
bool same_file(const std::string& a, const std::string& b);

// A line on standard error.
void tell(const std::string& message);

}  // namespace hazroute::cli
