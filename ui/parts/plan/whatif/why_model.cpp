#include "ui/parts/plan/whatif/why_model.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"

#include <algorithm>

namespace rw {

void WhyModel::setAnswers(std::shared_ptr<const Project> project, Explanations answers) {
    // More answers to the same questions only change the cells, so the view keeps its place.
    const bool same =
        !answers.list.empty() &&
        std::ranges::equal(answers.list, answers_.list, {}, &Explanation::question, &Explanation::question);
    if (!same) {
        beginResetModel();
    }
    project_ = std::move(project);
    answers_ = std::move(answers);
    if (same) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    } else {
        endResetModel();
    }
}

int WhyModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(answers_.list.size());
}

int WhyModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant WhyModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Explanation& entry = answers_.list[index.row()];
    switch (role) {
    case Qt::DisplayRole:
        return text(entry, index.column());
    case Qt::ToolTipRole:
        return plainToolTip(
            tr("%1: %2\nDouble-click to see the route.").arg(text(entry, Asked), text(entry, Verdict)));
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (index.column() == Value ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    default:
        return {};
    }
}

QVariant WhyModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Instead"), answers_.objective == Objective::Time ? tr("Time (s)") : tr("Cost"),
                       tr("Against the best route"), tr("Proof")}
        .value(section);
}

QString WhyModel::text(const Explanation& entry, int column) const {
    const Answer* answer = entry.answer.get();
    switch (column) {
    case Asked:
        return translated(describe(*project_, entry.question)).simplified();
    case Value:
        return answer && answer->feasible() ? shownNumber(answer->value) : QStringLiteral("–");
    case Verdict:
        return translated(answers_.verdict(entry)).simplified();
    default:
        return !answer ? QString() : answers_.proven(*answer) ? tr("proven") : tr("not proven");
    }
}

} // namespace rw
