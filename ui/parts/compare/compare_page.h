#pragma once

#include "ui/parts/compare/charts/chart_parts.h"
#include "ui/parts/compare/compare_session.h"

#include <QWidget>

namespace rw {

/// One tab of the Compare window.
class ComparePage : public QWidget {
public:
    ComparePage(CompareSession& session, CompareSession::Kind kind) : session_(session), kind_(kind) {}

    CompareSession::Kind kind() const { return kind_; }
    /// Throws InputError if the plan makes no sense.
    virtual void start(const ComparisonPlan& plan) = 0;
    /// Shows what the session holds now.
    virtual void refresh(EffortAxis effort) = 0;
    virtual bool hasResults() const = 0;
    /// Only with results.
    virtual std::string csv() const = 0;

protected:
    CompareSession& session() const { return session_; }
    bool running() const { return session_.running(kind_); }

private:
    CompareSession& session_;
    CompareSession::Kind kind_;
};

} // namespace rw
