#include "core/io/files/project_file.h"
#include "core/io/files/shop_file.h"
#include "core/io/text/qt_text.h"
#include "tests/support/feature_parts.h"
#include "tests/ui/parts/tables/table_window.h"
#include "ui/parts/tables/features/features_part.h"

#include <QApplication>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QTest>
#include <QTimer>

namespace rw::test {
namespace {

#define EXPECT_SHOWS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, (text).toStdString())

class FeaturesWindow : public TableWindow {
protected:
    FeaturesWindow() {
        installFeatures(window);
        window.document().reset(starterShop());
        open("featureTable");
        click(0, "id");
        paste("TOP\ttop\tplane\t\t100\t50\t\t\t\tIT8\t\t\t\t\t+Z\n"
              "H\tbore\tThrough hole\tØ12\t\t\t20\t2\tH7\t\tRa 1.6\t\t\t\t+Z\ttop\n");
    }

    void inDialog(Qt::Key key, Qt::KeyboardModifiers modifiers, const std::function<void(QWidget&)>& use) {
        withDialog([&] { press(key, modifiers); }, use);
        showActive(window);
    }
    void deriveAll() {
        inDialog(Qt::Key_J, Qt::ControlModifier,
                 [](QWidget& dialog) { QTest::keyClick(dialog.focusWidget(), Qt::Key_Return); });
    }
    QString problems() {
        QStringList lines;
        for (const Finding& finding : window.document().findings()) {
            lines << translated(finding.message);
        }
        return lines.join(u'\n');
    }
    void toggle(int line, int column) {
        view->selectionModel()->setCurrentIndex(view->grid().index(line, column),
                                                QItemSelectionModel::ClearAndSelect);
        press(Qt::Key_Space);
    }
};

TEST_F(FeaturesWindow, DerivingShowsItsChangesAndIsOneStepOfUndo) {
    ASSERT_EQ(project().features.size(), 2U);
    EXPECT_EQ(project().features[1].face, "TOP");
    EXPECT_SHOWS(problems(), "derive them");
    const Project before = project();
    inDialog(Qt::Key_J, Qt::ControlModifier, [](QWidget& dialog) {
        EXPECT_SHOWS(child<QLabel>(dialog, "summary").text(), "Operations: 4 added");
        clickButton(dialog, QStringLiteral("Cancel"));
    });
    EXPECT_TRUE(project() == before);
    deriveAll();
    EXPECT_EQ(project().operations.size(), 4U);
    EXPECT_EQ(problems(), QString());
    press(Qt::Key_J, Qt::ControlModifier);
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(project() == before);
}

TEST_F(FeaturesWindow, SaysHowTolerancesAreMetWhenNothingWouldChange) {
    window.document().reset(loadProject(QStringLiteral(":/examples/bracket.rwp")));
    const Project before = project();
    inDialog(Qt::Key_J, Qt::ControlModifier, [](QWidget& dialog) {
        EXPECT_SHOWS(child<QLabel>(dialog, "summary").text(), "No operation, time or edge changes.");
        EXPECT_EQ(child<QListWidget>(dialog, "notes").count(), 3);
        clickButton(dialog, QStringLiteral("Close"));
    });
    EXPECT_TRUE(project() == before);
}

TEST_F(FeaturesWindow, OneButtonAddsTheStandardToolsThatTheShopLacks) {
    window.document().edit({}, [](Project& part) {
        std::erase_if(part.tools, [](const Tool& tool) { return tool.type == "drill"; });
    });
    const Project before = project();
    bool listed = false;
    QTimer second;
    QObject::connect(&second, &QTimer::timeout, [&] {
        QWidget* dialog = QApplication::activeModalWidget();
        if (auto* list = dialog ? dialog->findChild<QListWidget*>(QStringLiteral("toolsToBuy")) : nullptr) {
            listed = list->isVisible() && list->count() > 0;
            clickButton(*dialog, QStringLiteral("Apply"));
        }
    });
    second.start(5);
    inDialog(Qt::Key_J, Qt::ControlModifier,
             [](QWidget& dialog) { clickButton(dialog, QStringLiteral("Add Standard Tools")); });
    EXPECT_TRUE(listed);
    EXPECT_TRUE(project().tools.back().toBuy);
    EXPECT_EQ(problems(), QString());
    press(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(project() == before);
}

TEST_F(FeaturesWindow, AProblemInThePreviewLeadsToItsCell) {
    click(1, "depth");
    type("0\n");
    inDialog(Qt::Key_J, Qt::ControlModifier, [](QWidget& dialog) {
        auto& list = child<QListWidget>(dialog, "problems");
        EXPECT_SHOWS(list.item(0)->text(), "Feature H (bore): a depth of 0 mm is impossible");
        list.setCurrentRow(0);
        QTest::keyClick(&list, Qt::Key_Return);
    });
    EXPECT_EQ(view->currentIndex(), view->grid().index(1, view->grid().columnOf("depth")));
    EXPECT_TRUE(project().operations.empty());
}

TEST_F(FeaturesWindow, TheProblemsListSaysWhichEdgeGaveWay) {
    toggle(1, view->grid().columnOf("main"));
    ASSERT_TRUE(project().features[1].main && !project().features[0].main);
    deriveAll();
    EXPECT_SHOWS(problems(), "H.1 → TOP.1 of \"Main before secondary\" gave way");
    open("ruleTable");
    toggle(MainFirst, 1);
    EXPECT_EQ(problems(), QString());
}

TEST_F(FeaturesWindow, AnEdgeIsWaivedAndRestored) {
    deriveAll();
    const std::size_t edges = project().precedence.size();
    open("ruleEdgeTable");
    toggle(0, 0);
    EXPECT_EQ(project().rules.waived, (std::vector<Edge>{{"TOP.1", "H.1", "face-before-hole"}}));
    EXPECT_EQ(std::ranges::count(project().precedence, project().rules.waived.at(0)), 0);
    toggle(0, 0);
    EXPECT_TRUE(project().rules.waived.empty());
    EXPECT_EQ(project().precedence.size(), edges);
}

TEST_F(FeaturesWindow, EditedCuttingDataChangesTimesAndGoesWithTheShop) {
    deriveAll();
    const double seconds = project().operations[0].methods[0].seconds;
    open("cuttingDataTable");
    click(0, "speed");
    type("75\n");
    EXPECT_EQ(parseShop(shopText(shopOf(project()))).knowledge.cuttingData.at(0).speed, 75);
    deriveAll();
    EXPECT_NEAR(project().operations[0].methods[0].seconds, 2 * seconds, 0.2);
    open("cuttingDataTable");
    click(0, "speed");
    type("150\n");
    EXPECT_TRUE(project().knowledge.cuttingData.empty());
}

TEST_F(FeaturesWindow, ASelectedFeatureShowsItsFormulas) {
    deriveAll();
    open("featureTable");
    click(1, "name");
    press(Qt::Key_J, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_SHOWS(child<QPlainTextEdit>(window, "formulaPage").toPlainText(),
                 "n = 1000·vc / (π·D) = 1000 × 25 / (π × 11.8) = 674 r/min");
}

TEST_F(FeaturesWindow, TheCalculatorTimesAHandMadeOperation) {
    window.document().reset(bracket());
    open("operationTable");
    click(1, "name");
    inDialog(Qt::Key_K, Qt::ControlModifier | Qt::ShiftModifier, [](QWidget& dialog) {
        for (const auto& [name, text] : {std::pair{"diameter", "15"}, {"speed", "50"}, {"feed", "0.15"}}) {
            auto& box = child<QDoubleSpinBox>(dialog, name);
            box.selectAll();
            QTest::keyClicks(&box, QString::fromUtf8(text).replace(u'.', QLocale().decimalPoint()));
        }
        EXPECT_SHOWS(child<QLabel>(dialog, "result").text(), "= 11.3 s");
        clickButton(dialog, QStringLiteral("Use as Time of OP2"));
    });
    EXPECT_EQ(project().operations[1].methods[0].seconds, 11.3);
    EXPECT_TRUE(project().operations[1].methods[0].secondsOn.empty());
}

} // namespace
} // namespace rw::test
