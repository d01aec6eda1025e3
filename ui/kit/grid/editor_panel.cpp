#include "ui/kit/grid/editor_panel.h"

#include "ui/kit/grid/check_box_delegate.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/letter_width.h"

#include <QLabel>
#include <QListView>
#include <QVBoxLayout>

#include <algorithm>

namespace rw {

class EditorPanel::ListModel : public QAbstractListModel {
public:
    ListModel(Choices choices, bool checkable, QObject* parent)
        : QAbstractListModel(parent), choices_(std::move(choices)), checkable_(checkable) {}

    int rowCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(listed_.size());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) {
            return {};
        }
        const ChoiceLine& choice = *listed_[index.row()];
        if (role == Qt::DisplayRole && &choice == &newChoice_) {
            return QStringLiteral("+ ") + choice.note;
        }
        if (role == Qt::DisplayRole) {
            return choice.note.isEmpty() ? choice.value
                                         : QStringLiteral("%1  ·  %2").arg(choice.value, choice.note);
        }
        if (role == Qt::CheckStateRole && checkable_ && &choice != &newChoice_) {
            return checked_.contains(choice.value) ? Qt::Checked : Qt::Unchecked;
        }
        return role == Qt::EditRole ? choice.value : QVariant();
    }

    std::vector<const ChoiceLine*> matches(const QString& text) const {
        const QStringList words = text.split(u' ', Qt::SkipEmptyParts);
        std::vector<const ChoiceLine*> found;
        for (const ChoiceLine& choice : choices_) {
            if (std::ranges::all_of(words, [&](const QString& word) {
                    return choice.value.contains(word, Qt::CaseInsensitive) ||
                           choice.note.contains(word, Qt::CaseInsensitive);
                })) {
                found.push_back(&choice);
            }
        }
        std::stable_partition(found.begin(), found.end(), [&](const ChoiceLine* choice) {
            return text.isEmpty() ? checked_.contains(choice->value)
                                  : choice->value.startsWith(text, Qt::CaseInsensitive);
        });
        return found;
    }

    void search(const QString& text, const QString& newChoiceNote) {
        beginResetModel();
        listed_ = matches(text);
        if (!newChoiceNote.isEmpty()) {
            newChoice_ = {text, newChoiceNote.arg(text)};
            listed_.push_back(&newChoice_);
        }
        endResetModel();
    }

    void setChecked(const QStringList& values) {
        checked_ = {values.begin(), values.end()};
        if (!listed_.empty()) {
            emit dataChanged(index(0), index(rowCount() - 1));
        }
    }

    const Choices& choices() const { return choices_; }

private:
    Choices choices_;
    ChoiceLine newChoice_;
    bool checkable_;
    std::vector<const ChoiceLine*> listed_;
    QSet<QString> checked_;
};

EditorPanel::EditorPanel(Choices choices, bool checkable, QWidget& editor)
    : QFrame(editor.window()), editor_(editor), model_(new ListModel(std::move(choices), checkable, this)),
      list_(new QListView), note_(new QLabel) {
    setObjectName(QStringLiteral("editorPanel"));
    setFrameStyle(QFrame::Box | QFrame::Plain);
    setAutoFillBackground(true);
    setAttribute(Qt::WA_NoMousePropagation);
    hide();

    list_->setObjectName(QStringLiteral("choiceList"));
    list_->setAccessibleName(tr("Choices"));
    list_->setModel(model_);
    list_->setItemDelegate(new CheckBoxDelegate(list_));
    list_->setUniformItemSizes(true);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list_, &QListView::clicked, this,
            [this](const QModelIndex& index) { emit clicked(index.data(Qt::EditRole).toString()); });
    note_->setObjectName(QStringLiteral("editorNote"));
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    note_->setMargin(4);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(list_);
    layout->addWidget(note_);
}

void EditorPanel::search(const QString& text, const QString& newChoiceNote) {
    model_->search(text, newChoiceNote);
}

void EditorPanel::setChecked(const QStringList& values) {
    model_->setChecked(values);
}

void EditorPanel::setNote(const QString& text, bool isError) {
    QPalette colours = palette();
    if (isError) {
        colours.setColor(QPalette::WindowText, errorColour(colours));
    }
    note_->setPalette(colours);
    note_->setText(text);
}

void EditorPanel::place() {
    constexpr int mostLines = 9;
    const QWidget& window = *parentWidget();
    const QRect cell(editor_.mapTo(&window, QPoint()), editor_.size());
    const int wide = std::min(std::max(cell.width(), 46 * letterWidth(fontMetrics())), window.width());
    const int noteHeight = note_->text().isEmpty() ? 0 : note_->heightForWidth(wide - 2 * frameWidth());
    // A list of uniform lines gives them all the height of its last.
    const int lineHeight = std::max(list_->sizeHintForRow(listedCount() - 1), 0);
    const int listHeight = std::min(listedCount(), mostLines) * lineHeight;
    const int wanted = listHeight + noteHeight + 2 * frameWidth();
    const int roomBelow = window.height() - cell.bottom() - 1;
    const bool below = wanted <= roomBelow || roomBelow >= cell.top();
    const int high = std::min(wanted, below ? roomBelow : cell.top());

    list_->setVisible(listHeight > 0);
    list_->setFixedHeight(std::max(high - noteHeight - 2 * frameWidth(), 0));
    note_->setVisible(noteHeight > 0);
    setGeometry(std::clamp(cell.left(), 0, window.width() - wide),
                below ? cell.bottom() + 1 : cell.top() - high, wide, high);
    setVisible(editor_.isVisible() && listHeight + noteHeight > 0);
    raise();
}

bool EditorPanel::offers(const QString& text) const {
    return std::ranges::any_of(model_->choices(), [&](const ChoiceLine& choice) {
        return choice.value.compare(text, Qt::CaseInsensitive) == 0 ||
               choice.note.compare(text, Qt::CaseInsensitive) == 0;
    });
}

std::optional<QString> EditorPanel::completion(const QString& text) const {
    const std::vector<const ChoiceLine*> found = model_->matches(text);
    return found.empty() ? std::nullopt : std::optional(found.front()->value);
}

int EditorPanel::listedCount() const {
    return model_->rowCount();
}

void EditorPanel::moveHighlight(int lines) {
    if (listedCount() > 0) {
        list_->setCurrentIndex(
            model_->index(std::clamp(list_->currentIndex().row() + lines, 0, listedCount() - 1)));
    }
}

std::optional<QString> EditorPanel::highlighted() const {
    const QModelIndex index = list_->currentIndex();
    return index.isValid() ? std::optional(index.data(Qt::EditRole).toString()) : std::nullopt;
}

} // namespace rw
