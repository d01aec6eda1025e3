#pragma once

#include "core/io/import/columns/headed_column.h"
#include "core/io/import/sheet_layout.h"

namespace rw {

// A heading alone can mislead, so a column is judged by its values as well.

/// The program that wrote the sheet, where its headings give that away.
SheetLayout::Source sourceOf(const Sheet& sheet, int headingRow, const HeadedColumns& columns);

/// Takes from each heading the meanings that the values under it rule out.
void dropContradictedMatches(HeadedColumns& columns, SheetLayout::Source source);

/// Gives the fields that no known heading has claimed to the columns whose words and values both fit.
void guessColumns(const HeadedColumns& columns, SheetLayout& layout);

/// Whether a sheet that can be read as operations is one. A list of machines or tools is numbered too.
enum class IsRouting { Yes, No, Unclear };
IsRouting isRouting(const HeadedColumns& columns, const SheetLayout& layout);

} // namespace rw
