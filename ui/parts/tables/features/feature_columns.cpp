#include "ui/parts/tables/features/feature_columns.h"

#include <QRegularExpression>

namespace rw {

std::string wordMeant(const Words& words, const QString& text) {
    const std::string typed = folded(text.trimmed().toStdString());
    std::vector<std::string> labels;
    for (const Word& word : words) {
        labels.push_back(translated(word.label).toStdString());
        if (typed == folded(word.key) || typed == folded(labels.back())) {
            return word.key;
        }
    }
    throw InputError(Message::tr("\"%1\" is not one of: %2.").arg(text.toStdString()).arg(joined(labels)));
}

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
