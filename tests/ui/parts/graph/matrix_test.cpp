#include "tests/ui/parts/graph/graph_window.h"
#include "ui/parts/matrix/matrix_view.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QGuiApplication>
#include <QLabel>

namespace rw::test {
namespace {

class Matrix : public GraphWindow {
protected:
    Matrix() {
        open(letterPart(4, {"AB", "BC"}));
        window.showPage(&table);
        table.setFocus();
        QCoreApplication::processEvents();
    }

    QPoint atCell(int row, int column) const {
        return table.viewport()->mapTo(&window, table.visualRect(model.index(row, column)).center());
    }
    QString note() const { return child<QLabel>(window, "matrixNote").text(); }

    MatrixView& table = child<MatrixView>(window, "matrixView");
    MatrixModel& model = *window.findChild<MatrixModel*>();
    QAbstractItemModelTester tester{&model, QAbstractItemModelTester::FailureReportingMode::Fatal};
};

TEST_F(Matrix, TellsImpliedEntriesFromDirectOnes) {
    EXPECT_EQ(model.index(0, 1).data().toString(), QStringLiteral("1"));
    EXPECT_EQ(model.index(0, 2).data().toString(), QStringLiteral("(1)"));
    EXPECT_EQ(model.entry(2, 0), MatrixModel::Entry::Reversed);
    EXPECT_EQ(model.entry(0, 3), MatrixModel::Entry::Free);
    EXPECT_EQ(model.explanation(0, 2), QStringLiteral("Implied: A → B → C."));
}

TEST_F(Matrix, AClickTogglesAnEdgeOfTheGraph) {
    click(atCell(2, 3));
    EXPECT_EQ(edges(), "AB BC CD");
    EXPECT_EQ(model.entry(0, 3), MatrixModel::Entry::Implied);
    EXPECT_EQ(diagram().links().size(), 3U);
    EXPECT_EQ(selected(), "C");
    doubleClick(atCell(0, 1));
    EXPECT_EQ(edges(), "BC CD");
}

TEST_F(Matrix, RefusesACycleAndNamesIt) {
    click(atCell(2, 0));
    EXPECT_EQ(note(), QStringLiteral("This edge would close a cycle: A → B → C → A"));
    press(Qt::Key_A, Qt::ControlModifier);
    type("1");
    EXPECT_EQ(undoSteps(), 0);
}

TEST_F(Matrix, KeysEditManyCellsInOneStep) {
    table.setCurrentIndex(model.index(0, 3));
    press(Qt::Key_Down, Qt::ShiftModifier);
    type("1");
    EXPECT_EQ(edges(), "AB BC AD BD");
    press(Qt::Key_A, Qt::ControlModifier);
    press(Qt::Key_C, Qt::ControlModifier);
    EXPECT_EQ(QGuiApplication::clipboard()->text(),
              QStringLiteral("0\t1\t0\t1\n0\t0\t1\t1\n0\t0\t0\t0\n0\t0\t0\t0\n"));
    press(Qt::Key_Delete);
    EXPECT_EQ(edges(), "");
    EXPECT_EQ(undoSteps(), 2);
}

TEST_F(Matrix, FollowsOtherEditsAndFaultyParts) {
    window.document().edit(QStringLiteral("Add"), [](Project& part) { part.operations.push_back({"A"}); });
    EXPECT_EQ(model.columnCount(), 5);
    EXPECT_FALSE(model.setData(model.index(0, 4), true, Qt::EditRole));
    open(letterPart(2, {"AB", "BA", "AA", "AZ"}));
    EXPECT_TRUE(model.setData(model.index(0, 0), false, Qt::EditRole));
    EXPECT_EQ(edges(), "AB BA AZ");
    open({});
    EXPECT_EQ(model.rowCount(), 0);
}

} // namespace
} // namespace rw::test
