#include "tests/fuzz/targets.h"

#include "core/io/files/project_file.h"
#include "core/io/files/route_file.h"
#include "core/io/import/columns/headings.h"
#include "core/io/import/import.h"
#include "core/io/import/text/figures.h"
#include "core/io/import/text/lists.h"
#include "core/io/sheets/xlsx_reader.h"
#include "core/model/route_check.h"
#include "core/model/validation.h"

#include <cmath>

namespace rw::test {
namespace {

void promise(bool kept, const char* what) {
    if (!kept) {
        throw std::logic_error(what);
    }
}

std::string takePart(std::string_view& bytes) {
    std::string part(bytes.substr(0, bytes.find('\f')));
    bytes.remove_prefix(std::min(bytes.size(), part.size() + 1));
    return part;
}

void requireSaveable(const Project& project) {
    validate(project);
    try {
        const std::string text = projectText(project);
        promise(projectText(parseProject(text)) == text, "saving and loading changes the project");
    } catch (const InputError& error) {
        throw std::logic_error(std::string("a saved project does not load: ") + error.what());
    }
}

/// `variety` picks the answers.
void importWithAnswers(const ImportItems& items, std::size_t variety) {
    Answers answers;
    // An answer may raise the next question. Some of those that have an assumed answer are left to it.
    for (int round = 0; round < 3; ++round) {
        const ImportResult result = importItems({}, items, answers);
        if (result.ready()) {
            requireSaveable(result.project);
        }
        const std::size_t answered = answers.particular.size();
        for (const Question& question : result.questions) {
            if (question.blocks() || variety % 5 == 0) {
                answers.particular.try_emplace(question.key,
                                               question.choices[variety % question.choices.size()].key);
            }
        }
        if (answers.particular.size() == answered) {
            return;
        }
    }
}

} // namespace

void fuzzCsv(std::string_view bytes) {
    importWithAnswers(readImportBytes(bytes, QStringLiteral("sheet.csv")), bytes.size());
}

void fuzzXlsx(std::string_view bytes) {
    std::map<std::string, std::string> parts;
    for (const char* name :
         {"xl/s.xml", "xl/t.xml", "xl/f.xml", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"}) {
        parts[name] = takePart(bytes);
    }
    ImportItems items;
    for (const Sheet& sheet : readXlsx([&](const std::string& name) {
             return parts.contains(name) ? std::optional(parts[name]) : std::nullopt;
         })) {
        items.push_back({{}, {}, std::make_shared<const Sheet>(sheet), {}, recogniseLayout(sheet)});
    }
    importWithAnswers(items, parts["xl/s.xml"].size());
}

void fuzzZip(std::string_view bytes) {
    const bool library = bytes.find("tools.json") != std::string_view::npos;
    importWithAnswers(readImportBytes(bytes, library ? QStringLiteral("a.tools") : QStringLiteral("a.xlsx")),
                      0);
}

void fuzzCell(std::string_view bytes) {
    promise(std::isfinite(leadingFigure(bytes).value_or(Figure()).value), "a figure is not finite");
    promise(clockTime(bytes).value_or(ClockTime()).seconds >= 0, "a clock time is negative");
    promise(compoundSeconds(bytes).value_or(0) >= 0, "a time is negative");
    matchHeading(bytes);
    for (const std::string& item : splitList(bytes)) {
        promise(!item.empty() && bytes.find(item) != std::string_view::npos,
                "a list item is not from the cell");
    }
}

void fuzzJsonLibrary(std::string_view bytes) {
    const std::string library = takePart(bytes);
    ImportItem item;
    item.library = std::make_shared<const ToolLibrary>(
        readJsonToolLibrary(library, [&](const std::string& /*path*/) { return std::string(bytes); }));
    importWithAnswers({item}, 0);
}

void fuzzLinuxCnc(std::string_view bytes) {
    importWithAnswers(readImportBytes(bytes, QStringLiteral("tool.tbl")), bytes.size());
}

void fuzzProject(std::string_view bytes) {
    requireSaveable(parseProject(bytes));
}

void fuzzRoute(std::string_view bytes) {
    static const Project part = parseProject(R"({"format": "routewright-project", "version": 1,
        "machines": [{"id": "M"}], "tools": [{"id": "T"}], "precedence": [["A", "B"]], "operations": [
        {"id": "A", "methods": [{"machines": ["M"], "tools": ["T"]}]}, {"id": "B", "methods": [{"machines": ["M"]}]}]})");
    checkRoute(part, parseRoute(bytes).steps);
}

} // namespace rw::test
