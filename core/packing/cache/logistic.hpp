// A logistic regression that learns from one outcome at a time, by an extended Kalman filter.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>

#include "model/portable_math.hpp"

namespace hazroute {

template <std::size_t size>
class Logistic {
 public:
  static_assert(size % 4 == 0);
  using Features = std::array<float, size>;

  // `doubt` is the variance of each of the first weights.
  Logistic(const Features& weights, double doubt) : weights_(weights) {
    for (std::size_t i = 0; i < size; ++i) covariance_[i][i] = doubt;
  }

  [[nodiscard]] float log_odds(const Features& features) const {
    // Four sums side by side, which the compiler may then keep in one vector.
    std::array<float, 4> sums{};
    for (std::size_t i = 0; i < size; i += 4) {
      for (std::size_t lane = 0; lane < 4; ++lane) sums[lane] += weights_[i + lane] * features[i + lane];
    }
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
  }

  void learn(const Features& features, bool success) {
    const double chance = 1 / (1 + portable::exp(-std::clamp<double>(log_odds(features), -20, 20)));
    const double surprise = (success ? 1 : 0) - chance;
    std::array<double, size> gain{};
    for (std::size_t i = 0; i < size; ++i) {
      for (std::size_t j = 0; j < size; ++j) gain[j] += covariance_[i][j] * features[i];
    }
    double variance = 0;
    for (std::size_t i = 0; i < size; ++i) variance += gain[i] * features[i];
    // The second term keeps one surprise from throwing the weights far.
    const double information = std::max(chance * (1 - chance), 0.2 * surprise * surprise);
    const double damping = 1 / (1 + information * variance);
    for (std::size_t i = 0; i < size; ++i) {
      weights_[i] += static_cast<float>(gain[i] * surprise * damping);
      for (std::size_t j = 0; j < size; ++j) covariance_[i][j] -= gain[i] * gain[j] * (information * damping);
      covariance_[i][i] += drift;
    }
  }

 private:
  static constexpr double drift = 1e-7;  // The loads that a run meets change, so old lessons must fade.

  Features weights_;
  std::array<std::array<double, size>, size> covariance_{};
};

}  // namespace hazroute
