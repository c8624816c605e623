// "Why not together?", answered in a worker.
#pragma once

#include "analysis/load_answer.hpp"
#include "model/fleet.hpp"
#include "model/timetable.hpp"
#include "worker/job.hpp"

namespace hazroute::web {

struct LoadAnswerJob {
  static constexpr std::string_view kind = "load_answer";
  using Result = LoadAnswer;
  Instance instance{};
  Tour customers{};
};

LoadAnswerJob::Result run_job(const LoadAnswerJob& job, JobReporter& reporter);

inline LoadAnswerJob load_answer_job(const Instance& instance, const Tour& customers) {
  LoadAnswerJob job{instance, customers};
  // They may be huge, and are then no part of the question.
  if (!limits_time(instance) && !limits_distance(instance))
    job.instance.distances = job.instance.day.durations = {};
  return job;
}

}  // namespace hazroute::web
