#include "cli/files.hpp"

#include <array>
#include <cerrno>
#include <climits>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <memory>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/encoding.hpp"
#include "io/in_file.hpp"
#include "model/error.hpp"

namespace hazroute::cli {
namespace {

using FileStatus = struct stat;

InputError write_error(const std::string& path, int code) {
  const std::string place = path == "-" ? "standard output" : path;
  if (code == ENOSPC || code == EDQUOT) {
    return {place, "cannot write it: the disk is full", "Free some space, or write somewhere else."};
  }
  return {place, std::string("cannot write it: ") + std::strerror(code),
          code == ENOENT ? "Create its folder first." : "Write somewhere else."};
}

// These two return errno, or 0.
int write_all(int file, std::string_view bytes) {
  while (!bytes.empty()) {
    const auto written = ::write(file, bytes.data(), bytes.size());
    if (written >= 0) {
      bytes.remove_prefix(static_cast<std::size_t>(written));
    } else if (errno == EAGAIN) {
      ::usleep(1000);
    } else if (errno != EINTR) {
      return errno;
    }
  }
  return 0;
}

int write_and_close(int file, std::string_view bytes) {
  int error = write_all(file, bytes);
#ifndef __EMSCRIPTEN__
  // Some file systems admit only now that they are full. Pipes and devices cannot sync.
  if (error == 0 && ::fsync(file) != 0 && errno != EINVAL && errno != EROFS && errno != ENOTSUP)
    error = errno;
#endif
  if (::close(file) != 0 && error == 0) error = errno;
  return error;
}

std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// Replacing a symbolic link would leave the file that it points to as it was.
std::string resolved(const std::string& path) {
  std::array<char, PATH_MAX> buffer{};
  return ::realpath(path.c_str(), buffer.data()) == nullptr ? path : buffer.data();
}

struct Draft {
  std::string path;
  int file = -1;
};

// Beside the target, since only a rename within one file system is atomic.
Draft open_draft(const std::string& path) {
  FileStatus old{};
  const bool exists = ::stat(path.c_str(), &old) == 0;
  if (exists && S_ISDIR(old.st_mode)) throw write_error(path, EISDIR);
  if (exists && ::access(path.c_str(), W_OK) != 0) throw write_error(path, errno);
  const std::string start = folder_of(resolved(path)) + ".hazroute-" + std::to_string(::getpid()) + "-";
  for (int attempt = 0;; ++attempt) {
    Draft draft{start + std::to_string(attempt)};
    draft.file = ::open(draft.path.c_str(), O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (draft.file < 0 && errno == EEXIST) continue;
    if (draft.file < 0) throw write_error(path, errno);
    if (exists) ::chmod(draft.path.c_str(), old.st_mode & 0777U);
    return draft;
  }
}

bool is_standard_output(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

// A device or a pipe must be written to, not replaced.
bool is_stream(const std::string& path) {
  FileStatus status{};
  return ::stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}

int replace_file(const std::string& path, std::string_view bytes) {
  const Draft draft = open_draft(path);
  int error = write_and_close(draft.file, bytes);
  if (error == 0 && ::rename(draft.path.c_str(), resolved(path).c_str()) != 0) error = errno;
  if (error != 0) ::unlink(draft.path.c_str());
  return error;
}

}  // namespace

std::string read_input(const std::string& path) {
  const auto failure = [&] {
    return InputError(path, std::string("cannot read it: ") + std::strerror(errno), "Check the file's name.");
  };
  const auto close = [](std::FILE* file) { return file == stdin ? 0 : std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"),
                                                         close);
  if (!file) throw failure();
  std::string bytes;
  std::array<char, 16384> block{};
  while (const std::size_t size = std::fread(block.data(), 1, block.size(), file.get())) {
    in_file(path, [&] { check_file_size(bytes.size() + size); });
    bytes.append(block.data(), size);
  }
  if (std::ferror(file.get()) != 0) throw failure();
  return bytes;
}

void write_output(const std::string& path, std::string_view bytes) {
  int error = 0;
  if (is_standard_output(path)) {
    error = write_all(STDOUT_FILENO, bytes);
  } else if (is_stream(path)) {
    const int file = ::open(path.c_str(), O_WRONLY);
    error = file < 0 ? errno : write_and_close(file, bytes);
  } else {
    error = replace_file(path, bytes);
  }
  if (error != 0) throw write_error(path, error);
}

void check_writable(const std::string& path) {
  if (path.empty()) throw InputError("", "the name of an output file is empty", "Name the file.");
  if (is_standard_output(path) || is_stream(path)) return;
  const Draft draft = open_draft(path);
  ::close(draft.file);
  ::unlink(draft.path.c_str());
}

void make_folder(const std::string& path) {
  if (::mkdir(path.c_str(), 0777) != 0 && errno != EEXIST) throw write_error(path, errno);
}

bool file_exists(const std::string& path) { return ::access(path.c_str(), F_OK) == 0; }

bool same_file(const std::string& a, const std::string& b) {
  FileStatus first{};
  FileStatus second{};
  return ::stat(a.c_str(), &first) == 0 && ::stat(b.c_str(), &second) == 0 && S_ISREG(first.st_mode) &&
         first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

void tell(const std::string& message) { write_all(STDERR_FILENO, message + "\n"); }

}  // namespace hazroute::cli
