#include "core/io/files/project_file.h"
#include "core/io/import/tables_workbook.h"
#include "core/io/sheets/csv_reader.h"
#include "core/io/sheets/csv_writer.h"
#include "core/io/sheets/sheet_file.h"
#include "core/io/sheets/xlsx_writer.h"
#include "core/model/editing.h"
#include "tests/core/io/import/importing.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/parts.h"
#include "tests/support/paths.h"

#include <QDirIterator>

#include <random>

namespace rw::test {
namespace {

std::string awkwardText(std::mt19937& random) {
    static const Ids pieces{"+Z",  "=1+1",  "-X",    "@A", "'",   "\"",    ",",       ";",  "/",   "、",
                            " ",   "\n",    "\r",    "\t", "<b>", "&amp;", "_x0041_", "孔", "010", "1/4",
                            "1e3", "#REF!", "Total", "(",  ")",   "-",     "a",       "A",  "😀"};
    std::string text;
    for (auto count = random() % 3 + 1; count > 0; --count) {
        text += pieces[random() % pieces.size()];
    }
    return text;
}

Project awkwardPart(unsigned seed) {
    std::mt19937 random(seed);
    Project project = seed % 2 == 0 ? ruledPart(seed) : randomPart(seed);
    int serial = 0;
    const auto newId = [&] { return awkwardText(random) + 'n' + std::to_string(++serial); };
    const auto rename = [&](auto& entries, ResourceKind kind) {
        for (auto& entry : entries) {
            renameResource(project, kind, std::string(entry.id), newId());
            entry.name = awkwardText(random);
        }
    };
    rename(project.machines, ResourceKind::Machine);
    rename(project.tools, ResourceKind::Tool);
    rename(project.setups, ResourceKind::Setup);
    for (Operation& operation : project.operations) {
        renameOperation(project, std::string(operation.id), newId());
        operation.name = awkwardText(random);
        operation.methods[0].seconds /= 7;
        project.layout.push_back({operation.id, 0.1 * serial, -3});
    }
    project.name = awkwardText(random);
    project.operations[0].extras = {{"x-note", R"({"a":[1,null]})"}};
    return project;
}

/// As many as a spreadsheet keeps.
Project toFifteenDigits(const Project& project) {
    const std::string text = projectText(project);
    std::string rounded;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
        end = std::max(at + 1, text.find_first_not_of("0123456789.", at));
        const QString piece = QString::fromStdString(text.substr(at, end - at));
        rounded += piece.size() > 15 ? numberText(spreadsheetRounded(piece.toDouble())) : piece.toStdString();
    }
    return parseProject(rounded);
}

Project fromWorkbook(const std::string& bytes) {
    return readyProject(importFiles({{"tables.xlsx", bytes}}));
}

Sheet& sheetNamed(std::vector<Sheet>& sheets, const std::string& name) {
    return sheets.at(std::ranges::find(sheets, name, &Sheet::name) - sheets.begin());
}

} // namespace

TEST(RoundTrip, AnyTextSurvivesCsvAndXlsx) {
    for (unsigned seed = 1; seed <= 20; ++seed) {
        std::mt19937 random(seed);
        Sheet sheet{"S", std::vector<Cells>(20)};
        for (Cells& row : sheet.rows) {
            row = {awkwardText(random) + '.', '.' + awkwardText(random), awkwardText(random) + "z"};
        }
        EXPECT_EQ(readSheetFile(csvText(sheet)).sheets.at(0).rows, sheet.rows) << seed;
        EXPECT_EQ(readSheetFile(xlsxBytes({sheet})).sheets.at(0).rows, sheet.rows) << seed;
    }
}

TEST(RoundTrip, ThePlainTablesAloneHoldAllThatIsPriced) {
    for (unsigned seed = 1; seed <= 40; ++seed) {
        const Project project = toFifteenDigits(seed % 2 == 0 ? ruledPart(seed) : randomPart(seed));
        std::vector<Sheet> sheets = tableSheets(project);
        sheets.back().rows.resize(1);
        EXPECT_EQ(projectText(fromWorkbook(xlsxBytes(sheets))), projectText(project)) << seed;
    }
}

TEST(RoundTrip, AwkwardNamesAndUnknownKeysComeBack) {
    for (unsigned seed = 1; seed <= 40; ++seed) {
        const Project project = awkwardPart(seed);
        EXPECT_EQ(projectText(fromWorkbook(tablesWorkbook(project))), projectText(project)) << seed;
    }
}

TEST(RoundTrip, ExamplesUnfinishedPartsAndLongTextComeBack) {
    std::vector<Project> projects(3, fromCsv("Op,Machine,Setup\nA,M,+Z\n"));
    projects[0] = {};
    projects[1].operations.push_back({"B"});
    projects[2].source = std::string(70'000, 'x');
    for (QDirIterator file(sourcePath("resources/examples"), {QStringLiteral("*.rwp")}); file.hasNext();) {
        projects.push_back(loadProject(file.next()));
    }
    for (const Project& project : projects) {
        EXPECT_EQ(projectText(fromWorkbook(tablesWorkbook(project))), projectText(project));
    }
}

TEST(RoundTrip, AnEditInTheTablesWinsOverTheOtherData) {
    Project project = fromCsv("Op,Machine,Time (s)\nA,M,1\nB,M,1\n");
    project.operations[0].methods[0].seconds = project.operations[1].methods[0].seconds = 1.0 / 3;
    std::vector<Sheet> sheets = tableSheets(project);
    std::vector<Cells>& rows = sheetNamed(sheets, "Operations").rows;
    rows[1][std::ranges::find(rows[0], "Time (s)", &Cell::text) - rows[0].begin()] = 44;
    std::swap(rows[1], rows[2]);
    const Project edited = fromWorkbook(xlsxBytes(sheets));
    EXPECT_EQ(edited.operations.at(0), project.operations[1]);
    EXPECT_EQ(edited.operations.at(1).methods.at(0).seconds, 44);
}

} // namespace rw::test
