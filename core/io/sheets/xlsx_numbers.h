#pragma once

#include "core/io/sheets/format_code.h"
#include "core/io/sheets/sheet.h"

namespace rw {

/// What a workbook's number format makes of a stored number.
class NumberFormat {
public:
    NumberFormat() = default;
    /// `code` is empty for a built-in format.
    NumberFormat(int id, const QString& code);

    Cell cell(double value) const;

private:
    const FormatSection& sectionFor(double value) const;

    std::vector<FormatSection> sections_{1};
};

/// A cell for an ISO 8601 date, time or duration, as strict workbooks store them.
Cell isoDateCell(const QString& text);

} // namespace rw
