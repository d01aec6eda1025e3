#include "ui/frame/window/autosave.h"

#include "core/io/files/files.h"
#include "core/io/files/project_file.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace rw {
namespace {

QDir autosaveFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
            QStringLiteral("/autosave")};
}

QByteArray bytesOrNone(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

AutosaveSlot::AutosaveSlot()
    : AutosaveSlot(autosaveFolder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces))) {}

AutosaveSlot::AutosaveSlot(const QString& stem) : stem_(stem), lock_(stem + QStringLiteral(".lock")) {
    // A lock is stale only when its process is gone, however old it is.
    lock_.setStaleLockTime(0);
}

std::vector<std::shared_ptr<AutosaveSlot>> AutosaveSlot::claimAbandoned() {
    std::vector<std::shared_ptr<AutosaveSlot>> claimed;
    const QDir folder = autosaveFolder();
    for (const QFileInfo& file : folder.entryInfoList({QStringLiteral("*.rwp")}, QDir::Files, QDir::Time)) {
        auto slot = std::make_shared<AutosaveSlot>(folder.filePath(file.completeBaseName()));
        // Its owner may have removed it and let go since the folder was listed.
        if (slot->lock_.tryLock(0) && QFile::exists(slot->projectPath())) {
            claimed.push_back(std::move(slot));
        }
    }
    return claimed;
}

void AutosaveSlot::write(const Project& project, const QString& origin, const QByteArray& originDigest) {
    QDir().mkpath(QFileInfo(stem_).path());
    // If the lock cannot be made, neither can the files, and their error names the cause.
    if (!lock_.isLocked()) {
        lock_.tryLock(0);
    }
    writeFile(originPath(), origin.toStdString());
    writeFile(digestPath(), originDigest.toStdString());
    saveProject(project, projectPath());
}

void AutosaveSlot::remove() {
    QFile::remove(projectPath());
    QFile::remove(originPath());
    QFile::remove(digestPath());
}

QString AutosaveSlot::origin() const {
    return QString::fromUtf8(bytesOrNone(originPath()));
}

QByteArray AutosaveSlot::originDigest() const {
    return bytesOrNone(digestPath());
}

QDateTime AutosaveSlot::time() const {
    return QFileInfo(projectPath()).lastModified();
}

Autosave::Autosave(Document& document, QObject* parent) : QObject(parent), document_(document), delay_(this) {
    constexpr int delayMilliseconds = 3000;
    delay_.setObjectName(QStringLiteral("autosaveDelay"));
    delay_.setSingleShot(true);
    delay_.setInterval(delayMilliseconds);
    connect(&delay_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::changed, this, &Autosave::schedule);
    connect(&document, &Document::replaced, this, &Autosave::discard);
    connect(&document, &Document::opened, this, [this] {
        if (document_.modified()) {
            schedule();
        }
    });
    connect(&document, &Document::resultsChanged, this, &Autosave::schedule);
    connect(&document, &Document::modifiedChanged, this,
            [this] { document_.modified() ? schedule() : discard(); });
}

void Autosave::adopt(std::shared_ptr<AutosaveSlot> slot) {
    discard();
    slot_ = std::move(slot);
    schedule();
}

std::shared_ptr<AutosaveSlot> Autosave::release() {
    delay_.stop();
    // Waits for a write under way, which would otherwise bring a discarded copy back.
    writer_.reset();
    return std::exchange(slot_, nullptr);
}

void Autosave::discard() {
    if (const std::shared_ptr<AutosaveSlot> slot = release()) {
        slot->remove();
    }
}

// A later edit does not put the copy off, so steady typing is saved as well.
void Autosave::schedule() {
    if (!delay_.isActive()) {
        delay_.start();
    }
}

void Autosave::write() {
    if (!document_.modified()) {
        discard();
        return;
    }
    if (!writer_) {
        writer_ = std::make_unique<JobRunner>();
        connect(writer_.get(), &JobRunner::failed, this, [this](const InputError& error) {
            schedule();
            emit failed(error);
        });
    }
    if (writer_->running()) {
        schedule();
        return;
    }
    if (!slot_) {
        slot_ = std::make_shared<AutosaveSlot>();
    }
    writer_->start([slot = slot_, project = document_.snapshot(), origin = document_.path(),
                    digest = document_.fileDigest()](const std::stop_token&, const JobRunner::Post&) {
        slot->write(*project, origin, digest);
    });
}

} // namespace rw
