#include "ui/parts/tables/features/drawing_columns.h"

#include "core/io/text/translator.h"
#include "core/process/drawing/fits.h"
#include "core/process/drawing/place_callouts.h"
#include "core/process/drawing/size_callouts.h"
#include "core/process/drawing/tolerance_callouts.h"
#include "core/process/feature_sizes.h"
#include "ui/kit/grid/cell_text.h"
#include "ui/parts/tables/features/feature_columns.h"
#include "ui/parts/tables/features/feature_tables.h"

namespace rw {
namespace {

/// `set` throws before it changes anything.
Column calloutColumn(Heading heading, const std::function<std::string(const Feature&)>& text,
                     const std::function<void(Feature&, const std::string&)>& set) {
    return {std::move(heading), Column::Kind::Text,
            [text](const Project& project, Row row) { return qt(text(project.features[row.entry])); },
            [set](Project& project, Row row, const QString& typed) {
                set(project.features[row.entry], typed.trimmed().toStdString());
            }};
}

} // namespace

Column sizeColumn(Heading heading, std::optional<double> Feature::*size) {
    Column column = numberColumn(std::move(heading), featureField(size));
    column.hint = [size](const Project& project, Row row) {
        const Feature& feature = project.features[row.entry];
        if (feature.*size) {
            return QString();
        }
        if (useOf(feature.type, size) == SizeUse::Unused) {
            return QStringLiteral("–");
        }
        const std::optional<double> usual = sizeOrUsual(feature, size);
        const bool stock = size == &Feature::blankDiameter ||
                           (size == &Feature::depth &&
                            (feature.type == FeatureType::Plane || feature.type == FeatureType::EndFace));
        if (usual && stock && project.blank) {
            return FeatureTables::tr("auto", "a size that deriving works out from the blank");
        }
        return usual ? numberCellText(rounded(*usual, 4)) : QString();
    };
    column.set = [set = column.set](Project& project, Row row, const QString& text) {
        set(project, row, text.endsWith(u'°') ? text.chopped(1) : text);
    };
    return acceptingSigns(std::move(column), QStringLiteral("[ØøΦφ⌀MRCZ]"));
}

Column sizeColumn(const QString& title, const char* key, const QString& help) {
    return sizeColumn({title, FeatureTables::tr("mm"), key, help},
                      std::ranges::find(featureSizes(), std::string_view(key), &FeatureSize::key)->member);
}

Column diameterColumn() {
    Column column =
        sizeColumn(FeatureTables::tr("Ø"), "diameter",
                   FeatureTables::tr("The finished diameter. It also takes 30H7, 30 +0.021/0, M16x1.5 or "
                                     "1/4-20 UNC. Of a groove, the diameter into which it is cut."));
    column.set = [set = column.set](Project& project, Row row, const QString& text) {
        Feature& feature = project.features[row.entry];
        if (const std::optional<SizeCallout> callout = readSizeCallout(text.toStdString())) {
            setDiameter(feature, *callout);
        } else {
            set(project, row, text);
        }
    };
    return column;
}

Column widthColumn() {
    Column column = sizeColumn(
        FeatureTables::tr("Width"), "width",
        FeatureTables::tr("Of a chamfer, its size. Of an end face, the radial width if it is a shoulder."));
    column.set = [set = column.set](Project& project, Row row, const QString& text) {
        if (const std::optional<SizeCallout> callout = readSizeCallout(text.toStdString());
            callout && !callout->isThread) {
            setWidth(project.features[row.entry], *callout);
        } else {
            set(project, row, text);
        }
    };
    return column;
}

Column limitsColumn() {
    Column column = calloutColumn(
        {FeatureTables::tr("Fit"),
         {},
         "fit",
         FeatureTables::tr("The class or the deviations of its diameter, or else of its width: H7, k6, 6g, "
                           "+0.021/0 or ±0.1"),
         6},
        [](const Feature& feature) { return limitsCellText(limitsOf(feature)); },
        [](Feature& feature, const std::string& text) { setLimits(feature, readLimits(text)); });
    column.hint = [](const Project& project, Row row) {
        const Feature& feature = project.features[row.entry];
        const std::optional<Deviations> deviations =
            feature.upper || feature.lower ? std::nullopt : deviationsOf(feature);
        return deviations ? qt(deviationsText(*deviations)) : QString();
    };
    return column;
}

Column gradeColumn() {
    Column column = acceptingSigns(
        numberColumn({FeatureTables::tr("IT"),
                      {},
                      "grade",
                      FeatureTables::tr("The tolerance grade. Blank: that of its fit, or any.")},
                     featureField(&Feature::grade)),
        QStringLiteral("IT"));
    column.hint = [](const Project& project, Row row) {
        const Feature& feature = project.features[row.entry];
        const std::optional<double> grade = feature.grade ? std::nullopt : gradeOf(feature);
        return grade ? numberCellText(*grade) : QString();
    };
    column.set = [set = column.set](Project& project, Row row, const QString& text) {
        if (looksLikeLimits(text.toStdString())) {
            setLimits(project.features[row.entry], readLimits(text.toStdString()));
            project.features[row.entry].grade.reset();
        } else {
            set(project, row, text);
        }
    };
    return column;
}

Column threadColumn() {
    return calloutColumn(
        {FeatureTables::tr("Thread"),
         {},
         "thread",
         FeatureTables::tr("Its name on the drawing, such as 1/4-20 UNC or G1/2"),
         10},
        [](const Feature& feature) { return feature.thread; }, setThreadName);
}

Column originColumn() {
    return calloutColumn(
        {FeatureTables::tr("Origin"), FeatureTables::tr("x y z"), "origin",
         FeatureTables::tr("The centre of where the tool meets it, in mm, as in 40 0 12.5"), 10},
        [](const Feature& feature) { return pointText(feature.origin); },
        [](Feature& feature, const std::string& text) { feature.origin = readPoint(text); });
}

Column axisColumn() {
    return calloutColumn(
        {FeatureTables::tr("Axis"),
         {},
         "axis",
         FeatureTables::tr("From its origin toward the tool: +X, -Z, or three numbers. A hole or a diameter "
                           "runs against it.")},
        [](const Feature& feature) { return directionText(feature.axis); },
        [](Feature& feature, const std::string& text) { feature.axis = readDirection(text); });
}

Column tolerancesColumn() {
    Column column{
        {FeatureTables::tr("Tolerances"),
         {},
         "tolerances",
         FeatureTables::tr("Kind, value and datum features, as in: runout 0.012 D2 D4; symmetry 0.02 D3"),
         16}};
    column.text = [](const Project& project, Row row) {
        return qt(tolerancesText(project.features[row.entry].tolerances, translateSource));
    };
    column.set = [](Project& project, Row row, const QString& text) {
        std::vector<Tolerance> tolerances = readTolerances(text.toStdString());
        resolveDatums(tolerances, [&](const std::string& name) {
            const Feature* feature = entryMeant(project.features, qt(name));
            return feature ? std::optional(feature->id) : std::nullopt;
        });
        keepUnknownKeys(tolerances, project.features[row.entry].tolerances);
        project.features[row.entry].tolerances = std::move(tolerances);
    };
    return column;
}

} // namespace rw
