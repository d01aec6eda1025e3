#include "ui/parts/tables/features/feature_columns.h"

#include "ui/parts/tables/features/feature_tables.h"

#include <QRegularExpression>

namespace rw {

Column acceptingSigns(Column column, const QString& pattern) {
    const QRegularExpression sign(QStringLiteral("^\\s*(%1)").arg(pattern),
                                  QRegularExpression::CaseInsensitiveOption);
    column.set = [sign, set = column.set](Project& project, Row row, QString text) {
        set(project, row, text.remove(sign));
    };
    return column;
}

void addMoveCommands(Table& table, const std::function<void(Project&, int, int)>& swap) {
    const auto move = [swap, all = table.rows](int step) {
        return [=](Project& project, Rows rows) {
            if (rows.empty() || rows.front().entry + step < 0 ||
                rows.back().entry + step >= std::ssize(all(project))) {
                return rows;
            }
            if (step > 0) {
                std::ranges::reverse(rows);
            }
            for (Row& row : rows) {
                swap(project, row.entry, row.entry + step);
                row.entry += step;
            }
            return rows;
        };
    };
    table.commands.push_back({table.objectName + QStringLiteral("Up"), FeatureTables::tr("Move Up"),
                              Qt::CTRL | Qt::SHIFT | Qt::Key_Up, move(-1)});
    table.commands.push_back({table.objectName + QStringLiteral("Down"), FeatureTables::tr("Move Down"),
                              Qt::CTRL | Qt::SHIFT | Qt::Key_Down, move(1)});
}

decltype(Table::locate) locateEntryIn(Section section) {
    return [locate = locateIn(section)](const Project& project, const Place& place) {
        return place.index < 0 ? std::nullopt : locate(project, place);
    };
}

} // namespace rw
