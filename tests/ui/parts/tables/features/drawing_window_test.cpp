#include "core/io/files/knowledge_file.h"
#include "core/io/files/shop_file.h"
#include "core/model/id_index.h"
#include "tests/support/feature_parts.h"
#include "tests/ui/parts/tables/table_window.h"
#include "ui/parts/tables/features/features_part.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QTest>
#include <gmock/gmock.h>

namespace rw::test {
namespace {

using testing::HasSubstr;

class DrawingWindow : public TableWindow {
protected:
    DrawingWindow() {
        installFeatures(window);
        window.document().reset(starterShop());
    }

    void enter(int line, const char* field, const std::string& text) {
        click(line, field);
        type((text + '\n').c_str());
    }
    void inTurnedPart(const std::function<void(QWidget&)>& use) {
        withDialog([] { press(Qt::Key_T, Qt::ControlModifier); },
                   [&](QWidget& dialog) {
                       dialog.activateWindow();
                       EXPECT_TRUE(eventually([&] { return QApplication::activeWindow() == &dialog; }));
                       use(dialog);
                       EXPECT_FALSE(dialog.isVisible());
                       dialog.hide();
                   });
        showActive(window);
    }
    const Feature& feature(const char* id) { return project().features.at(IdIndex(project().features)[id]); }
};

TEST_F(DrawingWindow, ACellTakesWhatTheDrawingSays) {
    open("featureTable");
    click(0, "id");
    paste("B\t\tthrough hole\tØ30H7\nT\t\tblind hole\tM16x1.5\n");
    EXPECT_EQ(feature("B").fit, "H7");
    EXPECT_EQ(feature("T"),
              (Feature{.id = "T", .type = FeatureType::ThreadedHole, .diameter = 16, .pitch = 1.5}));
    enter(0, "fit", "+0.021/0");
    enter(0, "origin", "40 0 -12.5");
    enter(0, "axis", "-z");
    enter(0, "tolerances", "position 0.1 t");
    EXPECT_EQ(feature("B"), (Feature{.id = "B",
                                     .type = FeatureType::ThroughHole,
                                     .diameter = 30,
                                     .origin = Vector3{40, 0, -12.5},
                                     .axis = Vector3{0, 0, -1},
                                     .upper = 0.021,
                                     .lower = 0,
                                     .tolerances = {{ToleranceKind::Position, 0.1, {"T"}}}}));

    const Project before = project();
    enter(0, "tolerances", "position 0.1 A");
    EXPECT_THAT(note(), HasSubstr("There is no feature A"));
    press(Qt::Key_Escape);
    EXPECT_TRUE(project() == before);
}

TEST_F(DrawingWindow, TheBlankAndTheGradeAreTyped) {
    window.selection().reveal({Section::Features, -1, "blank"});
    view = &child<GridView>(window, "blankTable");
    EXPECT_TRUE(view->isVisible());
    type("cast\t630\t55\n");
    EXPECT_EQ(project().blank, (Blank{.kind = BlankKind::Casting, .diameter = 630, .length = 55}));

    auto& material = child<QComboBox>(window, "material");
    material.setFocus();
    press(Qt::Key_A, Qt::ControlModifier);
    type("HT200\n");
    EXPECT_EQ(project().material, "HT200");
    EXPECT_EQ(material.currentText(), QStringLiteral("HT200"));
    EXPECT_THAT(material.toolTip().toStdString(), HasSubstr("cast iron"));

    open("stageTable");
    enter(0, "after", "on the");
    EXPECT_TRUE(project().stages.at(0).onBlank);
}

TEST_F(DrawingWindow, TheShopsPracticeIsCopiedByItsFirstEdit) {
    open("setupTable");
    enter(0, "workholding", "chuck");
    open("workholdingTable");
    enter(0, "id", "K250");
    EXPECT_EQ(project().setups[0].workholding, "K250");
    EXPECT_EQ(parseShop(shopText(project())).knowledge.workholding.size(),
              bundledKnowledge().workholding.size());

    open("standardStageTable");
    click(0, "name");
    press(Qt::Key_Down, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(project().knowledge.standardStages.at(1), bundledKnowledge().standardStages[0]);
    press(Qt::Key_Up, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_TRUE(project().knowledge.standardStages.empty());

    open("figureTable");
    enter(0, "value", "7");
    EXPECT_EQ(project().knowledge.figures, (std::vector<PlanningFigure>{{"lead_in", 7}}));
    click(0, "value");
    press(Qt::Key_Delete);
    EXPECT_TRUE(project().knowledge.figures.empty());
}

TEST_F(DrawingWindow, AShaftIsTypedSectionBySectionAndUndoneInOneStep) {
    const Project before = project();
    inTurnedPart([](QWidget& dialog) {
        type("M24x1.5\t20\t\t1.5\n35k6\t32\t0.8\n40k6\t60\t0.8\t\t12x45 N9\n35k6\n");
        clickButton(dialog, QStringLiteral("Apply"));
        EXPECT_EQ(child<QLabel>(dialog, "sectionNote").text(),
                  QStringLiteral("Outside, section 4: give its length."));
        type("25\n");
        child<QCheckBox>(dialog, "centreHoles").click();
        clickButton(dialog, QStringLiteral("Apply"));
    });
    EXPECT_EQ(project().features.size(), 11U);
    EXPECT_EQ(feature("T1").face, "D1");
    EXPECT_EQ(feature("K1").origin, (Vector3{82, 0, 20}));
    EXPECT_EQ(project().blank, (Blank{.diameter = 45, .length = 143}));

    window.document().edit({}, [](Project& part) { findById(part.features, "D4")->name = "seat"; });
    inTurnedPart([](QWidget& dialog) {
        type("\t30\n");
        clickButton(dialog, QStringLiteral("Apply"));
    });
    EXPECT_EQ(feature("D4").name, "seat");
    EXPECT_EQ(feature("D4").origin, (Vector3{147, 0, 0}));
    EXPECT_EQ(project().blank->length, 153);
    EXPECT_EQ(window.document().undoStack().count(), 3);
    window.document().undoStack().setIndex(0);
    EXPECT_TRUE(project() == before);
}

} // namespace
} // namespace rw::test
