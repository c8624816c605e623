// Lists the routes whose reduced cost is below a limit, among those that are not proved impossible.
//
// Routes grow stop by stop, and one goes on only while its completion bound is below the limit. Where the
// order of visits decides nothing but the cost, only the cheapest order is kept, since an optimal plan needs
// no other.
#pragma once

#include <array>
#include <vector>

#include "proof/completion.hpp"
#include "proof/load_book.hpp"
#include "proof/prices.hpp"

namespace hazroute::proof {

struct ListingTerms {
  Amount limit = 0;
  std::int32_t most_labels = 0;  // Of each length. The least promising are dropped.
  std::int32_t most_routes = 0;
};

struct Listing {
  std::vector<Column> routes{};
  Amount complete_below = 0;  // The limit, or less where something had to be dropped.
  LeastReducedCosts least{};  // Also of what was dropped.
  bool dropped_labels = false;
};

class RouteLister {
 public:
  // All must outlive it.
  RouteLister(const RelaxedProblem& relaxed, const LoadBook& loads, Effort& effort);

  // The limit must not be negative.
  Listing list(const Prices& prices, ListingTerms terms);

 private:
  // The beginning of a route, or a whole one.
  struct Label {
    CustomerSet set{};
    Amount cost = 0;
    Amount reduced = 0;
    Amount estimate = 0;       // No route that begins so has a lower reduced cost.
    std::int32_t before = -1;  // Into `steps_`.
    CustomerIndex last = 0;
  };
  struct Step {
    std::int32_t before = 0;
    CustomerIndex customer = 0;
  };
  // What the rules and the packer's bounds need to know of a label.
  struct Sums {
    Segment segment{};
    LoadSummary load{};
    std::array<std::int32_t, 2> left{};  // Of each completion's steps, on arrival at the last stop.
  };

  void prepare(TypeIndex type);
  [[nodiscard]] bool may_follow(CustomerIndex from, CustomerIndex to) const;
  void list_of_type();
  void trace(const Label& label);
  [[nodiscard]] Sums sums_of_traced() const;
  void grow(const Label& label);
  void close(const Label& label, const Sums& sums);
  void thin(std::vector<Label>& labels, std::int32_t most, bool by_last);

  const RelaxedProblem* relaxed_;
  const LoadBook* loads_;
  Effort* effort_;
  std::array<Completion, 2> completions_;
  // Of the listing under way.
  const Prices* prices_ = nullptr;
  ListingTerms terms_;
  Listing listing_;
  TypeIndex type_ = 0;
  std::int32_t completion_count_ = 0;
  std::vector<Amount> costs_;  // Of the legs.
  std::vector<Amount> legs_;   // Their reduced costs.
  std::vector<Step> steps_;
  Tour traced_;
  std::vector<Label> longer_;
  std::vector<Label> closed_;
  Amount label_limit_ = 0;
  Amount route_limit_ = 0;
};

}  // namespace hazroute::proof
