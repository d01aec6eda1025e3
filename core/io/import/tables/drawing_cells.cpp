#include "core/io/import/tables/drawing_cells.h"

#include "core/io/import/text/figures.h"
#include "core/io/import/text/keywords.h"
#include "core/process/drawing/place_callouts.h"
#include "core/process/drawing/size_callouts.h"
#include "core/process/drawing/tolerance_callouts.h"

namespace rw {
namespace {

using CellKey = RowCells::Key;

Keywords headingOf(const TableReader& table, CellKey key) {
    return Keywords(table.layout().columns[table.place(key).column].heading);
}

/// Tables of fits give deviations in µm.
double deviationFactor(TableReader& table, CellKey key) {
    return headingOf(table, key).has("um|μm|µm|micron*|微米") ? 0.001 : table.lengthFactor(key);
}

SizeLimits limitsInMillimetres(TableReader& table, CellKey key, const SizeLimits& given) {
    return given.upper ? given.scaled(deviationFactor(table, key)) : given;
}

std::optional<SizeCallout> calloutIn(TableReader& table, CellKey key, const std::string& text) {
    std::optional<SizeCallout> callout = readSizeCallout(text);
    if (callout && !callout->isThread && !callout->inInches) {
        const double factor = plainLower(text).find("mm") == std::string::npos ? table.lengthFactor(key) : 1;
        callout->size = spreadsheetRounded(callout->size * factor);
        callout->limits = callout->limits.scaled(factor);
    }
    return callout;
}

void readDiameter(TableReader& table, Feature& feature) {
    const FeatureType type = feature.type;
    table.readText("thread", [&](const std::string& text) { setThreadName(feature, text); });
    table.readText("diameter", [&](const std::string& text) {
        if (const std::optional<SizeCallout> callout = calloutIn(table, "diameter", text)) {
            setDiameter(feature, *callout);
        } else {
            table.cell("diameter", feature.diameter);
        }
    });
    if (feature.type != type) {
        table.note("type", Message::tr("%1 is read as %2, since its size is that of a thread.")
                               .arg(excerptOf(feature.id))
                               .arg(featureTypeKeys[static_cast<int>(feature.type)]));
    }
}

void readWidth(TableReader& table, Feature& feature) {
    table.readText("width", [&](const std::string& text) {
        const std::optional<SizeCallout> callout = calloutIn(table, "width", text);
        if (callout && !callout->isThread) {
            setWidth(feature, *callout);
        } else {
            table.cell("width", feature.width);
        }
    });
}

/// "7", "IT7" or "7级"
void readGrade(TableReader& table, CellKey key, const std::string& text, Feature& feature) {
    const std::string lower = plainLower(text);
    const std::optional<Figure> figure = leadingFigure(lower.substr(lower.starts_with("it") ? 2 : 0));
    if (figure && (figure->rest.empty() ? lower.starts_with("it") : isAmong(figure->rest, "级|級"))) {
        feature.grade = figure->value;
    } else {
        table.cell(key, feature.grade);
    }
}

/// A column headed "Tolerance" may hold any of the three, so each cell is read for what it is.
void readAccuracy(TableReader& table, CellKey key, Feature& feature) {
    table.readText(key, [&](const std::string& text) {
        const bool limits = looksLikeLimits(text);
        if (looksLikeTolerances(text) || (key == "tolerances" && !limits)) {
            std::vector<Tolerance> tolerances = readTolerances(text);
            const double factor = deviationFactor(table, key);
            for (Tolerance& tolerance : tolerances) {
                tolerance.value = spreadsheetRounded(tolerance.value * factor);
            }
            keepUnknownKeys(tolerances, feature.tolerances);
            feature.tolerances = std::move(tolerances);
        } else if (!limits && (key == "grade" || plainLower(text).starts_with("it"))) {
            readGrade(table, key, text, feature);
        } else {
            setLimits(feature, limitsInMillimetres(table, key, readLimits(text)));
        }
    });
}

/// A length that may be below zero.
std::optional<double> signedLength(TableReader& table, CellKey key) {
    std::optional<double> length;
    table.readText(key, [&](const std::string& text) {
        const Cell& cell = table.sheet().at(table.place().row, table.place(key).column);
        const std::vector<double> figures =
            cell.kind == Cell::Kind::Number ? std::vector{cell.number} : readFigures(text);
        // Brackets mean a minus to an accountant, and a reference size to a draughtsman.
        if (figures.size() != 1 || plainLower(text).find('(') != std::string::npos) {
            throw InputError(Message::tr("\"%1\" is not a number.").arg(excerptOf(text)));
        }
        length = spreadsheetRounded(figures[0] * deviationFactor(table, key));
    });
    return length;
}

void readPlace(TableReader& table, Feature& feature) {
    table.readText("origin", [&](const std::string& text) {
        Vector3 point = readPoint(text).value_or(Vector3());
        const double factor = table.lengthFactor("origin");
        for (double& coordinate : point) {
            coordinate = spreadsheetRounded(coordinate * factor);
        }
        feature.origin = point;
    });
    constexpr std::array coordinates{"origin_x", "origin_y", "origin_z"};
    for (std::size_t axis = 0; axis < coordinates.size(); ++axis) {
        if (const std::optional<double> coordinate = signedLength(table, coordinates[axis])) {
            feature.origin = feature.origin.value_or(Vector3());
            (*feature.origin)[axis] = *coordinate;
        }
    }
    table.readText("axis", [&](const std::string& text) { feature.axis = readDirection(text); });
}

/// A number that may have its sign, as in "90°" or "m2.5".
void readMarked(TableReader& table, CellKey key, std::string_view marks, std::optional<double>& value) {
    table.readText(key, [&](const std::string& text) {
        const std::string lower = plainLower(text);
        const std::optional<Figure> figure =
            leadingFigure(lower.substr(isAmong(lower.substr(0, 1), marks) ? 1 : 0));
        if (figure && figure->doubtfulMark == 0 && figure->value > 0 &&
            (figure->rest.empty() || isAmong(figure->rest, marks))) {
            value = figure->value;
        } else {
            table.cell(key, value);
        }
    });
}

void readArea(TableReader& table, Feature& feature) {
    std::optional<double> area;
    table.cell("area", area);
    if (area) {
        const Keywords heading = headingOf(table, "area");
        const double side = heading.has("mm|毫米")         ? 1
                            : heading.has("cm|厘米")       ? 10
                            : heading.has("in|inch*|英寸") ? 25.4
                                                           : table.lengthFactor("area");
        feature.area = spreadsheetRounded(*area * side * side);
    }
}

} // namespace

void readDrawingCells(TableReader& table, Feature& feature) {
    readDiameter(table, feature);
    readWidth(table, feature);
    for (const char* key : {"grade", "fit", "tolerances"}) {
        readAccuracy(table, key, feature);
    }
    for (const auto& [key, deviation] : {std::pair{"upper", &feature.upper}, {"lower", &feature.lower}}) {
        if (const std::optional<double> given = signedLength(table, key)) {
            *deviation = given;
        }
    }
    readPlace(table, feature);
    readMarked(table, "angle", "°|deg|度", feature.angle);
    readMarked(table, "module", "m|mm", feature.module);
    readArea(table, feature);
}

void writeDrawingCells(TableWriter& table, Feature& feature) {
    table.put("fit", limitsCellText(limitsOf(feature)));
    table.put("tolerances", tolerancesText(feature.tolerances));
    table.put("origin", pointText(feature.origin));
    table.put("axis", directionText(feature.axis));
    table.cell("thread", feature.thread);
    table.cell("angle", feature.angle);
    table.cell("module", feature.module);
    table.cell("area", feature.area);
}

} // namespace rw
