#include "worker/wire.hpp"

namespace hazroute::web {

void WireWriter::make_room(std::size_t size) {
  bytes_.resize(std::max({used_ + size, used_ * 2, std::size_t{256}}));
}

}  // namespace hazroute::web
