#pragma once

#include "ui/kit/grid/table.h"

#include <QScrollArea>

class QComboBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace rw {

class Shell;

/// The part's name, source, objective, batch size, allowance and weights. Fields are checked as they are
/// typed.
class PartForm : public QScrollArea {
    Q_OBJECT
public:
    explicit PartForm(Shell& shell);

private:
    struct Entry {
        Column column;
        QLineEdit* edit;
    };

    QFormLayout* partFields();
    QFormLayout* weightFields();
    void addField(QFormLayout& form, const Column& column);
    /// Shows what is wrong with the typed text, and tells whether it can be taken.
    bool check(const Entry& entry);
    void commit(const Entry& entry);
    void refresh();
    void reveal(const Place& place);

    Shell& shell_;
    QComboBox* objective_;
    QLabel* note_;
    std::vector<Entry> entries_;
};

} // namespace rw
