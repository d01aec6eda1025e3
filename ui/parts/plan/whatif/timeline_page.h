#pragma once

#include <QSplitter>

class QTreeWidget;

namespace rw {

class Shell;
class TimelineView;

/// The shown route as a timeline, beside the load of each machine.
class TimelinePage : public QSplitter {
    Q_OBJECT
public:
    explicit TimelinePage(Shell& shell);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void selectStepsOn(const std::string& machine);

    Shell& shell_;
    TimelineView* timeline_;
    QTreeWidget* loads_;
};

} // namespace rw
