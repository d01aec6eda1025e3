#include "ui/frame/shell/known_files.h"

#include "core/io/files/project_file.h"
#include "core/io/text/language.h"
#include "core/io/text/qt_text.h"

#include <QDir>
#include <QSettings>

#include <algorithm>

namespace rw {
namespace {

constexpr const char* recentKey = "files/recent";

} // namespace

QStringList recentFiles() {
    return QSettings().value(recentKey).toStringList();
}

void addRecentFile(const QString& path) {
    constexpr int most = 9;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue(recentKey, paths.mid(0, most));
}

void removeRecentFile(const QString& path) {
    QStringList paths = recentFiles();
    if (paths.removeAll(path) > 0) {
        QSettings().setValue(recentKey, paths);
    }
}

void clearRecentFiles() {
    QSettings().remove(recentKey);
}

QStringList bundledFiles(const QString& folder) {
    const QDir originals(folder);
    const QDir editions(currentLanguage() == Language::Chinese ? folder + QStringLiteral("/zh_CN") : folder);
    QStringList paths;
    for (const QString& name : originals.entryList(QDir::Files)) {
        paths << (editions.exists(name) ? editions : originals).filePath(name);
    }
    return paths;
}

QList<Example> bundledExamples() {
    QList<Example> examples;
    for (const QString& path : bundledFiles(QStringLiteral(":/examples"))) {
        const Project part = loadProject(path);
        examples.append({qt(part.name), path, static_cast<int>(part.operations.size())});
    }
    std::stable_sort(examples.begin(), examples.end(),
                     [](const Example& a, const Example& b) { return a.operations < b.operations; });
    return examples;
}

} // namespace rw
