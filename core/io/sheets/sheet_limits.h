#pragma once

#include "core/io/sheets/sheet.h"

#include <cstddef>

namespace rw::limits {

inline constexpr std::size_t importedFileBytes = std::size_t{32} << 20;
/// Of all that is unpacked from one ZIP, and of all the text in one file's cells.
inline constexpr std::size_t unpackedBytes = std::size_t{128} << 20;
inline constexpr int sheetRows = 200'000;
inline constexpr int sheetColumns = 16'384;
inline constexpr int workbookSheets = 200;
inline constexpr std::size_t importedEdges = 1'000'000;
/// In one file, with the empty ones to the left of a filled one.
inline constexpr std::size_t cells = 5'000'000;

} // namespace rw::limits

namespace rw {

/// Fills the sheets of one file, and throws InputError as soon as they pass a limit.
class CellBudget {
public:
    void put(Sheet& sheet, int row, int column, Cell cell);

private:
    std::size_t cells_ = 0;
    std::size_t bytes_ = 0;
};

} // namespace rw
