// Plain data as bytes, for messages between a page and workers of the same release. Never for stored data.
//
// It takes numbers, enums, measures, strings, vectors, arrays, pairs, maps, sets, optionals, variants, shared
// pointers to constants (which arrive as copies), and aggregates of up to 21 of these without base classes.
// An aggregate's fields are found by the compiler, so a new field cannot be forgotten.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <map>
#include <memory>
#include <optional>
#include <set>
#include <span>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <variant>
#include <vector>

#include "model/units.hpp"
#include "worker/fields.hpp"

namespace hazroute::web {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

class DamagedMessage : public std::runtime_error {
 public:
  DamagedMessage() : std::runtime_error("A message between the page and the solver was damaged.") {}
};

template <typename T>
concept WireNumber = (std::is_arithmetic_v<T> || std::is_enum_v<T>)&&!std::is_same_v<T, bool>;

class WireWriter {
 public:
  Bytes take();

  void write(bool value) { write(static_cast<std::uint8_t>(value)); }
  void write(const std::string& text) { write_sequence(text); }
  template <typename Tag>
  void write(Measure<Tag> measure) {
    write(measure.raw());
  }
  template <typename T>
  void write(const std::vector<T>& values) {
    write_sequence(values);
  }
  template <typename T, std::size_t size>
  void write(const std::array<T, size>& values) {
    for (const T& value : values) write(value);
  }
  template <typename A, typename B>
  void write(const std::pair<A, B>& pair) {
    write(pair.first);
    write(pair.second);
  }
  template <typename Key, typename Value>
  void write(const std::map<Key, Value>& map) {
    write_sequence(map);
  }
  template <typename T>
  void write(const std::optional<T>& value) {
    write(value.has_value());
    if (value) write(*value);
  }
  template <typename T>
  void write(const std::set<T>& values) {
    write(std::vector<T>(values.begin(), values.end()));
  }
  template <typename T>
  void write(const std::shared_ptr<const T>& value) {
    write(value != nullptr);
    if (value) write(*value);
  }
  template <typename... Ts>
  void write(const std::variant<Ts...>& value) {
    write(static_cast<std::uint8_t>(value.index()));
    std::visit([this](const auto& held) { this->write(held); }, value);
  }
  template <typename T>
  void write(const T& value) {
    if constexpr (WireNumber<T>) {
      append(&value, sizeof value);
    } else {
      with_fields(value, [this](const auto&... field) { (this->write(field), ...); });
    }
  }

 private:
  // Inline, since a large sheet is half a million numbers.
  void append(const void* data, std::size_t size) {
    if (size == 0) return;
    if (size > bytes_.size() - used_) make_room(size);
    std::memcpy(bytes_.data() + used_, data, size);
    used_ += size;
  }
  void make_room(std::size_t size);

  template <typename Sequence>
  void write_sequence(const Sequence& values) {
    using Value = typename Sequence::value_type;
    write(static_cast<std::uint32_t>(values.size()));
    if constexpr (WireNumber<Value>) {
      append(values.data(), values.size() * sizeof(Value));
    } else {
      for (const Value& value : values) write(value);
    }
  }

  // A string, since it grows by memcpy even where the code is optimised for size, and a vector byte by byte.
  std::string bytes_;
  std::size_t used_ = 0;
};

// Throws DamagedMessage rather than read past the end.
class WireReader {
 public:
  explicit WireReader(ByteView bytes) : rest_(bytes) {}
  [[nodiscard]] bool at_end() const { return rest_.empty(); }

  void read(bool& value) { value = next<std::uint8_t>() != 0; }
  void read(std::string& text) { read_sequence(text); }
  template <typename Tag>
  void read(Measure<Tag>& measure) {
    measure = Measure<Tag>(next<std::int64_t>());
  }
  template <typename T>
  void read(std::vector<T>& values) {
    read_sequence(values);
  }
  template <typename T, std::size_t size>
  void read(std::array<T, size>& values) {
    for (T& value : values) read(value);
  }
  template <typename A, typename B>
  void read(std::pair<A, B>& pair) {
    read(pair.first);
    read(pair.second);
  }
  template <typename Key, typename Value>
  void read(std::map<Key, Value>& map) {
    const auto entries = next<std::vector<std::pair<Key, Value>>>();
    map = {entries.begin(), entries.end()};
  }
  template <typename T>
  void read(std::optional<T>& value) {
    value.reset();
    if (next<bool>()) value = next<T>();
  }
  template <typename T>
  void read(std::set<T>& values) {
    const auto list = next<std::vector<T>>();
    values = {list.begin(), list.end()};
  }
  template <typename T>
  void read(std::shared_ptr<const T>& value) {
    value = next<bool>() ? std::make_shared<T>(next<T>()) : nullptr;
  }
  template <typename... Ts>
  void read(std::variant<Ts...>& value) {
    const std::size_t index = next<std::uint8_t>();
    if (index >= sizeof...(Ts)) throw DamagedMessage();
    std::size_t candidate = 0;
    ((candidate++ == index ? read(value.template emplace<Ts>()) : void()), ...);
  }
  template <typename T>
  void read(T& value) {
    if constexpr (WireNumber<T>) {
      take(&value, sizeof value);
    } else {
      with_fields(value, [this](auto&... field) { (this->read(field), ...); });
    }
  }

  template <typename T>
  T next() {
    T value{};
    read(value);
    return value;
  }

 private:
  void take(void* data, std::size_t size) {
    if (size == 0) return;
    if (size > rest_.size()) throw DamagedMessage();
    std::memcpy(data, rest_.data(), size);
    rest_ = rest_.subspan(size);
  }

  template <typename Sequence>
  void read_sequence(Sequence& values) {
    using Value = typename Sequence::value_type;
    const auto count = next<std::uint32_t>();
    if (count > rest_.size() / (WireNumber<Value> ? sizeof(Value) : 1)) throw DamagedMessage();
    if (count == 0 && values.empty()) return;
    values.clear();
    if constexpr (WireNumber<Value>) {
      values.resize(count);
      take(values.data(), count * sizeof(Value));
    } else {
      // A damaged count must not claim much more memory than the message has.
      values.reserve(std::min<std::size_t>(count, 1U << 16U));
      for (std::uint32_t i = 0; i < count; ++i) {
        if constexpr (std::is_same_v<Value, bool>) {
          values.push_back(next<bool>());
        } else {
          read(values.emplace_back());
        }
      }
    }
  }

  ByteView rest_;
};

template <typename T>
Bytes to_bytes(const T& value) {
  WireWriter writer;
  writer.write(value);
  return writer.take();
}

template <typename T>
T from_bytes(ByteView bytes) {
  WireReader reader(bytes);
  T value = reader.next<T>();
  if (!reader.at_end()) throw DamagedMessage();
  return value;
}

}  // namespace hazroute::web
