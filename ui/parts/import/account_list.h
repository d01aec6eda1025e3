#pragma once

#include "core/io/import/import.h"

#include <QListWidget>

namespace rw {

/// The account of an import: its errors, then its warnings, then its other notes.
class AccountList : public QListWidget {
    Q_OBJECT
public:
    explicit AccountList(QWidget* parent);

    void showAccount(const ImportResult& result);

signals:
    void placeChosen(const rw::ImportPlace& place);

private:
    /// Of each line.
    std::vector<ImportPlace> places_;
};

} // namespace rw
