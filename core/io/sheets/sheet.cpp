#include "core/io/sheets/sheet.h"

#include "core/model/message.h"

namespace rw {

Cell::Cell(std::string value) : text(std::move(value)) {}

Cell::Cell(const char* value) : text(value) {}

Cell::Cell(double value) : kind(Kind::Number), text(numberText(value)), number(value) {}

Cell::Cell(int value) : Cell(static_cast<double>(value)) {}

Cell::Cell(std::optional<double> value) : Cell(value ? Cell(*value) : Cell()) {}

const Cell& Sheet::at(int row, int column) const {
    static const Cell blank;
    const bool inside = row >= 0 && row < std::ssize(rows) && column >= 0 && column < std::ssize(rows[row]);
    return inside ? rows[row][column] : blank;
}

std::string columnLetters(int column) {
    std::string letters;
    for (; column >= 0; column = column / 26 - 1) {
        letters.insert(letters.begin(), static_cast<char>('A' + column % 26));
    }
    return letters;
}

} // namespace rw
