#include "ui/parts/import/question_list.h"

#include "core/io/text/qt_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QRadioButton>

namespace rw {

QuestionList::QuestionList(QWidget* parent) : QScrollArea(parent) {
    setObjectName("questions");
    setAccessibleName(tr("Questions"));
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    hide();
}

QWidget* QuestionList::questionRow(const Question& question) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    auto* label = new QLabel(row);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(translated(question.text));
    layout->addWidget(label, 1);
    if (topicInfo(question.key.topic).choices.empty()) {
        auto* box = new QComboBox(row);
        box->setObjectName("choice");
        box->setAccessibleName(label->text());
        box->setPlaceholderText(tr("Choose…"));
        box->setMaxVisibleItems(24);
        for (const TopicInfo::Choice& choice : question.choices) {
            box->addItem(translated(choice.label));
        }
        connect(box, &QComboBox::activated, this,
                [this, key = question.key, choices = question.choices](int index) {
                    emit answered(key, choices[index].key);
                });
        layout->addWidget(box);
        return row;
    }
    for (const TopicInfo::Choice& choice : question.choices) {
        auto* button = new QRadioButton(translated(choice.label), row);
        button->setAccessibleDescription(label->text());
        connect(button, &QRadioButton::clicked, this,
                [this, key = question.key, answer = choice.key] { emit answered(key, answer); });
        layout->addWidget(button);
    }
    return row;
}

void QuestionList::showAnswer(QWidget& row, const Question& question) {
    const auto chosen = std::ranges::find(question.choices, question.answer, &TopicInfo::Choice::key);
    const int index =
        chosen == question.choices.end() ? -1 : static_cast<int>(chosen - question.choices.begin());
    if (auto* box = row.findChild<QComboBox*>()) {
        box->setCurrentIndex(index);
        return;
    }
    const QList<QRadioButton*> buttons = row.findChildren<QRadioButton*>();
    for (QRadioButton* button : buttons) {
        // An exclusive button cannot be cleared.
        button->setAutoExclusive(false);
        button->setChecked(button == buttons.value(index));
        button->setAutoExclusive(true);
    }
}

void QuestionList::showQuestions(const std::vector<Question>& questions) {
    decltype(shown_) wanted;
    for (const Question& question : questions) {
        wanted.emplace_back(question.key, question.text);
    }
    if (std::exchange(shown_, wanted) != wanted) {
        auto* content = new QWidget;
        auto* layout = new QVBoxLayout(content);
        rows_.clear();
        for (const Question& question : questions) {
            layout->addWidget(rows_.emplace_back(questionRow(question)));
        }
        setWidget(content);
        setVisible(!questions.empty());
        updateGeometry();
    }
    for (std::size_t at = 0; at < questions.size(); ++at) {
        showAnswer(*rows_[at], questions[at]);
    }
}

QSize QuestionList::sizeHint() const {
    constexpr std::size_t mostRows = 4;
    const int line = fontMetrics().lineSpacing();
    return {line * 20, static_cast<int>(std::min(shown_.size(), mostRows)) * (2 * line + 6) + line + 4};
}

} // namespace rw
