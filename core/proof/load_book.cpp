#include "proof/load_book.hpp"

#include <algorithm>

#include "model/fleet.hpp"

namespace hazroute::proof {
namespace {

constexpr std::int64_t growth_for_another_try = 3;
constexpr std::int64_t least_work_for_a_part = 100;

bool is_subsequence(const Tour& part, const Tour& whole) {
  auto next = part.begin();
  for (const CustomerIndex customer : whole) next += next != part.end() && *next == customer ? 1 : 0;
  return next == part.end();
}

}  // namespace

LoadBook::LoadBook(const RelaxedProblem& relaxed, Effort& effort)
    : problem_(&relaxed.problem()),
      effort_(&effort),
      without_order_(problem_->instance()),
      refuted_with_(relaxed.customers()) {
  without_order_.unloading_order = false;
  for (const TypeIndex type : relaxed.rules().all_types())
    floors_.push_back(first_type_with_floor_of(without_order_, type));
}

const LoadVerdict& LoadBook::look_up(const Tour& customers, TypeIndex floor, bool ordered,
                                     std::int64_t work) {
  Tour key = customers;
  if (!ordered) std::sort(key.begin(), key.end());
  Page& page = pages_[{floor, ordered, key}];
  effort_->charge(300);
  const auto has_items = [this](CustomerIndex one) { return !problem_->cargo().items_of(one).empty(); };
  if (std::none_of(key.begin(), key.end(), has_items)) page.verdict.verdict = Verdict::packed;
  if (page.verdict.verdict != Verdict::not_found || work < growth_for_another_try * page.tried)
    return page.verdict;
  page.tried = work;
  page.verdict = decide_load(ordered ? problem_->instance() : without_order_, problem_->cargo(), key,
                             std::min(work, effort_->left()), floor, [this] { return effort_->is_wanted(); });
  effort_->charge(page.verdict.work * Work::ticks_per_unit +
                  60 * std::int64_t{count_of(problem_->cargo().items())} + 20'000);
  return page.verdict;
}

const LoadVerdict& LoadBook::decide(const Column& column, std::int64_t work) {
  const TypeIndex floor = floors_[column.type];
  bool ordered = false;
  const LoadVerdict* verdict = &look_up(column.customers, floor, ordered, work);
  if (verdict->verdict != Verdict::impossible && problem_->instance().unloading_order) {
    ordered = true;
    verdict = &look_up(column.customers, floor, ordered, work);
  }
  if (verdict->verdict == Verdict::impossible && !refutes(column))
    refute(column.customers, floor, ordered, verdict->work);
  return *verdict;
}

// The fewer customers a refutation names, the more routes go with it. So each is left out in turn, the
// smallest first.
void LoadBook::refute(Tour customers, TypeIndex floor, bool ordered, std::int64_t work) {
  const auto area_of = [this](CustomerIndex customer) {
    double area = 0;
    for (const CargoItem& item : problem_->cargo().items_of(customer))
      area += to_units(item.width) * to_units(item.length);
    return area;
  };
  Tour smallest_first = customers;
  std::stable_sort(smallest_first.begin(), smallest_first.end(),
                   [&](CustomerIndex a, CustomerIndex b) { return area_of(a) < area_of(b); });
  for (const CustomerIndex left_out : smallest_first) {
    Tour part = customers;
    std::erase(part, left_out);
    if (look_up(part, floor, ordered, std::max(work, least_work_for_a_part)).verdict == Verdict::impossible)
      customers = std::move(part);
  }
  for (const CustomerIndex customer : customers) refuted_with_[customer].push_back(refutations());
  refuted_.push_back({set_of(customers), floor, ordered ? customers : Tour()});
}

bool LoadBook::applies(const Refutation& refutation, const Tour& customers, CustomerSet set,
                       TypeIndex floor) {
  if (!set.holds(refutation.set) || refutation.floor != floor) return false;
  // Driven backwards, a load is its own mirror image.
  return is_subsequence(refutation.order, customers) ||
         is_subsequence(Tour(refutation.order.rbegin(), refutation.order.rend()), customers);
}

bool LoadBook::refutes(const Column& column, std::int32_t since) const {
  return std::any_of(refuted_.begin() + since, refuted_.end(), [&](const Refutation& one) {
    return applies(one, column.customers, column.set, floors_[column.type]);
  });
}

bool LoadBook::refutes_with_last(const Tour& customers, CustomerSet set, TypeIndex type) const {
  const std::vector<std::int32_t>& candidates = refuted_with_[customers.back()];
  effort_->charge(count_of(candidates));
  return std::any_of(candidates.begin(), candidates.end(), [&](std::int32_t index) {
    return applies(refuted_[index], customers, set, floors_[type]);
  });
}

}  // namespace hazroute::proof
