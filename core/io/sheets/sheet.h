#pragma once

#include <optional>
#include <string>
#include <vector>

namespace rw {

/// One cell of a spreadsheet. Text is never a formula, whatever it starts with.
struct Cell {
    /// Writers know Text and Number; the other kinds come from reading.
    enum class Kind {
        Text,
        Number,
        /// Formatted as a time; `number` is in seconds.
        Duration,
        Date,
        /// Such as #REF!.
        Error,
        /// A formula that was saved without its result.
        Uncalculated
    };

    Cell() = default;
    Cell(std::string value);
    Cell(const char* value);
    Cell(double value);
    Cell(int value);
    /// Empty without a value.
    Cell(std::optional<double> value);

    bool empty() const { return text.empty(); }
    bool operator==(const Cell&) const = default;

    Kind kind = Kind::Text;
    /// As a user would see it, for every kind. A number has a decimal point.
    std::string text;
    double number = 0;
    /// It repeats the cell above, with which it is merged.
    bool continuesMerge = false;
};
using Cells = std::vector<Cell>;

struct Sheet {
    std::string name;
    /// From the top, empty ones included. They may differ in length.
    std::vector<Cells> rows;
    /// What parted the cells if they were read from text, or zero.
    char delimiter = 0;
    bool hidden = false;
    /// Those that a spreadsheet does not show, sorted and from 0. Their cells are read like all others.
    std::vector<int> hiddenRows;
    std::vector<int> hiddenColumns;

    /// An empty cell for a place outside the rows.
    const Cell& at(int row, int column) const;
};

/// "A" for column 0, "AA" for column 26.
std::string columnLetters(int column);

} // namespace rw
