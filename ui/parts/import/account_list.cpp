#include "ui/parts/import/account_list.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/icons.h"

namespace rw {

AccountList::AccountList(QWidget* parent) : QListWidget(parent) {
    setObjectName("report");
    setAccessibleName(tr("How the files are read"));
    setWordWrap(true);
    setTextElideMode(Qt::ElideNone);
    setResizeMode(QListView::Adjust);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setSpacing(1);
    setIconSize({fontMetrics().height(), fontMetrics().height()});
    connect(this, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0 && places_[row].item >= 0) {
            emit placeChosen(places_[row]);
        }
    });
}

void AccountList::showAccount(const ImportResult& result) {
    const QSignalBlocker quiet(this);
    clear();
    places_.clear();
    const auto add = [&](const ImportNote& note, const char* icon) {
        places_.push_back(note.place);
        return new QListWidgetItem(themedIcon(icon), translated(note.message), this);
    };
    for (const ImportNote& error : result.errors) {
        add(error, "error")->setForeground(errorColour(palette()));
    }
    for (const bool warnings : {true, false}) {
        for (const ImportNote& note : result.notes) {
            if (note.warning == warnings) {
                add(note, warnings ? "warning" : "info");
            }
        }
    }
}

} // namespace rw
