#pragma once

#include "ui/parts/compare/compare_page.h"

#include <QTimer>

class QLabel;
class QPushButton;
class QSlider;

namespace rw {

class ChartPlot;

/// A page about the session's single runs.
class TracePage : public ComparePage {
    Q_OBJECT
public:
    explicit TracePage(CompareSession& of) : ComparePage(of, CompareSession::Kind::OneRun) {}

    void start(const ComparisonPlan& plan) override { session().startOneRun(plan); }
    bool hasResults() const override;
    std::string csv() const override;
};

class OneRunPage : public TracePage {
    Q_OBJECT
public:
    explicit OneRunPage(CompareSession& of);
    void refresh(EffortAxis effort) override;

signals:
    void nextSeedWanted();

private:
    ChartPlot* curves_;
    QLabel* flatNote_;
};

class InsidePage : public TracePage {
    Q_OBJECT
public:
    explicit InsidePage(CompareSession& of);
    void refresh(EffortAxis effort) override;

private:
    void showMoment();
    void play(bool playing);

    ChartPlot* inside_;
    ChartPlot* particles_;
    QPushButton* play_;
    QSlider* slider_;
    QTimer clock_;
    EffortAxis effort_ = EffortAxis::Iterations;
    /// What the slider's positions stand for.
    std::vector<std::int64_t> iterations_;
};

} // namespace rw
