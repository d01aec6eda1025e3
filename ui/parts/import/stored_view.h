#pragma once

#include "core/io/sheets/sheet.h"

#include <QStackedWidget>

class QLabel;
class QTableWidget;

namespace rw {

/// The first rows of a sheet as the part is to hold them, or why there are none to show.
class StoredView : public QStackedWidget {
    Q_OBJECT
public:
    explicit StoredView(QWidget* parent);

    /// The first row holds the headings.
    void showRows(const Sheet& sheet);
    void showReason(const QString& reason);

private:
    QTableWidget* table_;
    QLabel* reason_;
};

} // namespace rw
