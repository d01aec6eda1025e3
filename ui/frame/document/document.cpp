#include "ui/frame/document/document.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/files/project_file.h"
#include "core/io/text/translator.h"
#include "core/model/validation.h"
#include "core/process/derive.h"
#include "core/route/stored_results.h"
#include "ui/frame/document/project_patch.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <algorithm>

namespace rw {

class Document::Command : public QUndoCommand {
public:
    Command(Document& document, const QString& name, Project after)
        : QUndoCommand(name), document_(document), patch_(document.project(), std::move(after)) {}

    void redo() override { document_.become(patch_.applied(document_.project())); }
    void undo() override { document_.become(patch_.reverted(document_.project())); }

private:
    Document& document_;
    ProjectPatch patch_;
};

Document::Document(QObject* parent) : QObject(parent) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::modifiedChanged);
}

// The stack reports that it is cleared as it goes.
Document::~Document() {
    disconnect(&undoStack_, nullptr, this, nullptr);
}

const Findings& Document::findings() const {
    if (!findings_) {
        findings_ = validate(*project_);
        const Findings deriving = derivingWarnings(*project_, bundledKnowledge(), translateSource);
        findings_->insert(findings_->end(), deriving.begin(), deriving.end());
    }
    return *findings_;
}

void Document::rememberNoRoute(std::optional<NoRouteError> error) {
    if (error || noRoute_) {
        noRoute_ = std::move(error);
        emit noRouteChanged();
    }
}

void Document::edit(const QString& name, const std::function<void(Project&)>& change) {
    Project edited = *project_;
    change(edited);
    edited.proof = project_->proof; // No edit proves anything.
    if (edited != *project_) {
        undoStack_.push(new Command(*this, name, std::move(edited)));
    }
}

void Document::rememberRoute(Steps steps) {
    if (steps == project_->lastRoute) {
        return;
    }
    Project project = *project_;
    project.lastRoute = std::move(steps);
    project_ = std::make_shared<const Project>(std::move(project));
    workedOn_ = true;
    emit resultsChanged();
    emit modifiedChanged();
}

std::optional<double> Document::lowerBound() const {
    return project_->proof.problem.empty() ? std::nullopt : std::optional(project_->proof.lowerBound);
}

void Document::rememberBound(std::optional<double> bound) {
    if (bound == lowerBound()) {
        return;
    }
    Project project = *project_;
    project.proof = bound ? Proof{problem_->digest(), *bound} : Proof();
    project_ = std::make_shared<const Project>(std::move(project));
    emit resultsChanged();
}

void Document::reset(Project project, const QString& path) {
    takeIn(std::move(project), path);
    announce();
}

void Document::resetUnsaved(Project project, const QString& path, const QByteArray& fileDigest) {
    takeIn(std::move(project), path);
    if (!fileDigest.isEmpty()) {
        fileDigest_ = fileDigest;
    }
    workedOn_ = true;
    undoStack_.resetClean();
    announce();
}

void Document::takeIn(Project project, const QString& path) {
    if (!storedBound(project)) {
        project.proof = {};
    }
    project_ = std::make_shared<const Project>(std::move(project));
    problem_ = std::make_shared<const ProblemIdentity>(*project_);
    ++planRevision_;
    earlierProofs_.clear();
    savedRoute_ = project_->lastRoute;
    workedOn_ = false;
    path_ = path;
    fileDigest_ = digestOfFile(path);
    undoStack_.clear();
}

void Document::announce() {
    noRoute_.reset();
    findings_.reset();
    emit replaced();
    emit planChanged();
    emit pathChanged();
    emit opened();
}

void Document::save(const QString& path) {
    saveProject(*project_, path);
    path_ = path;
    savedRoute_ = project_->lastRoute;
    undoStack_.setClean();
    emit modifiedChanged();
    acceptFile();
}

QByteArray Document::digestOfFile(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                             : QByteArray();
}

void Document::acceptFile() {
    fileDigest_ = digestOfFile(path_);
    emit pathChanged();
}

/// Puts the proof of the current problem by, and gives that of the next, if it has had one.
Proof Document::exchangeProof(const ProblemIdentity& next) {
    if (lowerBound()) {
        earlierProofs_.push_front(project_->proof);
    }
    Proof proof;
    if (const auto found = std::ranges::find(earlierProofs_, next.digest(), &Proof::problem);
        found != earlierProofs_.end()) {
        proof = std::move(*found);
        earlierProofs_.erase(found);
    }
    earlierProofs_.resize(std::min(earlierProofs_.size(), problemsRemembered));
    return proof;
}

void Document::become(Project project) {
    auto problem = std::make_shared<const ProblemIdentity>(project);
    const bool newProblem = *problem != *problem_;
    const bool newPlan = newProblem || !samePlan(*project_, project);
    project.proof = exchangeProof(*problem);
    const auto before = std::exchange(project_, std::make_shared<const Project>(std::move(project)));
    problem_ = std::move(problem);
    findings_.reset();
    workedOn_ = true;
    if (newPlan) {
        ++planRevision_;
        noRoute_.reset();
    }
    emit changed(*before);
    emit changeSeen();
    if (newProblem) {
        emit problemChanged();
    }
    if (newPlan) {
        emit planChanged();
    }
}

} // namespace rw
