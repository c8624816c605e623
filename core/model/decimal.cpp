#include "model/decimal.hpp"

namespace hazroute {
namespace {

std::string thousandths_to_text(std::int64_t raw) {
  const std::int64_t magnitude = raw < 0 ? -raw : raw;
  std::string text = (raw < 0 ? "-" : "") + std::to_string(magnitude / thousandths);
  if (magnitude % thousandths != 0) {
    text += "." + std::to_string(thousandths + magnitude % thousandths).substr(1);
    text.erase(text.find_last_not_of('0') + 1);
  }
  return text;
}

}  // namespace

std::string to_text(Length length) { return thousandths_to_text(length.raw()); }
std::string to_text(Load load) { return thousandths_to_text(load.raw()); }

}  // namespace hazroute
