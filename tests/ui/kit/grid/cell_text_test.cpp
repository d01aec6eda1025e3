#include "ui/kit/grid/cell_text.h"

#include "core/model/message.h"
#include "tests/support/widgets/driving.h"
#include "ui/kit/grid/clipboard_cells.h"

#include <QLocale>
#include <QMimeData>
#include <QScopeGuard>
#include <gtest/gtest.h>

namespace rw::test {
namespace {

TEST(CellText, ReadsNumbersAsPeopleWriteThem) {
    for (const char* text :
         {"1234.5", "1234,5", " 1,234.5 ", "1.234,5", "1 234,5", "１２３４。５", "1.2345e3"}) {
        EXPECT_EQ(readNumberCell(QString::fromUtf8(text)), 1234.5) << text;
    }
    EXPECT_EQ(readNumberCell(u"0,125"_qs), 0.125);
    EXPECT_EQ(readNumberCell(u" "_qs), std::nullopt);
    for (const char* text : {"1,234", "1,2,3", "12 s", "nan", "inf", "1e99", "-1"}) {
        EXPECT_THROW(readNumberCell(QString::fromUtf8(text)), InputError) << text;
    }
}

TEST(CellText, FollowsADecimalComma) {
    const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
    QLocale::setDefault(QLocale(QLocale::German));
    EXPECT_EQ(numberCellText(1.234), u"1,234"_qs);
    EXPECT_EQ(readNumberCell(u"1,234"_qs), 1.234);
    EXPECT_EQ(readNumberCell(u"1.5"_qs), 1.5);
    EXPECT_THROW(readNumberCell(u"1.234"_qs), InputError);
}

TEST(CellText, ListsKeepIdsThatHoldSeparators) {
    const QStringList ids{u"D6,8"_qs, u"\"Big\" mill"_qs, u"车、铣"_qs, u"+Z"_qs};
    EXPECT_EQ(readListCell(listCellText(ids)), ids);
    EXPECT_EQ(readListCell(u"M1，M2、 M3;M1,"_qs), (QStringList{u"M1"_qs, u"M2"_qs, u"M3"_qs}));
}

TEST(Clipboard, TextThatLooksLikeAFormulaStaysText) {
    const CellBlock cells{{u"=1+1"_qs, u"+Z"_qs, u"-Z"_qs}, {u"@a"_qs, u"'=b"_qs, u"two\nlines\t\"<b>\""_qs}};
    const auto data = mimeDataOf(cells, {false, false, false});
    EXPECT_TRUE(data->text().startsWith(u"'=1+1\t'+Z\t'-Z\n'@a\t"_qs));
    EXPECT_EQ(data->html().count(u"mso-number-format"_qs), 6);
    EXPECT_FALSE(data->html().contains(u"<b>"_qs));
    EXPECT_EQ(cellsOfText(data->text()), cells);
}

} // namespace
} // namespace rw::test
