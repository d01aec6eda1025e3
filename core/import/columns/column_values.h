#pragma once

#include "core/import/text/units.h"
#include "core/sheets/sheet.h"

namespace rw {

/// The rows under the headings that tell what the columns hold: the first few hundred with data.
std::vector<int> sampleRows(const Sheet& sheet, int firstRow);

/// What the cells of a column look like, whatever its heading says.
class ColumnValues {
public:
    ColumnValues() = default;
    ColumnValues(const Sheet& sheet, const std::vector<int>& rows, int column);

    /// One for each sampled row, trimmed; a dash and its like are empty.
    const std::vector<std::string>& texts() const { return texts_; }
    int filled() const { return filled_; }

    /// Nearly all are numbers or times.
    bool areFigures() const { return areMost(numbers_ + times_); }
    /// Figures that no one would number things with: fractions or times.
    bool areMeasurements() const { return areFigures() && measurements_ > 0; }
    /// Nearly all carry a unit of time, or are written as 1:30.
    bool areTimes() const { return areMost(times_); }
    /// Nearly all are the name of a unit, such as "min".
    bool nameUnitsOf(Quantity quantity) const;
    bool repeat() const;
    /// They count the rows: 1, 2, 3.
    bool areRunningNumber() const;

private:
    bool areMost(int count) const { return count > 0 && 5 * count >= 4 * filled_; }

    std::vector<std::string> texts_;
    int filled_ = 0;
    int numbers_ = 0;
    int times_ = 0;
    int measurements_ = 0;
};

} // namespace rw
