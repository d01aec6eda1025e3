#include "ui/parts/import/preview_model.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/icons.h"

#include <QFont>

namespace rw {
namespace {

Sheet librarySheet(const ToolLibrary& library) {
    const auto heading = [](const QString& text) { return Cell(text.toStdString()); };
    const auto figure = [&](std::optional<double> value) {
        return value ? heading(shownNumber(*value, 4)) : Cell();
    };
    Sheet sheet{{},
                {{heading(PreviewModel::tr("T number")), heading(PreviewModel::tr("Name")),
                  heading(PreviewModel::tr("Type")),
                  heading(library.statesUnit ? PreviewModel::tr("Diameter (mm)")
                                             : PreviewModel::tr("Diameter as written")),
                  heading(PreviewModel::tr("Flutes"))}}};
    for (const Tool& tool : library.tools) {
        sheet.rows.push_back({tool.number, tool.name, tool.type, figure(tool.diameter), tool.flutes});
    }
    return sheet;
}

} // namespace

void PreviewModel::show(const ImportItem& item, int index, const ImportResult* result,
                        const QPalette& palette) {
    const bool sameCells = item.sheet == item_.sheet && item.library == item_.library;
    if (!sameCells) {
        beginResetModel();
        sheet_ = item.sheet
                     ? item.sheet
                     : std::make_shared<const Sheet>(item.library ? librarySheet(*item.library) : Sheet());
        columns_ = static_cast<int>(item.library ? sheet_->rows[0].size() : item.layout.columns.size());
    }
    item_ = item;
    palette_ = palette;
    faults_.clear();
    for (const ImportNote& error : result ? result->errors : std::vector<ImportNote>()) {
        if (error.place.item == index) {
            faults_.try_emplace({error.place.row, error.place.column}, error.message);
        }
    }
    if (!sameCells) {
        endResetModel();
    } else if (rowCount() > 0 && columns_ > 0) {
        emit dataChanged(this->index(0, 0), this->index(rowCount() - 1, columns_ - 1));
        emit headerDataChanged(Qt::Horizontal, 0, columns_ - 1);
    }
}

int PreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(sheet_->rows.size()) - (item_.library ? 1 : 0);
}

int PreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : columns_;
}

bool PreviewModel::isRead(int row, int column) const {
    const SheetLayout& layout = item_.layout;
    return item_.library || (!item_.skipped && layout.kind && row >= layout.headingRow &&
                             (layout.kind->fields.empty() || layout.columns[column].field));
}

QVariant PreviewModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const int row = index.row();
    constexpr std::size_t longestShown = 400;
    const auto text = [&] {
        return qt(sheet_->at(row + (item_.library ? 1 : 0), index.column()).text.substr(0, longestShown));
    };
    const auto fault = faults_.find({row, faults_.contains({row, -1}) ? -1 : index.column()});
    const bool faulty = fault != faults_.end();
    switch (role) {
    case Qt::DisplayRole:
        return text().replace(u'\n', u'↵');
    case Qt::ToolTipRole:
        return plainToolTip(faulty ? translated(fault->second) : text());
    case Qt::DecorationRole:
        return faulty ? themedIcon("error") : QVariant();
    case Qt::ForegroundRole:
        return faulty
                   ? errorColour(palette_)
                   : palette_.color(isRead(row, index.column()) ? QPalette::Text : QPalette::PlaceholderText);
    case Qt::FontRole: {
        QFont font;
        font.setBold(item_.sheet && row >= item_.layout.headingRow && row < item_.layout.firstRow);
        return font;
    }
    default:
        return {};
    }
}

QVariant PreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation == Qt::Vertical) {
        return QAbstractTableModel::headerData(section, orientation, role);
    }
    return qt(item_.library ? sheet_->at(0, section).text : columnLetters(section));
}

} // namespace rw
