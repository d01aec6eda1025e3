#pragma once

#include <QStringList>

#include <memory>
#include <vector>

class QMimeData;

namespace rw {

using CellBlock = std::vector<QStringList>;

/// Cells as spreadsheets take them: as HTML that types each one, and as tab-separated text. In the latter,
/// text that would be read as a formula gets an apostrophe in front. `numeric` has a flag for each column.
std::unique_ptr<QMimeData> mimeDataOf(const CellBlock& cells, const std::vector<bool>& numeric);

/// Reads tab-separated text, with quoted cells and any line ends, and takes those apostrophes off again.
CellBlock cellsOfText(const QString& text);

} // namespace rw
