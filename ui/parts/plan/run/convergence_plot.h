#pragma once

#include "ui/kit/charts/plot.h"
#include "ui/parts/plan/session/solve_session.h"

namespace rw {

/// The swarms' best value by iteration, above the route of `auto` and the bound.
/// When no swarm has run, its own curve by seconds.
class ConvergencePlot : public Plot {
    Q_OBJECT
public:
    ConvergencePlot(const SolveSession& session, const ShownRoute& shown);

protected:
    void paintWith(const QPalette& colours) override;
    void showEvent(QShowEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void refresh();
    /// Returns where the longest curve ends.
    double drawCurves();
    void drawMeans();
    void drawLevel(QCPGraph& line, std::optional<double> value, double end);
    void fitValues();
    void fillLegend();
    QString valueText(const QString& name, double value) const;

    const SolveSession& session_;
    std::map<Algorithm, QCPGraph*> curves_;
    std::map<Algorithm, QCPGraph*> means_;
    QAction* alwaysMeans_ = nullptr;
    QCPGraph* bound_ = nullptr;
    bool bySeconds_ = false;
};

} // namespace rw
