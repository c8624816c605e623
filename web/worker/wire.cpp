#include "worker/wire.hpp"

namespace hazroute::web {

Bytes WireWriter::take() {
  const auto* first = reinterpret_cast<const std::uint8_t*>(bytes_.data());
  return {first, first + std::exchange(used_, 0)};
}

void WireWriter::make_room(std::size_t size) {
  bytes_.resize(std::max({used_ + size, used_ * 2, std::size_t{256}}));
}

}  // namespace hazroute::web
