#include "features/answers/state/together_question.hpp"

#include <algorithm>
#include <utility>

#include "text/strings.hpp"

namespace hazroute::web {

TogetherQuestion::TogetherQuestion(WorkerPool& pool, std::shared_ptr<const Instance> instance)
    : pool_(pool), instance_(std::move(instance)) {}

void TogetherQuestion::pick(const Tour& customers) {
  Tour distinct;
  for (const CustomerIndex customer : customers) {
    if (std::find(distinct.begin(), distinct.end(), customer) == distinct.end()) distinct.push_back(customer);
  }
  if (distinct == picked_) return;
  picked_ = std::move(distinct);
  ask();
}

void TogetherQuestion::toggle(CustomerIndex customer) {
  if (std::erase(picked_, customer) == 0) picked_.push_back(customer);
  ask();
}

void TogetherQuestion::set_instance(const std::shared_ptr<const Instance>& instance) {
  if (instance == instance_) return;
  const std::vector<Customer>& customers = instance->customers;
  Tour kept;
  for (const CustomerIndex old : picked_) {
    const auto same = std::find_if(customers.begin(), customers.end(), [&](const Customer& one) {
      return one.id == instance_->customers[old].id;
    });
    if (same != customers.end()) kept.push_back(static_cast<CustomerIndex>(same - customers.begin()));
  }
  instance_ = instance;
  picked_ = std::move(kept);
  ask();
}

void TogetherQuestion::ask() {
  job_.reset();
  answer_.reset();
  violations_.clear();
  error_.clear();
  if (picked_.size() < 2) return;
  job_ = std::make_unique<RemoteJob<LoadAnswerJob>>(pool_, load_answer_job(*instance_, picked_));
}

void TogetherQuestion::update() {
  if (!job_ || !job_->ended()) return;
  answer_ = job_->result();
  error_ = job_->error();
  job_.reset();
  if (answer_ && !answer_->route.placements.empty()) violations_ = check_route(*instance_, answer_->route, 0);
}

Tour customers_named(const Instance& instance, std::string_view text) {
  const std::string wanted = lower_case(trimmed(text));
  Tour found;
  for (CustomerIndex customer = 0; !wanted.empty() && customer < depot_index(instance); ++customer) {
    const std::string& id = instance.customers[customer].id;
    if (id == trimmed(text)) return {customer};
    if (has_text(lower_case(id), wanted)) found.push_back(customer);
  }
  return found;
}

}  // namespace hazroute::web
