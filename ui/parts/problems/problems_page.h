#pragma once

#include "ui/frame/shell/shell.h"

#include <QListView>
#include <QTimer>

class QToolButton;

namespace rw {

class ProblemsModel;

/// What is wrong with the part, kept up with each edit. A click or Enter goes to the place.
class ProblemsPage : public QListView {
    Q_OBJECT
public:
    explicit ProblemsPage(Shell& shell);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void reveal(const QModelIndex& index);

    Shell& shell_;
    ProblemsModel* model_;
    /// In the status bar, where it is seen while this page is not.
    QToolButton* summary_;
    QTimer refreshing_;
};

void installProblems(Shell& shell);

} // namespace rw
