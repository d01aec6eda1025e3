#pragma once

#include "core/solve/random.h"

#include <QObject>
#include <QTemporaryDir>
#include <QUrl>

namespace rw::test {

/// A temporary folder with files to open and import. While it lives, the program reaches no other folder,
/// no browser and no printer, and every warning of Qt fails the test.
class Sandbox : public QObject {
    Q_OBJECT
public:
    explicit Sandbox(std::uint64_t seed);
    ~Sandbox() override;

    /// Parts that can be planned as they are. Each call writes the file anew, in case it was saved over.
    QString part(Random& random) const;
    /// A part on which the swarms run until they are stopped.
    QString endlessPart() const;
    /// A part whose features have yet to be derived.
    QString featurePart(Random& random) const;
    QString sheet(Random& random) const;
    /// Any file that is there by now, exports and damaged ones included.
    QString anyFile(Random& random) const;
    /// One of a few names without a suffix, so that some saves replace a file.
    QString nameToSave(Random& random) const;
    /// A name that has not been used yet.
    QString newName();
    /// Whether a file of this name, with any suffix, has something in it.
    bool holds(const QString& name) const;

public slots:
    void ignoreLink(const QUrl& /*link*/) {}

private:
    QTemporaryDir folder_;
    QString formerFolder_;
    QtMessageHandler formerHandler_;
    QStringList sheets_;
    int namesUsed_ = 0;
};

} // namespace rw::test
