#pragma once

#include "core/model/finding.h"
#include "core/model/problem_identity.h"
#include "core/solve/no_route.h"

#include <QObject>
#include <QUndoStack>

#include <deque>
#include <memory>

namespace rw {

/// The open project with its undo stack. Each state is an immutable snapshot that a worker may keep.
class Document : public QObject {
    Q_OBJECT
public:
    /// For so many earlier problems, the proof and the route come back with an undo.
    static constexpr std::size_t problemsRemembered = 64;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Valid until the next change; keep snapshot() to hold on to it.
    const Project& project() const { return *project_; }
    std::shared_ptr<const Project> snapshot() const { return project_; }
    /// What a solver reads of the current state.
    const std::shared_ptr<const ProblemIdentity>& problem() const { return problem_; }
    /// Goes up whenever the problem or an id in it changes, and when another project is opened.
    quint64 planRevision() const { return planRevision_; }
    /// The problems of the current state, worked out when first asked for.
    const Findings& findings() const;
    /// What a search has said of the current plan, if that is that it has no route.
    const std::optional<NoRouteError>& noRoute() const { return noRoute_; }
    void rememberNoRoute(std::optional<NoRouteError> error);

    /// The only way to edit: one named step of undo. If `change` throws or changes nothing, so does this.
    void edit(const QString& name, const std::function<void(Project&)>& change);
    /// Keeps a route to be saved with the project. It is unsaved work, but no step of undo.
    void rememberRoute(Steps steps);
    /// What is proven for the current problem: no route is below it.
    std::optional<double> lowerBound() const;
    /// Keeps it to be saved with the project, for as long as the problem is the same.
    void rememberBound(std::optional<double> bound);

    /// Starts on another project, with an empty undo stack. `path` is empty if it has no file yet.
    void reset(Project project, const QString& path = {});
    /// As reset(), for work that no file holds. `fileDigest` tells the version of the file that it began as.
    void resetUnsaved(Project project, const QString& path = {}, const QByteArray& fileDigest = {});
    /// Sends the signals of reset() and changes nothing, for views that are younger than the project.
    void announce();
    /// Throws InputError and leaves the old file whole.
    void save(const QString& path);

    QString path() const { return path_; }
    /// Of the file's bytes as they were opened, saved or accepted.
    QByteArray fileDigest() const { return fileDigest_; }
    /// Empty if there is no such file.
    static QByteArray digestOfFile(const QString& path);
    /// Takes the file as it is now to be the known one, which saving may replace.
    void acceptFile();

    /// Whether there are edits or a route that the file does not hold.
    bool modified() const { return !undoStack_.isClean() || project_->lastRoute != savedRoute_; }
    /// Whether it holds work beyond what was opened, saved or not.
    bool workedOn() const { return workedOn_; }
    QUndoStack& undoStack() { return undoStack_; }

signals:
    /// After every edit, undo and redo. Views compare `before` with project() to see what to update.
    void changed(const rw::Project& before);
    /// After `changed`, when every view has taken in the edit.
    void changeSeen();
    /// After reset(): nothing of the old project holds.
    void replaced();
    /// After `changeSeen`, for an edit that a solver would notice.
    void problemChanged();
    /// After `changeSeen` or `replaced`, when planRevision() has gone up.
    void planChanged();
    /// Another route or bound is remembered.
    void resultsChanged();
    /// noRoute() has been given; an edit takes it away without this.
    void noRouteChanged();
    /// modified() may give another answer.
    void modifiedChanged();
    /// Also after every save, and acceptFile().
    void pathChanged();
    /// The last signal of reset(), when every view has taken in the new project.
    void opened();

private:
    class Command;
    void become(Project project);
    void takeIn(Project project, const QString& path);
    Proof exchangeProof(const ProblemIdentity& next);

    std::shared_ptr<const Project> project_ = std::make_shared<const Project>();
    std::shared_ptr<const ProblemIdentity> problem_ = std::make_shared<const ProblemIdentity>(*project_);
    mutable std::optional<Findings> findings_;
    std::optional<NoRouteError> noRoute_;
    quint64 planRevision_ = 0;
    /// The latest first.
    std::deque<Proof> earlierProofs_;
    Steps savedRoute_;
    bool workedOn_ = false;
    QString path_;
    QByteArray fileDigest_;
    QUndoStack undoStack_;
};

} // namespace rw
