#include "core/io/files/json_text.h"
#include "core/io/import/libraries/library_json.h"
#include "core/io/import/text/figures.h"
#include "core/io/import/text/words.h"
#include "core/io/sheets/zip_archive.h"
#include "core/model/input_limits.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

std::string zippedFusionJson(std::string_view bytes) {
    ZipArchive archive(bytes);
    for (const std::string& name : archive.names()) {
        if (name == "tools.json" || name.ends_with("/tools.json")) {
            return archive.read(name).value_or("");
        }
    }
    throw InputError(Message::tr("the archive holds no tools.json, so it is not a Fusion tool library."));
}

} // namespace

const LibraryJson& libraryValue(const LibraryJson& object, const char* key) {
    static const LibraryJson absent;
    return object.is_object() && object.contains(key) ? object[key] : absent;
}

std::string libraryText(const LibraryJson& object, const char* key) {
    const LibraryJson& value = libraryValue(object, key);
    return std::string(value.is_string() ? trimmedText(value.get_ref<const std::string&>()) : "");
}

std::optional<double> libraryFigure(const LibraryJson& object, const char* key, Quantity quantity,
                                    std::string_view unitKey) {
    const LibraryJson& value = libraryValue(object, key);
    const std::string text = libraryText(object, key);
    if (value.is_null() || (value.is_string() && text.empty())) {
        return std::nullopt;
    }
    std::optional<Figure> figure = value.is_number() ? Figure{value.get<double>()} : leadingFigure(text);
    if (const auto length = quantity == Quantity::Length ? compoundLength(text) : std::nullopt) {
        figure = Figure{.value = *length, .rest = "mm"};
    }
    const auto refuse = [&](const Message& cause) {
        return InputError(cause.arg(key).arg(excerptOf(value.dump())));
    };
    if (!figure || figure->value < 0 || figure->value > limits::number / 1000) {
        throw refuse(Message::tr("%1 is %2, which is not a size or a count."));
    }
    if (figure->value == 0) {
        return std::nullopt;
    }
    const Unit* unit =
        figure->rest.empty() ? unitWithKey(unitKey, quantity) : unitNamed(figure->rest, quantity);
    if (!unit && quantity != Quantity::Number) {
        throw refuse(Message::tr("%1 is %2, which has no known unit."));
    }
    return unit ? converted(figure->value, *unit) : figure->value;
}

ToolLibrary readJsonToolLibrary(std::string_view bytes, const BitLoader& loadBit) {
    const LibraryJson root = ZipArchive::isZip(bytes) ? parseJson(zippedFusionJson(bytes)) : parseJson(bytes);
    const bool fusion = libraryValue(root, "data").is_array();
    ToolLibrary library;
    library.program = fusion ? "Fusion" : "FreeCAD";
    if (libraryValue(root, "parameter").is_object()) {
        library.add(freeCadTool(root, library));
        return library;
    }
    const LibraryJson& entries = libraryValue(root, fusion ? "data" : "tools");
    if (!entries.is_array() || root.contains("format")) {
        throw InputError(Message::tr("this is not a tool library of FreeCAD or Fusion."));
    }
    for (std::size_t i = 0; i < entries.size(); ++i) {
        try {
            library.add(fusion ? fusionTool(entries[i]) : freeCadEntry(entries[i], loadBit, library),
                        fusion && isInInches(entries[i]));
        } catch (const InputError& error) {
            throw InputError(Message::tr("entry %1: %2").arg(i + 1).arg(error.messages().front()));
        }
    }
    return library;
}

} // namespace rw
