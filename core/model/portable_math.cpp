#include "model/portable_math.hpp"

#include <cmath>

namespace hazroute::portable {
namespace {

constexpr double pi = 3.14159265358979323846;
constexpr double ln2 = 0.69314718055994530942;

// x + sign·x³/3 + x⁵/5 + …: atan with sign −1, atanh with +1. Exact to rounding for |x| ≤ 0.2.
double odd_series(double x, double sign) {
  double sum = 0;
  for (int k = 23; k >= 1; k -= 2) sum = 1.0 / k + sign * x * x * sum;
  return x * sum;
}

}  // namespace

double sin_degrees(double degrees) {
  degrees -= 360 * std::floor(degrees / 360 + 0.5);
  if (degrees > 90) degrees = 180 - degrees;
  if (degrees < -90) degrees = -180 - degrees;
  const double x = degrees * (pi / 180);
  double sum = 1;
  for (int k = 22; k >= 2; k -= 2) sum = 1 - sum * (x * x) * (1.0 / (k * (k + 1)));
  return x * sum;
}

double cos_degrees(double degrees) { return sin_degrees(90 - std::fabs(degrees)); }

double asin(double x) {
  // The tangent of half the angle, then of a quarter and an eighth.
  double tangent = x / (1 + std::sqrt((1 - x) * (1 + x)));
  for (int halving = 0; halving < 2; ++halving) tangent /= 1 + std::sqrt(1 + tangent * tangent);
  return 8 * odd_series(tangent, -1);
}

double log(double x) {
  int exponent = 0;
  double mantissa = std::frexp(x, &exponent);
  if (mantissa < 0.7071) {
    mantissa *= 2;
    --exponent;
  }
  return exponent * ln2 + 2 * odd_series((mantissa - 1) / (mantissa + 1), 1);
}

double exp(double x) {
  if (x < -700) return 0;
  const double exponent = std::floor(x / ln2 + 0.5);
  const double rest = x - exponent * ln2;
  double sum = 1;
  for (int k = 14; k >= 1; --k) sum = 1 + sum * rest / k;
  return std::ldexp(sum, static_cast<int>(exponent));
}

}  // namespace hazroute::portable
