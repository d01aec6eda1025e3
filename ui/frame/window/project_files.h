#pragma once

#include "ui/frame/shell/shell.h"

namespace rw {

class Autosave;
class AutosaveSlot;
class DiskNotice;

/// Opens, saves and recovers the document, and asks before work is lost.
/// A command returns false if it failed, which it has then said, or if the user declined.
class ProjectFiles : public QObject {
    Q_OBJECT
public:
    using Handler = std::function<void(const QStringList&)>;

    explicit ProjectFiles(Shell& shell);

    /// The file's name, or the part's while it has no file.
    QString projectName() const;
    /// The bar that tells of changes on disk, for the window to place.
    QWidget* notice() const;
    void addHandler(const QStringList& suffixes, Handler handler);

    bool start(Project project);
    bool startEmpty() { return start({}); }
    /// A project file, or a bundled example, which opens as a part without a file.
    bool open(const QString& path);
    /// A project, or the files that a handler takes.
    bool openAny(const QStringList& paths);
    bool askToOpen();
    bool save();
    bool saveAs();
    /// Offers the work of windows that crashed.
    bool offerRecovery();
    /// Before the window closes.
    bool close();
    /// Before another window takes the document, and with it the keeping of a copy.
    std::shared_ptr<AutosaveSlot> handOver();
    /// Goes on with the copy that the window before this one kept.
    void takeOver(std::shared_ptr<AutosaveSlot> copy);

private:
    struct Opener {
        QStringList suffixes;
        Handler handler;
    };

    bool mayLeave();
    bool load(const QString& path, bool (ProjectFiles::*mayReplace)());
    bool mayRevert();
    bool saveTo(const QString& path);

    Shell& shell_;
    Document& document_;
    Autosave* autosave_;
    DiskNotice* notice_;
    std::vector<Opener> openers_;
};

} // namespace rw
