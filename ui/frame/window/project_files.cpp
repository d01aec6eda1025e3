#include "ui/frame/window/project_files.h"

#include "core/io/files/project_file.h"
#include "core/io/text/qt_text.h"
#include "ui/frame/shell/known_files.h"
#include "ui/frame/window/autosave.h"
#include "ui/frame/window/disk_notice.h"
#include "ui/frame/window/file_questions.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/dialogs.h"

#include <QDir>
#include <QGuiApplication>
#include <QRegularExpression>
#include <QScopeGuard>

namespace rw {
namespace {

using Answer = FileQuestions::Answer;

auto waitCursor() {
    QGuiApplication::setOverrideCursor(Qt::WaitCursor);
    return qScopeGuard(QGuiApplication::restoreOverrideCursor);
}

QString nameOfProject(const Project& project, const QString& path) {
    constexpr int longest = 80;
    const QString name =
        path.isEmpty() ? qt(project.name).simplified().left(longest) : QFileInfo(path).fileName();
    return name.isEmpty() ? ProjectFiles::tr("Untitled") : name;
}

} // namespace

ProjectFiles::ProjectFiles(Shell& shell)
    : QObject(&shell.widget()), shell_(shell), document_(shell.document()),
      autosave_(new Autosave(document_, this)), notice_(new DiskNotice(&shell.widget())) {
    connect(&document_, &Document::pathChanged, this,
            [this] { notice_->watch(document_.path(), document_.fileDigest()); });
    connect(notice_, &DiskNotice::keepRequested, &document_, &Document::acceptFile);
    connect(notice_, &DiskNotice::diverged, &document_.undoStack(), &QUndoStack::resetClean);
    connect(notice_, &DiskNotice::reloadRequested, this,
            [this] { load(document_.path(), &ProjectFiles::mayRevert); });
    connect(autosave_, &Autosave::failed, this, [this](const InputError& error) {
        shell_.showStatus(tr("Autosave failed, so save your work soon. %1").arg(translated(error)));
    });
}

QString ProjectFiles::projectName() const {
    return nameOfProject(document_.project(), document_.path());
}

QWidget* ProjectFiles::notice() const {
    return notice_;
}

void ProjectFiles::addHandler(const QStringList& suffixes, Handler handler) {
    openers_.push_back({suffixes, std::move(handler)});
}

bool ProjectFiles::mayLeave() {
    commitPendingEdit();
    if (!document_.modified()) {
        return true;
    }
    const bool onlyRoute = document_.undoStack().isClean();
    const Answer answer = FileQuestions::saveChanges(shell_.widget(), projectName(), onlyRoute);
    return answer == Answer::Yes ? save() : answer == Answer::Discard;
}

bool ProjectFiles::mayRevert() {
    commitPendingEdit();
    return !document_.workedOn() ||
           confirm(&shell_.widget(), tr("Reload %1?").arg(projectName()),
                   tr("The edits and the route that the file does not hold will be lost."), tr("&Reload"));
}

bool ProjectFiles::start(Project project) {
    if (!mayLeave()) {
        return false;
    }
    if (project == Project()) {
        document_.reset(std::move(project));
    } else {
        document_.resetUnsaved(std::move(project));
    }
    return true;
}

bool ProjectFiles::open(const QString& path) {
    return load(path, &ProjectFiles::mayLeave);
}

bool ProjectFiles::load(const QString& path, bool (ProjectFiles::*mayReplace)()) {
    const QFileInfo file(path);
    const QString absolute = file.absoluteFilePath();
    Project project;
    const auto read = [&] {
        return attempt(&shell_.widget(), tr("The file was not opened."), [&] {
            const auto waiting = waitCursor();
            project = loadProject(path);
        });
    };
    if (!read()) {
        if (!file.exists()) {
            removeRecentFile(absolute);
        }
        return false;
    }
    const QDateTime readVersion = file.lastModified();
    if (!FileQuestions::openDespiteErrors(shell_.widget(), path, project) || !(this->*mayReplace)()) {
        return false;
    }
    // The answer may have been to save the open project into this very file.
    if (file.isFile() && QFileInfo(path).lastModified() != readVersion && !read()) {
        return false;
    }
    const bool canSaveThere = file.isNativePath() && file.isFile();
    const auto waiting = waitCursor();
    document_.reset(std::move(project), canSaveThere ? absolute : QString());
    if (canSaveThere) {
        addRecentFile(absolute);
    }
    return true;
}

bool ProjectFiles::openAny(const QStringList& paths) {
    for (const Opener& opener : openers_) {
        QStringList taken = paths;
        taken.removeIf([&](const QString& path) {
            return !opener.suffixes.contains(QFileInfo(path).suffix().toLower());
        });
        if (!taken.isEmpty() && taken.size() == paths.size()) {
            opener.handler(taken);
            return true;
        }
    }
    if (paths.size() > 1) {
        showError(&shell_.widget(), tr("The files were not opened."),
                  tr("A window holds one project. Open one project file, or only files to import."));
    }
    return paths.size() == 1 && open(paths.constFirst());
}

bool ProjectFiles::askToOpen() {
    QStringList filters{tr("Routewright projects (*.rwp)"), tr("All files (*)")};
    QStringList patterns;
    for (const Opener& opener : openers_) {
        for (const QString& suffix : opener.suffixes) {
            patterns << QStringLiteral("*.") + suffix;
        }
    }
    if (!patterns.isEmpty()) {
        filters.insert(1, tr("Files to import (%1)").arg(patterns.join(u' ')));
    }
    return openAny(askOpenPaths(&shell_.widget(), tr("Open"), filters));
}

bool ProjectFiles::save() {
    if (document_.path().isEmpty()) {
        return saveAs();
    }
    commitPendingEdit();
    if (notice_->check() &&
        !confirm(&shell_.widget(), tr("Another program has changed %1. Replace it?").arg(projectName()),
                 tr("Its changes will be lost. Save As keeps both."), tr("&Replace"))) {
        return false;
    }
    return saveTo(document_.path());
}

bool ProjectFiles::saveAs() {
    commitPendingEdit();
    static const QRegularExpression unfitForNames(QStringLiteral(R"([\\/:*?"<>|])"));
    const QString suggestion =
        document_.path().isEmpty()
            ? projectName().replace(unfitForNames, QStringLiteral("-")) + QStringLiteral(".rwp")
            : document_.path();
    const QString path =
        askSavePath(&shell_.widget(), tr("Save As"), suggestion, {tr("Routewright projects (*.rwp)")});
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::saveTo(const QString& path) {
    const QString failure =
        tr("The project was not saved. Your work is still open: try Save As in another folder.");
    return attempt(&shell_.widget(), failure, [&] {
        const auto waiting = waitCursor();
        document_.save(path);
        addRecentFile(path);
        shell_.showStatus(tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
    });
}

bool ProjectFiles::offerRecovery() {
    for (const std::shared_ptr<AutosaveSlot>& slot : AutosaveSlot::claimAbandoned()) {
        Project project;
        if (!attempt(&shell_.widget(),
                     tr("A copy of unsaved work cannot be recovered. It is set aside as a .damaged file."),
                     [&] { project = loadProject(slot->projectPath()); })) {
            QFile::rename(slot->projectPath(), slot->projectPath() + QStringLiteral(".damaged"));
            continue;
        }
        const QString origin = slot->origin();
        const Answer answer =
            FileQuestions::recover(shell_.widget(), nameOfProject(project, origin), origin, slot->time());
        if (answer == Answer::Discard) {
            slot->remove();
        } else if (answer == Answer::Yes && mayLeave()) {
            document_.resetUnsaved(std::move(project), origin, slot->originDigest());
            autosave_->adopt(slot);
            return true;
        }
    }
    return false;
}

std::shared_ptr<AutosaveSlot> ProjectFiles::handOver() {
    return autosave_->release();
}

void ProjectFiles::takeOver(std::shared_ptr<AutosaveSlot> copy) {
    autosave_->adopt(std::move(copy));
}

bool ProjectFiles::close() {
    if (!mayLeave()) {
        return false;
    }
    autosave_->discard();
    return true;
}

} // namespace rw
