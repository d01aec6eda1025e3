#include "core/io/files/files.h"
#include "core/io/text/qt_text.h"
#include "tests/support/parts.h"
#include "tests/support/widgets/driving.h"
#include "ui/frame/window/main_window.h"
#include "ui/frame/window/project_files.h"
#include "ui/parts/import/import_part.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>
#include <gtest/gtest.h>

namespace rw::test {
namespace {

class ImportWindow : public testing::Test {
protected:
    ImportWindow() {
        installImport(window);
        showActive(window);
    }

    /// Opens the sheet as a drop does.
    void importSheet(const std::string& bytes, const std::function<void(QWidget&)>& use) {
        const QString path = folder.filePath(qt("sheet.csv"));
        writeFile(path, bytes);
        withDialog([&] { window.files().openAny({path}); },
                   [&](QWidget& dialog) {
                       const QAbstractItemModelTester tester(child<QTableView>(dialog, "preview").model());
                       settle(dialog);
                       use(dialog);
                   });
    }

    static void settle(QWidget& dialog) {
        EXPECT_TRUE(eventually([&] { return child<QLabel>(dialog, "status").text() != qt("Reading…"); }));
    }

    static void choose(QWidget& dialog, const char* box, const char* text) {
        QTest::keyClicks(&child<QComboBox>(dialog, box), qt(text));
        settle(dialog);
    }

    static void pick(QWidget& dialog, const char* text) {
        for (QRadioButton* button : dialog.findChildren<QRadioButton*>()) {
            if (button->text().remove(u'&') == qt(text)) {
                QTest::keyClick(button, Qt::Key_Space);
            }
        }
        settle(dialog);
    }

    static QStringList storedColumn(QWidget& dialog, const char* heading) {
        const auto& table = child<QTableWidget>(dialog, "stored");
        QStringList cells;
        for (int column = 0; table.isVisible() && column < table.columnCount(); ++column) {
            for (int row = 0;
                 row < table.rowCount() && table.horizontalHeaderItem(column)->text() == qt(heading); ++row) {
                cells << table.item(row, column)->text();
            }
        }
        return cells;
    }

    static bool mayImport(QWidget& dialog) { return child<QPushButton>(dialog, "import").isEnabled(); }
    static void finish(QWidget& dialog) { clickButton(dialog, qt(mayImport(dialog) ? "Import" : "Cancel")); }
    const Project& project() { return window.document().project(); }

    QTemporaryDir folder;
    MainWindow window;
};

TEST_F(ImportWindow, MapsAColumnAsksForItsUnitAndIsOneStepOfUndo) {
    importSheet("Operation,Machine,Aika\nA,M,2\nB,N,3\n", [](QWidget& dialog) {
        choose(dialog, "fieldC", "Time");
        EXPECT_FALSE(mayImport(dialog));
        pick(dialog, "Minutes");
        finish(dialog);
    });
    ASSERT_EQ(project().operations.size(), 2U);
    EXPECT_EQ(project().operations[1].methods.at(0).seconds, 180);
    EXPECT_EQ(window.document().undoStack().count(), 1);
    window.document().undoStack().undo();
    EXPECT_EQ(project(), Project());
}

TEST_F(ImportWindow, ShowsTheRowsAsTheyWillBeStoredAndOffersToFreeTheOrder) {
    importSheet("Op,Name,Machine,Time (min)\n5,Cut,Saw,0.5\n10,Bore,Lathe,2\n", [](QWidget& dialog) {
        EXPECT_TRUE(mayImport(dialog));
        EXPECT_EQ(storedColumn(dialog, "Time (s)"), (QStringList{qt("30"), qt("120")}));
        EXPECT_EQ(storedColumn(dialog, "After"), (QStringList{QString(), qt("5")}));
        pick(dialog, "Let planning reorder them");
        EXPECT_TRUE(storedColumn(dialog, "After").isEmpty());
        EXPECT_TRUE(child<QListWidget>(dialog, "report").item(0)->text().contains(qt("the order is free")));
        finish(dialog);
    });
    EXPECT_EQ(project().operations.size(), 2U);
    EXPECT_TRUE(project().precedence.empty());
}

TEST_F(ImportWindow, AsksWhichPartToRead) {
    importSheet("Part No,Op,Machine,Time (s)\nCap,10,M,1\nLid,10,N,2\nLid,20,M,3\n", [](QWidget& dialog) {
        EXPECT_FALSE(mayImport(dialog));
        EXPECT_TRUE(storedColumn(dialog, "Operation").isEmpty());
        choose(dialog, "choice", "L");
        EXPECT_EQ(storedColumn(dialog, "Machines"), (QStringList{qt("N"), qt("M")}));
        finish(dialog);
    });
    EXPECT_EQ(project().card.partNumber, "Lid");
}

TEST_F(ImportWindow, AFaultLeadsToItsCellAndNothingChanges) {
    window.document().reset(paperPart());
    importSheet("Operation,Machine,Time (s)\nA,M,2\nB,N,slow\n", [](QWidget& dialog) {
        EXPECT_FALSE(mayImport(dialog));
        auto& report = child<QListWidget>(dialog, "report");
        QTest::mouseClick(report.viewport(), Qt::LeftButton, {},
                          report.visualItemRect(report.item(0)).center());
        EXPECT_EQ(child<QTableView>(dialog, "preview").currentIndex().data().toString(), qt("slow"));
        finish(dialog);
    });
    EXPECT_EQ(project(), paperPart());
}

TEST_F(ImportWindow, StartsANewPartFromASheetWhoseKindIsChosen) {
    window.document().reset(paperPart());
    importSheet("Id,Name\nM,Mill\n", [](QWidget& dialog) {
        EXPECT_FALSE(mayImport(dialog));
        choose(dialog, "kind", "Machines");
        pick(dialog, "Start a new part");
        finish(dialog);
    });
    EXPECT_TRUE(project().operations.empty());
    EXPECT_EQ(project().machines, (std::vector<Machine>{{"M", "Mill"}}));
}

TEST_F(ImportWindow, AnOldWorkbookSaysHowToSaveIt) {
    importSheet("\xD0\xCF\x11\xE0", [](QWidget& dialog) {
        EXPECT_TRUE(child<QListWidget>(dialog, "report").item(0)->text().contains(qt("Save As")));
        EXPECT_FALSE(mayImport(dialog));
        finish(dialog);
    });
}

} // namespace
} // namespace rw::test
