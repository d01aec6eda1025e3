#pragma once

#include "ui/kit/grid/table.h"

#include <QFrame>

class QLabel;
class QListView;

namespace rw {

/// What hangs below a cell that is being edited: the choices that fit the typed text, and a note.
/// It never takes the focus, so keys and input methods stay with the editor.
class EditorPanel : public QFrame {
    Q_OBJECT
public:
    EditorPanel(Choices choices, bool checkable, QWidget& editor);

    /// Lists the choices that hold every word of `text`, those that start with it first.
    /// With a `newChoiceNote`, a last line stands for the text itself.
    void search(const QString& text, const QString& newChoiceNote = {});
    void setChecked(const QStringList& values);
    void setNote(const QString& text, bool isError);
    /// Shows the panel by the editor, or hides it if it has nothing to say.
    void place();

    bool offers(const QString& text) const;
    /// The choice that a search for the text lists first.
    std::optional<QString> completion(const QString& text) const;
    int listedCount() const;
    void moveHighlight(int lines);
    std::optional<QString> highlighted() const;

signals:
    void clicked(const QString& value);

private:
    class ListModel;

    QWidget& editor_;
    ListModel* model_;
    QListView* list_;
    QLabel* note_;
};

} // namespace rw
