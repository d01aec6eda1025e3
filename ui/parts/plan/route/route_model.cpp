#include "ui/parts/plan/route/route_model.h"

#include "core/io/text/qt_text.h"
#include "core/model/order/chain_place.h"
#include "core/model/resources.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/plan/route/route_text.h"

#include <QGuiApplication>

#include <algorithm>

namespace rw {

std::optional<ResourceKind> RouteModel::kindOf(int column) {
    return column >= MachineId && column <= SetupId ? std::optional(resourceKinds[column - MachineId])
                                                    : std::nullopt;
}

void RouteModel::setRoute(const PlannedRoute* route, bool outOfDate) {
    // A route of the same length only changes the cells, so the view keeps its place.
    const bool reset = !route || !route_ || route->steps.size() != route_->steps.size();
    if (reset) {
        beginResetModel();
    }
    if (route && (!route_ || route_->project != route->project)) {
        operations_.emplace(route->project->operations);
    }
    route_ = route ? std::optional(*route) : std::nullopt;
    outOfDate_ = outOfDate;
    if (reset) {
        endResetModel();
    } else if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

int RouteModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !route_ ? 0 : static_cast<int>(route_->steps.size());
}

int RouteModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant RouteModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const int row = index.row();
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return text(row, column);
    case Qt::ToolTipRole:
        return plainToolTip(toolTip(row, column));
    case Qt::AccessibleDescriptionRole:
        return toolTip(row, column);
    case Qt::TextAlignmentRole:
        return (Qt::AlignVCenter | (column == Number || column >= Seconds ? Qt::AlignRight : Qt::AlignLeft))
            .toInt();
    case Qt::ForegroundRole:
        return outOfDate_ ? QVariant(QGuiApplication::palette().color(QPalette::PlaceholderText))
                          : QVariant();
    case ChangedRole:
        return changed(row, column);
    case PinnedRole:
        return pinned(row, column);
    default:
        return {};
    }
}

QVariant RouteModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Step"),  tr("Operation"), tr("Machine"), tr("Tool"),
                       tr("Setup"), tr("Time (s)"),  tr("Cost")}
        .value(section);
}

Qt::ItemFlags RouteModel::flags(const QModelIndex& index) const {
    const bool editable = index.isValid() && kindOf(index.column()) && !outOfDate_;
    return QAbstractTableModel::flags(index) | (editable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

const Operation& RouteModel::operationAt(int row) const {
    return route_->project->operations[(*operations_)[route_->steps[row].operation]];
}

QString RouteModel::text(int row, int column) const {
    if (const auto kind = kindOf(column)) {
        const std::string& id = resourceOf(route_->steps[row], *kind);
        return id.empty() ? QStringLiteral("–") : qt(id);
    }
    const Charge& total = route_->price.steps[row].total;
    switch (column) {
    case Number:
        return QString::number(row + 1);
    case OperationName:
        return RouteText::named(operationAt(row).id, operationAt(row).name);
    default:
        return shownNumber(column == Seconds ? total.seconds : total.cost());
    }
}

QString RouteModel::toolTip(int row, int column) const {
    QStringList lines{text(row, OperationName)};
    if (const auto kind = kindOf(column)) {
        withResources(*route_->project, *kind, [&](const auto& entries) {
            const auto* entry = findById(entries, resourceOf(route_->steps[row], *kind));
            lines.front() = entry ? RouteText::named(entry->id, entry->name) : tr("This step uses none.");
        });
    }
    if (pinned(row, column)) {
        lines << (column == OperationName ? tr("Its chain is pinned: every route takes it.")
                                          : tr("Pinned: every route keeps this choice."));
    }
    lines << RouteText::breakdown(route_->price.steps[row]);
    return lines.join(u'\n');
}

bool RouteModel::changed(int row, int column) const {
    const StepPrice& price = route_->price.steps[row];
    return (column == MachineId && price.machineChange) || (column == ToolId && price.toolChange) ||
           (column == SetupId && price.setupChange);
}

bool RouteModel::pinned(int row, int column) const {
    if (const auto kind = kindOf(column)) {
        return !resourceOf(operationAt(row).pin, *kind).empty();
    }
    const auto place =
        column == OperationName ? findChain(*route_->project, route_->steps[row].operation) : std::nullopt;
    return place && route_->project->alternatives[place->alternative].pin;
}

} // namespace rw
