#include "core/io/import/tables/references.h"
#include "core/io/import/tables/tables.h"
#include "core/io/import/text/figures.h"

#include <algorithm>

namespace rw {
namespace {

bool holdsFigure(const Cell& cell, double value) {
    const std::optional<Figure> figure = leadingFigure(cell.text);
    return figure && figure->value == value && figure->rest.empty();
}

bool isMatrixOne(const Cell& cell) {
    return isAmong(plainLower(cell.text), "1|x|√|✓|●|true|yes|是") || holdsFigure(cell, 1);
}

bool isMatrixZero(const Cell& cell) {
    const std::string_view text = trimmedText(cell.text);
    return text == "0" || meansNothing(text) || isAmong(plainLower(text), "false|no|否|.|·") ||
           (text != "1" && holdsFigure(cell, 0));
}

int filledWidth(const Cells& row) {
    const auto last = std::find_if(row.rbegin(), row.rend(),
                                   [](const Cell& cell) { return !trimmedText(cell.text).empty(); });
    return static_cast<int>(row.rend() - last);
}

/// Labels along `row` to the right of `corner`, most of which come again down that column.
std::optional<MatrixPlace> labelledMatrixAt(const Sheet& sheet, int row, int corner) {
    const int size = filledWidth(sheet.rows[row]) - corner - 1;
    std::set<std::string> across;
    for (int i = 1; i <= size; ++i) {
        across.insert(plainLower(sheet.at(row, corner + i).text));
    }
    int repeated = 0;
    for (int i = 1; i <= size; ++i) {
        repeated += across.contains(plainLower(sheet.at(row + i, corner).text)) ? 1 : 0;
    }
    const bool onlyMarks =
        std::ranges::all_of(across, [](const std::string& label) { return label == "0" || label == "1"; });
    if (size < 2 || onlyMarks || across.contains("") || std::ssize(across) < size || 2 * repeated <= size) {
        return std::nullopt;
    }
    return MatrixPlace{row + 1, corner + 1, size, true};
}

std::optional<MatrixPlace> bareMatrix(const Sheet& sheet) {
    const int size = static_cast<int>(sheet.rows.size());
    const bool square = size >= 2 && std::ranges::all_of(sheet.rows, [&](const Cells& row) {
                            return filledWidth(row) == size && std::ranges::all_of(row, [](const Cell& cell) {
                                       return isMatrixZero(cell) || isMatrixOne(cell);
                                   });
                        });
    return square ? std::optional(MatrixPlace{0, 0, size, false}) : std::nullopt;
}

void readMatrix(TableReader& table) {
    ImportRun& run = table.run();
    const Sheet& sheet = table.sheet();
    const int item = table.place().item;
    const std::optional<MatrixPlace> matrix = findMatrix(sheet);
    if (!matrix) {
        run.error(
            {item},
            Message::tr("a constraint matrix needs the same operations along its top and down its side."));
        return;
    }
    const std::vector<Operation>& operations = run.project().operations;
    if (!matrix->labelled && matrix->size != std::ssize(operations)) {
        run.error({item},
                  Message::tr("the matrix has %1 rows without labels, and the part has %2 operations.")
                      .arg(matrix->size)
                      .arg(operations.size()));
        return;
    }
    OperationNames names(run);
    const auto operationAt = [&](int position, int row, int column) {
        return matrix->labelled
                   ? names.one(std::string(trimmedText(sheet.at(row, column).text)), {item, row, column})
                   : operations[position].id;
    };
    std::vector<std::string> later(matrix->size);
    for (int i = 0; i < matrix->size; ++i) {
        later[i] = operationAt(i, matrix->row - 1, matrix->column + i);
    }
    const std::size_t before = run.project().precedence.size();
    for (int row = matrix->row; row < std::ssize(sheet.rows) && !run.hasTooManyErrors(); ++row) {
        const int width = filledWidth(sheet.rows[row]);
        if (width > 0 && row >= matrix->row + matrix->size &&
            (width <= matrix->column || meansTotal(sheet.at(row, matrix->column - 1).text))) {
            run.note({item, row}, Message::tr("left out, as it is below the matrix."));
            continue;
        }
        const std::string earlier = operationAt(row - matrix->row, row, matrix->column - 1);
        for (int column = matrix->column; column < width; ++column) {
            const Cell& cell = sheet.rows[row][column];
            const int position = column - matrix->column;
            if (isMatrixZero(cell)) {
                continue;
            }
            if (!isMatrixOne(cell)) {
                run.error({item, row, column},
                          Message::tr("\"%1\" is neither 0 nor 1.").arg(excerptOf(cell.text)));
            } else if (position < matrix->size && !earlier.empty() && !later[position].empty()) {
                run.addEdge({earlier, later[position]}, {item, row, column});
            } else if (!run.failed()) {
                run.error({item, row, column},
                          Message::tr("the row or the column of this mark has no label."));
            }
        }
    }
    table.summarise(Message::tr("a 1 puts the operation of its row before that of its column. New edges: %1.")
                        .arg(run.project().precedence.size() - before));
    if (!matrix->labelled) {
        table.summarise(
            Message::tr("the matrix has no labels, so it is read in the order of the operations."));
    }
}

} // namespace

std::optional<MatrixPlace> findMatrix(const Sheet& sheet) {
    constexpr int rowsSearched = 12;
    constexpr int columnsSearched = 4;
    for (int row = 0; row < std::min<int>(rowsSearched, std::ssize(sheet.rows)); ++row) {
        for (int corner = 0; corner < columnsSearched; ++corner) {
            const auto found = labelledMatrixAt(sheet, row, corner);
            // A list of edges can repeat its labels in the same way, but has no marks.
            const auto isMark = [&](int offset) {
                const Cell& cell = sheet.at(row + 1 + offset / 2, corner + 1 + offset % 2);
                return isMatrixZero(cell) || isMatrixOne(cell);
            };
            if (found && std::ranges::count_if(std::array{0, 1, 2, 3}, isMark) >= 3) {
                return found;
            }
        }
    }
    return bareMatrix(sheet);
}

TableKind matrixTable() {
    return {"matrix", Message::tr("Constraint matrix"), {}, {}, readMatrix, nullptr, TableKind::Sign::Shape};
}

} // namespace rw
