#include "core/io/files/files.h"
#include "core/io/files/json_text.h"
#include "core/io/import/libraries/library_json.h"
#include "core/io/import/text/words.h"
#include "core/io/text/qt_text.h"

#include <QDir>
#include <nlohmann/json.hpp>

namespace rw {
namespace {

/// The subtypes of Drill that FreeCAD comes with, and those of Endmill that shops commonly add.
std::string typeOfFreeCadShape(const std::string& shape) {
    const std::string word = foldedWord(shape);
    return isAmong(word, "jobber|stub|bradpoint")                ? "drill"
           : isAmong(word, "spot|center|centre")                 ? toolTypeNamed(word + "drill")
           : isAmong(word, "upcut|downcut|compression|roughing") ? "end mill"
                                                                 : toolTypeNamed(shape);
}

/// A shop may name subtypes of its own. The file of the shape then says what the bit is.
std::string freeCadType(const LibraryJson& bit, const std::string& name, ToolLibrary& library) {
    const QString file = qt(libraryText(bit, "shape")).replace(u'\\', u'/').section(u'/', -1);
    std::string byFile = typeOfFreeCadShape(file.section(u'.', 0, 0).toStdString());
    std::string stated = typeOfFreeCadShape(libraryText(bit, "shape-type"));
    if (stated.empty()) {
        return byFile;
    }
    if (isKnownToolType(stated) || !isKnownToolType(byFile)) {
        return stated;
    }
    library.assume(
        Message::tr("tools whose shape-type is not known, and whose type is that of their shape's file: %1."),
        name);
    return byFile;
}

std::vector<CuttingPreset> freeCadPresets(const LibraryJson& bit) {
    std::vector<CuttingPreset> presets;
    if (const LibraryJson& entries = libraryValue(bit, "presets"); entries.is_array()) {
        for (const LibraryJson& entry : entries) {
            const LibraryJson& material = libraryValue(entry, "material_hint");
            const std::string materialName = libraryText(material, "name");
            presets.push_back(
                {.name = libraryText(entry, "name"),
                 .material = materialName.empty() ? libraryText(material, "uuid") : materialName,
                 .cuttingSpeed = libraryFigure(entry, "surface_speed", Quantity::Speed, "mm"),
                 .feedPerTooth = libraryFigure(entry, "chipload", Quantity::Length, "mm")});
        }
    }
    return presets;
}

/// A library that was made on Windows or macOS names folders and files in any letter case.
QFileInfo fileInAnyCase(const QDir& folder, const QString& path) {
    if (QFileInfo exact(folder, path); exact.isFile() || QDir::isAbsolutePath(path)) {
        return exact;
    }
    const QString step = path.section(u'/', 0, 0);
    const QString rest = path.section(u'/', 1);
    const QStringList names = step == u".." || step == u"."
                                  ? QStringList{step}
                                  : folder.entryList(QDir::AllEntries | QDir::NoDotAndDotDot);
    for (const QString& name : names) {
        if (name.compare(step, Qt::CaseInsensitive) == 0) {
            QFileInfo file =
                rest.isEmpty() ? QFileInfo(folder, name) : fileInAnyCase(QDir(folder.filePath(name)), rest);
            if (file.isFile()) {
                return file;
            }
        }
    }
    return {};
}

} // namespace

Tool freeCadTool(const LibraryJson& bit, ToolLibrary& library) {
    const LibraryJson& parameters = libraryValue(bit, "parameter");
    if (!parameters.is_object()) {
        throw InputError(Message::tr("this is not a FreeCAD tool bit."));
    }
    // Older versions keep what is not geometry apart.
    const auto ownerOf = [&](const char* key) -> const LibraryJson& {
        return libraryValue(parameters, key).is_null() ? libraryValue(bit, "attribute") : parameters;
    };
    // FreeCAD takes a bare number as millimetres.
    const auto length = [&](const char* key) {
        return libraryFigure(parameters, key, Quantity::Length, "mm");
    };
    Tool tool;
    tool.name = libraryText(bit, "name");
    tool.type = freeCadType(bit, tool.name, library);
    tool.diameter = length("Diameter");
    tool.flutes = libraryFigure(ownerOf("Flutes"), "Flutes");
    tool.fluteLength =
        length("CuttingEdgeHeight") ? length("CuttingEdgeHeight") : length("CuttingEdgeLength");
    // Newer versions give the height of a drill's point here, which says nothing of its flutes.
    if (tool.type == "drill" && tool.fluteLength <= tool.diameter) {
        tool.fluteLength.reset();
    }
    tool.feedPerTooth = length("Chipload");
    tool.pitch = length("Pitch");
    if (const auto threadsPerInch = libraryFigure(parameters, "TPI"); !tool.pitch && threadsPerInch >= 1) {
        tool.pitch = spreadsheetRounded(25.4 / *threadsPerInch);
    }
    if (tool.type == "tap" && tool.fluteLength && length("Length") > tool.fluteLength &&
        length("ShankDiameter") &&
        length("ShankDiameter") < tool.diameter.value_or(0) - tool.pitch.value_or(0)) {
        tool.reach = length("Length");
        library.assume(
            Message::tr(
                "taps whose shank fits into the hole, and which are taken to reach their whole length: %1."),
            tool.name);
    }
    const auto word = [&](const char* key) { return foldedWord(libraryText(ownerOf(key), key)); };
    if (word("Rotation") == "lefthand" || isAmong(word("SpindleDirection"), "reverse|ccw")) {
        tool.type = leftHanded(tool.type);
    }
    tool.presets = freeCadPresets(bit);
    return tool;
}

Tool freeCadEntry(const LibraryJson& entry, const BitLoader& loadBit, ToolLibrary& library) {
    const std::string path = libraryText(entry, "path");
    if (path.empty()) {
        throw InputError(Message::tr("it names no tool bit."));
    }
    const std::string bytes = loadBit(path);
    try {
        Tool tool = freeCadTool(parseJson(bytes), library);
        tool.number = libraryFigure(entry, "nr");
        return tool;
    } catch (const InputError& error) {
        throw error.at(path);
    }
}

BitLoader freeCadBitsNear(const QString& libraryPath) {
    return [folder = QFileInfo(libraryPath).dir()](const std::string& path) {
        constexpr std::size_t largestBit = std::size_t{1} << 20;
        constexpr qsizetype deepest = 40;
        const QString given = qt(path).replace(u'\\', u'/');
        const QString name = given.section(u'/', -1);
        // Of a path on another computer, the part below its Bit folder.
        const QString below = given.section(qt("/bit/"), -1, -1, QString::SectionCaseInsensitiveSeps);
        const bool plausible = name.endsWith(u".fctb", Qt::CaseInsensitive) && given.count(u'/') < deepest;
        for (const QString& place :
             QStringList{given, qt("../Bit/") + below, qt("../Bit/") + name, qt("Bit/") + name, name}) {
            if (const QFileInfo file = plausible ? fileInAnyCase(folder, place) : QFileInfo();
                file.isFile()) {
                return readFile(file.filePath(), largestBit);
            }
        }
        throw InputError(
            Message::tr(
                "the tool bit %1 is neither beside the library nor in the Bit folder next to its own.")
                .arg(path));
    };
}

} // namespace rw
