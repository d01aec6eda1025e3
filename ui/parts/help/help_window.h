#pragma once

#include "ui/parts/help/manual.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QToolBar;
class QTreeWidget;

namespace rw {

class ManualView;

/// The manual in a window of its own: contents, the page, and a search of all pages.
class HelpWindow : public QWidget {
    Q_OBJECT
public:
    explicit HelpWindow(QWidget* parent);

    void showPage(const QUrl& address);

private:
    QToolBar* makeToolBar();
    void fillContents();
    void markInContents(const QUrl& address);
    void search(const QString& text);
    /// Goes on to the next page that has the text when this one has no more.
    void findNext(bool backward);

    const QList<ManualPage> pages_ = manualPages();
    QLineEdit* find_;
    QLabel* found_;
    QTreeWidget* contents_;
    ManualView* view_;
};

} // namespace rw
