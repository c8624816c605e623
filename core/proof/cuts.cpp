#include "proof/cuts.hpp"

#include <algorithm>

namespace hazroute::proof {
namespace {

constexpr double least_violation = 0.04;
constexpr std::int32_t most_cuts_at_once = 25;
constexpr std::int32_t most_new_triples_of_a_customer = 4;

struct Cut {
  double violation = 0;
  Row row{};
};

void sort_cuts(std::vector<Cut>& cuts) {
  std::stable_sort(cuts.begin(), cuts.end(),
                   [](const Cut& a, const Cut& b) { return a.violation > b.violation; });
}

// Grows a set from the seed, always by the customer that most legs join to it.
Cut worst_set_around(const RelaxedProblem& relaxed, const std::vector<double>& flows, CustomerIndex seed) {
  const std::int32_t customers = relaxed.customers();
  std::vector<double> joined(customers);
  std::vector<std::int64_t> sums(relaxed.resources().size());
  CustomerSet set;
  double entries = 0;
  Cut worst{least_violation};
  for (CustomerIndex next = seed; next >= 0;) {
    set = set.with(next);
    entries += 1 - joined[next];
    std::int32_t vehicles = 1;
    for (std::size_t index = 0; index < sums.size(); ++index) {
      const Resource& resource = relaxed.resources()[index];
      vehicles = std::max(vehicles, resource.vehicles_for(sums[index] += resource.sizes[next]));
    }
    if (vehicles - entries > worst.violation + 1e-6)
      worst = {vehicles - entries, {Row::Kind::capacity, vehicles, 0, set}};
    const CustomerIndex added = std::exchange(next, -1);
    for (CustomerIndex other = 0; other < customers; ++other) {
      joined[other] += flows[added * customers + other];
      if (!set.has(other) && joined[other] > (next < 0 ? 0 : joined[next])) next = other;
    }
  }
  return worst;
}

}  // namespace

std::vector<double> togetherness(std::span<const Share> shares, std::int32_t customers) {
  std::vector<double> together(static_cast<std::size_t>(customers) * customers);
  for (const Share& share : shares) {
    for (const CustomerIndex a : share.column->customers) {
      for (const CustomerIndex b : share.column->customers) together[a * customers + b] += share.value;
    }
  }
  return together;
}

std::vector<Row> broken_capacity_rows(const RelaxedProblem& relaxed, std::span<const Share> shares,
                                      Effort& effort) {
  const std::int32_t customers = relaxed.customers();
  std::vector<double> flows(static_cast<std::size_t>(customers) * customers);
  for (const Share& share : shares) {
    const Tour& tour = share.column->customers;
    for (std::size_t stop = 1; stop < tour.size(); ++stop) {
      flows[tour[stop - 1] * customers + tour[stop]] += share.value;
      flows[tour[stop] * customers + tour[stop - 1]] += share.value;
    }
  }
  std::vector<Cut> cuts;
  for (CustomerIndex seed = 0; seed < customers; ++seed) {
    cuts.push_back(worst_set_around(relaxed, flows, seed));
    effort.charge(std::int64_t{customers} * (100 + 2 * customers));
  }
  sort_cuts(cuts);
  std::vector<Row> rows;
  for (const Cut& cut : cuts) {
    if (cut.violation > least_violation && count_of(rows) < most_cuts_at_once &&
        std::find(rows.begin(), rows.end(), cut.row) == rows.end())
      rows.push_back(cut.row);
  }
  return rows;
}

std::vector<Row> broken_triple_rows(std::int32_t customers, std::span<const Share> shares, Effort& effort) {
  const std::vector<double> together = togetherness(shares, customers);
  const auto judge = [&](CustomerSet set) {
    Cut cut{-1, {Row::Kind::triple, 1, 0, set}};
    for (const Share& share : shares)
      cut.violation += share.column->set.shared_with(set) >= 2 ? share.value : 0;
    effort.charge(2 * std::int64_t{count_of(shares)});
    return cut;
  };
  std::vector<Cut> cuts;
  for (CustomerIndex a = 0; a < customers; ++a) {
    for (CustomerIndex b = 0; b < a; ++b) {
      for (CustomerIndex c = 0; c < b && together[a * customers + b] > 0; ++c) {
        if (together[a * customers + b] + together[a * customers + c] + together[b * customers + c] >
            1 + least_violation)
          cuts.push_back(judge(CustomerSet().with(a).with(b).with(c)));
      }
    }
  }
  sort_cuts(cuts);
  std::vector<Row> rows;
  for (const Cut& cut : cuts) {
    if (cut.violation <= least_violation || count_of(rows) == most_cuts_at_once) break;
    std::int32_t overlap = 0;
    for (const Row& row : rows) overlap += row.set.shared_with(cut.row.set);
    if (overlap < most_new_triples_of_a_customer) rows.push_back(cut.row);
  }
  return rows;
}

}  // namespace hazroute::proof
