#pragma once

#include <QStringList>

namespace rw::test {

/// One text of a .ts file.
struct CatalogueEntry {
    QString context;
    QString source;
    QString translation;
    bool finished = true;
};

QString cataloguePath();
QList<CatalogueEntry> readCatalogue(const QString& path);
/// What is wrong with the translation, or nothing.
QString faultOf(const CatalogueEntry& entry);

} // namespace rw::test
