#include "core/io/report/card_page.h"

#include "core/model/message.h"

#include <numeric>

namespace rw {

CardCell numberCell(int left, int right, double number, int decimals) {
    return {.left = left,
            .right = right,
            .text = QString::number(rounded(number, decimals), 'f', decimals),
            .number = number};
}

double heightOf(const CardRows& rows) {
    return std::accumulate(rows.begin(), rows.end(), 0.0,
                           [](double sum, const CardRow& row) { return sum + row.height; });
}

void forEachCell(const CardRows& rows, const std::function<void(const CardCell&, const QRectF&)>& visit) {
    std::vector<double> tops{0};
    for (const CardRow& row : rows) {
        tops.push_back(tops.back() + row.height);
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (const CardCell& cell : rows[i].cells) {
            visit(cell, QRectF(QPointF(cell.left, tops[i]), QPointF(cell.right, tops[i + cell.rows])));
        }
    }
}

} // namespace rw
