#pragma once

#include <QWidget>

class QLabel;

namespace rw {

class ShownRoute;

/// Says what the verdict on the shown route rests on, when that is thin.
class CaveatStrip : public QWidget {
public:
    explicit CaveatStrip(const ShownRoute& shown);

private:
    void refresh();

    const ShownRoute& shown_;
    QLabel* label_;
};

} // namespace rw
