#pragma once

#include "core/io/report/shop_words.h"
#include "core/process/chain_step.h"

namespace rw {

/// A derived cut, as far as it bears on the name of its visit.
struct NamedCut {
    const ChainStep* step;
    FeatureType type;
};

/// What a shop calls a visit that makes these cuts, such as "Rough turn" or "Drill and tap".
QString nameOfCuts(const std::vector<NamedCut>& all, bool onLathe, const ShopWords& words);
/// "Mill, drill and tap", from names that each begin with a capital.
QString listOfWork(QStringList names, const ShopWords& words);

} // namespace rw
