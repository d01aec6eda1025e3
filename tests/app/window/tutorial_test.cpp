#include "core/io/text/language.h"
#include "tests/app/window/window_fixture.h"
#include "ui/frame/shell/known_files.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/parts/help/manual.h"

#include <QAbstractButton>
#include <QLabel>
#include <QRegularExpression>
#include <QTest>
#include <QTreeWidget>

namespace rw::test {
namespace {

/// Follows the tutorial in each language, and holds its figures to what the window shows.
/// scripts/screenshots runs it for the pictures.
class Tutorial : public WindowTest, public testing::WithParamInterface<Language> {
protected:
    Tutorial() {
        useLanguage(GetParam());
        restart();
    }
    ~Tutorial() override {
        window.reset();
        useLanguage(Language::English);
        QLocale::setDefault(QLocale::c());
    }

    static QString page() { return QString::fromUtf8(manualFile(addressOfPage(QStringLiteral("tutorial")))); }

    static void expectQuoted(double figure) {
        EXPECT_TRUE(page().contains(QStringLiteral("**%1**").arg(shownNumber(figure)))) << figure;
    }

    static void photograph(QWidget& widget, const char* name) {
        const QString images = qEnvironmentVariable("ROUTEWRIGHT_SCREENSHOTS");
        const QString file =
            QLatin1String(name) + QLatin1String(GetParam() == Language::Chinese ? "-zh_CN.png" : ".png");
        EXPECT_TRUE(page().contains(file)) << name;
        if (!images.isEmpty()) {
            // Charts draw on a timer.
            QTest::qWait(500);
            EXPECT_TRUE(widget.grab().save(images + u'/' + file));
        }
    }

    void openBundled(const char* kind, const char* name) {
        const QStringList files = bundledFiles(QLatin1String(kind)).filter(QLatin1String(name));
        ASSERT_TRUE(window->openFile(files.value(0)));
    }

    void startInStarterShop() {
        openBundled(":/shops", "starter-shop");
        editBatchSize(50);
    }

    void plan() {
        press(Qt::Key_F5);
        awaitEndOfRun();
        ASSERT_TRUE(shown() && shown()->optimal);
    }

    static void acceptByEnter(QWidget& dialog) {
        ASSERT_TRUE(eventually([&] {
            QTest::keyClick(&dialog, Qt::Key_Return);
            return !dialog.isVisible();
        }));
    }
};

TEST_P(Tutorial, PlansTheExampleTakesAMachineDownAndShowsTheCard) {
    openBundled(":/examples", "paper-part");
    plan();
    expectQuoted(shown()->value());
    photograph(*window, "window");

    press(Qt::Key_F9, Qt::ShiftModifier);
    auto& list = child<QTreeWidget>(*window, "switchOffList");
    ASSERT_TRUE(eventually([&] { return list.topLevelItemCount() > 0; }));
    QTreeWidgetItem* drill = list.topLevelItem(0)->child(0);
    ASSERT_TRUE(drill->text(0).startsWith(u"Drill"));
    drill->setCheckState(0, Qt::Checked);
    auto& accept = child<QAbstractButton>(*window, "acceptWhatIf");
    ASSERT_TRUE(eventually([&] { return accept.isEnabled() && !running(); }));
    photograph(child<QWidget>(*window, "whatIfPage"), "tutorial-what-if");
    const double before = shown()->value();
    QTest::mouseClick(&accept, Qt::LeftButton);
    EXPECT_GT(shown()->value(), before);
    expectQuoted(shown()->value() - before);

    press(Qt::Key_Z, Qt::ControlModifier);
    plan();
    withDialog([&] { press(Qt::Key_P, Qt::ControlModifier); },
               [](QWidget& dialog) {
                   dialog.resize(1100, 640);
                   photograph(dialog, "tutorial-card");
                   dialog.close();
               });
}

TEST_P(Tutorial, DerivesTheFeatures) {
    startInStarterShop();
    window->document().edit(QStringLiteral("Features"), [](Project& part) {
        const bool chinese = GetParam() == Language::Chinese;
        part.features = {
            {.id = "F1", .name = chinese ? "顶面" : "top", .length = 120, .width = 80, .setups = {"+Z"}},
            {.id = "F2",
             .name = chinese ? "轴承孔" : "bore",
             .type = FeatureType::ThroughHole,
             .diameter = 20,
             .depth = 25,
             .grade = 7,
             .setups = {"+Z"},
             .face = "F1"}};
    });
    window->showPage(&child<QWidget>(*window, "featuresPage"));
    withDialog([&] { press(Qt::Key_J, Qt::ControlModifier); }, acceptByEnter);
    expectQuoted(static_cast<double>(project().operations.size()));
    plan();
    EXPECT_EQ(shown()->steps.front().operation, "F1.1");
    photograph(*window->centralWidget(), "tutorial-features");
}

TEST_P(Tutorial, ImportsTheSheetAndTellsTheSaving) {
    startInStarterShop();
    QFile sheet(pathOf("routing.csv"));
    ASSERT_TRUE(sheet.open(QIODevice::WriteOnly));
    sheet.write(QRegularExpression(QStringLiteral("```csv\n([^`]+)")).match(page()).captured(1).toUtf8());
    sheet.close();
    withDialog([&] { window->openFile(sheet.fileName()); }, acceptByEnter);
    plan();
    ASSERT_EQ(project().routes.size(), 1U);
    const double saved = priceRoute(project(), project().routes[0].steps).total.cost() - shown()->value();
    expectQuoted(saved);
    EXPECT_TRUE(child<QLabel>(*window, "savingInUse").text().contains(shownNumber(saved)));
}

INSTANTIATE_TEST_SUITE_P(Languages, Tutorial, testing::Values(Language::English, Language::Chinese),
                         [](const auto& run) {
                             return run.param == Language::Chinese ? "Chinese" : "English";
                         });

} // namespace
} // namespace rw::test
