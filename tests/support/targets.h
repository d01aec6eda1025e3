#pragma once

#include "core/io/files/files.h"

#include <QStringList>

#include <map>

namespace rw::test {

/// A row of a benchmark's targets.csv, by heading.
using Target = std::map<std::string, QString>;

/// By the column "file".
inline std::map<QString, Target> readTargets(const QString& path) {
    const QStringList lines = QString::fromStdString(readFile(path)).split(u'\n', Qt::SkipEmptyParts);
    const QStringList headings = lines.value(0).trimmed().split(u',');
    std::map<QString, Target> targets;
    for (const QString& line : lines.mid(1)) {
        const QStringList cells = line.trimmed().split(u',');
        Target target;
        for (int column = 0; column < headings.size(); ++column) {
            target[headings[column].toStdString()] = cells.value(column);
        }
        targets[target["file"]] = target;
    }
    return targets;
}

} // namespace rw::test
