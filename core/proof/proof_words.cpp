#include "proof/proof_words.hpp"

#include <algorithm>
#include <cmath>

#include "text/numbers.hpp"

namespace hazroute {

std::string optimality_words(const Proof& proof, double cost) {
  if (proves_optimal(proof, cost)) return "proved optimal";
  if (proof.lower_bound <= 0) return "";
  const double percent = 100 * (cost / proof.lower_bound - 1);
  const std::int32_t decimals = percent < 0.1 ? 2 : 1;
  const double parts = decimals == 2 ? 100 : 10;
  if (proof.optimal) return fixed_text(std::max(percent, 1 / parts), decimals) + "% above the proved optimum";
  return "at most " + fixed_text(std::ceil(percent * parts) / parts, decimals) + "% above optimal";
}

}  // namespace hazroute
