#pragma once

#include "core/io/report/shop_words.h"
#include "core/process/sizes/route_sizes.h"

namespace rw {

/// The cut as a shop writes it: "Finish turn Ø35.3 0/−0.062 × 50, Ra 1.6".
QString textOfCut(const SizedCut& cut, const ShopWords& words);
/// What its size is checked with. Empty where that is not plain.
QString gaugeOfCut(const SizedCut& cut, const ShopWords& words);

} // namespace rw
