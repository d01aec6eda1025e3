#include "ui/parts/plan/whatif/difference_model.h"

#include "core/io/text/qt_text.h"
#include "core/model/resources.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"

#include <QFont>
#include <QGuiApplication>

namespace rw {

void DifferenceModel::setRoutes(Steps before, Steps after, const QString& beforeTitle,
                                const QString& afterTitle) {
    beginResetModel();
    before_ = std::move(before);
    after_ = std::move(after);
    titles_ = {beforeTitle.simplified(), afterTitle.simplified(), tr("Change")};
    difference_ = compareRoutes(before_, after_);
    endResetModel();
}

const std::string& DifferenceModel::operationAt(int row) const {
    const DifferenceRow& line = difference_.rows[row];
    return (line.after == none ? before_[line.before] : after_[line.after]).operation;
}

int DifferenceModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(difference_.rows.size());
}

int DifferenceModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant DifferenceModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const DifferenceRow& row = difference_.rows[index.row()];
    if (role == Qt::DisplayRole) {
        return text(row, index.column());
    }
    if (role == Qt::ToolTipRole) {
        return plainToolTip(text(row, index.column()));
    }
    if (role == Qt::BackgroundRole && !changeText(row).isEmpty() && !text(row, index.column()).isEmpty()) {
        QColor tint = warningColour(QGuiApplication::palette());
        tint.setAlpha(36);
        return tint;
    }
    return {};
}

QVariant DifferenceModel::headerData(int section, Qt::Orientation orientation, int role) const {
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles_.value(section) : QVariant();
}

QString DifferenceModel::text(const DifferenceRow& row, int column) const {
    if (column == Change) {
        return changeText(row);
    }
    const int position = column == Before ? row.before : row.after;
    if (position == none ||
        row.kind == (column == Before ? DifferenceRow::MovedHere : DifferenceRow::MovedAway)) {
        return {};
    }
    const Step& step = (column == Before ? before_ : after_)[position];
    return tr("%1. %2: %3")
        .arg(QString::number(position + 1), qt(step.operation), qt(resourcesOf(step, ", ")))
        .simplified();
}

QString DifferenceModel::changeText(const DifferenceRow& row) const {
    if (before_.empty() || after_.empty()) {
        return {};
    }
    switch (row.kind) {
    case DifferenceRow::Same:
        return {};
    case DifferenceRow::MovedAway:
        return tr("to step %1").arg(row.after + 1);
    case DifferenceRow::MovedHere:
        return tr("from step %1").arg(row.before + 1);
    case DifferenceRow::Dropped:
        return tr("dropped");
    case DifferenceRow::Added:
        return tr("added");
    case DifferenceRow::Reassigned:
        break;
    }
    QStringList kinds;
    for (const ResourceKind kind : resourceKinds) {
        if (resourceOf(before_[row.before], kind) != resourceOf(after_[row.after], kind)) {
            kinds << translated(nameOf(kind));
        }
    }
    return kinds.join(QStringLiteral(", "));
}

} // namespace rw
