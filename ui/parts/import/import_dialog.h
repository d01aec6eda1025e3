#pragma once

#include "core/io/import/import.h"

#include <QDialog>

class QLabel;
class QPushButton;
class QRadioButton;
class QTabBar;

namespace rw {

class AccountList;
class Document;
class ImportSession;
class ItemPage;
class QuestionList;
class StoredView;

/// Previews files, lets the user map their columns and answer what they leave open. It changes nothing
/// itself: once accepted, project() is the part as it is to be.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    ImportDialog(Document& document, const QStringList& paths, QWidget* parent);

    Project project() const;
    bool startsNewPart() const;
    /// How much the part holds after the import.
    QString summary() const;

private:
    void layOut();
    void chooseBase();
    void refresh();
    void showTabs();
    void showStored();
    QWidget* resultPane();
    QString statusText() const;

    Document& document_;
    ImportSession* session_;
    QTabBar* tabs_;
    ItemPage* page_;
    QuestionList* questions_;
    StoredView* stored_;
    AccountList* account_;
    QRadioButton* intoOpenPart_;
    QRadioButton* asNewPart_;
    QLabel* status_;
    QPushButton* import_ = nullptr;
};

} // namespace rw
