#include "core/io/files/files.h"
#include "core/io/files/json_text.h"
#include "core/io/files/project_file.h"
#include "core/io/files/route_file.h"
#include "core/io/report/card.h"
#include "core/io/text/qt_text.h"
#include "tests/support/parts.h"
#include "tests/support/report_support.h"
#include "tests/support/widgets/driving.h"
#include "ui/frame/window/main_window.h"
#include "ui/parts/report/card_preview.h"
#include "ui/parts/report/card_printing.h"
#include "ui/parts/report/export_actions.h"

#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QMessageBox>
#include <QPrinter>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <set>

namespace rw::test {
namespace {

using testing::HasSubstr;

class ExportFolder : public testing::Test {
protected:
    ExportFolder() {
        // No test may find a real printer, so the spooler and its discovery point into the empty folder.
        qputenv("CUPS_SERVER", path("cups").toUtf8());
        qputenv("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + path("bus").toUtf8());
    }
    QString path(const char* name) const { return folder_.filePath(qt(name)); }

    QTemporaryDir folder_;
};

class ExportWindow : public ExportFolder {
protected:
    ExportWindow() {
        installExports(window_);
        window_.document().reset(bracket());
        window_.shownRoute().show(PlannedRoute::priced(QStringLiteral("Test"), window_.document().snapshot(),
                                                       plainSteps(bracket())));
        showActive(window_);
    }

    void choose(const char* action, const std::function<void(QWidget&)>& answer) {
        withDialog([&] { child<QAction>(window_, action).trigger(); }, answer);
    }

    std::string messageOf(const char* action, const char* button) {
        std::string text;
        choose(action, [&](QWidget& dialog) {
            const auto* box = qobject_cast<QMessageBox*>(&dialog);
            text = box ? box->text().toStdString() : "";
            clickButton(dialog, qt(button));
        });
        return text;
    }

    /// Agrees to each dialog in turn, and returns the text of the last message.
    std::string exportRows(const char* action, const char* file) {
        std::string text;
        QTimer watcher;
        QObject::connect(&watcher, &QTimer::timeout, [&] {
            QWidget* dialog = QApplication::activeModalWidget();
            if (auto* box = qobject_cast<QMessageBox*>(dialog)) {
                text = box->text().toStdString();
                clickButton(*box, qt(box->icon() == QMessageBox::Question ? "Use This Route" : "OK"));
            } else if (dialog) {
                chooseFile(*dialog, path(file));
            }
        });
        watcher.start(5);
        child<QAction>(window_, action).trigger();
        return text;
    }

