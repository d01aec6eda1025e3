#pragma once

#include <QAction>

namespace rw {

/// A menu's text as a button or a tip shows it. Qt alone would leave the "(R)" of "运行(&R)".
QString withoutMnemonic(QString text);

/// An action with an object name, an icon (see themedIcon(); may be null) and a tip that names its key.
QAction* makeAction(QObject* parent, const char* name, const QString& text, const char* icon = nullptr,
                    const QKeySequence& key = {}, const QString& tip = {});

/// Ends the typing in a cell or a field, so that a command given by key sees what was typed.
void commitPendingEdit();

} // namespace rw
