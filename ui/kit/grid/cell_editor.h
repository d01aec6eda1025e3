#pragma once

#include "ui/kit/grid/table.h"

#include <QLineEdit>
#include <QPointer>

namespace rw {

class EditorPanel;

/// Edits any cell as one line of text, which is checked as it is typed. Where the column has choices,
/// the text also searches a list of them.
class CellEditor : public QLineEdit {
    Q_OBJECT
public:
    /// Gives what is wrong with a text, or nothing.
    using Check = std::function<QString(const QString&)>;

    CellEditor(const Column& column, Choices choices, const QString& text, Check check, QWidget* parent);
    ~CellEditor() override;

    /// Said while there is nothing more pressing to say.
    void setAdvice(const QString& advice);
    /// Keeps the cell's list, and waits for more after it.
    void continueList();
    /// Takes the highlighted choice, and tells whether the text can go into the cell.
    bool settle();
    /// Where new values are welcome, means what is being typed as one, although it begins a choice.
    void keepAsTyped();
    QString problem() const { return check_(text()); }
    bool browsesChoices() const;
    /// Whether the widget is the editor or belongs to it.
    bool owns(const QWidget* widget) const;

signals:
    /// The mouse has picked the one value of the cell, or clicked elsewhere.
    void done();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString searchText() const;
    void search();
    void choose(const QString& value, bool toggle);
    bool isNew(const QString& value) const;
    std::optional<QString> completionOf(const QString& value) const;
    QStringList newValueNotes() const;
    void explain();

    Column::Kind kind_;
    QString newChoiceNote_;
    /// Values that stay as they are, even if no choice: the cell held them, or they were picked from the
    /// list.
    QStringList held_;
    QStringList picked_;
    QString advice_;
    Check check_;
    QPointer<EditorPanel> panel_;
    /// The arrow keys have been used since the last letter, so Space ticks.
    bool browsing_ = false;
    /// The highlighted choice is one that Enter should take.
    bool offered_ = false;
};

} // namespace rw
