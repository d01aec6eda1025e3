#include "core/io/files/files.h"
#include "tests/support/parts.h"
#include "tests/ui/parts/graph/graph_window.h"
#include "ui/kit/diagram/graph_picture.h"
#include "ui/parts/graph/graph_tips.h"

#include <QAction>
#include <QSvgRenderer>
#include <QTemporaryDir>

namespace rw::test {
namespace {

using GraphShows = GraphWindow;

TEST_F(GraphShows, TheRouteAndThePins) {
    Project part = letterPart(3);
    part.alternatives = {{"X", "", {{"A"}, {"C"}}}};
    part.operations[1].pin.machine = "M";
    open(part);
    window.shownRoute().show(PlannedRoute::priced(QStringLiteral("Test"), window.document().snapshot(),
                                                  {{"B", 0, "M"}, {"A", 0, "M"}}));
    EXPECT_EQ(GraphTips::ofNode(page->scene(), 1),
              QStringLiteral("B\nStep 1, on machine M\nPinned to machine M"));
    EXPECT_EQ(GraphTips::ofNode(page->scene(), 2), QStringLiteral("C\nNot in the route"));
    EXPECT_EQ(diagram().nodes()[0].machineIndex, 0);
    drag(atNode(1), atFreeSpot());
    EXPECT_FALSE(diagram().routeOutOfDate());
    window.selection().select({"B"});
    child<QAction>(window, "graphClearPins").trigger();
    EXPECT_EQ(view().legend().texts(), QStringList{QStringLiteral("Step in the route (out of date)")});
}

TEST_F(GraphShows, ACycleOfTheFileAndLetsAnEdgeToNowhereBeDeleted) {
    open(letterPart(3, {"AB", "BA", "BC", "CZ"}));
    EXPECT_EQ(std::ranges::count(diagram().links(), true, &Diagram::Link::onCycle), 2);
    window.selection().reveal({Section::Precedence, 3});
    press(Qt::Key_Delete);
    EXPECT_EQ(edges(), "AB BA BC");
}

TEST_F(GraphShows, ALargePartAtOnceAndItsBetterLayoutLater) {
    open(shopPart(2, 200, 4));
    EXPECT_EQ(diagram().size(), 200);
    EXPECT_TRUE(page->scene().layingOut());
    ASSERT_TRUE(eventually([&] { return !page->scene().layingOut(); }));
    EXPECT_EQ(diagram().positions(), layOut(project(), {page->scene().aspect()}));
    EXPECT_FALSE(window.document().modified());
}

TEST_F(GraphShows, NoLayoutOfAPartThatHasChanged) {
    open(shopPart(2, 200, 4));
    // Not by its key: typing runs the event loop, in which a quick layout may already arrive.
    page->editor().arrange();
    EXPECT_TRUE(page->editor().arranging());
    open(letterPart(2));
    EXPECT_FALSE(page->editor().arranging());
    EXPECT_FALSE(page->scene().layingOut());
}

TEST_F(GraphShows, ItselfInSvgPngAndPdf) {
    Project part = letterPart(2, {"AB"});
    part.name = part.operations[0].name = "<钻> & ream";
    open(part);
    const QTemporaryDir folder;
    for (const char* name : {"g.svg", "g.png", "g.pdf"}) {
        withDialog([&] { child<QAction>(window, "graphExport").trigger(); },
                   [&](QWidget& dialog) { chooseFile(dialog, folder.filePath(QLatin1String(name))); });
    }
    EXPECT_TRUE(QSvgRenderer(folder.filePath(QStringLiteral("g.svg"))).isValid());
    // Text is written in pieces, one for each font that it needs.
    for (const char* piece : {"钻", "&gt; &amp;"}) {
        EXPECT_NE(readFile(folder.filePath(QStringLiteral("g.svg"))).find(piece), std::string::npos) << piece;
    }
    EXPECT_EQ(QImage(folder.filePath(QStringLiteral("g.png"))).size(),
              (GraphPicture(diagram()).size() * 2).toSize());
    EXPECT_TRUE(readFile(folder.filePath(QStringLiteral("g.pdf"))).starts_with("%PDF"));
    EXPECT_THROW(GraphPicture(diagram()).save(folder.filePath(QStringLiteral("g.bmp")), {}), InputError);
    EXPECT_THROW(GraphPicture(diagram()).save(folder.filePath(QStringLiteral("none/g.svg")), {}), InputError);
}

} // namespace
} // namespace rw::test
