#include "proof/completion.hpp"

#include <algorithm>
#include <numeric>

namespace hazroute::proof {
namespace {

constexpr std::int32_t most_remembered = 7;
constexpr std::int64_t finest_steps = 160;
constexpr std::int64_t steps_for_each_customer = 10;

}  // namespace

Completion::Completion(const RelaxedProblem& relaxed, Effort& effort)
    : effort_(&effort),
      customers_(relaxed.customers()),
      memories_(1U << std::min(most_remembered, customers_ - 1)),
      bits_(static_cast<std::size_t>(customers_) * customers_) {
  const Problem& problem = relaxed.problem();
  for (CustomerIndex customer = 0; customer < customers_; ++customer) {
    Tour& near = nearest_.emplace_back(customers_);
    std::iota(near.begin(), near.end(), 0);
    std::erase(near, customer);
    const auto apart = [&](CustomerIndex other) {
      return problem.leg(customer, other) + problem.leg(other, customer);
    };
    std::stable_sort(near.begin(), near.end(),
                     [&](CustomerIndex a, CustomerIndex b) { return apart(a) < apart(b); });
    near.resize(std::min(most_remembered, customers_ - 1));
    for (std::int32_t rank = 0; rank < count_of(near); ++rank)
      bits_[near[rank] * customers_ + customer] = static_cast<std::uint8_t>(1U << rank);
  }
}

// Each stop takes a step at least, or a path could go round for ever. The capacity grows by as much.
void Completion::count_steps(const Resource& resource) {
  std::int64_t divisor = 0;
  for (const std::int64_t size : resource.sizes) divisor = std::gcd(divisor, size);
  if (!resource.legs.empty()) divisor = 1;
  const std::int64_t whole = std::min({resource.capacity / std::max<std::int64_t>(divisor, 1), finest_steps,
                                       steps_for_each_customer * customers_});
  const bool is_exact = divisor > 0 && whole == resource.capacity / divisor;
  most_steps_ = static_cast<std::int32_t>(whole);
  steps_.clear();
  for (CustomerIndex from = 0; from <= customers_; ++from) {
    const bool is_stop = from < customers_;
    bool rounded_up = false;
    for (CustomerIndex to = 0; to <= customers_; ++to) {
      const std::int64_t size =
          (is_stop ? resource.sizes[from] : 0) + (resource.legs.empty() ? 0 : resource.legs[steps_.size()]);
      const auto steps =
          static_cast<std::int32_t>(is_exact ? size / divisor : size * whole / resource.capacity);
      rounded_up = rounded_up || (is_stop && steps == 0 && to != from);
      steps_.push_back(is_stop ? std::max(steps, 1) : steps);
    }
    most_steps_ += rounded_up ? 1 : 0;
  }
}

void Completion::compute(const Resource& resource, std::span<const Amount> legs) {
  count_steps(resource);
  table_.assign(cell(0, most_steps_ + 1), beyond_any_cost);
  so_far_.assign(cell(0, 1), beyond_any_cost);
  of_any_memory_.clear();
  for (CustomerIndex customer = 0; customer < customers_; ++customer) {
    if (const std::int32_t steps = steps_of(customer, customers_); steps <= most_steps_)
      table_[cell(customer, steps)] = legs[customer * (customers_ + 1) + customers_];
  }
  for (std::int32_t used = 0; used <= most_steps_; ++used) {
    for (CustomerIndex customer = 0; customer < customers_; ++customer) {
      const std::span<Amount> here = std::span(table_).subspan(cell(customer, used), memories_);
      const std::span<Amount> best = std::span(so_far_).subspan(cell(customer, 0), memories_);
      for (Memory memory = 0; memory < memories_; ++memory) {
        if (here[memory] >= best[memory]) continue;
        for (Memory more = memory; more < memories_; more = (more + 1) | memory)
          best[more] = std::min(best[more], here[memory]);
        extend(customer, used, memory, legs);
      }
      std::copy(best.begin(), best.end(), here.begin());
      of_any_memory_.push_back(best.back());
    }
    effort_->charge(std::int64_t{customers_} * memories_);
  }
}

// Puts each other customer in front of one path.
void Completion::extend(CustomerIndex customer, std::int32_t used, Memory memory,
                        std::span<const Amount> legs) {
  const Amount cost = table_[cell(customer, used) + memory];
  std::array<std::uint8_t, CustomerSet::most> memory_at{};
  CustomerSet remembered;
  const auto remember = [&](CustomerIndex one) {
    remembered = remembered.with(one);
    const std::uint8_t* bits = &bits_[static_cast<std::size_t>(one) * customers_];
    for (CustomerIndex other = 0; other < customers_; ++other) memory_at[other] |= bits[other];
  };
  remember(customer);
  for (std::int32_t rank = 0; memory >> rank != 0; ++rank) {
    if ((memory >> rank & 1U) != 0) remember(nearest_[customer][rank]);
  }
  for (CustomerIndex before = 0; before < customers_; ++before) {
    const Amount leg = legs[before * (customers_ + 1) + customer];
    if (cost + leg >= so_far_[cell(before, 0) + memory_at[before]] || leg == beyond_any_cost ||
        used + steps_of(before, customer) > most_steps_ || remembered.has(before))
      continue;
    Amount& longer = table_[cell(before, used + steps_of(before, customer)) + memory_at[before]];
    longer = std::min(longer, cost + leg);
  }
  effort_->charge(60 + 2 * std::int64_t{customers_});
}

Amount Completion::from(CustomerIndex customer, std::int32_t left, CustomerSet visited) const {
  if (left < 0) return beyond_any_cost;
  Memory allowed = 0;
  for (std::int32_t rank = 0; rank < count_of(nearest_[customer]); ++rank)
    allowed |= visited.has(nearest_[customer][rank]) ? 0 : 1U << rank;
  return table_[cell(customer, left) + allowed];
}

}  // namespace hazroute::proof
