#pragma once

#include <QWidget>

class QLabel;

namespace rw {

class Shell;

/// One line on what the shown route saves against the route in use. Hidden while either is lacking.
class SavingStrip : public QWidget {
    Q_OBJECT
public:
    /// Its button leads to `details`.
    SavingStrip(Shell& shell, QWidget* details);

private:
    QString sentence() const;
    void refresh();

    Shell& shell_;
    QLabel* label_;
};

} // namespace rw
