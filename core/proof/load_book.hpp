// What the packer has said of the routes that a proof has asked about. A refuted load goes with all that hold
// it, and an undecided one stays allowed.
#pragma once

#include <map>
#include <vector>

#include "packing/load_verdict.hpp"
#include "proof/effort.hpp"
#include "proof/relaxed_problem.hpp"

namespace hazroute::proof {

class LoadBook {
 public:
  // Both must outlive it.
  LoadBook(const RelaxedProblem& relaxed, Effort& effort);

  // An undecided load is tried again only with several times the work that it has had. The layout is valid
  // until the next call.
  const LoadVerdict& decide(const Column& column, std::int64_t work);

  // Counts the refutations, so that a caller can ask about the new ones alone.
  [[nodiscard]] std::int32_t refutations() const { return count_of(refuted_); }
  [[nodiscard]] bool refutes(const Column& column, std::int32_t since = 0) const;
  // For a route that is not refuted without its last customer.
  [[nodiscard]] bool refutes_with_last(const Tour& customers, CustomerSet set, TypeIndex type) const;

 private:
  struct Refutation {
    CustomerSet set{};
    TypeIndex floor = 0;
    Tour order{};  // Empty: in any order.
  };
  struct Page {
    LoadVerdict verdict{};
    std::int64_t tried = 0;
  };

  static bool applies(const Refutation& refutation, const Tour& customers, CustomerSet set, TypeIndex floor);
  const LoadVerdict& look_up(const Tour& customers, TypeIndex floor, bool ordered, std::int64_t work);
  void refute(Tour customers, TypeIndex floor, bool ordered, std::int64_t work);

  const Problem* problem_;
  Effort* effort_;
  Instance without_order_;
  std::vector<TypeIndex> floors_;  // By type: the first type with its floor.
  std::map<std::tuple<TypeIndex, bool, Tour>, Page> pages_;
  std::vector<Refutation> refuted_;
  std::vector<std::vector<std::int32_t>> refuted_with_;  // By customer.
};

}  // namespace hazroute::proof
