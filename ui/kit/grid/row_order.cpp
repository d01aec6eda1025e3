#include "ui/kit/grid/row_order.h"

#include <QCollator>

#include <algorithm>

namespace rw {

Rows rowsHolding(const QString& filter, const Table& table, const Project& project, Rows rows) {
    const QStringList words = filter.simplified().split(u' ', Qt::SkipEmptyParts);
    if (words.isEmpty()) {
        return rows;
    }
    std::erase_if(rows, [&](Row row) {
        QString line = table.rowTitle ? table.rowTitle(project, row) : QString();
        for (const Column& column : table.columns) {
            if (column.filtered && column.kind != Column::Kind::Flag) {
                line.append(u' ').append(column.text(project, row));
            }
        }
        return !std::ranges::all_of(
            words, [&](const QString& word) { return line.contains(word, Qt::CaseInsensitive); });
    });
    return rows;
}

void sortRows(Rows& rows, const Column& column, const Project& project, Qt::SortOrder order) {
    // The C locale's collator knows nothing of numbers.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    struct Keyed {
        Row row;
        QString text;
        double number = 0;
    };
    std::vector<Keyed> keyed;
    keyed.reserve(rows.size());
    for (const Row row : rows) {
        const QString text = column.text(project, row);
        keyed.push_back({row, text, QString(text).replace(u',', u'.').toDouble()});
    }
    const auto less = [&](const Keyed& a, const Keyed& b) {
        return column.kind == Column::Kind::Number ? a.number < b.number
                                                   : collator.compare(a.text, b.text) < 0;
    };
    std::ranges::stable_sort(keyed, [&](const Keyed& a, const Keyed& b) {
        if (a.text.isEmpty() || b.text.isEmpty()) {
            return !a.text.isEmpty();
        }
        return order == Qt::AscendingOrder ? less(a, b) : less(b, a);
    });
    std::ranges::transform(keyed, rows.begin(), &Keyed::row);
}

} // namespace rw
