#include "tests/app/endurance/sandbox.h"

#include "core/io/files/files.h"
#include "core/io/files/project_file.h"
#include "core/io/files/shop_file.h"
#include "core/io/import/tables_workbook.h"
#include "core/io/sheets/csv_writer.h"
#include "tests/support/feature_parts.h"
#include "tests/support/parts.h"
#include "tests/support/paths.h"

#include <QCoreApplication>
#include <QDesktopServices>
#include <QSettings>
#include <gtest/gtest.h>

#include <array>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace rw::test {
namespace {

constexpr std::array linkSchemes{"http", "https", "file", "mailto"};

void failOnWarning(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    // The offscreen platform says so whenever a window is raised or a menu takes the keys.
    if (type != QtDebugMsg && type != QtInfoMsg && !text.startsWith(u"This plugin does not support")) {
        ADD_FAILURE() << "Qt says: " << text.toStdString();
    }
}

QString savedForShortRuns(Project part, const QString& path) {
    part.solver.timeLimit = 0.3;
    part.solver.threads = 2;
    part.solver.swarm.particles = 6;
    part.solver.swarm.iterations = 12;
    saveProject(part, path);
    return path;
}

} // namespace

Sandbox::Sandbox(std::uint64_t seed)
    : formerFolder_(QDir::currentPath()), formerHandler_(qInstallMessageHandler(failOnWarning)) {
#ifdef __GLIBC__
    // Scribbles over freed memory, so that using it tends to crash even without a sanitizer.
    mallopt(M_PERTURB, 0xa5);
#endif
    QSettings().clear();
    QDir::setCurrent(folder_.path());
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    qputenv("CUPS_SERVER", folder_.filePath(QStringLiteral("no-printers")).toUtf8());
    for (const char* scheme : linkSchemes) {
        QDesktopServices::setUrlHandler(QLatin1String(scheme), this, "ignoreLink");
    }

    const auto write = [this](const QString& name, std::string_view bytes) {
        writeFile(folder_.filePath(name), bytes);
        return folder_.filePath(name);
    };
    const Project part = randomPart(seed, 8);
    sheets_ << write(QStringLiteral("random.xlsx"), tablesWorkbook(part))
            << write(QStringLiteral("论文.xlsx"), tablesWorkbook(paperPart()));
    for (const Sheet& table : tableSheets(part)) {
        write(QString::fromStdString(table.name + ".csv"), csvText(table));
    }
    for (const char* kind : {"tests/fuzz/seeds/csv", "tests/fuzz/seeds/linuxcnc"}) {
        for (const QFileInfo& file : QDir(sourcePath(kind)).entryInfoList(QDir::Files)) {
            sheets_ << write(QStringLiteral("shop-") + file.fileName(), readFile(file.filePath()));
        }
    }
    write(QStringLiteral("shop.rws"), shopText(part));
    write(QStringLiteral("cut-short.rwp"), projectText(part).substr(0, 300));
    write(QStringLiteral("every-key.rwp"), readFile(sourcePath("tests/data/version-1.rwp")));
}

Sandbox::~Sandbox() {
    for (const char* scheme : linkSchemes) {
        QDesktopServices::unsetUrlHandler(QLatin1String(scheme));
    }
    QDir::setCurrent(formerFolder_);
    qInstallMessageHandler(formerHandler_);
}

QString Sandbox::part(Random& random) const {
    const int kind = random.below(4);
    const std::uint64_t seed = random.next();
    return savedForShortRuns(kind == 0   ? paperPart()
                             : kind == 1 ? shopPart(seed, random.between(5, 25), 4)
                                         : randomPart(seed, 8),
                             folder_.filePath(QStringLiteral("part-%1.rwp").arg(kind)));
}

QString Sandbox::endlessPart() const {
    Project part = paperPart();
    part.solver.swarm.iterations = 100'000;
    QString path = folder_.filePath(QStringLiteral("endless.rwp"));
    saveProject(part, path);
    return path;
}

QString Sandbox::featurePart(Random& random) const {
    const std::uint64_t seed = random.next();
    return savedForShortRuns(randomFeaturePart(seed, random.between(1, 4)),
                             folder_.filePath(QStringLiteral("features.rwp")));
}

QString Sandbox::sheet(Random& random) const {
    return sheets_[random.below(random.chance(0.4) ? 2 : static_cast<int>(sheets_.size()))];
}

QString Sandbox::anyFile(Random& random) const {
    return folder_.filePath(random.pick(QDir(folder_.path()).entryList(QDir::Files)));
}

QString Sandbox::nameToSave(Random& random) const {
    return folder_.filePath(random.pick(QStringList{QStringLiteral("saved"), QStringLiteral("R&D 零件 %1"),
                                                    QStringLiteral("no-folder/saved")}));
}

QString Sandbox::newName() {
    return folder_.filePath(QStringLiteral("new-%1").arg(++namesUsed_));
}

bool Sandbox::holds(const QString& name) const {
    const QFileInfoList files =
        QDir(folder_.path()).entryInfoList({QFileInfo(name).fileName() + QStringLiteral(".*")});
    return !files.isEmpty() && files.first().size() > 0;
}

} // namespace rw::test
