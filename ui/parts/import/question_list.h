#pragma once

#include "core/io/import/questions.h"

#include <QScrollArea>

namespace rw {

/// What the files leave open, each with its answers. One is chosen only where the import assumes it.
class QuestionList : public QScrollArea {
    Q_OBJECT
public:
    explicit QuestionList(QWidget* parent);

    void showQuestions(const std::vector<Question>& questions);
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return sizeHint(); }

signals:
    void answered(const rw::Question::Key& key, const std::string& choice);

private:
    QWidget* questionRow(const Question& question);
    void showAnswer(QWidget& row, const Question& question);

    /// Rebuilding the list would take the focus from the button that was just pressed.
    std::vector<std::pair<Question::Key, Message>> shown_;
    std::vector<QWidget*> rows_;
};

} // namespace rw
