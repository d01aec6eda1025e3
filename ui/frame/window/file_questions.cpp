#include "ui/frame/window/file_questions.h"

#include "core/io/text/qt_text.h"
#include "core/model/validation.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>

namespace rw {
namespace {

/// Whether the error is about something that has yet to be entered, as in any part that is being drawn.
bool isGap(const Project& project, const Place& place) {
    if ((place.section == Section::Operations && place.index < 0) || place == Place{Section::Features, 0}) {
        return project.operations.empty();
    }
    if (place.section == Section::Operations && place.field == "machines") {
        const std::vector<Method>& methods = project.operations[place.index].methods;
        return place.method < 0 ? methods.empty() : methods[place.method].machines.empty();
    }
    if (place.section == Section::Alternatives && place.index >= 0 && place.field == "chains") {
        const auto& chains = project.alternatives[place.index].chains;
        return chains.empty() || std::ranges::any_of(chains, [](const auto& chain) { return chain.empty(); });
    }
    return false;
}

struct ButtonTexts {
    QString yes;
    /// Empty for no such button.
    QString discard;
    QString cancel;
};

FileQuestions::Answer askAboutFile(QWidget& parent, const QStringList& paragraphs, const ButtonTexts& texts) {
    QMessageBox box(QMessageBox::Warning, {}, paragraphs.join(QStringLiteral("\n\n")), QMessageBox::NoButton,
                    &parent);
    box.setTextFormat(Qt::PlainText);
    QPushButton* yes = box.addButton(texts.yes, QMessageBox::AcceptRole);
    const QPushButton* discard =
        texts.discard.isEmpty() ? nullptr : box.addButton(texts.discard, QMessageBox::DestructiveRole);
    QPushButton* cancel = box.addButton(texts.cancel, QMessageBox::RejectRole);
    box.setDefaultButton(discard ? yes : cancel);
    box.setEscapeButton(cancel);
    box.exec();
    if (box.clickedButton() == yes) {
        return FileQuestions::Answer::Yes;
    }
    return discard && box.clickedButton() == discard ? FileQuestions::Answer::Discard
                                                     : FileQuestions::Answer::Cancel;
}

} // namespace

FileQuestions::Answer FileQuestions::saveChanges(QWidget& parent, const QString& name, bool onlyRoute) {
    const QString question = onlyRoute ? tr("Save the new route of %1?") : tr("Save the changes to %1?");
    return askAboutFile(parent, {question.arg(name), tr("Changes that are not saved will be lost.")},
                        {tr("&Save"), tr("&Discard"), tr("Cancel")});
}

FileQuestions::Answer FileQuestions::recover(QWidget& parent, const QString& name, const QString& origin,
                                             const QDateTime& time) {
    QStringList paragraphs{tr("Recover the unsaved work on %1?").arg(name),
                           tr("Routewright ended before it was saved. The copy is from %1.")
                               .arg(QLocale().toString(time, QLocale::ShortFormat))};
    if (QFileInfo(origin).lastModified() > time) {
        paragraphs << tr("The file %1 was changed after that.").arg(QDir::toNativeSeparators(origin));
    }
    return askAboutFile(parent, paragraphs, {tr("&Recover"), tr("&Discard"), tr("&Later")});
}

bool FileQuestions::openDespiteErrors(QWidget& parent, const QString& path, const Project& project) {
    std::vector<Message> errors;
    for (const Finding& finding : validate(project)) {
        if (finding.severity == Severity::Error && !isGap(project, finding.place)) {
            errors.push_back(finding.message);
        }
    }
    constexpr int mostShown = 8;
    return errors.empty() || askAboutFile(parent,
                                          {tr("%1 has errors.").arg(QDir::toNativeSeparators(path)),
                                           translated(InputError(std::move(errors)), mostShown),
                                           tr("It can be opened to mend them, but not planned until then.")},
                                          {tr("&Open Anyway"), {}, tr("Cancel")}) == Answer::Yes;
}

} // namespace rw
