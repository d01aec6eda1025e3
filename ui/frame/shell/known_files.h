#pragma once

#include <QStringList>

namespace rw {

/// Absolute paths, the latest first.
QStringList recentFiles();
void addRecentFile(const QString& path);
void removeRecentFile(const QString& path);
void clearRecentFiles();

/// The .rwp or .rws files of a folder of resources, such as ":/examples", each in the user's language
/// where it has such an edition.
QStringList bundledFiles(const QString& folder);

struct Example {
    QString name;
    QString path;
    int operations = 0;
};

/// The smallest first.
QList<Example> bundledExamples();

} // namespace rw
