#pragma once

#include "ui/frame/document/document.h"
#include "ui/kit/jobs/job_runner.h"

#include <QDateTime>
#include <QLockFile>

namespace rw {

/// The place of one window's copy of unsaved work. Its lock tells other windows that the owner lives.
class AutosaveSlot {
public:
    /// A new, empty one.
    AutosaveSlot();
    /// The copies of windows that ended without closing, the latest first. Each is now the caller's.
    static std::vector<std::shared_ptr<AutosaveSlot>> claimAbandoned();

    /// Throws InputError. `origin` is the project's own file, if it has one, with the digest of the version
    /// that the work began as.
    void write(const Project& project, const QString& origin, const QByteArray& originDigest);
    void remove();

    QString projectPath() const { return stem_ + QStringLiteral(".rwp"); }
    QString origin() const;
    QByteArray originDigest() const;
    QDateTime time() const;

    explicit AutosaveSlot(const QString& stem);

private:
    QString originPath() const { return stem_ + QStringLiteral(".origin"); }
    QString digestPath() const { return stem_ + QStringLiteral(".digest"); }

    QString stem_;
    QLockFile lock_;
};

/// Keeps a copy of a modified document, written on a worker a few seconds after each edit or new route.
/// The copy outlives this object unless it is discarded.
class Autosave : public QObject {
    Q_OBJECT
public:
    explicit Autosave(Document& document, QObject* parent = nullptr);

    /// Goes on in the slot that the document was recovered from, so that a copy exists at every moment.
    void adopt(std::shared_ptr<AutosaveSlot> slot);
    /// Stops, and leaves the copy, if there is one, for another to adopt.
    std::shared_ptr<AutosaveSlot> release();
    /// The work is saved, or the user has given it up.
    void discard();

signals:
    void failed(const rw::InputError& error);

private:
    void schedule();
    void write();

    Document& document_;
    std::shared_ptr<AutosaveSlot> slot_;
    QTimer delay_;
    std::unique_ptr<JobRunner> writer_;
};

} // namespace rw
