#include "io/sheet/zip.hpp"

#include <algorithm>
#include <array>

#include <minizip/unzip.h>

#include "model/error.hpp"
#include "model/limits.hpp"
#include "text/strings.hpp"

namespace hazroute::sheet {
namespace {

InputError damaged() { return {"", "the workbook is damaged or cut off", "Save or copy it again."}; }

}  // namespace

// What minizip takes for a file.
struct ZipArchive::Stream {
  std::string_view bytes;
  std::size_t at = 0;

  static uLong read(voidpf /*opaque*/, voidpf handle, void* buffer, uLong size) {
    auto& self = *static_cast<Stream*>(handle);
    const std::size_t count = self.bytes.copy(static_cast<char*>(buffer), size, self.at);
    self.at += count;
    return count;
  }

  static long seek(voidpf /*opaque*/, voidpf handle, ZPOS64_T offset, int origin) {
    auto& self = *static_cast<Stream*>(handle);
    std::size_t base = 0;
    if (origin == ZLIB_FILEFUNC_SEEK_CUR) base = self.at;
    if (origin == ZLIB_FILEFUNC_SEEK_END) base = self.bytes.size();
    if (offset > self.bytes.size() - base) return -1;
    self.at = base + static_cast<std::size_t>(offset);
    return 0;
  }

  zlib_filefunc64_def functions() {
    zlib_filefunc64_def calls{};
    calls.opaque = this;
    calls.zopen64_file = [](voidpf opaque, const void*, int) { return opaque; };
    calls.zread_file = read;
    calls.zseek64_file = seek;
    calls.ztell64_file = [](voidpf, voidpf handle) -> ZPOS64_T { return static_cast<Stream*>(handle)->at; };
    calls.zclose_file = [](voidpf, voidpf) { return 0; };
    calls.zerror_file = [](voidpf, voidpf) { return 0; };
    return calls;
  }
};

ZipArchive::ZipArchive(std::string_view bytes) : stream_(std::make_unique<Stream>()) {
  stream_->bytes = bytes;
  zlib_filefunc64_def calls = stream_->functions();
  archive_ = unzOpen2_64("", &calls);
  if (archive_ == nullptr) throw damaged();
}

ZipArchive::~ZipArchive() { unzClose(archive_); }

std::optional<std::string> ZipArchive::read(const std::string& name) {
  constexpr int any_case = 2;
  const auto locate = [&](const std::string& spelling) {
    // A failed search may leave minizip without a current file, and it then refuses the next one.
    if (unzGoToFirstFile(archive_) != UNZ_OK) throw damaged();
    return unzLocateFile(archive_, spelling.c_str(), any_case) == UNZ_OK;
  };
  if (!locate(name) && !locate(replace_all(name, "/", "\\"))) return std::nullopt;
  if (unzOpenCurrentFile(archive_) != UNZ_OK) throw damaged();
  std::string bytes;
  std::array<char, 16384> block{};
  while (const int count = unzReadCurrentFile(archive_, block.data(), block.size())) {
    if (count < 0) throw damaged();
    bytes.append(block.data(), static_cast<std::size_t>(count));
    unpacked_ += static_cast<std::size_t>(count);
    if (unpacked_ > static_cast<std::size_t>(limits::file_bytes)) {
      throw InputError(
          "", "the workbook unpacks to more than " + std::to_string(limits::file_bytes >> 20) + " MB",
          "Save the sheet alone, or as CSV.");
    }
  }
  if (unzCloseCurrentFile(archive_) != UNZ_OK) throw damaged();
  return bytes;
}

}  // namespace hazroute::sheet
