// How long a complete search may go on.
#pragma once

#include <functional>

#include "model/work.hpp"

namespace hazroute {

// Asked every few milliseconds of a long search; false ends it. May be empty.
using KeepSearching = std::function<bool()>;

class Patience {
 public:
  // The references must outlive it.
  Patience(const Work& work, std::int64_t ticks, const KeepSearching& keep_searching)
      : work_(&work), keep_searching_(&keep_searching), until_(work.ticks() + ticks), asked_(work.ticks()) {}

  bool has_run_out() {
    if (work_->ticks() > asked_ + ticks_between_questions) {
      asked_ = work_->ticks();
      if (*keep_searching_ && !(*keep_searching_)()) until_ = 0;
    }
    return work_->ticks() > until_;
  }

 private:
  static constexpr std::int64_t ticks_between_questions = 2'000'000;

  const Work* work_;
  const KeepSearching* keep_searching_;
  std::int64_t until_;
  std::int64_t asked_;
};

}  // namespace hazroute
