#pragma once

#include <QStringList>
#include <QUrl>

namespace rw {

// The manual is the README and docs/, compiled in.

struct ManualPage {
    QUrl address;
    QString title;
    /// The headings of the second level.
    QStringList sections;
    /// As it is read, without markup.
    QString text;
};

/// The address of a file of the checkout, such as "docs/window.md".
QUrl manualAddress(const QString& file);
/// Empty if the manual has no such file.
QByteArray manualFile(const QUrl& address);
/// The address of a page of docs/, such as "tutorial", in the user's language if it has such an edition.
QUrl addressOfPage(const QString& name);
/// The README, then the pages in the order in which it links to them, then the rest; editions as above.
QList<ManualPage> manualPages();
/// The fragment by which Markdown links to a heading.
QString anchorOf(const QString& heading);

} // namespace rw
