#pragma once

#include <QPlainTextEdit>

namespace rw {

class Shell;

/// Shows how the times of the selected operations come about, for each machine and tool.
class FormulaPage : public QPlainTextEdit {
    Q_OBJECT
public:
    explicit FormulaPage(Shell& shell);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();

    Shell& shell_;
};

} // namespace rw
