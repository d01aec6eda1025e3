#include "core/io/files/project_file.h"
#include "core/io/files/shop_file.h"
#include "tests/ui/parts/tables/table_window.h"

#include <QMenu>
#include <QTemporaryDir>
#include <QTest>
#include <gmock/gmock.h>

namespace rw::test {
namespace {

using Shops = TableWindow;

std::string refusalOf(const std::string& bytes) {
    try {
        parseShop(bytes);
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

TEST_F(Shops, ASavedShopStartsANewPart) {
    const QTemporaryDir folder;
    withDialog([&] { child<QAction>(window, "saveAsShop").trigger(); },
               [&](QWidget& dialog) { chooseFile(dialog, folder.filePath(QStringLiteral("Hall & yard"))); });
    auto& menu = child<QMenu>(window, "newFromShop");
    menu.popup({});
    ASSERT_EQ(menu.actions().front()->text().toStdString(), "Hall && yard");
    QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(menu.actions().front()).center());

    EXPECT_TRUE(project().operations.empty());
    EXPECT_EQ(project().name, "");
    EXPECT_EQ(project().machines, bracket().machines);
    EXPECT_EQ(project().tools, bracket().tools);
    EXPECT_EQ(project().setups, bracket().setups);
    EXPECT_EQ(project().changes, bracket().changes);
}

TEST_F(Shops, AMissingShopLeavesThePartAlone) {
    const QTemporaryDir folder;
    EXPECT_THAT(answer([&] { window.openFile(folder.filePath(QStringLiteral("gone.rws"))); }, "OK"),
                testing::HasSubstr("gone.rws"));
    EXPECT_EQ(project(), bracket());
}

TEST_F(Shops, AProjectFileGivesItsShop) {
    EXPECT_EQ(parseShop(projectText(bracket())), shopOf(bracket()));
    EXPECT_EQ(parseShop("\xEF\xBB\xBF" + shopText(bracket())), shopOf(bracket()));
}

TEST(ShopFile, RefusesWhatItCannotRead) {
    EXPECT_THAT(refusalOf(R"({"format": "routewright-shop", "version": 3})"), testing::HasSubstr("newer"));
    EXPECT_THAT(refusalOf(R"({"format": "routewright-route", "version": 1})"),
                testing::HasSubstr("routewright-shop"));
    EXPECT_THAT(refusalOf("{\n\n\"format\" 1}"), testing::HasSubstr("3"));
}

} // namespace
} // namespace rw::test
