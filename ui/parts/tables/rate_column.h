#pragma once

#include "ui/kit/grid/cell_text.h"
#include "ui/kit/grid/columns.h"

namespace rw {

using RateFigure = std::optional<double> ChangeRate::*;

/// While the cell is blank, shows the general figure that then holds.
inline Column fallingBack(Column column, ChangeRate Changes::*general, RateFigure figure) {
    column.hint = [=, text = column.text](const Project& project, Row row) {
        return text(project, row).isEmpty() ? numberCellText((project.changes.*general.*figure).value_or(0))
                                            : QString();
    };
    return column;
}

} // namespace rw
