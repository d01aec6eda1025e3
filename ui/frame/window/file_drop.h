#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace rw {

/// Hands files that are dropped anywhere on the window to `open`. The window must have been shown.
void acceptFileDrops(QWidget& window, std::function<void(const QStringList&)> open);

} // namespace rw
