#include "ui/parts/compare/compare_window.h"

#include "core/io/files/files.h"
#include "core/solve/solver.h"
#include "tests/support/parts.h"
#include "tests/support/widgets/driving.h"
#include "ui/frame/document/document.h"
#include "ui/parts/compare/charts/chart_plot.h"
#include "ui/parts/compare/charts/readout.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMessageBox>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>
#include <gtest/gtest.h>

namespace rw {

class CompareView : public testing::Test {
protected:
    enum Tab { OneRun, Inside, ManyRuns, Sweep };

    void SetUp() override {
        Project part = test::shopPart(1, 8, 4);
        part.solver.swarm.particles = 6;
        part.solver.swarm.iterations = 15;
        document.reset(part);
        window.resize(1350, 700);
        test::showActive(window);
        child<QSpinBox>("compareRuns").setValue(6);
    }

    template <class Widget>
    Widget& child(const char* name) {
        return test::child<Widget>(window, name);
    }
    void open(Tab tab) {
        QTabBar* bar = child<QTabWidget>("comparePages").tabBar();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(tab).center());
    }
    static void type(QWidget& parent, const char* name, const char* text) {
        auto& field = test::child<QLineEdit>(parent, name);
        field.selectAll();
        QTest::keyClicks(&field, QLatin1String(text));
        QTest::keyClick(&field, Qt::Key_Return);
    }
    void finish() {
        ASSERT_TRUE(test::eventually([&] { return !window.session().job().running(); }));
    }
    void run() {
        QTest::keyClick(&window, Qt::Key_F5);
        ASSERT_TRUE(window.session().job().running());
        finish();
    }
    const QList<ChartSeries>& series(const char* chart) {
        return child<ChartPlot>(chart).chart().panels.at(0).series;
    }

    Document document;
    CompareWindow window{document};
};

TEST_F(CompareView, OneRunMarksEachCurveWithWhatSolveGives) {
    run();
    const Solution solution = solve(Problem(document.project()), Algorithm::SaPso, document.project().solver);
    const QList<ChartSeries> curves = series("curvesChart");
    ASSERT_EQ(curves.size(), 3);
    EXPECT_EQ(curves[0].y.first(), curves[1].y.first());
    EXPECT_EQ(curves[1].mark.value_or(QPointF()).y(), solution.value);
    EXPECT_TRUE(curves[2].name.startsWith(u"Proven optimum"));
    const Chart& chart = child<ChartPlot>("curvesChart").chart();
    EXPECT_TRUE(readoutAt(chart, chart.panels[0], {4.8, 0}, {1, 1}).startsWith(u"Iteration: 5\nPSO: "));

    QTest::keyClick(&child<QComboBox>("compareAxis"), Qt::Key_Down);
    EXPECT_EQ(series("curvesChart")[1].x.last(), solution.evaluations);

    test::clickButton(window, QStringLiteral("Keep earlier runs"));
    test::clickButton(window, QStringLiteral("Run Next Seed"));
    finish();
    EXPECT_EQ(series("curvesChart").last().name, QStringLiteral("SA-PSO, run 1, seed 1"));
}

TEST_F(CompareView, AZoomLastsUntilADoubleClick) {
    run();
    auto& plot = child<ChartPlot>("curvesChart");
    const QCPRange all = plot.xAxis->range();
    QTest::keyClick(&plot, Qt::Key_Plus);
    run();
    EXPECT_LT(plot.xAxis->range().size(), all.size());
    QTest::mouseDClick(&plot, Qt::LeftButton);
    EXPECT_EQ(plot.xAxis->range(), all);
}

TEST_F(CompareView, TheSliderReplaysBackToTheSharedFirstSwarm) {
    open(Inside);
    run();
    EXPECT_EQ(child<ChartPlot>("insideChart").chart().panels.size(), 5);
    EXPECT_NE(series("particlesChart")[0].x, series("particlesChart")[1].x);
    QTest::keyClick(&child<QSlider>("replaySlider"), Qt::Key_Home);
    EXPECT_EQ(series("particlesChart")[0].x.size(), 6);
    EXPECT_EQ(series("particlesChart")[0].x, series("particlesChart")[1].x);
}

