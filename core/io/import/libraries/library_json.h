#pragma once

#include "core/io/import/libraries/tool_library.h"
#include "core/io/import/text/units.h"

#include <nlohmann/json_fwd.hpp>

namespace rw {

// What the readers of FreeCAD's and Fusion's files share. All throw InputError.

using LibraryJson = nlohmann::json;

/// Null for what is not there.
const LibraryJson& libraryValue(const LibraryJson& object, const char* key);
std::string libraryText(const LibraryJson& object, const char* key);
/// A number, or text such as "2,5 mm", in the project's unit. Libraries write 0 for what is not known.
std::optional<double> libraryFigure(const LibraryJson& object, const char* key,
                                    Quantity quantity = Quantity::Number, std::string_view unitKey = {});

/// The tool of a .fctb file. What has to be assumed is recorded in `library`.
Tool freeCadTool(const LibraryJson& bit, ToolLibrary& library);
/// The tool that an entry of a .fctl file names.
Tool freeCadEntry(const LibraryJson& entry, const BitLoader& loadBit, ToolLibrary& library);
Tool fusionTool(const LibraryJson& entry);
bool isInInches(const LibraryJson& fusionEntry);

/// In mm: a length in several parts or in a large unit, such as 1' 2+1/4" or 0.5 ft.
std::optional<double> compoundLength(std::string_view text);

} // namespace rw
