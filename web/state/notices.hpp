// Messages for the visitor. News fades by itself; an error stays until it is dismissed or outdated.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace hazroute::web {

enum class Tone : std::uint8_t { news, error };

struct Notice {
  Tone tone = Tone::news;
  std::string title{};
  std::string text{};
  std::string topic{};   // A notice replaces the one before it on the same topic. Empty: its title.
  std::string action{};  // The label of a button that calls `act`, or empty.
  std::function<void()> act{};
  double age = 0;  // Seconds on screen.
};

// A refusal to open something, whose notice offers a way on.
class ErrorWithOffer : public std::runtime_error {
 public:
  ErrorWithOffer(const std::string& text, std::string action, std::function<void()> act)
      : std::runtime_error(text), action(std::move(action)), act(std::move(act)) {}

  std::string action;
  std::function<void()> act;
};

class Notices {
 public:
  void post(Notice notice);
  void news(std::string title, std::string text = {});
  void error(std::string title, std::string text);
  void dismiss(std::string_view topic);

  // Oldest first.
  [[nodiscard]] std::span<const Notice> all() const { return notices_; }
  // Returns whether any is still to fade.
  bool advance(double seconds);

 private:
  std::vector<Notice> notices_;
};

}  // namespace hazroute::web
