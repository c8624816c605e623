#include "state/notices.hpp"

#include <algorithm>
#include <utility>

namespace hazroute::web {
namespace {

constexpr std::size_t most_notices = 3;
constexpr double least_seconds = 3.5;
constexpr double letters_per_second = 25;

bool fades(const Notice& notice) { return notice.tone == Tone::news && notice.action.empty(); }

}  // namespace

void Notices::post(Notice notice) {
  if (notice.topic.empty()) notice.topic = notice.title;
  dismiss(notice.topic);
  if (notices_.size() == most_notices) {
    const auto news = std::find_if(notices_.begin(), notices_.end(), fades);
    notices_.erase(news != notices_.end() ? news : notices_.begin());
  }
  notices_.push_back(std::move(notice));
}

void Notices::news(std::string title, std::string text) {
  post({Tone::news, std::move(title), std::move(text)});
}

void Notices::error(std::string title, std::string text) {
  post({Tone::error, std::move(title), std::move(text)});
}

void Notices::dismiss(std::string_view topic) {
  // `topic` may belong to the notice that goes.
  std::erase_if(notices_, [wanted = std::string(topic)](const Notice& one) { return one.topic == wanted; });
}

bool Notices::advance(double seconds) {
  for (Notice& notice : notices_) notice.age += seconds;
  std::erase_if(notices_, [](const Notice& one) {
    return fades(one) && one.age > least_seconds + static_cast<double>(one.text.size()) / letters_per_second;
  });
  return std::any_of(notices_.begin(), notices_.end(), fades);
}

}  // namespace hazroute::web
