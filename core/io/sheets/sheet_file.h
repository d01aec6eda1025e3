#pragma once

#include "core/io/sheets/sheet.h"
#include "core/io/sheets/text_decoding.h"

namespace rw {

struct SheetFile {
    std::vector<Sheet> sheets;
    /// The code page that had to be inferred, if any.
    std::string inferredEncoding;
};

/// Reads a workbook or delimited text, as its content shows it to be. Throws InputError, which for
/// another spreadsheet format says how to save it.
SheetFile readSheetFile(std::string_view bytes, const std::string& codePage = {},
                        const IsFamiliar& familiar = {});

} // namespace rw
