#pragma once

#include "core/io/report/shop_words.h"
#include "core/process/sizes/route_sizes.h"

namespace rw {

/// What the card, the plan file and the ERP rows say of one route, so that they agree.
class RouteWords {
public:
    /// The routing must outlive it.
    RouteWords(const Routing& routing, CardLanguage language);

    const ShopWords& shop() const { return words_; }
    /// Null for a stage or a hand-made operation.
    const SizedCut* cutOf(const RoutedStep& step) const;

    /// What the visit does (工序名称), such as "Rough turn".
    QString nameOf(const Visit& visit) const;
    /// "Setup 2: Mandrel, located on bore B (S4)". Empty for a visit in which nothing is clamped.
    QString headingOf(const Clamping& clamping, const Visit& visit) const;
    /// Empty if the setup names none.
    QString workholdingName(const Setup& setup) const;
    /// The step with its sizes, or else the operation's name, which may be empty.
    QString textOf(const RoutedStep& step) const;
    /// The same with the name of its surface and its id, for a reader who has no other column for them.
    QString labelOf(const RoutedStep& step) const;

private:
    const StandardStage* standardStageOf(const Operation& operation) const;
    QString stageName(const Operation& operation) const;
    QString locatingSurfaces(const Setup& setup) const;

    const Project& project_;
    ShopWords words_;
    std::vector<std::optional<SizedCut>> cuts_;
};

} // namespace rw
