#include "core/io/sheets/text_decoding.h"
#include "core/model/message.h"

#include <QStringEncoder>
#include <gmock/gmock.h>

namespace rw::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::string sheetNaming(const QString& names) {
    return "Op,Name\r\n10," + QString(names).replace(u'|', QStringLiteral("\r\n20,")).toStdString() + "\r\n";
}

std::string inCodePage(const char* codePage, const std::string& text) {
    return QByteArray(QStringEncoder(codePage)(QString::fromStdString(text))).toStdString();
}

TEST(CodePages, AFewWordsOfAWorkshopTellThem) {
    const std::vector<std::pair<const char*, std::vector<const char*>>> cases{
        {"GB18030", {"车", "倒角", "粗车|精车", "去毛刺", "Ø8钻头", "喷丸|浸漆", "包装|包装"}},
        {"Big5", {"車", "倒角", "攻牙|去毛邊", "CNC車床", "熱處理", "壓花|珠擊"}},
        {"Shift_JIS", {"旋盤", "穴あけ", "フライス|面取り", "研削|検査"}},
        {"windows-949", {"선반", "밀링|연삭"}},
        {"windows-1251", {"Пила", "паз", "ОТК|Мойка", "Токарная ЧПУ"}},
        {"windows-1252", {"Säge", "Größe", "Ø20×30", "90°|±0,1", "Ébavurage", "Furação", "5µm"}},
        {"windows-1250", {"Wałek|Cięcie", "Soustružení|Řezání"}},
        {"windows-1254", {"Taşlama|Yıkama"}},
        {"windows-1253",
         {"Τόρνευση εξωτερικής διαμέτρου|Φρεζάρισμα επιφάνειας|Διάτρηση οπών|Τελικός έλεγχος"}}};
    for (const auto& [codePage, sheets] : cases) {
        for (const char* names : sheets) {
            const std::string text = sheetNaming(QString::fromUtf8(names));
            std::string read;
            EXPECT_NO_THROW(read = decodeText(inCodePage(codePage, text), {}).text) << names;
            EXPECT_EQ(read, text) << codePage;
        }
    }
}

TEST(CodePages, WhatCannotBeToldIsAskedWithBothReadings) {
    const std::string text = sheetNaming(QStringLiteral("刮研"));
    const std::string bytes = inCodePage("GB18030", text);
    EXPECT_THAT([&] { decodeText(bytes, {}); },
                ThrowsMessage<InputError>(AllOf(HasSubstr("“刮研” in GB18030"), HasSubstr("--encoding"))));
    EXPECT_EQ(decodeText(bytes, "GB18030").text, text);
    EXPECT_EQ(decodeText(bytes, {}, [](std::string_view cell) { return cell == "刮研"; }).text, text);
}

TEST(CodePages, PrivateUseCharactersNeedANamedEncoding) {
    const std::string text = sheetNaming(QStringLiteral("精车外圆|检验同轴度\uE000"));
    const std::string bytes = inCodePage("GB18030", text);
    EXPECT_THAT([&] { decodeText(bytes, {}); }, ThrowsMessage<InputError>(HasSubstr("--encoding")));
    EXPECT_EQ(decodeText(bytes, "GB18030").text, text);
}

} // namespace
} // namespace rw::test
