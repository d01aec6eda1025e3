#include "tests/ui/parts/plan/whatif/planner.h"
#include "ui/parts/plan/route/what_if_job.h"
#include "ui/parts/plan/whatif/choice_plot.h"

#include <QAbstractItemModelTester>
#include <QPushButton>
#include <QTabWidget>
#include <QTreeWidget>

#include <atomic>

namespace rw::test {
namespace {

class Questions : public Planner {
protected:
    QPushButton& accept() { return child<QPushButton>(window, "acceptWhatIf"); }
    QString saving(const char* page) { return child<QLabel>(child<QWidget>(window, page), "saving").text(); }
    QString message() {
        return child<QLabel>(child<QWidget>(window, "whatIfPage"), "comparisonMessage").text();
    }

    void tick(const char* id) {
        trigger("askWhatIf");
        auto& list = child<QTreeWidget>(window, "switchOffList");
        const auto items = [&] {
            return list.findItems(QLatin1String(id), Qt::MatchRecursive | Qt::MatchExactly);
        };
        ASSERT_TRUE(eventually([&] { return !items().isEmpty(); }));
        list.setCurrentItem(items().front());
        QTest::keyClick(&list, Qt::Key_Space);
    }

    void letTheVmcTap() {
        Project either = part();
        either.operations.back().methods = either.operations.front().methods;
        window.document().reset(either);
    }

