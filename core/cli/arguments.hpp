// Commands and flags as plain data, and the words that a user gave for them. Only dispatch.cpp knows CLI11.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "model/units.hpp"

namespace hazroute::cli {

enum class Status : std::uint8_t { done = 0, infeasible = 1, bad_input = 2 };

struct Flag {
  std::string name{};   // "--seed", or "INSTANCE" for a word without a flag.
  std::string value{};  // "N"; empty for a switch.
  std::string help{};
  bool repeats = false;
};

struct FlagGroup {
  std::string title{};
  std::vector<Flag> flags{};
};

// The getters throw InputError, with the flag as its place.
class Arguments {
 public:
  void set(const std::string& flag, std::vector<std::string> words) { words_[flag] = std::move(words); }

  [[nodiscard]] bool has(const std::string& flag) const { return words_.contains(flag); }
  [[nodiscard]] std::vector<std::string> all(const std::string& flag) const;
  [[nodiscard]] std::optional<std::string> text(const std::string& flag) const;
  [[nodiscard]] std::optional<double> number(const std::string& flag) const;
  [[nodiscard]] std::optional<std::int64_t> whole(const std::string& flag, std::int64_t low,
                                                  std::int64_t high) const;
  [[nodiscard]] std::int32_t count(const std::string& flag, std::int32_t low, std::int32_t high,
                                   std::int32_t otherwise) const;
  [[nodiscard]] std::uint32_t seed() const;
  // The index among `choices`.
  [[nodiscard]] std::optional<std::int32_t> choice(const std::string& flag,
                                                   const std::vector<std::string>& choices) const;
  // Each NAME=VALUE of a flag that repeats.
  [[nodiscard]] std::vector<std::pair<std::string, std::string>> pairs(const std::string& flag) const;

 private:
  std::map<std::string, std::vector<std::string>> words_;
};

struct Command {
  std::string name{};
  std::string help{};
  std::string footer{};
  std::vector<Flag> words{};  // Those without a flag; a name in [ ] is optional.
  std::vector<FlagGroup> groups{};
  Status (*run)(const Arguments&) = nullptr;
};

// Parses the command line and runs its command, or answers --help or --version.
Status dispatch(const std::vector<Command>& commands, int argc, const char* const* argv);

}  // namespace hazroute::cli
