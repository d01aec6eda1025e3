#pragma once

#include "ui/parts/plan/whatif/comparison_view.h"

class QComboBox;
class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace rw {

class Shell;

/// The named routes of the project, and the selected one against the shown route or another kept one.
class KeptRoutesPage : public QWidget {
    Q_OBJECT
public:
    explicit KeptRoutesPage(Shell& shell);

    /// Keeps the shown route under a free name, and lets the planner type another.
    void keepShownRoute();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* createChoice();
    void refresh();
    void compare();
    void keep(const Steps& steps, const QString& name);
    void addFromFile();
    void readItem(const QTreeWidgetItem* item);
    void showSelected();
    void removeSelected();
    void renameSelected();
    int selected() const;
    /// Why the kept route cannot be run as the part is now, or nothing.
    QString fault(int index) const;

    Shell& shell_;
    QTreeWidget* list_;
    QPushButton* keep_ = nullptr;
    QPushButton* show_ = nullptr;
    QPushButton* remove_ = nullptr;
    QComboBox* other_;
    QLabel* faults_;
    ComparisonView* comparison_;
};

} // namespace rw
