#include "core/io/files/project_file.h"
#include "core/io/import/import.h"
#include "core/io/import/tables_workbook.h"
#include "core/io/report/shop_words.h"
#include "core/io/text/language.h"
#include "core/io/text/qt_text.h"
#include "tests/support/parts.h"
#include "tests/support/paths.h"

#include <gtest/gtest.h>

namespace rw::test {
namespace {

TEST(ChineseWorkbook, HoldsWhatTheEnglishOneDoesAndImportsInEnglish) {
    std::vector<Project> parts{loadProject(sourcePath("resources/examples/zh_CN/stepped-shaft.rwp")),
                               loadProject(sourcePath("resources/examples/reducer-housing.rwp"))};
    for (unsigned seed = 1; seed <= 20; ++seed) {
        parts.push_back(randomPart(seed));
    }
    for (const Project& part : parts) {
        useLanguage(Language::Chinese);
        const std::vector<Sheet> chinese = tableSheets(part);
        useLanguage(Language::English);
        // The last sheet makes up for all that the tables fail to bring back.
        EXPECT_EQ(chinese.back().rows.size(), tableSheets(part).back().rows.size());

        ImportItems items;
        for (const Sheet& sheet : chinese) {
            EXPECT_TRUE(holdsChinese(qt(sheet.name))) << sheet.name;
            for (const Cell& heading : sheet.rows.front()) {
                EXPECT_TRUE(holdsChinese(qt(heading.text)) || heading.text.starts_with("Ra")) << heading.text;
            }
            items.push_back({{}, {}, std::make_shared<const Sheet>(sheet), {}, recogniseLayout(sheet)});
        }
        EXPECT_TRUE(importItems({}, items).project == part);
    }
}

} // namespace
} // namespace rw::test
