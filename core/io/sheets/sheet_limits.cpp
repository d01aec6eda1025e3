#include "core/io/sheets/sheet_limits.h"

#include "core/model/message.h"

namespace rw {

void CellBudget::put(Sheet& sheet, int row, int column, Cell cell) {
    if (cell.empty()) {
        return;
    }
    if (row >= limits::sheetRows) {
        throw InputError(Message::tr("the sheet has more than the limit of %1 rows.").arg(limits::sheetRows));
    }
    if (column >= limits::sheetColumns) {
        throw InputError(Message::tr("row %1 has more than the limit of %2 columns.")
                             .arg(row + 1)
                             .arg(limits::sheetColumns));
    }
    if (row >= std::ssize(sheet.rows)) {
        cells_ += row - sheet.rows.size();
        sheet.rows.resize(row + 1);
    }
    Cells& cells = sheet.rows[row];
    const auto width = std::max<std::size_t>(cells.size(), column + 1);
    cells_ += std::max<std::size_t>(width - cells.size(), 1);
    bytes_ += cell.text.size();
    if (cells_ > limits::cells) {
        throw InputError(Message::tr("the file has more than the limit of %1 cells.").arg(limits::cells));
    }
    if (bytes_ > limits::unpackedBytes) {
        throw InputError(Message::tr("the cells hold more than the limit of %1 MB of text.")
                             .arg(limits::unpackedBytes >> 20));
    }
    cells.resize(width);
    cells[column] = std::move(cell);
}

} // namespace rw
