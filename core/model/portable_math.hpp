// Elementary functions built from +, −, ×, ÷ and square roots alone. Those are exact to the bit everywhere;
// the platform's own sin and log are not, and one differing bit would change a run.
#pragma once

namespace hazroute::portable {

double sin_degrees(double degrees);
double cos_degrees(double degrees);
// For 0 ≤ x ≤ 1; in radians.
double asin(double x);
// For x > 0.
double log(double x);
double exp(double x);

}  // namespace hazroute::portable
