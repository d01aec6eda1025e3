#pragma once

#include "core/io/sheets/sheet.h"

#include <string_view>

namespace rw {

struct CsvStyle {
    /// Excel needs the mark to read UTF-8.
    bool byteOrderMark = true;
    /// Puts an apostrophe before text that a spreadsheet would run as a formula. Our reader takes it off.
    bool guardFormulas = true;
};

/// RFC 4180 in UTF-8, with decimal points.
std::string csvText(const Sheet& sheet, const CsvStyle& style = {});

/// Whether the text, after any apostrophes, starts with =, +, -, @, a tab or a carriage return.
bool startsLikeFormula(std::string_view text);

} // namespace rw