TEST_F(CompareView, ManyRunsShowEveryVariantAndTheirFooting) {
    open(ManyRuns);
    auto& variants = child<QListWidget>("variants");
    variants.setCurrentRow(2);
    QTest::keyClick(&variants, Qt::Key_Space);
    test::withDialog([&] { test::clickButton(window, QStringLiteral("Add…")); },
                     [](QWidget& dialog) { type(dialog, "alpha", "0,9"); });
    test::showActive(window);
    QTest::keyClick(&child<QComboBox>("compareFooting"), Qt::Key_Down);
    run();
    auto& table = child<QTableWidget>("resultTable");
    ASSERT_EQ(table.rowCount(), 4);
    EXPECT_EQ(table.verticalHeaderItem(3)->text(), QStringLiteral("SA-PSO (alpha=0.9)"));
    EXPECT_TRUE(child<QLabel>("basis").text().startsWith(u"Seeds 1 to 6, on equal evaluations"));
    table.selectRow(2);
    EXPECT_TRUE(child<QLabel>("judgement").text().contains(u"Textbook PSO"));
    EXPECT_LE(window.minimumSizeHint().width(), 1340);
    EXPECT_LE(window.minimumSizeHint().height(), 690);
}

TEST_F(CompareView, ASweepHasARowForEachValue) {
    open(Sweep);
    type(window, "sweepFrom", "0.5");
    type(window, "sweepTo", "0.9");
    run();
    EXPECT_EQ(series("sweepChart")[0].x, (QList<double>{0.5, 0.6, 0.7, 0.8, 0.9}));
    EXPECT_EQ(child<QTableWidget>("sweepTable").rowCount(), 5);
}

TEST_F(CompareView, SettingsGoIntoTheProjectAndNonsenseIsRefusedByName) {
    type(window, "redraws", "2");
    EXPECT_EQ(document.project().solver.swarm.redraws, 2);
    type(window, "alpha", "1");
    EXPECT_EQ(document.project().solver.swarm.alpha, 0.8);
    EXPECT_TRUE(child<QLabel>("settingRefusal").text().contains(u"alpha"));
    test::withDialog([&] { QTest::keyClick(&window, Qt::Key_F5); },
                     [](QWidget& dialog) {
                         EXPECT_TRUE(static_cast<QMessageBox&>(dialog).text().contains(u"alpha"));
                         dialog.close();
                     });
    EXPECT_TRUE(window.session().tracedRuns().empty());

    test::clickButton(window, QStringLiteral("Paper's Values"));
    EXPECT_EQ(document.project().solver.swarm.particles, 40);
    EXPECT_EQ(document.project().solver.swarm.redraws, 2);
    document.undoStack().undo();
    EXPECT_EQ(child<QLineEdit>("particles").text(), QStringLiteral("6"));
}

TEST_F(CompareView, StopKeepsTheRunAndAnotherProjectDropsIt) {
    type(window, "iterations", "1000000");
    const auto begin = [&] {
        QTest::keyClick(&window, Qt::Key_F5);
        ASSERT_TRUE(
            test::eventually([&] { return !window.session().tracedRuns().back().traces[0].empty(); }));
    };
    begin();
    QTest::keyClick(&window, Qt::Key_F5, Qt::ShiftModifier);
    finish();
    EXPECT_LT(series("curvesChart")[1].x.last(), 1'000'000);
    document.edit(QStringLiteral("Edit"), [](Project& part) { part.batchSize += 1; });
    EXPECT_TRUE(child<QLabel>("compareState").text().startsWith(u"Out of date"));

    begin();
    document.reset(test::paperPart());
    EXPECT_FALSE(window.session().job().running());
    EXPECT_TRUE(child<ChartPlot>("curvesChart").chart().panels.isEmpty());
}

TEST_F(CompareView, FiguresAndRunsAreSavedWithTheirSeedsAndSettings) {
    open(ManyRuns);
    run();
    const QTemporaryDir folder;
    const auto saved = [&](const char* name) {
        child<ChartPlot>("mediansChart").saveFigure(folder.filePath(QLatin1String(name)));
        return readFile(folder.filePath(QLatin1String(name)));
    };
    EXPECT_TRUE(saved("a.png").starts_with("\x89PNG"));
    EXPECT_TRUE(saved("a.pdf").starts_with("%PDF"));
    EXPECT_NE(saved("a.svg").find(">Settings: particles=6"), std::string::npos);

    const QString csv = folder.filePath(QStringLiteral("runs.csv"));
    test::withDialog([&] { QTest::keyClick(&window, Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier); },
                     [&](QWidget& dialog) { test::chooseFile(dialog, csv); });
    EXPECT_EQ(std::ranges::count(readFile(csv), '\n'), 13);
}

} // namespace rw
