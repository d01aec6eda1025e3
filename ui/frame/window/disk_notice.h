#pragma once

#include <QDateTime>
#include <QFileSystemWatcher>
#include <QFrame>
#include <QTimer>

#include <optional>

class QLabel;
class QPushButton;

namespace rw {

/// A bar that shows when another program has changed or removed the open file.
class DiskNotice : public QFrame {
    Q_OBJECT
public:
    explicit DiskNotice(QWidget* parent = nullptr);

    /// `knownDigest` is that of the version which is open. An empty path watches nothing.
    void watch(const QString& path, const QByteArray& knownDigest);
    /// Looks at the file. True if it holds other bytes than the known ones.
    bool check();

signals:
    void reloadRequested();
    void keepRequested();
    /// The file no longer holds what is open.
    void diverged();

private:
    /// Size and time of change: while they stay, the file need not be read.
    using Stamp = std::pair<qint64, QDateTime>;
    Stamp stampOnDisk() const;

    QString path_;
    std::optional<Stamp> stamp_;
    QByteArray knownDigest_;
    bool changed_ = false;
    QFileSystemWatcher watcher_;
    QTimer settle_;
    QLabel* text_;
    QPushButton* reload_;
};

} // namespace rw
