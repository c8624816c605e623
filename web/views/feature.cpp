#include "views/feature.hpp"

namespace hazroute::web {

std::vector<FeatureKind>& feature_kinds() {
  static std::vector<FeatureKind> kinds;
  return kinds;
}

}  // namespace hazroute::web
