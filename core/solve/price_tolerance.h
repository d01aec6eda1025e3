#pragma once

#include <cmath>

namespace rw {

/// Prices that differ by no more than this share are equal: sums in another order round differently.
inline constexpr double priceTolerance = 1e-11;

inline bool noDearer(double price, double other) {
    return price <= other + priceTolerance * std::abs(other);
}
inline bool cheaper(double price, double other) {
    return !noDearer(other, price);
}
inline bool samePrice(double one, double other) {
    return noDearer(one, other) && noDearer(other, one);
}
/// The value less the other, and exactly zero if they are equal prices.
inline double priceDifference(double value, double other) {
    return samePrice(value, other) ? 0 : value - other;
}

} // namespace rw
