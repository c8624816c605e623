// A program of its own that unpacks the page's programs from xz, a piece at a time. Browsers unpack only
// gzip, which leaves them a third larger.

#include <array>
#include <cstddef>
#include <cstdint>

#include <emscripten/emscripten.h>
#include <lzma.h>

namespace {

constexpr std::size_t piece_bytes = std::size_t{1} << 16;
constexpr std::uint64_t most_memory = std::uint64_t{1} << 26;

struct Unpacker {
  lzma_stream stream;
  bool ended;
  std::array<std::uint8_t, piece_bytes> input;
  std::array<std::uint8_t, piece_bytes> output;
};

Unpacker& unpacker() {
  static Unpacker only{};
  return only;
}

}  // namespace

extern "C" {

// Returns the size of the two buffers, or 0 without memory.
EMSCRIPTEN_KEEPALIVE std::size_t begin() {
  return lzma_stream_decoder(&unpacker().stream, most_memory, 0) == LZMA_OK ? piece_bytes : 0;
}

EMSCRIPTEN_KEEPALIVE std::uint8_t* input() { return unpacker().input.data(); }

EMSCRIPTEN_KEEPALIVE std::uint8_t* output() { return unpacker().output.data(); }

// Takes the bytes that were written to input().
EMSCRIPTEN_KEEPALIVE void feed(std::size_t count) {
  unpacker().stream.next_in = unpacker().input.data();
  unpacker().stream.avail_in = count;
}

// Returns the number of bytes written to output(): 0 when it needs more input, -1 if the input is damaged.
EMSCRIPTEN_KEEPALIVE std::ptrdiff_t unpack() {
  lzma_stream& stream = unpacker().stream;
  stream.next_out = unpacker().output.data();
  stream.avail_out = piece_bytes;
  const lzma_ret status = lzma_code(&stream, LZMA_RUN);
  unpacker().ended = status == LZMA_STREAM_END;
  if (status != LZMA_OK && status != LZMA_BUF_ERROR && !unpacker().ended) {
    return -1;
  }
  return static_cast<std::ptrdiff_t>(piece_bytes - stream.avail_out);
}

// Whether the whole stream was read and its checksum held.
EMSCRIPTEN_KEEPALIVE bool ended() { return unpacker().ended; }
}
