#pragma once

#include "ui/parts/compare/compare_page.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace rw {

class ChartPlot;
class ResultView;

class ManyRunsPage : public ComparePage {
    Q_OBJECT
public:
    explicit ManyRunsPage(CompareSession& of);

    void start(const ComparisonPlan& plan) override { session().startManyRuns(plan); }
    void refresh(EffortAxis effort) override;
    bool hasResults() const override { return session().comparison() != nullptr; }
    std::string csv() const override;

private:
    /// Of the variant whose row is selected, or else of SA-PSO.
    void showJudgement();

    QLabel* judgement_;
    QLabel* basis_;
    ChartPlot* medians_;
    ChartPlot* boxes_;
    ResultView* table_;
};

class SweepPage : public ComparePage {
    Q_OBJECT
public:
    explicit SweepPage(CompareSession& of);

    void start(const ComparisonPlan& plan) override;
    void refresh(EffortAxis effort) override;
    bool hasResults() const override { return session().sweep() != nullptr; }
    std::string csv() const override;

private:
    const SwarmSetting& setting() const;
    void suggestRange();

    QComboBox* setting_;
    QLineEdit* from_;
    QLineEdit* to_;
    QSpinBox* steps_;
    QLabel* basis_;
    ChartPlot* means_;
    ResultView* table_;
};

} // namespace rw
