// The islands of a run that one worker computes. They take turns, so that all have done about the same work.
#pragma once

#include <memory>
#include <vector>

#include "rules/problem.hpp"
#include "worker/protocol.hpp"

namespace hazroute::web {

class Share {
 public:
  // Throws InputError if the instance cannot be solved.
  explicit Share(StartIslands order);
  Share(const Share&) = delete;
  Share& operator=(const Share&) = delete;
  ~Share();

  [[nodiscard]] bool can_work() const;
  // About a millisecond on the island that is furthest behind. Returns false if none could work.
  bool work_a_little();
  void welcome(const Migrants& migrants);

  // Of each island that has changed since the previous call.
  std::vector<IslandNews> take_news();

 private:
  class Reporter;

  [[nodiscard]] Reporter* furthest_behind() const;

  Problem problem_;
  RunSpec spec_;
  std::vector<std::unique_ptr<Reporter>> islands_;
};

}  // namespace hazroute::web
