#include "worker/protocol.hpp"

namespace hazroute::web {

Bytes encode(const Order& order) { return to_bytes(order); }
Bytes encode(const News& news) { return to_bytes(news); }
Order decode_order(ByteView bytes) { return from_bytes<Order>(bytes); }
News decode_news(ByteView bytes) { return from_bytes<News>(bytes); }

}  // namespace hazroute::web
