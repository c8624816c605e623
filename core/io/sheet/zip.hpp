// The files of a zip archive in memory, through zlib's minizip.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace hazroute::sheet {

class ZipArchive {
 public:
  // The bytes must outlive it. Throws InputError.
  explicit ZipArchive(std::string_view bytes);
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;
  ~ZipArchive();

  // In any letter case, and with the backslashes that some Windows programs write. Throws InputError if it is
  // damaged, or if all that was read is too much.
  std::optional<std::string> read(const std::string& name);

 private:
  struct Stream;
  std::unique_ptr<Stream> stream_;
  void* archive_ = nullptr;
  std::size_t unpacked_ = 0;
};

}  // namespace hazroute::sheet
