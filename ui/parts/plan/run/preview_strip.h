#pragma once

#include <QFrame>

class QLabel;

namespace rw {

class Shell;

/// Says that the route in sight is not the part's own. Its actions take that route, or go back.
class PreviewStrip : public QFrame {
    Q_OBJECT
public:
    explicit PreviewStrip(Shell& shell);

private:
    void adopt();
    void refresh();

    Shell& shell_;
    QLabel* label_;
};

} // namespace rw
