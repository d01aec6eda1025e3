#pragma once

#include "ui/parts/compare/compare_session.h"
#include "ui/parts/compare/frame_pacer.h"

#include <QMainWindow>

class QComboBox;
class QLabel;
class QProgressBar;
class QSpinBox;
class QTabWidget;

namespace rw {

class ComparePage;
class SwarmPanel;

/// PSO against SA-PSO on the open part: one run, its inside, many runs and a sweep.
class CompareWindow : public QMainWindow {
    Q_OBJECT
public:
    CompareWindow(Document& document, QWidget* parent = nullptr);
    ~CompareWindow() override;

    CompareSession& session() { return session_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addPages();
    void addRunControls(QToolBar& bar);
    void addSaveControls(QToolBar& bar);
    ComparePage& page() const;
    void run();
    void saveCsv();
    void refresh();
    void showState();

    Document& document_;
    CompareSession session_;
    FramePacer pacer_;
    QTabWidget* pages_;
    SwarmPanel* panel_;
    QSpinBox* seed_;
    QSpinBox* runs_;
    QComboBox* footing_;
    QComboBox* effort_;
    QProgressBar* progress_;
    QLabel* state_;
    QAction* stop_ = nullptr;
    QList<QAction*> saving_;
};

} // namespace rw
