#pragma once

#include "core/solve/pricing.h"

#include <QCoreApplication>

namespace rw {

/// Words about routes that the table, the timeline and the questions share. They leave out a time of zero.
class RouteText {
    Q_DECLARE_TR_FUNCTIONS(RouteText)
public:
    /// The id, followed by the name if there is one.
    static QString named(const std::string& id, const std::string& name);
    /// With its sign; a difference too small to show is "0".
    static QString difference(double value);
    /// "cost 12.5, 40 s"
    static QString charge(const Charge& charge);
    /// "cost +12.5, −40 s"
    static QString shift(const Charge& before, const Charge& after);
    /// The new price with its shift, as a sentence.
    static QString change(const Charge& before, const Charge& after);
    /// One line for each part of the step that costs something or is counted as a change.
    static QString breakdown(const StepPrice& price);
};

} // namespace rw
