#include "ui/frame/window/disk_notice.h"

#include "ui/frame/document/document.h"
#include "ui/kit/widgets/icons.h"

#include <QFileInfo>
#include <QGuiApplication>
#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace rw {

DiskNotice::DiskNotice(QWidget* parent)
    : QFrame(parent), text_(new QLabel), reload_(new QPushButton(tr("Reload"))) {
    setObjectName(QStringLiteral("diskNotice"));
    setFrameShape(QFrame::StyledPanel);
    setBackgroundRole(QPalette::ToolTipBase);
    setAutoFillBackground(true);
    auto* icon = new QLabel;
    icon->setPixmap(themedIcon("warning").pixmap(20));
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    auto* keep = new QPushButton(tr("Keep Mine"));
    keep->setToolTip(tr("Go on with what is open. Saving replaces the file."));
    reload_->setToolTip(tr("Open the file as it is now"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(8, 4, 4, 4);
    row->addWidget(icon);
    row->addWidget(text_, 1);
    row->addWidget(reload_);
    row->addWidget(keep);
    hide();
    connect(reload_, &QPushButton::clicked, this, &DiskNotice::reloadRequested);
    connect(keep, &QPushButton::clicked, this, &DiskNotice::keepRequested);

    // An editor saves in several steps, and the file may be missing between them.
    constexpr int settleMilliseconds = 250;
    settle_.setSingleShot(true);
    settle_.setInterval(settleMilliseconds);
    const auto checkSoon = [this] {
        if (!settle_.isActive()) {
            settle_.start();
        }
    };
    connect(&settle_, &QTimer::timeout, this, &DiskNotice::check);
    connect(&watcher_, &QFileSystemWatcher::fileChanged, this, checkSoon);
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, this, checkSoon);
    // Network drives report no changes.
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, checkSoon);
}

void DiskNotice::watch(const QString& path, const QByteArray& knownDigest) {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty()) {
        watcher_.removePaths(watched);
    }
    path_ = path;
    stamp_.reset();
    knownDigest_ = knownDigest;
    changed_ = false;
    hide();
    if (!knownDigest_.isEmpty()) {
        watcher_.addPath(QFileInfo(path).absolutePath());
        check();
    }
}

bool DiskNotice::check() {
    if (const Stamp stamp = stampOnDisk(); std::exchange(stamp_, stamp) == stamp) {
        return changed_;
    }
    const QByteArray digest = Document::digestOfFile(path_);
    const bool exists = !digest.isEmpty();
    // A file that was replaced is a new one to the watcher.
    if (exists && watcher_.files().isEmpty()) {
        watcher_.addPath(path_);
    }
    changed_ = exists && digest != knownDigest_;
    const QString name = QFileInfo(path_).fileName();
    text_->setText(exists ? tr("Another program has changed %1.").arg(name)
                          : tr("%1 was removed or renamed. Save to write it again.").arg(name));
    reload_->setVisible(exists);
    setVisible(digest != knownDigest_);
    if (digest != knownDigest_) {
        emit diverged();
    }
    return changed_;
}

DiskNotice::Stamp DiskNotice::stampOnDisk() const {
    const QFileInfo file(path_);
    return {file.size(), file.lastModified()};
}

} // namespace rw
