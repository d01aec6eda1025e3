#pragma once

#include "core/io/import/text/units.h"
#include "core/io/sheets/sheet.h"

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

    /// Half or more are numbers or times. One slip must not hide what a short column is.
    bool areFigures() const { return filled_ > 0 && 2 * (numbers_ + times_) >= filled_; }
    /// Figures that no one would number things with: fractions or times.
    bool areMeasurements() const { return areMost(numbers_ + times_) && measurements_ > 0; }
    /// Nearly all carry a unit of time, or are written as 1:30.
    bool areTimes() const { return areMost(times_); }
    /// Half or more are the name of a unit, such as "min"; or at least one is.
    bool nameUnitsOf(Quantity quantity) const { return filled_ > 0 && 2 * unitsNamed(quantity) >= filled_; }
    bool nameAUnitOf(Quantity quantity) const { return unitsNamed(quantity) > 0; }
    bool repeat() const;
    /// They count the rows: 1, 2, 3.
    bool areRunningNumber() const;

private:
    int unitsNamed(Quantity quantity) const;
    bool areMost(int count) const { return count > 0 && 5 * count >= 4 * filled_; }

    std::vector<std::string> texts_;
    int filled_ = 0;
    int numbers_ = 0;
    int times_ = 0;
    int measurements_ = 0;
};

} // namespace rw
