#include "packing/cache/cached_packer.hpp"

#include <algorithm>
#include <cassert>

#include "packing/strong/finish.hpp"
#include "packing/strong/strong_search.hpp"

namespace hazroute {
namespace {

// For callers that only ask whether a load fits: the work of 50 first attempts for each success, or of 1,000.
constexpr float plain_threshold = -4;
constexpr float insistent_threshold = -7;
constexpr float any_promise = std::numeric_limits<float>::lowest();
constexpr std::int64_t ticks_for_a_load = 12'000'000;
// There is no plan at all unless each customer's own goods are packed.
constexpr std::int64_t ticks_for_one_customer = 2'000'000'000;
constexpr std::int32_t most_failures = 255;

class PlainSearch final : public LoadSearch {
 public:
  explicit PlainSearch(std::unique_ptr<Packer> packer) : packer_(std::move(packer)) {}

  void begin(std::span<const CustomerIndex> route, const Lot& /*lot*/) override { route_ = route; }
  Verdict attempt(std::int32_t /*number*/, Spots& spots) override {
    spots.clear();
    return packer_->fits(route_) ? Verdict::packed : Verdict::impossible;
  }
  [[nodiscard]] float least_left_out() const override { return 1; }
  Layout layout(std::span<const CustomerIndex> route, const Lot& /*lot*/, Spots /*spots*/) override {
    packer_->fits(route);
    return packer_->layout(route);
  }
  [[nodiscard]] bool takes_any_layout() const override { return false; }
  [[nodiscard]] std::int32_t sure_items() const override { return 0; }

 private:
  std::unique_ptr<Packer> packer_;
  std::span<const CustomerIndex> route_;
};

}  // namespace

CachedPacker::CachedPacker(const Problem& problem, Random& random, Work& work, TypeIndex type)
    : work_(&work),
      grid_(problem.instance(), problem.cargo(), type),
      gauge_(grid_, problem.customer_count()),
      search_(std::make_unique<StrongSearch>(problem.instance(), grid_, random, work)),
      plain_threshold_(plain_threshold) {}

CachedPacker::CachedPacker(const Problem& problem, std::unique_ptr<Packer> plain, Work& work)
    : work_(&work),
      grid_(problem.instance(), problem.cargo(), 0, Grid::Kinds::one_for_each_item),
      gauge_(grid_, problem.customer_count()),
      search_(std::make_unique<PlainSearch>(std::move(plain))),
      plain_threshold_(any_promise) {}

void CachedPacker::insist() { plain_threshold_ = std::min(plain_threshold_, insistent_threshold); }

bool CachedPacker::fits(std::span<const CustomerIndex> route) {
  if (!floor_matters()) return true;
  work_->charge(60 + 8 * std::int64_t{count_of(route)});
  LoadSummary load;
  if (!gauge_.summarise(route, load)) return false;
  if (route.size() == 1) return attempt(any_promise, ticks_for_one_customer, route, load);
  return attempt(plain_threshold_, ticks_for_a_load, route, load);
}

bool CachedPacker::fits_above(float threshold, std::span<const CustomerIndex> route,
                              const LoadSummary& load) {
  return attempt(threshold, ticks_for_a_load, route, load);
}

bool CachedPacker::attempt(float threshold, std::int64_t ticks, std::span<const CustomerIndex> route,
                           const LoadSummary& load) {
  if (is_sure(load)) return true;
  work_->charge(40);
  if (promise(load) < threshold) return false;
  LoadCache::Entry& entry = cache_.use(load.key);
  if (entry.verdict == Verdict::packed) return true;

  assign(route);
  search_->begin(route, lot_);
  const std::int64_t until = work_->ticks() + ticks;
  do {
    const Failures before{entry.failures, entry.least_left_out};
    entry.verdict = search_->attempt(before.count, spots_);
    odds_.learn(load, before, entry.verdict == Verdict::packed);
    work_->charge(400);
    if (entry.verdict == Verdict::packed) {
      cache_.store(entry, lot_, spots_);
      // Every part counts on a customer fitting alone, so the cache must treat that as hard won.
      if (route.size() == 1) entry.failures = most_failures;
      return true;
    }
    entry.failures = static_cast<std::uint8_t>(std::min(before.count + 1, most_failures));
    entry.least_left_out = std::min(before.least_left_out, search_->least_left_out());
    entry.promise = entry.verdict == Verdict::impossible
                        ? impossible
                        : odds_.promise(load, {entry.failures, entry.least_left_out});
  } while (entry.promise >= threshold && work_->ticks() < until);
  // Another type's floor may hold this customer, and the long search is then not worth repeating.
  if (ticks == ticks_for_one_customer) entry.promise = impossible;
  return false;
}

void CachedPacker::inherit(std::span<const CustomerIndex> route, const LoadSummary& load,
                           const LoadSummary& whole) {
  if (is_sure(load)) return;
  LoadCache::Entry& entry = cache_.use(load.key);
  if (entry.verdict == Verdict::packed) return;
  assign(route);
  cache_.recall(*cache_.find(whole.key), lot_, spots_);
  assert(count_of(spots_) == lot_.size());
  cache_.store(entry, lot_, spots_);
}

Layout CachedPacker::layout(std::span<const CustomerIndex> route) {
  assign(route);
  spots_.clear();
  LoadSummary load;
  if (floor_matters() && gauge_.summarise(route, load) && !is_sure(load)) {
    cache_.recall(cache_.use(load.key), lot_, spots_);
  }
  return search_->layout(route, lot_, spots_);
}

void CachedPacker::adopt(const Route& route) {
  LoadSummary load;
  if (!keeps_parts_ || !floor_matters() || !gauge_.summarise(route.customers, load) || is_sure(load)) return;
  assign(route.customers);
  if (count_of(route.placements) != lot_.size()) return;
  LoadCache::Entry& entry = cache_.use(load.key);
  if (entry.verdict != Verdict::packed) cache_.store(entry, lot_, spots_of(lot_, route.placements));
}

void CachedPacker::assign(std::span<const CustomerIndex> route) {
  lot_.assign(route);
  work_->charge(60 + 20 * std::int64_t{lot_.size()});
}

}  // namespace hazroute
