#include "cli/sizes.hpp"

#include "io/numbers.hpp"
#include "model/equipment.hpp"
#include "model/error.hpp"
#include "text/quote.hpp"
#include "text/strings.hpp"

namespace hazroute::cli {

std::optional<Floor> floor_flag(const Arguments& arguments) {
  const std::optional<std::string> word = arguments.text("--floor");
  if (!word) return std::nullopt;
  const std::string text = lower_case(*word);
  for (const std::string_view sign : {"x", "×"}) {
    const std::size_t at = text.find(sign);
    if (at == std::string::npos) continue;
    const std::optional<double> width = parse_number(trimmed(text.substr(0, at)));
    const std::optional<double> length = parse_number(trimmed(text.substr(at + sign.size())));
    if (width && length) return Floor{to_length(*width, "--floor"), to_length(*length, "--floor")};
  }
  throw InputError("--floor", in_quotes(*word) + " is no size",
                   "Write WIDTHxLENGTH without a unit, like 240x600.");
}

std::optional<Length> length_flag(const Arguments& arguments, const std::string& flag) {
  const std::optional<double> value = arguments.number(flag);
  return value ? std::optional(to_length(*value, flag)) : std::nullopt;
}

std::optional<Load> load_flag(const Arguments& arguments, const std::string& flag) {
  const std::optional<double> value = arguments.number(flag);
  return value ? std::optional(to_load(*value, flag)) : std::nullopt;
}

std::optional<std::int32_t> vehicles_flag(const Arguments& arguments) {
  if (arguments.text("--vehicles").value_or("unlimited") == "unlimited") return std::nullopt;
  return arguments.count("--vehicles", 1, INT32_MAX, 1);
}

std::string unit_flag(const Arguments& arguments) {
  std::vector<std::string> names;
  for (const FloorUnit& unit : floor_units()) names.emplace_back(unit.name);
  const std::optional<std::int32_t> index = arguments.choice("--unit", names);
  return index ? names[*index] : "";
}

}  // namespace hazroute::cli
