#pragma once

namespace rw {

/// Prices that differ by no more than this share are equal, as in the solver's proofs.
inline constexpr double priceTolerance = 1e-9;
inline bool noDearer(double price, double other) {
    return price <= other * (1 + priceTolerance);
}

} // namespace rw
