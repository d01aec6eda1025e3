#pragma once

#include <QAbstractButton>

namespace rw {

/// An icon, a title and one grey line under it. Both texts are shown as they are.
class StartButton : public QAbstractButton {
public:
    StartButton(const char* icon, const QString& title, const QString& line);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace rw
