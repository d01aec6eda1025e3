#include "ui/parts/tables/features/feature_columns.h"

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

decltype(Table::locate) locateEntryIn(Section section) {
    return [locate = locateIn(section)](const Project& project, const Place& place) {
        return place.index < 0 ? std::nullopt : locate(project, place);
    };
}

} // namespace rw
