#include "ui/kit/widgets/dialogs.h"

#include "core/io/text/qt_text.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace rw {
namespace {

constexpr const char* folderKey = "files/folder";

void fillBox(QMessageBox& box, QMessageBox::Icon icon, const QString& heading, const QString& detail) {
    box.setIcon(icon);
    // The informative text has no format of its own in Qt 6.4, so both parts go into the main one.
    box.setTextFormat(Qt::PlainText);
    box.setText(detail.isEmpty() ? heading : heading + QStringLiteral("\n\n") + detail);
}

QStringList runFileDialog(QFileDialog& dialog, const QStringList& filters) {
    dialog.setNameFilters(filters);
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) {
        return {};
    }
    QSettings().setValue(folderKey, QFileInfo(dialog.selectedFiles().constFirst()).absolutePath());
    return dialog.selectedFiles();
}

QString lastFolder() {
    return QSettings().value(folderKey, QDir::currentPath()).toString();
}

QString suffixOfFilter(const QString& filter) {
    return QRegularExpression(QStringLiteral(R"(\*\.(\w+))")).match(filter).captured(1);
}

} // namespace

void showError(QWidget* parent, const QString& heading, const QString& detail) {
    QMessageBox box(parent);
    fillBox(box, QMessageBox::Warning, heading, detail);
    box.exec();
}

void showError(QWidget* parent, const QString& heading, const InputError& error) {
    showError(parent, heading, translated(error));
}

void showNotice(QWidget* parent, const QString& heading, const QString& detail) {
    QMessageBox box(parent);
    fillBox(box, QMessageBox::Information, heading, detail);
    box.setTextInteractionFlags(Qt::TextSelectableByMouse);
    box.exec();
}

bool confirm(QWidget* parent, const QString& question, const QString& detail, const QString& accept) {
    QMessageBox box(parent);
    fillBox(box, QMessageBox::Question, question, detail);
    QPushButton* accepting = box.addButton(accept, QMessageBox::AcceptRole);
    box.addButton(QMessageBox::Cancel);
    box.setDefaultButton(accepting);
    box.exec();
    return box.clickedButton() == accepting;
}

bool attempt(QWidget* parent, const QString& failureHeading, const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const InputError& error) {
        showError(parent, failureHeading, error);
        return false;
    }
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestedName,
                    const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffixOfFilter(filters.value(0)));
    dialog.selectFile(suggestedName);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(suffixOfFilter(filter)); });
    return runFileDialog(dialog, filters).value(0);
}

QStringList askOpenPaths(QWidget* parent, const QString& title, const QStringList& filters, bool several) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return runFileDialog(dialog, filters);
}

QString plainToolTip(const QString& text) {
    return text.isEmpty()
               ? text
               : QStringLiteral("<p style='white-space:pre-wrap'>%1</p>").arg(text.toHtmlEscaped());
}

} // namespace rw
