#include "state/proving.hpp"

#include <algorithm>

namespace hazroute::web {

void Proving::start(WorkerPool& pool, const Instance& instance, const Plan& plan, std::int64_t work) {
  earlier_work_ = rises_.empty() ? 0 : rises_.back().work;
  error_.clear();
  job_.emplace(pool, ProofJob{instance, plan, work});
}

void Proving::update() {
  if (!job_) return;
  for (ProofNews& news : job_->take_parts<ProofNews>()) take(std::move(news));
  if (!job_->ended()) return;
  if (job_->result()) take(job_->take_result());
  error_ = job_->error();
  job_.reset();
}

void Proving::take(ProofNews news) {
  std::optional<Plan>& plan = news.proof.better_plan;
  if (plan && (!found_ || *found_ != *plan)) found_ = std::make_shared<Plan>(std::move(*plan));
  plan.reset();
  if (news.proof.lower_bound >= proof_.lower_bound || news.proof.optimal) proof_ = std::move(news.proof);
  rises_.push_back({earlier_work_ + news.work, proof_.lower_bound});
}

}  // namespace hazroute::web
