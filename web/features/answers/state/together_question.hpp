// The customers that the visitor has picked, and whether they can share a vehicle.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "analysis/load_answer.hpp"
#include "check/checker.hpp"
#include "features/answers/job/load_answer.hpp"
#include "worker/remote_job.hpp"

namespace hazroute::web {

class TogetherQuestion {
 public:
  TogetherQuestion(WorkerPool& pool, std::shared_ptr<const Instance> instance);

  [[nodiscard]] const Instance& instance() const { return *instance_; }
  [[nodiscard]] const Tour& picked() const { return picked_; }
  // Each of these asks again, if it changes anything. An edited instance keeps the picks, by their ids.
  void pick(const Tour& customers);
  void toggle(CustomerIndex customer);
  void set_instance(const std::shared_ptr<const Instance>& instance);

  // After every worker message.
  void update();
  [[nodiscard]] bool waiting() const { return job_ != nullptr; }
  [[nodiscard]] const std::optional<LoadAnswer>& answer() const { return answer_; }
  // The checker's verdict on the answer's load, where it has one.
  [[nodiscard]] const std::vector<Violation>& violations() const { return violations_; }
  [[nodiscard]] const std::string& error() const { return error_; }

 private:
  void ask();

  WorkerPool& pool_;
  std::shared_ptr<const Instance> instance_;
  Tour picked_;
  std::unique_ptr<RemoteJob<LoadAnswerJob>> job_;
  std::optional<LoadAnswer> answer_;
  std::vector<Violation> violations_;
  std::string error_;
};

// The customer with this id; else those whose id contains the text, in any letter case.
Tour customers_named(const Instance& instance, std::string_view text);

}  // namespace hazroute::web
