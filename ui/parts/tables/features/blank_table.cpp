#include "core/process/setups/practice_words.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/features/feature_columns.h"
#include "ui/parts/tables/features/feature_tables.h"

namespace rw {
namespace {

Column blankKindColumn() {
    Column column{{FeatureTables::tr("Kind"),
                   {},
                   "blank",
                   FeatureTables::tr(
                       "It decides what is done before the first cut. Clear it for a part without a blank."),
                   10},
                  Column::Kind::OneOf};
    column.text = [](const Project& project, Row) {
        return project.blank ? translated(blankKindWords()[static_cast<int>(project.blank->kind)].label)
                             : QString();
    };
    column.hint = [](const Project& project, Row) {
        return project.blank ? QString() : FeatureTables::tr("Type to choose");
    };
    column.choices = [](const Project&, std::optional<Row>) { return choicesOfWords(blankKindWords()); };
    column.set = [](Project& project, Row, const QString& text) {
        if (text.trimmed().isEmpty()) {
            project.blank.reset();
            return;
        }
        const Words& kinds = blankKindWords();
        const auto kind = std::ranges::find(kinds, wordMeant(kinds, text), &Word::key) - kinds.begin();
        project.blank = project.blank.value_or(Blank());
        project.blank->kind = static_cast<BlankKind>(kind);
    };
    return column;
}

Column blankSizeColumn(Heading heading, std::optional<double> Blank::*size) {
    Column column{std::move(heading), Column::Kind::Number};
    column.text = [size](const Project& project, Row) {
        return project.blank && (*project.blank).*size ? numberCellText(*((*project.blank).*size))
                                                       : QString();
    };
    column.set = [size](Project& project, Row, const QString& text) {
        if (const std::optional<double> value = readNumberCell(text); value || project.blank) {
            project.blank = project.blank.value_or(Blank());
            (*project.blank).*size = value;
        }
    };
    return acceptingSigns(std::move(column), QStringLiteral("[ØøΦφ⌀]"));
}

} // namespace

Table blankTable() {
    const QString mm = FeatureTables::tr("mm");
    const QString square = FeatureTables::tr("Of a blank that is not round");
    Table table{
        QStringLiteral("blankTable"),
        FeatureTables::tr("Blank", "what the part is made from"),
        {},
        {blankKindColumn(),
         blankSizeColumn(
             {FeatureTables::tr("Ø"), mm, "blank.diameter", FeatureTables::tr("Of a round blank")},
             &Blank::diameter),
         blankSizeColumn({FeatureTables::tr("Length"), mm, "blank.length"}, &Blank::length),
         blankSizeColumn({FeatureTables::tr("Width"), mm, "blank.width", square}, &Blank::width),
         blankSizeColumn({FeatureTables::tr("Height"), mm, "blank.height", square}, &Blank::height),
         blankSizeColumn({FeatureTables::tr("Bore"), mm, "blank.bore",
                          FeatureTables::tr("The inner diameter of a tube or a ring")},
                         &Blank::bore),
         blankSizeColumn(
             {FeatureTables::tr("Stock"), mm, "blank.stock",
              FeatureTables::tr("What a casting or a forging has on each machined surface, on one side")},
             &Blank::stock),
         blankSizeColumn({FeatureTables::tr("Weight"), FeatureTables::tr("kg"), "blank.weight",
                          FeatureTables::tr("It sets the time for loading. Without it, the sizes give it.")},
                         &Blank::weight)}};
    table.rows = [](const Project&) { return plainRows(1); };
    table.locate = [](const Project&, const Place& place) {
        const bool here =
            place.section == Section::Features && place.index < 0 && place.field.starts_with("blank");
        return here ? std::optional(CellPlace{{}, place.field}) : std::nullopt;
    };
    return table;
}

} // namespace rw
