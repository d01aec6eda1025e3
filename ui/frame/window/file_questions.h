#pragma once

#include "core/model/finding.h"
#include "core/model/project.h"

#include <QCoreApplication>
#include <QDateTime>

class QWidget;

namespace rw {

/// What the window asks before work could be lost.
class FileQuestions {
    Q_DECLARE_TR_FUNCTIONS(rw::FileQuestions)
public:
    enum class Answer { Yes, Discard, Cancel };

    static Answer saveChanges(QWidget& parent, const QString& name, bool onlyRoute);
    static Answer recover(QWidget& parent, const QString& name, const QString& origin, const QDateTime& time);
    /// True without asking for a project that is valid or merely unfinished.
    static bool openDespiteErrors(QWidget& parent, const QString& path, const Project& project);
};

} // namespace rw
