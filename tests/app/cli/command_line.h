#pragma once

#include "core/io/files/files.h"
#include "tests/support/paths.h"

#include <QProcess>
#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace rw {

class CommandLine : public testing::Test {
protected:
    int run(const std::vector<std::string>& arguments) {
        QStringList list;
        for (const std::string& argument : arguments) {
            list << QString::fromStdString(argument);
        }
        QProcess process;
        process.setEnvironment({QStringLiteral("LANG=C.UTF-8")});
        process.start(QStringLiteral(ROUTEWRIGHT_CLI), list);
        EXPECT_TRUE(process.waitForFinished(200'000));
        EXPECT_EQ(process.exitStatus(), QProcess::NormalExit);
        output = process.readAllStandardOutput().toStdString();
        errors = process.readAllStandardError().toStdString();
        return process.exitCode();
    }
    std::string file(const char* name, const std::string& bytes) const {
        const QString path = folder.filePath(QString::fromUtf8(name));
        writeFile(path, bytes);
        return path.toStdString();
    }

    const std::string flange = test::sourcePath("tests/data/flange.rwp").toStdString();
    QTemporaryDir folder;
    std::string output;
    std::string errors;
};

} // namespace rw