    MainWindow window_;
};

TEST_F(ExportWindow, TheHeaderIsTypedPreviewedSavedAndUndoneInOneStep) {
    const auto work = [&](QWidget& dialog) {
        const auto& preview = child<CardPreview>(dialog, "cardPreview");
        QTest::keyClicks(&child<QLineEdit>(dialog, "material"), QStringLiteral("HT200"));
        QTest::keyClicks(&child<QLineEdit>(dialog, "part_name"), QStringLiteral("Housing"));
        QTest::keyClick(&child<QLineEdit>(dialog, "part_name"), Qt::Key_Return);
        EXPECT_TRUE(eventually([&] { return preview.card().partName == u"Housing"; }));
        QTest::keyClick(&child<QComboBox>(dialog, "cardLayout"), Qt::Key_Down);
        QTest::keyClick(&child<QCheckBox>(dialog, "cardSummary"), Qt::Key_Space);
        EXPECT_EQ(preview.card().pages.size(), 2U);
        withDialog([&] { clickButton(dialog, qt("Save as PDF…")); },
                   [&](QWidget& files) { chooseFile(files, path("card")); });
        QTest::keyClick(&dialog, Qt::Key_Escape);
    };
    withDialog([&] { QTest::keyClick(&window_, Qt::Key_P, Qt::ControlModifier); }, work);

    EXPECT_THAT(textOfPdf(path("card.pdf")).toStdString(), AllOf(HasSubstr("HT200"), HasSubstr("共 2 页")));
    EXPECT_EQ(window_.document().project().card.material, "HT200");
    EXPECT_FALSE(window_.shownRoute().outOfDate());
    window_.document().undoStack().undo();
    EXPECT_TRUE(window_.document().project().card == CardHeader());
}

TEST_F(ExportWindow, WithoutARouteItSaysWhatToDo) {
    window_.shownRoute().clear();
    EXPECT_THAT(messageOf("printCard", "OK"), HasSubstr("F5"));
}

TEST_F(ExportWindow, AnInfeasibleRouteIsRefusedWithItsCause) {
    window_.document().edit({}, [](Project& project) { project.precedence = {{"OP2", "OP1"}}; });
    for (const char* action :
         {"printCard", "exportCard", "exportSteps", "exportPlan", "exportErpNext", "exportOdoo"}) {
        EXPECT_THAT(messageOf(action, "OK"), AllOf(HasSubstr("cannot be used"), HasSubstr("OP2")));
    }
}

TEST_F(ExportWindow, AnOutOfDateRouteGoesOutOnlyWhenAskedAndWithPresentTimes) {
    window_.document().edit({}, [](Project& project) { project.operations[3].methods[0].seconds = 420; });
    EXPECT_THAT(messageOf("printCard", "Cancel"), HasSubstr("out of date"));

    exportRows("exportOdoo", "odoo.csv");
    EXPECT_THAT(readFile(path("odoo.csv")), HasSubstr("Deburr,Bench,Bracket,20,manual,7"));
}

TEST_F(ExportWindow, ErpRowsComeWithWhatToEnterByHand) {
    EXPECT_THAT(exportRows("exportErpNext", "erp.csv"), HasSubstr("must be 1"));
    EXPECT_THAT(exportRows("exportOdoo", "odoo.csv"),
                AllOf(HasSubstr("time_start"), HasSubstr("VMC: 30 min")));
    EXPECT_EQ(exportRows("exportSteps", "steps.csv"), "");
}

TEST_F(ExportWindow, ThePlanIsSavedAsJson) {
    EXPECT_EQ(exportRows("exportPlan", "plan"), "");
    EXPECT_EQ(nlohmann::json::parse(readFile(path("plan.json")))["operations"].size(), 3U);
}

TEST_F(ExportFolder, APrinterGetsTheChosenPages) {
    const Card card = layOutCard(plainRouting(shopPart(1, 98, 2)), CardLanguage::English);
    QPrinter printer(QPrinter::HighResolution);
    printer.setOutputFileName(path("printed.pdf"));
    preparePrinter(printer, card);
    printer.setFromTo(2, 3);
    printCard(printer, card);
    const QStringList pages = textOfPdf(path("printed.pdf")).split(u'\f', Qt::SkipEmptyParts);
    ASSERT_EQ(pages.size(), 2);
    EXPECT_THAT(pages[0].toStdString(), HasSubstr("Page 2 of"));
    printer.setFromTo(90, 91);
    EXPECT_THROW(printCard(printer, card), InputError);
}

class ExportCommand : public ExportFolder {
protected:
    ExportCommand() {
        saveProject(bracket(), path("part.rwp"));
        writeFile(path("route.json"), jsonText(routeJson(bracket(), plainSteps(bracket()))));
    }

    int run(const char* flags) {
        QProcess process;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"}) {
            environment.remove(qt(name));
        }
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_.path());
        process.start(QCoreApplication::applicationDirPath() + QStringLiteral("/routewright-cli"),
                      QProcess::splitCommand(qt("export part.rwp ") + qt(flags)));
        EXPECT_TRUE(process.waitForFinished(-1));
        output_ = process.readAllStandardOutput().toStdString();
        errors_ = process.readAllStandardError().toStdString();
        return process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
    }

