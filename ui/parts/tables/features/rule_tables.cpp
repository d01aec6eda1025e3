#include "core/io/files/knowledge_file.h"
#include "core/io/text/translator.h"
#include "core/process/derive.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/features/feature_columns.h"
#include "ui/parts/tables/features/feature_tables.h"

#include <tuple>

namespace rw {
namespace {

QString meaningOf(int rule) {
    const std::array meanings{
        FeatureTables::tr("A feature's cuts run from rough to fine, around the stages."),
        FeatureTables::tr("Datums go in order; a cut waits for the same cut of its datum."),
        FeatureTables::tr("A feature waits for the first cut of the face that it lies on."),
        FeatureTables::tr("Every main surface is begun before any secondary one.")};
    return meanings[rule];
}

/// Row::part tells the list of derived edges from that of waived ones.
constexpr int waivedPart = 1;

const Edge& ruleEdgeAt(const Project& project, Row row) {
    return (row.part == waivedPart ? project.rules.waived : project.rules.derived)[row.entry];
}

/// By their ends, so that waiving an edge does not move its row.
Rows ruleEdgeRows(const Project& project) {
    Rows rows = plainRows(project.rules.derived.size());
    for (int i = 0; i < std::ssize(project.rules.waived); ++i) {
        rows.push_back({i, waivedPart});
    }
    std::ranges::sort(rows, {}, [&](Row row) {
        const Edge& edge = ruleEdgeAt(project, row);
        return std::tie(edge.after, edge.before);
    });
    return rows;
}

Column ruleEdgeEndColumn(const QString& title, std::string Edge::*end) {
    Column column = readOnlyColumn({title, {}, {}, {}, 24}, [end](const Project& project, Row row) {
        return qt(ruleEdgeAt(project, row).*end);
    });
    column.hint = [end](const Project& project, Row row) {
        const Operation* operation = findById(project.operations, ruleEdgeAt(project, row).*end);
        return operation ? qt(operation->name) : QString();
    };
    return column;
}

Column waivedColumn() {
    Column column{{FeatureTables::tr("Waived"),
                   {},
                   {},
                   FeatureTables::tr("A waived edge is left out. Deleting it from the graph waives it too.")},
                  Column::Kind::Flag};
    column.filtered = false;
    column.text = [](const Project& project, Row row) {
        return flagCellText(row.part == waivedPart ||
                            std::ranges::count(project.precedence, ruleEdgeAt(project, row)) == 0);
    };
    column.set = [](Project& project, Row row, const QString& text) {
        const Edge edge = ruleEdgeAt(project, row);
        if (readFlagCell(text)) {
            std::erase(project.precedence, edge);
        } else {
            // applyRules() drops an entry without ends; erasing it here would move the other rows.
            (row.part == waivedPart ? project.rules.waived : project.rules.derived)[row.entry] = {};
        }
    };
    return column;
}

void followRules(Project& project) {
    applyRules(project, bundledKnowledge(), translateSource);
}

} // namespace

Table ruleTable() {
    Table table{
        QStringLiteral("ruleTable"),
        FeatureTables::tr("Rules"),
        {},
        {readOnlyColumn(
             {FeatureTables::tr("Rule"),
              {},
              {},
              FeatureTables::tr("Where two conflict, the upper one holds. Your own edges go before all.")},
             [](const Project&, Row row) { return translated(ruleWords()[row.entry].label); }),
         flagColumn(
             {FeatureTables::tr("On")},
             [](auto& project, Row row) -> auto& { return project.rules.on[row.entry]; }),
         readOnlyColumn({FeatureTables::tr("Meaning"), {}, {}, {}, 60},
                        [](const Project&, Row row) { return meaningOf(row.entry); })}};
    table.rows = [](const Project&) { return plainRows(ruleKeys.size()); };
    table.tidy = followRules;
    table.locate = [](const Project&, const Place& place) {
        return place.section == Section::Features && place.field == "rules"
                   ? std::optional(CellPlace{{MainFirst}})
                   : std::nullopt;
    };
    return table;
}

Table ruleEdgeTable() {
    Table table{
        QStringLiteral("ruleEdgeTable"),
        FeatureTables::tr("Rule edges"),
        FeatureTables::tr("Derive the operations, and the edges that the rules give are listed here."),
        {waivedColumn(), ruleEdgeEndColumn(FeatureTables::tr("First"), &Edge::before),
         ruleEdgeEndColumn(FeatureTables::tr("Then"), &Edge::after),
         readOnlyColumn({FeatureTables::tr("Rule")}, [](const Project& project, Row row) {
             return translated(labelOf(ruleWords(), ruleEdgeAt(project, row).rule));
         })}};
    table.rows = ruleEdgeRows;
    table.tidy = followRules;
    return table;
}

} // namespace rw
