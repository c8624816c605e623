#include "worker/wire.hpp"

namespace hazroute::web {

void WireWriter::append(const void* data, std::size_t size) {
  const auto* first = static_cast<const std::uint8_t*>(data);
  bytes_.insert(bytes_.end(), first, first + size);
}

void WireReader::take(void* data, std::size_t size) {
  if (size > rest_.size()) throw DamagedMessage();
  if (size > 0) std::memcpy(data, rest_.data(), size);
  rest_ = rest_.subspan(size);
}

}  // namespace hazroute::web