    std::string output_;
    std::string errors_;
};

TEST_F(ExportCommand, SolvesAndWritesTheCard) {
    ASSERT_EQ(run("--output card.pdf --language zh --summary --header material=45钢 --json"), 0) << errors_;
    EXPECT_NEAR(nlohmann::json::parse(output_)["route"]["value"].get<double>(), 65.1, 1e-9);
    EXPECT_THAT(textOfPdf(path("card.pdf")).remove(u' ').toStdString(),
                AllOf(HasSubstr("机械加工工艺过程卡片"), HasSubstr("45钢"), HasSubstr("65.10")));
}

TEST_F(ExportCommand, WritesEachKindOfTable) {
    EXPECT_EQ(run("--route route.json -o steps.csv"), 0);
    EXPECT_EQ(errors_, "");
    EXPECT_THAT(readFile(path("steps.csv")), HasSubstr("step,visit,"));
    EXPECT_EQ(run("--route route.json -o erp.csv --as erpnext"), 0);
    EXPECT_THAT(readFile(path("erp.csv")), testing::StartsWith("Routing Name,"));
}

TEST_F(ExportCommand, WritesThePlanInEitherLanguage) {
    EXPECT_EQ(run("--route route.json -o plan.json --as plan --language zh"), 0);
    EXPECT_EQ(nlohmann::json::parse(readFile(path("plan.json")))["operations"][0]["name"], "铣、钻");
    EXPECT_EQ(run("--route route.json -o plan.json --language en"), 0);
    EXPECT_EQ(nlohmann::json::parse(readFile(path("plan.json")))["operations"][0]["name"],
              "Milling, drilling");
    EXPECT_EQ(run("--route route.json -o plan.csv --as plan"), 2);
}

TEST_F(ExportCommand, GivesTheSameBytesEveryTime) {
    Project project = shopPart(7, 70, 5);
    project.solver.timeLimit = 0.02;
    saveProject(project, path("part.rwp"));
    for (const std::string file : {"steps.csv", "card.xlsx --summary", "card.pdf --summary --language zh"}) {
        std::set<std::string> contents;
        for (const char* threads : {"1", "2", "5"}) {
            ASSERT_EQ(run(qPrintable(qt("-o %1 --threads %2").arg(qt(file), qt(threads)))), 0) << errors_;
            contents.insert(readFile(path(file.substr(0, file.find(' ')).c_str())));
        }
        EXPECT_EQ(contents.size(), 1U) << file;
    }
    // The runs above may all fall within one second.
    EXPECT_EQ(readFile(path("card.pdf")).find("/CreationDate"), std::string::npos);
    EXPECT_THAT(outputOf(qt("unzip"), {qt("-p"), path("card.xlsx"), qt("docProps/core.xml")}).toStdString(),
                HasSubstr("1980-01-01"));
}

TEST_F(ExportCommand, SaysWhichRouteItTookAndWhatTheRowsAssume) {
    Project project = bracket();
    project.lastRoute = plainSteps(project);
    saveProject(project, path("part.rwp"));
    ASSERT_EQ(run("-o odoo.csv --as odoo"), 0) << errors_;
    EXPECT_THAT(errors_,
                AllOf(HasSubstr("saved with the project"), HasSubstr("must be 1"), HasSubstr("VMC: 30 min")));
    ASSERT_EQ(run("-o erp.csv --as erpnext --solve --json"), 0) << errors_;
    EXPECT_THAT(nlohmann::json::parse(output_)["notes"].dump(),
                AllOf(HasSubstr("no better one"), HasSubstr("must be 1")));
    EXPECT_EQ(run("-o a.csv --solve --route route.json"), 2);
}

TEST_F(ExportCommand, WarnsOfAnOldRouteAndRefusesAnInfeasibleOne) {
    Project project = bracket();
    project.machines[0].costPerMinute = 9;
    saveProject(project, path("part.rwp"));
    EXPECT_EQ(run("--route route.json -o old.csv"), 0);
    EXPECT_THAT(errors_, HasSubstr("out of date"));

    project.precedence = {{"OP2", "OP1"}};
    saveProject(project, path("part.rwp"));
    EXPECT_EQ(run("--route route.json -o card.pdf"), 1);
    EXPECT_THAT(errors_, AllOf(HasSubstr("route.json"), HasSubstr("OP2")));
    EXPECT_FALSE(QFile::exists(path("card.pdf")));
}

TEST_F(ExportCommand, RefusesWhatMakesNoSense) {
    for (const char* flags : {"", "-o part.rwp", "-o a.pdf --as odoo", "-o a.txt", "-o a.csv --summary",
                              "-o a.pdf --header colour=red"}) {
        EXPECT_EQ(run(flags), 2) << flags;
        EXPECT_THAT(errors_, HasSubstr("error: "));
    }
    EXPECT_EQ(run("--route route.json -o missing/a.csv"), 1);
    EXPECT_EQ(run("--route route.json --printer nowhere"), 1);
    EXPECT_THAT(errors_, HasSubstr("printer"));
}

} // namespace
} // namespace rw::test
