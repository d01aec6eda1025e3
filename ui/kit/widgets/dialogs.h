#pragma once

#include "core/model/message.h"

#include <QString>

class QWidget;

namespace rw {

// Message boxes that show their text as it is, never as markup.

void showError(QWidget* parent, const QString& heading, const QString& detail);
void showError(QWidget* parent, const QString& heading, const InputError& error);
void showNotice(QWidget* parent, const QString& heading, const QString& detail);
/// True if the user picks the button named `accept` and not Cancel.
bool confirm(QWidget* parent, const QString& question, const QString& detail, const QString& accept);

/// Runs `action`, and shows an InputError that it throws. Returns whether it went through.
bool attempt(QWidget* parent, const QString& failureHeading, const std::function<void()>& action);

/// Asks where to save, in the folder last used. A name typed without a suffix gets that of the chosen
/// filter, such as "PDF (*.pdf)". Empty if the user cancels.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters);
QStringList askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters,
                         bool several = false);

/// Text for a tool tip, which Qt would otherwise read as markup.
QString plainToolTip(const QString& text);

} // namespace rw