    ChoicePlot& plot(int tab, const char* name, const char* summary) {
        trigger("askWhatIf");
        child<QTabWidget>(window, "whatIfQuestions").setCurrentIndex(tab);
        EXPECT_TRUE(eventually([&] { return !label(summary).isEmpty(); }));
        auto& found = child<ChoicePlot>(window, name);
        found.replot();
        return found;
    }
};

TEST_F(Questions, AWhatIfEditsNothingUntilItIsAcceptedAndThenUndoesInOneStep) {
    letTheVmcTap();
    tick("Mill");
    ASSERT_TRUE(eventually([&] { return accept().isEnabled(); }));
    EXPECT_TRUE(saving("whatIfPage").startsWith(u"It costs 2 more per part, and 20 per batch of 10."));
    EXPECT_FALSE(window.document().modified());
    EXPECT_EQ(route(), firstRoute);

    QTest::mouseClick(&accept(), Qt::LeftButton);
    EXPECT_FALSE(project().machines[0].available);
    EXPECT_EQ(route(), "Face:VMC Bore:VMC Slot:VMC Tap:VMC");
    EXPECT_TRUE(window.shownRoute().get()->optimal);
    EXPECT_FALSE(accept().isEnabled());
    trigger("undo");
    EXPECT_TRUE(project().machines[0].available);
    EXPECT_EQ(route(), firstRoute);
    EXPECT_FALSE(window.document().modified());
}

TEST_F(Questions, AWhatIfSaysWhichPinItOverridesAndAcceptingDropsIt) {
    Project pinned = part();
    pinned.operations.back().methods = pinned.operations.front().methods;
    pinned.operations[1].pin.machine = "Mill";
    window.document().reset(pinned);
    tick("Mill");
    ASSERT_TRUE(eventually([&] { return accept().isEnabled(); }));
    EXPECT_TRUE(label("whatIfVerdict").endsWith(u"This overrides the pin of Bore to machine Mill."));
    QTest::mouseClick(&accept(), Qt::LeftButton);
    EXPECT_EQ(route(), "Face:VMC Bore:VMC Slot:VMC Tap:VMC");
    EXPECT_EQ(project().operations[1].pin, Pin());
    trigger("undo");
    EXPECT_EQ(project().operations[1].pin.machine, "Mill");
}

TEST_F(Questions, AWhatIfWithNoRouteNamesTheOperationsLeftOver) {
    tick("Mill");
    EXPECT_TRUE(eventually([&] { return message() == u"No route: Tap would have no resource."; }));
    EXPECT_FALSE(accept().isEnabled());
}

TEST_F(Questions, AnEditWithdrawsTheProposalAndAsksAgain) {
    letTheVmcTap();
    tick("Mill");
    ASSERT_TRUE(eventually([&] { return accept().isEnabled(); }));
    window.document().edit({}, [](Project& edited) { edited.machines[1].costPerMinute = 4; });
    EXPECT_FALSE(accept().isEnabled());
    ASSERT_TRUE(eventually([&] { return accept().isEnabled(); }));
    EXPECT_TRUE(saving("whatIfPage").startsWith(u"It costs 4 more per part"));
}

TEST_F(Questions, AResultThatWaitsToBeDeliveredIsDroppedByAnEdit) {
    WhatIfJob job(window.document(), nullptr);
    std::atomic<bool> posted = false;
    std::vector<double> arrived;
    const auto work = [&](const auto& asked, const Budget& /*budget*/, const JobRunner::Post& post) {
        post([&arrived, size = asked->batchSize] { arrived.push_back(size); });
        posted = true;
    };
    job.ask(1, work);
    while (!posted) {
        QTest::qSleep(1);
    }
    window.document().edit({}, [](Project& edited) { edited.batchSize = 20; });
    EXPECT_FALSE(job.running());
    job.ask(1, work);
    ASSERT_TRUE(eventually([&] { return !job.running(); }));
    EXPECT_EQ(arrived, std::vector{20.0});
}

TEST_F(Questions, WhyAnswersAboutTheSelectionAndLeadsToTheRoute) {
    auto& answers = child<QTreeView>(window, "whyTable");
    const QAbstractItemModelTester tester(answers.model(),
                                          QAbstractItemModelTester::FailureReportingMode::Fatal);
    window.selection().select({"Slot"});
    trigger("askWhy");
    const auto text = [&](int row, int column) {
        return answers.model()->index(row, column).data().toString();
    };
    ASSERT_TRUE(eventually([&] { return !text(0, 3).isEmpty() && !text(1, 3).isEmpty(); }));
    EXPECT_EQ((QStringList{text(0, 0), text(0, 1), text(0, 2), text(0, 3)}).join(u'|'),
              QStringLiteral("Slot on VMC|4.75|0.75 more|proven"));
    EXPECT_EQ(text(1, 2), QStringLiteral("No route: Tap would have no resource."));

    answers.setCurrentIndex(answers.model()->index(0, 0));
    answers.setFocus();
    QTest::keyClick(&answers, Qt::Key_Return);
    ASSERT_TRUE(eventually([&] { return accept().isEnabled(); }));
    QTest::mouseClick(&accept(), Qt::LeftButton);
    EXPECT_EQ(project().operations[2].pin.machine, "VMC");
    EXPECT_DOUBLE_EQ(window.shownRoute().get()->value(), 4.75);
}

TEST_F(Questions, APointOfTheFrontCanBeTaken) {
    ChoicePlot& front = plot(2, "frontPlot", "frontVerdict");
    EXPECT_TRUE(label("frontVerdict").contains(u"proven complete"));
    QTest::mouseClick(&front, Qt::LeftButton, {}, front.pixelOf(3));
    EXPECT_EQ(route(), firstRoute);
    QTest::mouseClick(&accept(), Qt::LeftButton);
    EXPECT_DOUBLE_EQ(window.shownRoute().get()->price.total.seconds, 150);
    EXPECT_FALSE(window.shownRoute().get()->optimal);
    EXPECT_TRUE(samePlan(project(), part()));
}

TEST_F(Questions, TheBatchSweepFindsWhereTheRouteChanges) {
    // Three steps save 1.25 on the VMC, whose preparation costs 21 a batch.
    window.document().edit({}, [](Project& edited) {
        edited.machines[1].costPerMinute = 1;
        edited.machines[1].preparationSeconds = 21 * 60;
    });
    ChoicePlot& sweep = plot(1, "batchPlot", "batchSummary");
    EXPECT_EQ(label("batchSummary"),
              QStringLiteral("Batch sizes at which the best route changes: 17. This is proven."));
    QTest::mouseClick(&sweep, Qt::LeftButton, {}, sweep.pixelOf(7));
    QTest::mouseClick(&accept(), Qt::LeftButton);
    EXPECT_EQ(project().batchSize, 50);
    EXPECT_DOUBLE_EQ(freshRoute(window)->value(), 2.75 + 21.0 / 50);
}

TEST_F(Questions, AKeptRouteShowsTheSavingAndOutlivesAnEditThatBreaksIt) {
    changeRoute(window,
                {{}, {}, {{"Face", 0, "VMC"}, {"Bore", 0, "Mill"}, {"Slot", 0, "Mill"}, {"Tap", 0, "Mill"}}});
    trigger("keepRoute");
    QWidget* editor = QApplication::focusWidget();
    QTest::keyClicks(editor, QStringLiteral("<b>Today"));
    QTest::keyClick(editor, Qt::Key_Return);
    ASSERT_TRUE(eventually([&] { return project().routes.at(0).name == "<b>Today"; }));
    child<QTreeWidget>(window, "keptRoutes").topLevelItem(0)->setCheckState(2, Qt::Checked);
    EXPECT_TRUE(project().routes[0].current);

    trigger("resolveRest");
    EXPECT_TRUE(eventually([&] {
        return saving("keptRoutesPage")
            .startsWith(u"It saves 0.75 of cost per part, and 7.5 per batch of 10.");
    }));

    window.document().edit({}, [](Project& edited) { edited.precedence.push_back({"Tap", "Slot"}); });
    EXPECT_EQ(project().routes.size(), 1U);
    EXPECT_TRUE(label("keptFaults").contains(u"Tap") && label("keptFaults").contains(u"Slot"));
    trigger("undo");
    EXPECT_TRUE(label("keptFaults").isEmpty());
    clickButton(child<QWidget>(window, "keptRoutesPage"), QStringLiteral("Show"));
    EXPECT_EQ(route(), "Face:VMC Bore:Mill Slot:Mill Tap:Mill");
}

} // namespace
} // namespace rw::test
