#include "ui/kit/grid/cell_editor.h"

#include "ui/kit/grid/cell_text.h"
#include "ui/kit/grid/editor_panel.h"
#include "ui/kit/widgets/appearance.h"

#include <QKeyEvent>

#include <algorithm>
#include <limits>

namespace rw {

CellEditor::CellEditor(const Column& column, Choices choices, const QString& text, Check check,
                       QWidget* parent)
    : QLineEdit(parent), kind_(column.kind), newChoiceNote_(column.newChoiceNote),
      held_(readListCell(text) << text.trimmed()), check_(std::move(check)),
      panel_(new EditorPanel(std::move(choices), kind_ == Column::Kind::SomeOf, *this)) {
    setObjectName(QStringLiteral("cellEditor"));
    setAccessibleName(column.heading.label());
    setMaxLength(std::numeric_limits<int>::max());
    setText(text);
    if (kind_ == Column::Kind::Number) {
        setAlignment(Qt::AlignRight);
    }
    panel_->setChecked(readListCell(text));
    panel_->search({});
    connect(this, &QLineEdit::textEdited, this, &CellEditor::search);
    connect(panel_, &EditorPanel::clicked, this, [this](const QString& value) {
        choose(value, true);
        if (kind_ == Column::Kind::OneOf) {
            emit done();
        }
    });
}

CellEditor::~CellEditor() {
    delete panel_;
}

void CellEditor::setAdvice(const QString& advice) {
    advice_ = advice;
    explain();
}

void CellEditor::continueList() {
    if (kind_ == Column::Kind::SomeOf && !text().isEmpty()) {
        setText(text() + QStringLiteral(", "));
    }
}

bool CellEditor::browsesChoices() const {
    return panel_->listedCount() > 0;
}

bool CellEditor::owns(const QWidget* widget) const {
    return widget == this || widget == panel_ || panel_->isAncestorOf(widget);
}

QString CellEditor::searchText() const {
    return kind_ == Column::Kind::SomeOf ? readTypedList(text()).last : text().trimmed();
}

void CellEditor::search() {
    const QString wanted = searchText();
    panel_->setChecked(readListCell(text()));
    panel_->search(wanted, isNew(wanted) ? newChoiceNote_ : QString());
    browsing_ = false;
    offered_ = !wanted.isEmpty() && browsesChoices() && !panel_->offers(wanted) &&
               (newChoiceNote_.isEmpty() || isNew(wanted));
    if (offered_) {
        panel_->moveHighlight(1);
    }
    explain();
}

void CellEditor::choose(const QString& value, bool toggle) {
    picked_.append(value);
    if (kind_ == Column::Kind::SomeOf) {
        QStringList values = readTypedList(text()).finished; // What follows them only searches.
        if (!values.contains(value)) {
            values.append(value);
        } else if (toggle) {
            values.removeAll(value);
        }
        setText(listCellText(values));
        continueList();
        panel_->setChecked(values);
    } else {
        setText(value);
    }
    offered_ = false;
    explain();
}

bool CellEditor::settle() {
    if (const std::optional<QString> value = panel_->highlighted(); value && offered_) {
        choose(*value, false);
    }
    // Those that a comma ended, or that were changed in the middle of the list.
    QStringList values = kind_ == Column::Kind::SomeOf ? readListCell(text()) : QStringList();
    if (std::ranges::any_of(values,
                            [this](const QString& value) { return completionOf(value).has_value(); })) {
        for (QString& value : values) {
            value = completionOf(value).value_or(value);
        }
        setText(listCellText(values));
    }
    return problem().isEmpty();
}

void CellEditor::keepAsTyped() {
    if (const QString wanted = searchText(); isNew(wanted)) {
        choose(wanted, false);
    }
}

bool CellEditor::isNew(const QString& value) const {
    return !newChoiceNote_.isEmpty() && !value.isEmpty() && !panel_->offers(value) &&
           !held_.contains(value) && !picked_.contains(value);
}

std::optional<QString> CellEditor::completionOf(const QString& value) const {
    return isNew(value) ? panel_->completion(value) : std::nullopt;
}

/// What will become of the typed values that are none of the choices.
QStringList CellEditor::newValueNotes() const {
    QStringList notes;
    for (const QString& value :
         kind_ == Column::Kind::SomeOf ? readTypedList(text()).finished : QStringList()) {
        if (const std::optional<QString> whole = completionOf(value)) {
            notes.append(tr("%1 stands for %2.").arg(value, *whole));
        } else if (!newChoiceNote_.isEmpty() && !panel_->offers(value) && !held_.contains(value)) {
            notes.append(newChoiceNote_.arg(value));
        }
    }
    if (const QString wanted = searchText(); offered_ && isNew(wanted)) {
        const QString taken = panel_->highlighted().value_or(wanted);
        notes.append(taken == wanted
                         ? newChoiceNote_.arg(wanted)
                         : tr("Enter takes %1. Shift+Enter makes %2 a new entry.").arg(taken, wanted));
    }
    return notes;
}

void CellEditor::explain() {
    const QString wrong = isModified() && !offered_ ? problem() : QString();
    QStringList notes = wrong.isEmpty() ? newValueNotes() : QStringList{wrong};
    if (notes.isEmpty() && kind_ == Column::Kind::SomeOf) {
        notes.append(browsesChoices() ? tr("Type to search. Tick with a click, or with ↓ and Space.")
                                      : tr("Type ids, with commas between them."));
    }
    if (wrong.isEmpty() && !advice_.isEmpty()) {
        notes.append(advice_);
    }
    QPalette colours = parentWidget()->palette();
    if (!wrong.isEmpty()) {
        colours.setColor(QPalette::Text, errorColour(colours));
    }
    setPalette(colours);
    setAccessibleDescription(notes.join(u'\n'));
    panel_->setNote(notes.join(u'\n'), !wrong.isEmpty());
    panel_->place();
}

bool CellEditor::event(QEvent* event) {
    const bool handled = QLineEdit::event(event);
    // The type comes first: after a DeferredDelete there are no members left to read.
    const QEvent::Type type = event->type();
    if ((type == QEvent::Show || type == QEvent::Move || type == QEvent::Resize) && panel_) {
        panel_->place();
    } else if (type == QEvent::Hide && panel_) {
        panel_->hide();
    }
    return handled;
}

void CellEditor::keyPressEvent(QKeyEvent* event) {
    constexpr int page = 8;
    const int key = event->key();
    const int lines = key == Qt::Key_Down       ? 1
                      : key == Qt::Key_Up       ? -1
                      : key == Qt::Key_PageDown ? page
                      : key == Qt::Key_PageUp   ? -page
                                                : 0;
    const std::optional<QString> highlighted = panel_->highlighted();
    if (lines != 0) {
        panel_->moveHighlight(lines);
        browsing_ = offered_ = browsesChoices();
        explain();
    } else if (key == Qt::Key_Space && browsing_ && highlighted) {
        choose(*highlighted, true);
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

} // namespace rw
