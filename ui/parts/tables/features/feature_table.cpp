#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/features/drawing_columns.h"
#include "ui/parts/tables/features/feature_columns.h"
#include "ui/parts/tables/features/feature_tables.h"
#include "ui/parts/tables/reference_columns.h"

namespace rw {
namespace {

std::string otherFeatureMeant(const Project& project, Row row, const QString& text) {
    const Feature* feature = entryMeant(project.features, text.trimmed());
    if (!feature) {
        throw InputError(Message::tr("There is no feature %1.").arg(text.trimmed().toStdString()));
    }
    if (feature == &project.features[row.entry]) {
        throw InputError(Message::tr("%1 cannot refer to itself.").arg(feature->id));
    }
    return feature->id;
}

Choices otherFeatures(const Project& project, std::optional<Row> row) {
    Choices choices = choicesOf(project.features);
    if (row) {
        choices.erase(choices.begin() + row->entry);
    }
    return choices;
}

Column faceColumn() {
    Column column = textColumn(
        {FeatureTables::tr("Lies on"), {}, "face", FeatureTables::tr("The surface that is cut before it"), 7},
        featureField(&Feature::face));
    column.kind = Column::Kind::OneOf;
    column.choices = otherFeatures;
    column.set = [](Project& project, Row row, const QString& text) {
        project.features[row.entry].face =
            text.trimmed().isEmpty() ? "" : otherFeatureMeant(project, row, text);
    };
    return column;
}

Column datumsColumn() {
    Column column{{FeatureTables::tr("Datums"),
                   {},
                   "datums",
                   FeatureTables::tr("The features from which it is located"),
                   8},
                  Column::Kind::SomeOf};
    column.choices = otherFeatures;
    column.text = [](const Project& project, Row row) {
        return listCellText(project.features[row.entry].datums);
    };
    column.set = [](Project& project, Row row, const QString& text) {
        std::vector<std::string> ids;
        for (const QString& item : readListCell(text)) {
            ids.push_back(otherFeatureMeant(project, row, item));
        }
        project.features[row.entry].datums = std::move(ids);
    };
    return column;
}

std::vector<Column> featureColumns() {
    return {
        idColumn(
            {FeatureTables::tr("Id"), {}, "id", FeatureTables::tr("Its operations are numbered after it"), 5},
            &Project::features, renameFeature),
        textColumn({FeatureTables::tr("Name"),
                    {},
                    "name",
                    FeatureTables::tr("Goes into the names of its operations"),
                    12},
                   featureField(&Feature::name)),
        enumColumn({FeatureTables::tr("Type"),
                    {},
                    "type",
                    FeatureTables::tr("The type says which sizes it needs"),
                    13},
                   featureField(&Feature::type), featureTypeWords()),
        diameterColumn(),
        sizeColumn(FeatureTables::tr("Length"), "length",
                   FeatureTables::tr("Of a chamfer, the length of its edge")),
        widthColumn(),
        sizeColumn(FeatureTables::tr("Depth"), "depth",
                   FeatureTables::tr("Of a plane or an end face, the stock to take off")),
        numberColumn(
            {FeatureTables::tr("Qty"), {}, "quantity", FeatureTables::tr("How many there are on one part")},
            featureField(&Feature::quantity), 1),
        limitsColumn(),
        gradeColumn(),
        acceptingSigns(numberColumn({FeatureTables::tr("Ra"), FeatureTables::tr("µm"), "roughness",
                                     FeatureTables::tr("The roughness. Blank: any.")},
                                    featureField(&Feature::roughness)),
                       QStringLiteral("Ra")),
        tolerancesColumn(),
        originColumn(),
        axisColumn(),
        candidatesColumn({FeatureTables::tr("Setups"),
                          {},
                          "setups",
                          FeatureTables::tr("It can be reached from any of these. With an origin and an "
                                            "axis, leave it blank and Derive chooses."),
                          8},
                         ResourceKind::Setup, featureField(&Feature::setups)),
        faceColumn(),
        datumsColumn(),
        numberColumn({FeatureTables::tr("Datum order"),
                      {},
                      "datum_order",
                      FeatureTables::tr("If it is a datum: 1 for the first to be cut, then 2, and so on")},
                     featureField(&Feature::datumOrder)),
        flagColumn({FeatureTables::tr("Main"),
                    {},
                    "main",
                    FeatureTables::tr("A main surface is begun before the secondary ones")},
                   featureField(&Feature::main))};
}

/// The sizes that only some types have.
std::vector<Column> rarerColumns() {
    return {
        sizeColumn(FeatureTables::tr("Blank Ø"), "blank_diameter",
                   FeatureTables::tr("The bar under an outer diameter, or the cored opening of a hole")),
        sizeColumn(FeatureTables::tr("Counterbore Ø"), "counterbore_diameter",
                   FeatureTables::tr("Of a counterbored hole")),
        sizeColumn(FeatureTables::tr("Counterbore depth"), "counterbore_depth",
                   FeatureTables::tr("Of a counterbored hole")),
        threadColumn(),
        sizeColumn(FeatureTables::tr("Pitch"), "pitch",
                   FeatureTables::tr("Of a thread. Blank: the coarse metric pitch.")),
        sizeColumn(FeatureTables::tr("Corner radius"), "corner_radius",
                   FeatureTables::tr("Of a pocket; it limits the cutter")),
        sizeColumn(FeatureTables::tr("End Ø"), "end_diameter",
                   FeatureTables::tr(
                       "Of a taper, at the end away from its origin. Of a countersink, that of its hole.")),
        sizeColumn(FeatureTables::tr("Radius"), "radius", FeatureTables::tr("Of a fillet or a rounded edge")),
        sizeColumn({FeatureTables::tr("Angle"), QStringLiteral("°"), "angle",
                    FeatureTables::tr("The included angle of a countersink")},
                   &Feature::angle),
        sizeColumn(FeatureTables::tr("Module"), "module", FeatureTables::tr("Of gear teeth or a spline")),
        sizeColumn(
            {FeatureTables::tr("Teeth"), {}, "teeth", FeatureTables::tr("How many a gear or a spline has")},
            &Feature::teeth),
        sizeColumn({FeatureTables::tr("Area"), FeatureTables::tr("mm²"), "area",
                    FeatureTables::tr("Of a profile, in place of its length")},
                   &Feature::area),
        flagColumn({FeatureTables::tr("Internal"),
                    {},
                    "internal",
                    FeatureTables::tr("A taper, a radius, teeth or a spline that lie in a bore")},
                   featureField(&Feature::internal))};
}

Rows duplicateFeatures(Project& project, const Rows& rows) {
    Rows added;
    for (const Row row : rows) {
        Feature copy = project.features[row.entry];
        added.push_back(appendEntry(project.features, {}, "F", limits::features));
        copy.id = project.features.back().id;
        project.features.back() = std::move(copy);
    }
    return added;
}

} // namespace

Table featureTable() {
    Table table{QStringLiteral("featureTable"), FeatureTables::tr("Features"),
                FeatureTables::tr("List the surfaces to be machined, one a row, or paste them from a sheet. "
                                  "A shaft or a bush is quicker under Turned Part. "
                                  "Derive then works out the operations, their times and their order."),
                featureColumns()};
    std::ranges::move(rarerColumns(), std::back_inserter(table.columns));
    table.rows = [](const Project& project) { return plainRows(project.features.size()); };
    table.append = [](Project& project, const QStringList& cells) {
        return appendEntry(project.features, cells.front(), "F", limits::features);
    };
    table.appendTitle = FeatureTables::tr("Add Feature");
    table.entryColumn = 1;
    table.remove = [](Project& project, const Rows& rows) {
        std::vector<std::string> ids;
        for (const Row row : rows) {
            ids.push_back(project.features[row.entry].id);
        }
        eraseRows(project.features, rows);
        // Where a file repeats an id, what names it stays with the other row.
        std::erase_if(ids, [&](const std::string& id) { return findById(project.features, id) != nullptr; });
        removeFeatures(project, ids);
    };
    table.commands = {{QStringLiteral("duplicateFeatures"), FeatureTables::tr("Duplicate"),
                       Qt::CTRL | Qt::SHIFT | Qt::Key_D, duplicateFeatures}};
    table.locate = [locate = locateEntryIn(Section::Features)](const Project& project, Place place) {
        place.field = place.field == "upper" || place.field == "lower" ? "fit" : place.field;
        return locate(project, place);
    };
    return table;
}

} // namespace rw
