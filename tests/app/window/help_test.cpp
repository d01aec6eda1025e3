#include "tests/app/window/window_fixture.h"
#include "ui/parts/help/help_window.h"
#include "ui/parts/help/manual_view.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScrollBar>
#include <QTest>
#include <QTextBlock>
#include <QTreeWidget>

namespace rw::test {
namespace {

QList<QTextCharFormat> formatsOf(const QTextDocument& page) {
    QList<QTextCharFormat> formats;
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            formats << range.format;
        }
    }
    return formats;
}

class Help : public WindowTest {
protected:
    HelpWindow& help() { return child<HelpWindow>(*window, "helpWindow"); }
    ManualView& view() { return child<ManualView>(*window, "manualPage"); }

    void openOn(const char* file) {
        press(Qt::Key_F1);
        help().showPage(manualAddress(QLatin1String(file)));
        showActive(help());
    }

    void clickLink(const QString& words) {
        QTextCursor link = view().document()->find(words);
        ASSERT_FALSE(link.isNull());
        link.setPosition(link.selectionStart() + 2);
        view().setTextCursor(link);
        QTest::mouseClick(view().viewport(), Qt::LeftButton, {}, view().cursorRect(link).center());
    }
};

TEST_F(Help, OpensAtThePageOnTheCurrentView) {
    child<QWidget>(*window, "routeTable").setFocus();
    press(Qt::Key_F1);
    EXPECT_TRUE(help().isVisible());
    EXPECT_EQ(view().source(), manualAddress(QStringLiteral("docs/what-if.md")));
}

TEST_F(Help, FollowsLinksAndGoesBack) {
    openOn("docs/library.md");
    clickLink(QStringLiteral("Installing"));
    EXPECT_EQ(view().source(), manualAddress(QStringLiteral("docs/install.md")));
    EXPECT_EQ(child<QTreeWidget>(help(), "manualContents").currentItem()->text(0),
              view().document()->begin().text());
    QTest::keyClick(&view(), Qt::Key_Left, Qt::AltModifier);
    EXPECT_EQ(view().source(), manualAddress(QStringLiteral("docs/library.md")));
    EXPECT_CONTAINS(view().toPlainText(), "libroutewright-dev");
}

TEST_F(Help, TheContentsLeadToASectionOfAnotherPage) {
    openOn("docs/library.md");
    auto& contents = child<QTreeWidget>(help(), "manualContents");
    const auto items = contents.findItems(QStringLiteral("Route file"), Qt::MatchRecursive);
    ASSERT_FALSE(items.isEmpty());
    contents.scrollToItem(items[0]);
    QTest::mouseClick(contents.viewport(), Qt::LeftButton, {}, contents.visualItemRect(items[0]).center());
    const QTextCursor heading = view().document()->find(QRegularExpression(QStringLiteral("^Route file$")));
    ASSERT_FALSE(heading.isNull());
    EXPECT_GT(view().verticalScrollBar()->value(), 0);
    EXPECT_TRUE(view().viewport()->rect().contains(view().cursorRect(heading)));
}

TEST_F(Help, FindsTextOnOtherPages) {
    openOn("docs/library.md");
    QTest::keyClick(&view(), Qt::Key_F, Qt::ControlModifier);
    QTest::keyClicks(QApplication::focusWidget(), QStringLiteral("STANDARDISED_by"));
    EXPECT_EQ(view().textCursor().selectedText(), QStringLiteral("standardised_by"));
    EXPECT_TRUE(view().viewport()->rect().contains(view().cursorRect().center()));
    QTest::keyClicks(QApplication::focusWidget(), QStringLiteral("zz"));
    EXPECT_CONTAINS(child<QLabel>(help(), "foundInManual").text(), "No page");
}

TEST_F(Help, EveryLinkAndPictureLeadsSomewhere) {
    openOn("README.md");
    QList<std::pair<QUrl, QUrl>> links;
    QSet<QUrl> places;
    int pictures = 0;
    for (const ManualPage& page : manualPages()) {
        help().showPage(page.address);
        for (const QTextCharFormat& format : formatsOf(*view().document())) {
            for (const QString& anchor : format.anchorNames()) {
                places << page.address.resolved(QUrl(u'#' + anchor));
            }
            if (format.isImageFormat()) {
                const double width = format.toImageFormat().width();
                EXPECT_TRUE(width > 0 && width < view().viewport()->width())
                    << format.toImageFormat().name().toStdString();
                ++pictures;
            } else if (const QUrl link(format.anchorHref()); !link.isEmpty() && link.isRelative()) {
                links.append({page.address, page.address.resolved(link)});
            }
        }
    }
    EXPECT_GT(pictures, 0);
    EXPECT_GT(links.size(), 10);
    for (const auto& [from, to] : links) {
        EXPECT_TRUE(to.hasFragment() ? places.contains(to) : !manualFile(to).isEmpty())
            << from.toString().toStdString() << " links to " << to.toString().toStdString();
    }
}

TEST_F(Help, AboutShowsTheLicence) {
    withDialog([&] { trigger("about"); },
               [](QWidget& dialog) {
                   EXPECT_CONTAINS(dialog.findChild<QPlainTextEdit*>()->toPlainText(),
                                   "GNU GENERAL PUBLIC LICENSE");
                   clickButton(dialog, QStringLiteral("Close"));
               });
}

} // namespace
} // namespace rw::test
