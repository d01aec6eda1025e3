#include "core/io/sheets/xlsx_numbers.h"

#include <gtest/gtest.h>

namespace rw::test {
namespace {

Cell formatted(const char* code, double value) {
    return NumberFormat(164, QString::fromUtf8(code)).cell(value);
}

TEST(NumberFormats, AUnitSurvivesWhateverDressesIt) {
    for (const char* code :
         {R"(0" s")", R"(0" s"_))", R"(_(* #,##0.0\ "s"_);_(* \(#,##0.0\);_(* "-"??_);_(@_))",
          R"([Red]0.00\ \s)", R"([Color10][$-409]General" s")", R"([DBNum1][$-804]G/通用格式"s")",
          R"(0_ "s"*.)", R"(0.0 s)", R"(# ?/16" s")", R"(0.00E+00" s")", R"(0."s")", R"(""0"s";;)",
          R"(@" s")", R"(#\ ##0" s")"}) {
        const Cell cell = formatted(code, 12.5);
        EXPECT_EQ(cell.text, "12.5s") << code;
        EXPECT_EQ(cell.kind, Cell::Kind::Number) << code;
        EXPECT_EQ(cell.number, 12.5) << code;
    }
    EXPECT_EQ(formatted(R"(0_ 分钟)", 3).text, "3分钟");
    EXPECT_EQ(formatted(R"(0"min; each")", 3).text, "3min; each");
    EXPECT_EQ(formatted(R"(0.000\")", 0.25).text, "0.25\"");
    EXPECT_EQ(formatted(R"([Blue]"OP"000_))", 20).text, "OP020");
}

TEST(NumberFormats, AConditionPicksTheSection) {
    const char* code = R"([<10]0.0" h";[>=600]0" s";0" min")";
    EXPECT_EQ(formatted(code, 2).text, "2h");
    EXPECT_EQ(formatted(code, 10).text, "10min");
    EXPECT_EQ(formatted(code, 600).text, "600s");
    EXPECT_EQ(formatted(R"([>99]0" s";-0" x";0" min")", 5).text, "5min");
    EXPECT_EQ(formatted(R"([<1]mm:ss;0" s")", 90).text, "90s");
    EXPECT_EQ(formatted(R"([<1]mm:ss;0" s")", 0.125).number, 10'800);
    EXPECT_EQ(formatted(R"(0" s";(0" s");"-")", -4).text, "-4s");
    EXPECT_EQ(formatted(R"(0;-0;"none")", 0), Cell(0));
}

TEST(NumberFormats, ANumberIsWhatItIsShownToBe) {
    EXPECT_EQ(formatted(R"(0.0," s")", 1500).number, 1.5);
    EXPECT_EQ(formatted(R"(0"分"00"秒")", 130), Cell("1分30秒"));
    EXPECT_EQ(formatted(R"(0"分"00"秒")", 45), Cell("0分45秒"));
    for (const char* price : {R"(_-* #,##0.00\ "zł"_-)", R"([$€-407]\ #,##0.00)", R"("R$"\ 0.00_))", ";;;"}) {
        EXPECT_EQ(formatted(price, 60), Cell(60)) << price;
    }
    EXPECT_EQ(formatted(R"(0\ "€/h")", 60).text, "60/h");
}

TEST(NumberFormats, DatesAreNeverTimes) {
    for (const auto& [first, last] : {std::pair{14, 22}, {27, 36}, {50, 58}, {71, 78}, {80, 81}}) {
        for (int id = first; id <= last; ++id) {
            EXPECT_EQ(NumberFormat(id, {}).cell(45'000).text, "2023-03-15") << id;
            const Cell time = NumberFormat(id, {}).cell(1.0 / 16);
            EXPECT_EQ(time.kind, Cell::Kind::Duration) << id;
            EXPECT_EQ(time.number, 5400) << id;
        }
    }
    for (const int id : {34, 35, 55, 56, 73}) {
        EXPECT_EQ(NumberFormat(id, {}).cell(3).kind, Cell::Kind::Date) << id;
    }
    for (const char* code : {R"([$-411]ggge"年"m"月")", "mmm", R"(m"月")", "[$-F800]dddd", "bbbb"}) {
        EXPECT_EQ(formatted(code, 3).kind, Cell::Kind::Date) << code;
    }
    for (const char* code :
         {"[h]:mm", "[mm]:ss.00", "[m]", "h:mm AM/PM", R"([$-804]h"时"mm"分";@)", "[ss].0"}) {
        EXPECT_EQ(formatted(code, 1.5).number, 129'600) << code;
    }
    EXPECT_EQ(NumberFormat(79, {}).cell(1.5).text, "36:00:00");
    EXPECT_EQ(NumberFormat(59, {}).cell(45'000), Cell(45'000));
}

} // namespace
} // namespace rw::test
