#pragma once

#include <QList>

class QWidget;

namespace rw {

/// Makes Tab go through these widgets in turn, and through each as it is laid out. Qt's own order is that
/// in which the controls were made.
void orderTabsAsLaidOut(const QList<QWidget*>& widgets);

} // namespace rw
